import { Decimal } from 'decimal.js';
import { Char } from '../text/characters.js';
import { toCodes } from '../text/codes.js';
import { ValueError } from '../value-error.js';

export type DecimalInput = Decimal | bigint | number | string;
export type Order = -1 | 0 | 1;

export function orderOf<T extends number | bigint | string>(a: T, b: T): Order {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function withoutTrailingZeros(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return digits.slice(0, end);
}

/**
 * An exact number of seconds. Decimal's arithmetic rounds, so it serves only to carry numbers in and out. Fractions
 * are worked digit by digit: a bigint of millions of digits takes seconds to read and write.
 */
export class Seconds {
  /** `whole` is rounded down, and `fraction` holds the digits that are added to it, with no trailing zero. */
  constructor(
    readonly whole: bigint,
    readonly fraction = '',
  ) {}

  static from(input: DecimalInput): Seconds {
    if (typeof input === 'bigint') return new Seconds(input);
    const plain =
      typeof input === 'string' && /^-?\d{1,30}(\.\d+)?$/.test(input) ? input : plainDigits(input);
    const isNegative = plain.startsWith('-');
    const [whole, fraction = ''] = plain.slice(isNegative ? 1 : 0).split('.');
    const size = new Seconds(BigInt(whole), withoutTrailingZeros(fraction));
    return isNegative ? size.negated() : size;
  }

  /** From a count of units that have this many decimal `places`: 3 for milliseconds. */
  static fromUnits(count: bigint, places: number): Seconds {
    const scale = 10n ** BigInt(places);
    const rest = ((count % scale) + scale) % scale;
    return new Seconds((count - rest) / scale, withoutTrailingZeros(String(rest).padStart(places, '0')));
  }

  get sign(): Order {
    return this.whole === 0n && this.fraction ? 1 : orderOf(this.whole, 0n);
  }

  /** The count of units that have this many decimal `places`, rounded down. */
  toUnits(places: number): bigint {
    return this.whole * 10n ** BigInt(places) + BigInt(this.fraction.slice(0, places).padEnd(places, '0'));
  }

  plus(other: Seconds): Seconds {
    if (!this.fraction || !other.fraction)
      return new Seconds(this.whole + other.whole, this.fraction || other.fraction);
    const places = Math.max(this.fraction.length, other.fraction.length);
    const digits = toCodes(this.fraction.padEnd(places, '0'));
    const added = toCodes(other.fraction.padEnd(places, '0'));
    let carry = 0;
    for (let index = places - 1; index >= 0; index--) {
      const sum = digits[index] + added[index] - 2 * Char.Zero + carry;
      digits[index] = Char.Zero + (sum % 10);
      carry = sum >= 10 ? 1 : 0;
    }
    return new Seconds(this.whole + other.whole + BigInt(carry), withoutTrailingZeros(fromCodes(digits)));
  }

  plusWhole(seconds: number | bigint): Seconds {
    return new Seconds(this.whole + BigInt(seconds), this.fraction);
  }

  negated(): Seconds {
    if (!this.fraction) return new Seconds(-this.whole);
    // One minus the fraction: each digit from nine, and the last, which is never zero, from ten.
    const digits = toCodes(this.fraction).map((code) => Char.Zero + Char.Nine - code);
    digits[digits.length - 1]++;
    return new Seconds(-this.whole - 1n, fromCodes(digits));
  }

  abs(): Seconds {
    return this.whole < 0n ? this.negated() : this;
  }

  compare(other: Seconds): Order {
    return orderOf(this.whole, other.whole) || orderOf(this.fraction, other.fraction);
  }

  toDecimal(): Decimal {
    return new Decimal(this.toString());
  }

  toString(): string {
    const { whole, fraction } = this.abs();
    return `${this.whole < 0n ? '-' : ''}${whole}${fraction && '.'}${fraction}`;
  }
}

let decoder: InstanceType<typeof TextDecoder> | undefined;

function fromCodes(codes: Uint8Array): string {
  return (decoder ??= new TextDecoder()).decode(codes);
}

function plainDigits(input: Exclude<DecimalInput, bigint>): string {
  let decimal: Decimal | undefined;
  try {
    decimal = new Decimal(input);
  } catch {
    // Reported below, with an error of our own kind.
  }
  if (!decimal?.isFinite()) throw new ValueError('FORG0001', 'Seconds must be a finite number');
  // A short text such as 1e999999999 stands for more digits than can be written out.
  if (decimal.e > 30 || decimal.e < -1_000_000)
    throw new ValueError('FODT0001', 'The number is out of range');
  return decimal.toFixed();
}
