import {
  type AtomicValue,
  DateTimeValue,
  type DateValue,
  type DayTimeDurationValue,
  parseValue,
  type TimeValue,
  ValueError,
  type ValueType,
} from '../../shared/src/values/index.js';

interface Operand {
  type: ValueType;
  text: string;
}

export interface Operation {
  op: keyof typeof OPERATIONS;
  xsdVersion: '1.0' | '1.1';
  a: Operand;
  b?: Operand | null;
  to?: ValueType;
  /** In minutes. */
  implicitTimezone?: number;
}

/** The library's answer as a string, or an error's code after "!". */
export function perform(operation: Operation): string {
  const read = ({ type, text }: Operand) => {
    const result = parseValue(type, text, operation);
    if (result.ok) return result.value;
    throw new ValueError(result.error.code, result.error.message);
  };
  try {
    return String(
      OPERATIONS[operation.op](read(operation.a), (operation.b ? read(operation.b) : undefined)!, operation),
    );
  } catch (error) {
    if (error instanceof ValueError) return `!${error.code}`;
    throw error;
  }
}

export function describeOperation({ op, a, b, to, xsdVersion }: Operation): string {
  const operands = [a, b].flatMap((literal) =>
    literal ? `${literal.type}(${JSON.stringify(literal.text)})` : [],
  );
  return [op, ...operands, ...(to ? [to] : []), `[XSD ${xsdVersion}]`].join(' ');
}

const dateTime = (value: AtomicValue) => value as DateTimeValue;

const OPERATIONS = {
  parse: (a) => a,
  canonical: (a) => a.toCanonicalString(),
  cast: (a, _, { to }) => a.castTo(to!),
  eq: (a, b, { implicitTimezone }) => a.equals(b, implicitTimezone),
  ne: (a, b, { implicitTimezone }) => !a.equals(b, implicitTimezone),
  lt: (a, b, { implicitTimezone }) => a.compare(b, implicitTimezone) < 0,
  le: (a, b, { implicitTimezone }) => a.compare(b, implicitTimezone) <= 0,
  gt: (a, b, { implicitTimezone }) => a.compare(b, implicitTimezone) > 0,
  ge: (a, b, { implicitTimezone }) => a.compare(b, implicitTimezone) >= 0,
  schemaOrder: (a, b) => a.compareInSchemaOrder(b),
  identical: (a, b) => a.isIdentical(b),
  sameKey: (a, b) => a.mapKey() === b.mapKey(),
  add: (a, b) => a.add(b),
  subtract: (a, b, { implicitTimezone }) => a.subtract(b, implicitTimezone),
  adjust: (a, b) => (b ? a.adjustTimezone(b as DayTimeDurationValue) : a.removeTimezone()),
  combine: (a, b) => DateTimeValue.fromDateAndTime(a as DateValue, b as TimeValue),
  toDateTime: (a) => dateTime(a).toDateTime(),
  julian: (a) => dateTime(a).toJulianInstant().toFixed(),
  epoch: (a) => dateTime(a).toEpochSeconds().toFixed(),
} satisfies Record<string, (a: AtomicValue, b: AtomicValue, operation: Omit<Operation, 'op'>) => unknown>;
