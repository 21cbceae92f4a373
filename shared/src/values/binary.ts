// Each binary type casts to the other, so the classes share a module.
import { AtomicValue, type SchemaOrder, type ValueType } from './atomic-value.js';
import { decodeBinary, encodeBinary } from './binary-text.js';
import type { BinaryType } from './lexical/alphabets.js';
import { type Order, orderOf } from './seconds.js';
import { ValueError } from './value-error.js';

/** A sequence of octets. */
export abstract class BinaryValue extends AtomicValue {
  declare readonly type: BinaryType;
  private readonly bytes: Uint8Array;

  protected constructor(type: BinaryType, bytes: Uint8Array) {
    super(type);
    this.bytes = new Uint8Array(requireBytes(bytes));
    Object.freeze(this);
  }

  get lengthInOctets(): number {
    return this.bytes.length;
  }

  /** A copy of the octets. */
  toBytes(): Uint8Array {
    return this.bytes.slice();
  }

  equals(other: AtomicValue): boolean {
    if (!this.hasTypeOf(other)) throw this.unsupported('Equality', other);
    return this.isIdentical(other);
  }

  /** Octet by octet, as unsigned numbers; a prefix comes first. */
  compare(other: AtomicValue): Order {
    if (!this.hasTypeOf(other)) throw this.unsupported('Order', other);
    const a = this.bytes;
    const b = other.bytes;
    const shared = Math.min(a.length, b.length);
    let index = 0;
    while (index < shared && a[index] === b[index]) index++;
    return index < shared ? orderOf(a[index], b[index]) : orderOf(a.length, b.length);
  }

  compareInSchemaOrder(other: AtomicValue): SchemaOrder {
    return this.isIdentical(other) ? 0 : 'indeterminate';
  }

  override isIdentical(other: AtomicValue): boolean {
    return this.hasTypeOf(other) && this.lengthInOctets === other.lengthInOctets && this.compare(other) === 0;
  }

  mapKey(): string {
    return `${this.type} ${this.toString()}`;
  }

  toString(): string {
    return encodeBinary(this.bytes, this.type);
  }

  protected convert(type: ValueType): BinaryValue | undefined {
    if (type === 'base64Binary') return new Base64BinaryValue(this.bytes);
    return type === 'hexBinary' ? new HexBinaryValue(this.bytes) : undefined;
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
    return new Base64BinaryValue(Base64BinaryValue.decode(text));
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
    return new HexBinaryValue(HexBinaryValue.decode(text));
  }

  static decode(text: string): Uint8Array {
    return decodeBinary(text, 'hexBinary');
  }

  /** In upper case. */
  static encode(bytes: Uint8Array): string {
    return encodeBinary(requireBytes(bytes), 'hexBinary');
  }
}

/** Goes by the tag, since `instanceof` would refuse an array from another realm. */
function requireBytes(bytes: Uint8Array): Uint8Array {
  if (Object.prototype.toString.call(bytes) === '[object Uint8Array]') return bytes;
  throw new ValueError('XPTY0004', 'Octets must be given as a Uint8Array');
}
