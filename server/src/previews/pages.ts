// Content that is not text, or not readable as it is, written out for a tab of its own.
import { stringOfUnits } from '../../../shared/src/text/units.js';
import { Base64BinaryValue, HexBinaryValue } from '../../../shared/src/values/binary.js';
import { distanceInWords } from '../../../shared/src/words.js';
import { readCertificate } from '../payloads/certificate.js';
import { certificatesInBytes, certificatesInText } from '../payloads/chains.js';
import type { Jwt } from '../payloads/jwt.js';
import { inLines } from '../payloads/layers/digits.js';
import type { Stage } from '../payloads/layers/index.js';
import { indentedJson } from '../payloads/spacing.js';
import { certificateRows } from './certificate.js';

export interface Page {
  /** The file extension, without the dot. */
  readonly ending: string;
  readonly text: string;
}

const DUMP_WIDTH = 16;
const PEM_LINES = { width: 64, separator: '\n' };
const LONGEST_NAME = 16 << 10;

/** Each certificate's facts, and then its PEM. Tools that read PEM pass over the text around it. */
export async function certificatePage({ source, content }: Stage, now: Date): Promise<Page> {
  const all = source.read(source.octets);
  const found = content.text ? certificatesInText(stringOfUnits(all)).certificates : certificatesInBytes(all);
  const sections: string[] = [];
  for (const { bytes } of found) {
    const certificate = await readCertificate(bytes);
    const rows = certificate ? certificateRows(certificate, now, LONGEST_NAME) : [];
    const facts = rows.map(({ label, value }) => `${`${label}:`.padEnd(15)}${value}\n`).join('');
    const digits = inLines(Base64BinaryValue.encode(bytes), PEM_LINES);
    sections.push(`${facts}\n-----BEGIN CERTIFICATE-----\n${digits}\n-----END CERTIFICATE-----\n`);
  }
  return { ending: 'txt', text: sections.join('\n') };
}

/** JSON with comments, which give each time as a date. */
export function jwtPage({ header, claims, times }: Jwt, now: Date): Page {
  const json = indentedJson(`{"header":${header},"claims":${claims}}`);
  const claimsStart = json.lastIndexOf('\n  "claims": ');
  const commented = json.slice(claimsStart).replace(/^ {4}"(\w+)": .*/gm, (line, name: string) => {
    const found = times.find(({ claim }) => claim === name);
    return found ? `${line} // ${found.meaning} ${timeInWords(found.time, now)}` : line;
  });
  const text = `// A JSON Web Token. Its signature has not been verified.\n${json.slice(0, claimsStart)}${commented}\n`;
  return { ending: 'jsonc', text };
}

export function timeInWords(time: Date, now: Date): string {
  const distance = distanceInWords((time.getTime() - now.getTime()) / 1000);
  return `${time.toISOString().replace('.000', '')} (${distance})`;
}

export function hexDump(bytes: Uint8Array): string {
  const lines: string[] = [];
  const columns = Math.min(bytes.length, DUMP_WIDTH) * 3;
  const offsetWidth = Math.max((bytes.length - 1).toString(16).length, 2);
  for (let offset = 0; offset < bytes.length; offset += DUMP_WIDTH) {
    const row = bytes.subarray(offset, offset + DUMP_WIDTH);
    const digits = HexBinaryValue.encode(row).replace(/../g, '$& ').padEnd(columns);
    const place = offset.toString(16).toUpperCase().padStart(offsetWidth, '0');
    lines.push(`${place}  ${digits} ${stringOfUnits(row).replace(/[^ -~]/g, '.')}`);
  }
  return lines.join('\n');
}
