import { isXmlSpace } from '../../text/characters.js';

export type BinaryType = 'base64Binary' | 'hexBinary';

export function isBinaryType(name: string): name is BinaryType {
  return name === 'base64Binary' || name === 'hexBinary';
}

/** Each type's canonical digits, in order of value. */
export const DIGITS: Record<BinaryType, string> = {
  base64Binary: 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/',
  hexBinary: '0123456789ABCDEF',
};

/** What a character counts for. The sum of sixteen weights keeps the three counts apart. */
export const enum Weight {
  Digit = 1,
  DigitMask = 0x1f,
  LowerCase = 0x20,
  LowerCaseMask = 0x3e0,
  /** Neither a digit nor white space that may stand between digits. */
  Stop = 0x400,
}

/** Look-up tables for one binary type. */
export class Alphabet {
  readonly weights = new Uint16Array(256).fill(Weight.Stop);
  /** Each digit's value; -1 for any other code. */
  readonly values = new Int8Array(256).fill(-1);
  private pairs: Uint16Array | undefined;

  private static readonly instances: Partial<Record<BinaryType, Alphabet>> = {};

  static of(type: BinaryType): Alphabet {
    return (Alphabet.instances[type] ??= new Alphabet(type));
  }

  private constructor(type: BinaryType) {
    [...DIGITS[type]].forEach((digit, value) => {
      if (type === 'hexBinary') this.define(digit.toLowerCase(), value, Weight.Digit + Weight.LowerCase);
      this.define(digit, value, Weight.Digit);
    });
    if (type === 'hexBinary') return;
    for (let code = 0; code < 256; code++) if (isXmlSpace(code)) this.weights[code] = 0;
  }

  /** The summed weights of every two codes, by their 16 bits. Only long values pay for building it. */
  get pairWeights(): Uint16Array {
    if (this.pairs) return this.pairs;
    const pairs = new Uint16Array(0x10000);
    for (let pair = 0; pair < pairs.length; pair++)
      pairs[pair] = this.weights[pair & 0xff] + this.weights[pair >> 8];
    return (this.pairs = pairs);
  }

  private define(digit: string, value: number, weight: number): void {
    this.values[digit.charCodeAt(0)] = value;
    this.weights[digit.charCodeAt(0)] = weight;
  }
}
