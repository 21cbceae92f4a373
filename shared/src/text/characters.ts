/** The ASCII characters that scanners compare with. */
export const enum Char {
  Tab = 0x09,
  LineFeed = 0x0a,
  CarriageReturn = 0x0d,
  Space = 0x20,
  Exclamation = 0x21,
  DoubleQuote = 0x22,
  Hash = 0x23,
  Percent = 0x25,
  Ampersand = 0x26,
  Apostrophe = 0x27,
  Plus = 0x2b,
  Comma = 0x2c,
  Minus = 0x2d,
  Dot = 0x2e,
  Slash = 0x2f,
  Zero = 0x30,
  Nine = 0x39,
  Colon = 0x3a,
  Semicolon = 0x3b,
  LessThan = 0x3c,
  Equals = 0x3d,
  GreaterThan = 0x3e,
  Question = 0x3f,
  CapitalD = 0x44,
  CapitalH = 0x48,
  CapitalM = 0x4d,
  CapitalP = 0x50,
  CapitalS = 0x53,
  CapitalT = 0x54,
  CapitalY = 0x59,
  CapitalZ = 0x5a,
  OpenBracket = 0x5b,
  CloseBracket = 0x5d,
  Underscore = 0x5f,
  SmallA = 0x61,
  SmallE = 0x65,
  SmallP = 0x70,
  SmallT = 0x74,
  SmallZ = 0x7a,
  FirstNonAscii = 0x80,
}

/** XML's white space, which is narrower than JavaScript's. */
export function isXmlSpace(code: number): boolean {
  return (
    code <= Char.Space &&
    (code === Char.Space || code === Char.LineFeed || code === Char.Tab || code === Char.CarriageReturn)
  );
}

export function isHighSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xd800;
}

/** The bounds of `text` without the XML white space around it. */
export function trimmedBounds(text: string): [start: number, end: number] {
  let start = 0;
  let end = text.length;
  while (start < end && isXmlSpace(text.charCodeAt(start))) start++;
  while (end > start && isXmlSpace(text.charCodeAt(end - 1))) end--;
  return [start, end];
}

export function trimXmlSpace(text: string): string {
  const [start, end] = trimmedBounds(text);
  return text.slice(start, end);
}

export function isAsciiLetter(code: number): boolean {
  return (code | 0x20) >= Char.SmallA && (code | 0x20) <= Char.SmallZ;
}
