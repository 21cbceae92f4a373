import { stringOfUnits } from '../../../../shared/src/text/units.js';
import { quote } from '../../../../shared/src/values/messages.js';
import { counted, listedWithAnd } from '../../../../shared/src/words.js';
import { type CertificateStart, readCertificateStart, shortNameOf } from '../../payloads/certificate.js';
import { certificatesInBytes } from '../../payloads/chains.js';
import { longSequenceAt } from '../../payloads/der.js';
import { type DescribedBytes, firstBytes, HeadSize, type Oddity } from './valid-literal.js';

const DAYS_OF_NOTICE = 30;
const MS_PER_DAY = 86_400_000;
const MOST_NAMED = 3;
/** A tag and a length of up to 65,535. */
const DER_HEADER_LENGTH = 4;

/** For a field that has to hold one certificate, or where the format says so, its issuers too. */
export function oddityOfCertificate(value: DescribedBytes, now: Date): Oddity | undefined {
  const bytes = firstBytes(value, HeadSize.Certificate);
  const certificate = readCertificateStart(bytes);
  const stated = longSequenceAt(bytes)?.end ?? 0;
  const code = 'certificate-problem';
  if (stated > value.octets) {
    const message = `${titleOf(certificate)} is cut short: it has ${value.octets} of its ${counted(stated, 'byte')}`;
    // What stops before the dates is a stand-in from an example, and was never pasted from a real one.
    return { code, message, severity: certificate?.validTo ? undefined : 'info' };
  }
  if (!certificate) return oddityOfOtherContent(stringOfUnits(bytes.subarray(0, HeadSize.Signature)));
  if (stated === value.octets) return oddityOfExpiry(certificate, now);
  const known = firstBytes(value, value.head.length);
  if (value.payload.mayBeChain) return oddityOfChain(known, value.octets) ?? oddityOfExpiry(certificate, now);
  const chain = certificatesInBytes(known);
  const rest = `${titleOf(certificate)} is followed by ${counted(value.octets - stated, 'more byte')}`;
  return { code, message: chain.length > 1 ? messageOnChain(chain) : rest };
}

/** `known` is the decoded start of a value of `octets` bytes. The rest is assumed to be valid. */
function oddityOfChain(known: Uint8Array, octets: number): Oddity | undefined {
  const code = 'certificate-problem';
  const chain = certificatesInBytes(known);
  const end = chain.reduce((sum, each) => sum + each.octets, 0);
  if (end === octets) return undefined;
  const stated = longSequenceAt(known.subarray(end))?.end;
  if (stated !== undefined && end + stated > octets) {
    const share = `${octets - end} of its ${counted(stated, 'byte')}`;
    return { code, message: `The last certificate of the chain is cut short: it has ${share}` };
  }
  if (known.length < octets && end + (stated ?? DER_HEADER_LENGTH) > known.length) return undefined;
  return { code, message: `${titleOf(chain.at(-1))} is followed by ${counted(octets - end, 'more byte')}` };
}

export function messageOnChain(chain: readonly CertificateStart[], mayBeChain = false): string {
  const names = chain.slice(0, MOST_NAMED).map((each) => quote(shortNameOf(each), 80));
  if (chain.length > MOST_NAMED) names.push(`${chain.length - MOST_NAMED} more`);
  const count = chain.length === 2 ? 'two' : chain.length;
  const advice = mayBeChain
    ? 'their bytes must be joined first, and then encoded as one'
    : 'each needs an element of its own';
  return `This holds ${count} certificates, of ${listedWithAnd(names)}, but ${advice}`;
}

export function titleOf(certificate: CertificateStart | undefined): string {
  const name = certificate && shortNameOf(certificate);
  return name ? `The certificate of ${quote(name, 80)}` : 'The certificate';
}

function oddityOfOtherContent(octets: string): Oddity {
  const twice = (how: string): Oddity => ({
    code: 'double-encoded',
    message: `The certificate is encoded twice: ${how}`,
  });
  if (/^\s*-----BEGIN /.test(octets))
    return twice('this is the base64 of a PEM file, not of the certificate in it');
  if (/^MI[IG][A-Za-z\d+/]{20}/.test(octets)) return twice('decoding it gives base64 again');
  // Examples and tests fill the field with anything.
  return {
    code: 'certificate-problem',
    message: 'The content is not an X.509 certificate',
    severity: 'info',
  };
}

function oddityOfExpiry(certificate: CertificateStart, now: Date): Oddity | undefined {
  const { validTo } = certificate;
  const days = validTo ? (validTo.getTime() - now.getTime()) / MS_PER_DAY : Infinity;
  if (!validTo || days > DAYS_OF_NOTICE) return undefined;
  const day = validTo.toISOString().slice(0, 10);
  if (days < 0) return { code: 'certificate-expired', message: `${titleOf(certificate)} expired on ${day}` };
  const distance = days < 1 ? 'less than a day' : counted(Math.floor(days), 'day');
  return {
    code: 'certificate-expiring',
    message: `${titleOf(certificate)} expires on ${day}, in ${distance}`,
  };
}
