import { Char, isAsciiLetter } from '../../../shared/src/text/characters.js';
import { characterFault, describeCharacter, type Fault } from '../../../shared/src/values/messages.js';

/** NameStartChar of XML 1.0, fifth edition, and of XML 1.1. */
export function isNameStart(code: number): boolean {
  if (code < Char.FirstNonAscii) {
    return isAsciiLetter(code) || code === Char.Underscore || code === Char.Colon;
  }
  return (
    (code >= 0xc0 && code <= 0x2ff && code !== 0xd7 && code !== 0xf7) ||
    (code >= 0x370 && code <= 0x1fff && code !== 0x37e) ||
    code === 0x200c ||
    code === 0x200d ||
    (code >= 0x2070 && code <= 0x218f) ||
    (code >= 0x2c00 && code <= 0x2fef) ||
    (code >= 0x3001 && code <= 0xd7ff) ||
    (code >= 0xf900 && code <= 0xfdcf) ||
    (code >= 0xfdf0 && code <= 0xfffd) ||
    (code >= 0x10000 && code <= 0xeffff)
  );
}

export function isNameCharacter(code: number): boolean {
  return (
    isNameStart(code) ||
    (code >= Char.Zero && code <= Char.Nine) ||
    code === Char.Minus ||
    code === Char.Dot ||
    code === 0xb7 ||
    (code >= 0x300 && code <= 0x36f) ||
    code === 0x203f ||
    code === 0x2040
  );
}

/** The first character of `text` that a name cannot have in its place. */
export function nameFault(text: string): Fault | undefined {
  for (let index = 0; index < text.length; index++) {
    const code = text.codePointAt(index)!;
    if (index === 0 ? !isNameStart(code) : !isNameCharacter(code)) {
      const character = String.fromCodePoint(code);
      const verb = isNameCharacter(code) ? 'start with' : 'hold';
      return characterFault(`A name cannot ${verb} ${describeCharacter(character)}`, character, index);
    }
    if (code > 0xffff) index++;
  }
  return undefined;
}
