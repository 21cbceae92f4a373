import { characterFault, describeCharacter, type Fault } from '../messages.js';
import type { BinaryType } from './alphabets.js';

/** Says what a character outside the alphabet is doing in a value that starts at `start`. */
export function strayCharacterFault(
  type: BinaryType,
  start: number,
  stray: number,
  textAt: (offset: number) => string,
): Fault {
  const head = textAt(start);
  const rest = textAt(stray);
  for (const [pattern, message, onlyType = type] of PREFIXES) {
    const prefix = onlyType === type && pattern.exec(head);
    if (prefix) return { message, start, end: start + prefix[0].length };
  }
  for (const [pattern, message] of STRAYS[type]) {
    const match = pattern.exec(rest);
    if (match) return { message, start: stray, end: stray + match[0].length };
  }
  const rule = type === 'hexBinary' ? 'Hex digits are 0-9 and A-F, not' : 'Base64 cannot contain';
  return characterFault(`${rule} ${describeCharacter(rest)}`, rest, stray);
}

const PREFIXES: [pattern: RegExp, message: string, onlyType?: BinaryType][] = [
  [/^cid:[^\s<"']*/i, 'This is a "cid:" reference to an attachment, not the encoded content itself'],
  [/^data:([^\s<"',]*,)?/i, 'This is a "data:" URI: only the encoded content after its comma belongs here'],
  [/^(https?|file|ftp):\/\/[^\s<"']*/i, 'This is a URL, not the encoded content itself'],
  [/^0x/i, 'A hexBinary value has no "0x" prefix', 'hexBinary'],
];

const STRAYS: Record<BinaryType, [pattern: RegExp, message: string][]> = {
  base64Binary: [
    [
      /^-----(BEGIN|END)[A-Z\d ]*-*/,
      'PEM armour is not base64: only the lines between BEGIN and END belong here',
    ],
    [/^-/, 'Base64 cannot contain "-", which base64url uses in place of "+"'],
    [/^_/, 'Base64 cannot contain "_", which base64url uses in place of "/"'],
    [/^%(2B|2F|3D|0A|0D)/i, 'This base64 is URL-encoded: "%" is not a base64 character'],
    [/^\\[nr]/, 'A line break written with a backslash is not base64'],
  ],
  hexBinary: [
    [/^:/, 'Hex digits cannot have ":" between them'],
    [/^-(?=[\da-f])/i, 'Hex digits cannot have "-" before or between them'],
  ],
};
