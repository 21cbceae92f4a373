import { hashOf } from '../text/char-sequence.js';
import { INSPECT } from '../text/inspect.js';
import { requireString, wrongType } from '../arguments.js';
import type { BinaryType } from './lexical/alphabets.js';
import type { CalendarType, XsdVersion } from './lexical/calendar.js';
import type { DurationType } from './lexical/duration.js';
import { quote } from './messages.js';
import type { ValueOfType } from './parse-value.js';
import type { Order } from './seconds.js';
import { ValueError } from '../value-error.js';

export type ValueType = CalendarType | DurationType | BinaryType;
export type SchemaOrder = Order | 'indeterminate';

/** Minutes east of UTC, or the same as a dayTimeDuration. */
export type Timezone = number | ValueOfType['dayTimeDuration'];

export interface ParseOptions {
  /** Under 1.0 there is no year 0000, and -0001 is 1 BCE. The default is 1.1. */
  readonly xsdVersion?: XsdVersion;
}

/** An immutable XSD value. An operation that XPath does not define for the operands' types throws XPTY0004. */
export abstract class AtomicValue {
  /** The name of the value's own type, which `withTypeLabel` can set. It has no effect on any operation. */
  readonly typeLabel: string;

  /** @param type The built-in type. */
  protected constructor(readonly type: ValueType) {
    if (!('convert' in new.target.prototype)) throw abstractClassError();
    this.typeLabel = type;
  }

  /** `type`, except that a dateTimeStamp is a dateTime. */
  get primitiveType(): ValueType {
    return this.type === 'dateTimeStamp' ? 'dateTime' : this.type;
  }

  /** The value as XPath casts it to a string. It keeps its timezone. */
  abstract toString(): string;

  /** XML Schema's partial order. Values of unrelated types are 'indeterminate'. */
  abstract compareInSchemaOrder(other: AtomicValue): SchemaOrder;

  /** XPath's `eq`. The implicit timezone is needed when only one of the values has a timezone. */
  abstract equals(other: AtomicValue, implicitTimezone?: Timezone): boolean;

  /** XPath's order. The implicit timezone is needed when only one of the values has a timezone. */
  abstract compare(other: AtomicValue, implicitTimezone?: Timezone): Order;

  /** A key that two values share when they are equal without the help of an implicit timezone. */
  abstract mapKey(): string;

  /** A key that two values share when `equals` holds in that implicit timezone. */
  matchKey(implicitTimezone?: Timezone): string;
  matchKey(): string {
    return this.mapKey();
  }

  /** Whether this is the same point in the value space: equal, and in the same timezone. */
  isIdentical(other: AtomicValue): boolean {
    return other instanceof AtomicValue && this.identityKey() === other.identityKey();
  }

  /** A 32-bit hash of `mapKey()`. */
  hashCode(): number {
    return hashOf(this.mapKey());
  }

  /** A 32-bit hash that identical values share. */
  identityHashCode(): number {
    return hashOf(this.identityKey());
  }

  toCanonicalString(): string {
    return this.toString();
  }

  /** XPath's `cast as`. */
  castTo<T extends ValueType>(type: T): ValueOfType[T] {
    requireString(type, "a type's name");
    const value = this.convert(type);
    if (!value) throw new ValueError('XPTY0004', `A ${this.type} cannot be cast to ${quote(type)}`);
    return value as ValueOfType[T];
  }

  add(other: AtomicValue): AtomicValue {
    throw this.unsupported('Addition', other);
  }

  subtract(other: AtomicValue, implicitTimezone?: Timezone): AtomicValue;
  subtract(other: AtomicValue): AtomicValue {
    throw this.unsupported('Subtraction', other);
  }

  adjustTimezone(timezone: Timezone | undefined): AtomicValue;
  adjustTimezone(): AtomicValue {
    return this.removeTimezone();
  }

  removeTimezone(): AtomicValue {
    throw new ValueError('XPTY0004', `A ${this.type} has no timezone`);
  }

  /** The same value, labelled as one of a subtype. Whether it meets that type's facets is not checked. */
  withTypeLabel(typeLabel: string): this {
    requireString(typeLabel, "a type's name");
    const properties = {
      ...Object.getOwnPropertyDescriptors(this),
      typeLabel: { value: typeLabel, enumerable: true },
    };
    return Object.freeze(Object.create(Object.getPrototypeOf(this) as object, properties) as this);
  }

  toJSON(): string {
    return this.toString();
  }

  /** Throws, so that `<` and `+` cannot give an answer that is only about strings. */
  valueOf(): never {
    throw new ValueError(
      'XPTY0004',
      `A ${this.type} has no primitive value: use compare(), equals() or toString()`,
    );
  }

  /** @internal Written as XPath would construct the value. */
  [INSPECT](): string {
    return `xs:${this.type}(${this.inspectedLiteral()})${this.typeLabel === this.type ? '' : ` as ${this.typeLabel}`}`;
  }

  /** @internal */
  protected inspectedLiteral(): string {
    return `"${this.toString()}"`;
  }

  /** The value as one of another type, where XPath has such a cast. */
  protected abstract convert(type: ValueType): AtomicValue | undefined;

  protected identityKey(): string {
    return this.mapKey();
  }

  protected unsupported(operation: string, other: unknown): ValueError {
    const operand = other instanceof AtomicValue ? `a ${other.type}` : 'something that is not an XSD value';
    return new ValueError('XPTY0004', `${operation} is not defined for a ${this.type} and ${operand}`);
  }
}

/** @internal */
export function abstractClassError(): ValueError {
  return new ValueError(
    'XPTY0004',
    'This class is abstract: construct one of its subclasses, or call parseValue()',
  );
}

/** @internal The schema order of a value and one of an unrelated type. */
export function unrelatedOrder(other: unknown): 'indeterminate' {
  if (other instanceof AtomicValue) return 'indeterminate';
  throw wrongType('an XSD value', other);
}
