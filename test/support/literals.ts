// Generators of literals, for the property tests and the comparison with Saxon. They share no code with the library.
import fc from 'fast-check';
import type { ValueType } from '../../shared/src/values/index.js';

type Text = fc.Arbitrary<string>;

const pad = (value: number, width = 2) => String(value).padStart(width, '0');
const join = (...parts: (Text | string)[]): Text =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.join(''));
const optional = (text: Text): Text => fc.oneof(fc.constant(''), text);
const digits = (maxLength: number): Text =>
  fc.string({ unit: fc.constantFrom(...'00123456789'), minLength: 1, maxLength, size: 'max' });
/** Half of these are `edges`, so that values collide and carries happen. */
const number = (min: number, max: number, ...edges: number[]) =>
  fc.oneof(fc.integer({ min, max }), fc.constantFrom(...edges));

const year = fc
  .oneof(
    number(1890, 2110, 1900, 1999, 2000, 2024),
    number(-500, 500, -5, -4, -1, 1),
    number(-99_999, 999_999, 9999, 2000),
  )
  .filter((value) => value !== 0)
  .map((value) => (value < 0 ? '-' : '') + pad(Math.abs(value), 4));
const month = number(1, 12, 1, 2, 12).map((value) => pad(value));
const monthDay = fc.oneof(
  join(
    month,
    '-',
    number(1, 28, 1, 28).map((value) => pad(value)),
  ),
  fc.constantFrom('01-31', '03-01', '03-31', '04-30', '08-31', '12-31', '01-29', '01-30'),
);
const date = fc.oneof(
  { weight: 9, arbitrary: join(year, '-', monthDay) },
  { weight: 1, arbitrary: join(fc.constantFrom('2000', '2024', '0004', '1600'), '-02-29') },
);
const sixty = number(0, 59, 0, 0, 59).map((value) => pad(value));
const zone = fc.oneof(
  fc.constantFrom('Z', 'Z', '+00:00', '-00:00', '+14:00', '-14:00', '+12:00', '-12:00', '+01:00'),
  join(
    fc.constantFrom('+', '-'),
    fc.nat(13).map((value) => pad(value)),
    ':',
    sixty,
  ),
);
const octets = fc.oneof(
  fc.uint8Array({ maxLength: 12 }),
  fc.uint8Array({ maxLength: 2, min: 127, max: 128 }),
);

/** For each type, literals that are valid under both XSD versions. */
export function validLiterals(fractionDigits: number): Record<ValueType, Text> {
  const fraction = optional(join('.', digits(fractionDigits)));
  const time = fc.oneof(
    {
      weight: 12,
      arbitrary: join(
        number(0, 23, 0, 12, 23).map((value) => pad(value)),
        ':',
        sixty,
        ':',
        sixty,
        fraction,
      ),
    },
    { weight: 1, arbitrary: fc.constantFrom('24:00:00', '24:00:00.000', '00:00:00') },
  );
  const count = fc.oneof(number(0, 99, 0, 1, 12, 24, 30, 60, 365).map(String), digits(5));
  const unit = (letter: string) => optional(join(count, letter));
  const yearMonth = join(unit('Y'), unit('M'));
  const clock = join(unit('H'), unit('M'), optional(join(count, fraction, 'S')));
  const dayTime = join(
    unit('D'),
    clock.map((text) => text && `T${text}`),
  );
  const duration = (body: Text) => join(fc.constantFrom('P', 'P', '-P'), body.filter(Boolean));
  const zoned = (...parts: (Text | string)[]) => join(...parts, optional(zone));
  return {
    dateTime: zoned(date, 'T', time),
    dateTimeStamp: join(date, 'T', time, zone),
    date: zoned(date),
    time: zoned(time),
    gYearMonth: zoned(year, '-', month),
    gYear: zoned(year),
    gMonthDay: zoned('--', fc.oneof(monthDay, monthDay, fc.constant('02-29'))),
    gMonth: zoned('--', month),
    gDay: zoned(
      '---',
      number(1, 31, 1, 2, 31).map((value) => pad(value)),
    ),
    duration: duration(join(yearMonth, dayTime)),
    dayTimeDuration: duration(dayTime),
    yearMonthDuration: duration(yearMonth),
    base64Binary: fc
      .tuple(octets, fc.constantFrom('$&', '$&', '$& ', '$&\r\n'))
      .map(([bytes, wrap]) => Buffer.from(bytes).toString('base64').replace(/.{3}/g, wrap)),
    hexBinary: fc.tuple(octets, fc.boolean()).map(([bytes, isUpper]) => {
      const text = Buffer.from(bytes).toString('hex');
      return isUpper ? text.toUpperCase() : text;
    }),
  };
}

/** The literals with one or two characters inserted, removed or replaced. Some are still valid. */
export function nearMisses(literals: Text): Text {
  const inserted = fc.constantFrom(
    '',
    '',
    '',
    '',
    ...'00123469-+:.,TZPYMDHSWtz=/AQg \n\t\u00a0\u2212\u0663😀',
  );
  const edit = fc.tuple(fc.noBias(fc.nat()), fc.nat(1), inserted);
  return fc.tuple(literals, fc.array(edit, { minLength: 1, maxLength: 2 })).map(([text, edits]) => {
    const characters = [...text];
    for (const [place, removed, added] of edits)
      characters.splice(place % (characters.length + 1), removed, added);
    return characters.join('');
  });
}
