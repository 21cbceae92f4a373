// Finds whole certificates where one alone, and nothing else, should be.
import { type CertificateStart, readCertificateStart } from './certificate.js';
import { leadingBytes } from './decoded.js';

interface FoundCertificate extends CertificateStart {
  readonly bytes: Uint8Array;
}

/** Enough for a long chain, and little enough to try many starts in. */
const LONGEST_TEXT = 64 << 10;
const MOST_FALSE_STARTS = 16;

/** Those that follow one another from the first byte on. */
export function certificatesInBytes(bytes: Uint8Array): FoundCertificate[] {
  const found: FoundCertificate[] = [];
  for (let rest = bytes; ;) {
    const start = readCertificateStart(rest);
    if (!start || start.octets > rest.length) return found;
    found.push({ ...start, bytes: rest.subarray(0, start.octets) });
    rest = rest.subarray(start.octets);
  }
}

/** Those whose base64 stands in any text, with the offset of the first. */
export function certificatesInText(text: string): { start: number; certificates: FoundCertificate[] } {
  const certificates: FoundCertificate[] = [];
  let start: number | undefined;
  // A SEQUENCE of 128 to 65,535 bytes begins with these digits.
  const run = /MI[GHIJKL][A-Za-z\d+/\s]*/g;
  for (
    let match, misses = 0;
    text.length <= LONGEST_TEXT && misses < MOST_FALSE_STARTS && (match = run.exec(text));
  ) {
    const found = certificatesInBytes(leadingBytes(match[0].replace(/\s+/g, ''), 'base64Binary'));
    certificates.push(...found);
    if (found.length > 0) start ??= match.index;
    else [run.lastIndex, misses] = [match.index + 1, misses + 1];
  }
  return { start: start ?? 0, certificates };
}
