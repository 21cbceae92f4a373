import { clipped, distanceInWords } from '../../../shared/src/words.js';
import { type Certificate, shortNameOf } from '../payloads/certificate.js';
import type { Row } from './preview.js';

const LONGEST_NAME = 240;
const LONGEST_NAME_IN_LABEL = 40;

/** Names are cut to `longest` characters. */
export function certificateRows(certificate: Certificate, now: Date, longest = LONGEST_NAME): Row[] {
  const listed = (parts: readonly string[]) =>
    parts.length === 0 ? 'None' : clipped(parts.join(', '), longest);
  const { subject, issuer, alternativeNames, validFrom, validTo, key, serialNumber, sha256 } = certificate;
  const isSelfIssued = subject.join() === issuer.join();
  const rows: Row[] = [
    { label: 'Subject', value: listed(subject) },
    { label: 'Issuer', value: isSelfIssued ? 'The subject itself' : listed(issuer) },
  ];
  if (alternativeNames.length > 0) rows.push({ label: 'Other names', value: listed(alternativeNames) });
  rows.push(
    { label: 'Valid', value: `${dayOf(validFrom)} to ${dayOf(validTo)}${validityNote(certificate, now)}` },
    { label: 'Key', value: key },
    { label: 'Serial number', value: clipped(serialNumber, longest), isCode: true },
    { label: 'SHA-256', value: sha256, isCode: true },
  );
  return rows;
}

export function certificateLabel(certificate: Certificate, now: Date): string {
  const { validTo } = certificate;
  const name = clipped(shortNameOf(certificate), LONGEST_NAME_IN_LABEL);
  // The name comes last, because VS Code cuts a long hint short.
  return `Certificate, ${validTo && validTo < now ? 'expired' : 'expires'} ${dayOf(validTo)}${name && `: ${name}`}`;
}

function dayOf(date: Date | undefined): string {
  return date?.toISOString().slice(0, 10) ?? 'an unreadable date';
}

function validityNote({ validFrom, validTo }: Certificate, now: Date): string {
  const distance = (date: Date) => distanceInWords((date.getTime() - now.getTime()) / 1000);
  if (validFrom && now < validFrom) return ` (not valid yet: starts ${distance(validFrom)})`;
  return validTo ? ` (${validTo < now ? 'expired' : 'expires'} ${distance(validTo)})` : '';
}
