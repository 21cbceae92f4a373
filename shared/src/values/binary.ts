// Each binary type casts to the other, so the classes share a module.
import { tagOf, wrongType } from '../arguments.js';
import {
  abstractClassError,
  AtomicValue,
  type SchemaOrder,
  unrelatedOrder,
  type ValueType,
} from './atomic-value.js';
import { decodeBinary, encodeBinary } from './binary-text.js';
import type { BinaryType } from './lexical/alphabets.js';
import type { Order } from './seconds.js';

/** A typed array cannot be frozen, so each value's array is kept out of reach. Values may share one. */
const OCTETS = new WeakMap<BinaryValue, Uint8Array>();
const NO_OCTETS = new Uint8Array(0);
const INSPECTED_OCTETS = 48;

/** An own property that gives a copy, by which `deepEqual` and its like tell two values apart. */
const BYTES_PROPERTY = {
  enumerable: true,
  get(this: BinaryValue) {
    return this.toBytes();
  },
};

/** A sequence of octets. */
export abstract class BinaryValue extends AtomicValue {
  declare readonly type: BinaryType;

  protected constructor(type: BinaryType, bytes: Uint8Array) {
    super(type);
    if (new.target === BinaryValue) throw abstractClassError();
    OCTETS.set(this, bytes === NO_OCTETS ? bytes : new Uint8Array(requireBytes(bytes)));
    Object.freeze(Object.defineProperty(this, 'bytes', BYTES_PROPERTY));
  }

  get lengthInOctets(): number {
    return octetsOf(this).length;
  }

  /** A copy of the octets. */
  toBytes(): Uint8Array {
    return octetsOf(this).slice();
  }

  equals(other: AtomicValue): boolean {
    if (!this.hasTypeOf(other)) throw this.unsupported('Equality', other);
    return this.isIdentical(other);
  }

  /** Octet by octet, as unsigned numbers; a prefix comes first. */
  compare(other: AtomicValue): Order {
    if (!this.hasTypeOf(other)) throw this.unsupported('Order', other);
    const a = octetsOf(this);
    const b = octetsOf(other);
    const shared = Math.min(a.length, b.length);
    let index = 0;
    while (index < shared && a[index] === b[index]) index++;
    return Math.sign(index < shared ? a[index] - b[index] : a.length - b.length) as Order;
  }

  compareInSchemaOrder(other: AtomicValue): SchemaOrder {
    return this.isIdentical(other) ? 0 : unrelatedOrder(other);
  }

  override isIdentical(other: AtomicValue): boolean {
    return this.hasTypeOf(other) && this.lengthInOctets === other.lengthInOctets && this.compare(other) === 0;
  }

  mapKey(): string {
    return `${this.type} ${this.toString()}`;
  }

  toString(): string {
    return encodeBinary(octetsOf(this), this.type);
  }

  override withTypeLabel(typeLabel: string): this {
    return holding(super.withTypeLabel(typeLabel), octetsOf(this));
  }

  /** @internal */
  protected override inspectedLiteral(): string {
    if (this.lengthInOctets <= INSPECTED_OCTETS) return super.inspectedLiteral();
    return `"${encodeBinary(octetsOf(this).subarray(0, INSPECTED_OCTETS), this.type)}"… ${this.lengthInOctets} octets`;
  }

  protected convert(type: ValueType): BinaryValue | undefined {
    if (type === 'base64Binary') return holding(new Base64BinaryValue(NO_OCTETS), octetsOf(this));
    return type === 'hexBinary' ? holding(new HexBinaryValue(NO_OCTETS), octetsOf(this)) : undefined;
  }

  private hasTypeOf(other: AtomicValue): other is BinaryValue {
    return other instanceof BinaryValue && other.type === this.type;
  }
}

/** An xs:base64Binary. */
export class Base64BinaryValue extends BinaryValue {
  declare readonly type: 'base64Binary';

  /** Copies the octets. */
  constructor(bytes: Uint8Array) {
    super('base64Binary', bytes);
  }

  static parse(text: string): Base64BinaryValue {
    return holding(new Base64BinaryValue(NO_OCTETS), decodeBinary(text, 'base64Binary'));
  }

  /** Strict, as XSD demands: the padding must be right and the leftover bits zero. */
  static decode(text: string): Uint8Array {
    return decodeBinary(text, 'base64Binary');
  }

  /** Padded, on one line. */
  static encode(bytes: Uint8Array): string {
    return encodeBinary(requireBytes(bytes), 'base64Binary');
  }
}

/** An xs:hexBinary. */
export class HexBinaryValue extends BinaryValue {
  declare readonly type: 'hexBinary';

  /** Copies the octets. */
  constructor(bytes: Uint8Array) {
    super('hexBinary', bytes);
  }

  static parse(text: string): HexBinaryValue {
    return holding(new HexBinaryValue(NO_OCTETS), decodeBinary(text, 'hexBinary'));
  }

  static decode(text: string): Uint8Array {
    return decodeBinary(text, 'hexBinary');
  }

  /** In upper case. */
  static encode(bytes: Uint8Array): string {
    return encodeBinary(requireBytes(bytes), 'hexBinary');
  }
}

function octetsOf(value: BinaryValue): Uint8Array {
  return OCTETS.get(value)!;
}

/** Gives a new value octets that no caller can reach, without the constructor's copy. */
function holding<T extends BinaryValue>(value: T, octets: Uint8Array): T {
  OCTETS.set(value, octets);
  return value;
}

function requireBytes(bytes: Uint8Array): Uint8Array {
  if (ArrayBuffer.isView(bytes) && tagOf(bytes) === 'Uint8Array') return bytes;
  throw wrongType('a Uint8Array', bytes, typeof bytes === 'string' ? 'parse() reads a literal' : undefined);
}
