import { describe, expect, test } from 'vitest';
import { ConstrainedType } from '../../../server/src/datatypes/constrained-type.js';
import { customType, NO_PREFIXES, unionOf, withFixedValue } from '../../../server/src/datatypes/index.js';
import { Pattern } from '../../../server/src/datatypes/patterns/pattern.js';
import { Screening } from '../../../server/src/datatypes/simple-type.js';
import { toCodes } from '../../../shared/src/text/codes.js';
import { check, derive, explain, list, misjudged, screen, union, xs } from './support.js';

const { Clean, NotCanonical, Unsure } = Screening;
const words = (text: string) => text.split(' ');
const among = (...enumeration: string[]) => derive('token', { enumeration });
const fixed = (type, value) => withFixedValue(xs(type), { name: 'fixed', value });
const URI = xs('anyURI', '1.0');

// The ranges are those of XSD Part 2, section 3.4.
test.each([
  ['nonPositiveInteger', undefined, 0n],
  ['negativeInteger', undefined, -1n],
  ['nonNegativeInteger', 0n, undefined],
  ['positiveInteger', 1n, undefined],
  ['long', -9223372036854775808n, 9223372036854775807n],
  ['int', -2147483648n, 2147483647n],
  ['short', -32768n, 32767n],
  ['byte', -128n, 127n],
  ['unsignedLong', 0n, 18446744073709551615n],
  ['unsignedInt', 0n, 4294967295n],
  ['unsignedShort', 0n, 65535n],
  ['unsignedByte', 0n, 255n],
])('xs:%s runs from %s to %s', (name, min, max) => {
  for (const [limit, step, relation] of [
    [min, -1n, 'least'],
    [max, 1n, 'most'],
  ] as const) {
    const last = limit ?? step * 10n ** 30n;
    expect(screen(name, `${last}`)).toBe(Clean);
    expect(check(name, `${last + step}`)?.message).toBe(
      limit === undefined ? undefined : `An xs:${name} must be at ${relation} ${limit}`,
    );
  }
});

test.each([
  ['decimal', '', '«» invalid-number: The value is empty, but an xs:decimal needs a digit'],
  ['decimal', 'é1', '«é»1 invalid-number: An xs:decimal cannot have "é"'],
  ['decimal', 'aé', '«aé» invalid-number: "aé" is not a number of the type xs:decimal'],
  ['decimal', '1.2.34', '1.2«.»34 invalid-number: An xs:decimal has only one decimal point'],
  ['decimal', '1E-12x', '1«E-12»x invalid-number: An xs:decimal has no exponent'],
  ['decimal', '1xe2.5,1', '1«x»e2.5,1 invalid-number: An xs:decimal cannot have "x" here'],
  [
    'decimal',
    '1,5',
    '1«,»5 invalid-number: An xs:decimal has no comma: neither between thousands nor as a decimal point',
  ],
  ['decimal', '1,', '1«,» invalid-number: An xs:decimal cannot have "," here'],
  ['int', '1.25', '1«.25» invalid-number: An xs:int has no fraction'],
  ['double', '1e2.5', '1e2«.5» invalid-number: An xs:double has no fraction in its exponent'],
  ['double', '1e2e3', '1e2«e»3 invalid-number: An xs:double cannot have "e" here'],
  ['double', '1e+', '1«e»+ invalid-number: An xs:double cannot have "e" here'],
  [
    'float',
    '-Infinity',
    '«-Infinity» invalid-number: The special values of an xs:float are INF, -INF and NaN',
  ],
  ['float', 'nan', '«nan» invalid-number: The special values'],
  ['float', 'info', '«info» invalid-number: "info" is not a number of the type xs:float'],
  ['float', 'xinf', '«xinf» invalid-number: "xinf" is not'],
  ['boolean', ' ', '« » invalid-boolean: A boolean is true, false, 1 or 0, but the value is empty'],
  ['boolean', 'no', '«no» invalid-boolean: A boolean is true, false, 1 or 0, not "no"'],
  ['Name', '', '«» invalid-value: An xs:Name cannot be empty'],
  ['Name', '-a', '«-»a invalid-value: An xs:Name cannot start with "-"'],
  ['ID', '𐀀:', '𐀀«:» invalid-value: An xs:ID cannot contain ":"'],
  ['NMTOKENS', '', '«» invalid-value: An xs:NMTOKENS list cannot be empty'],
  ['QName', ':a', '«:a» invalid-value: An xs:QName has at most one colon, with a name on each side'],
  ['QName', 'a:', '«a:» invalid-value: An xs:QName has at most one colon'],
  ['NOTATION', 'a:b:c', '«a:b:c» invalid-value: An xs:NOTATION has at most one colon'],
  ['QName', 'xml:1', `xml:«1» invalid-value: An xs:QName's local name cannot start with "1"`],
  ['QName', '1:a', '«1»:a invalid-value: An xs:QName cannot start with "1"'],
  ['QName', 'p:a', '«p»:a invalid-value: The prefix "p" is not declared'],
  ['language', '', '«» invalid-value: The value is empty, but a language looks like en-GB'],
  ['language', 'en-', 'en«-» invalid-value: A language looks like en or en-GB'],
  ['language', 'en--a', 'en-«-»a invalid-value'],
  ['language', 'abcdefghij', 'abcdefgh«i»j invalid-value'],
  ['error', 'a', '«a» invalid-value: This type has no valid values'],
  [URI, 'a%2', 'a«%»2 invalid-value: A "%" in a URI must be followed by two hex digits'],
  [URI, '%g0', '«%»g0 invalid-value'],
  [URI, '%0g', '«%»0g invalid-value'],
  [URI, 'a#b/c#d', 'a#b/c«#»d invalid-value: A URI has only one "#"'],
  [URI, 'a_b:c', 'a_b«:»c invalid-value: The text before this ":" is not a URI scheme'],
  [URI, '1a:c', '1a«:»c invalid-value'],
  [URI, 'a+b-c.1:%00', 'valid'],
  [URI, '_?a:b', 'valid'],
  [URI, '_/a:b#c', 'valid'],
  [
    derive('string', { length: 2 }),
    '😀',
    '«😀» facet-length: The value has 1 character, but its length is 2',
  ],
  [
    derive('token', { minLength: 1 }),
    '  ',
    '«  » facet-length: The value has 0 characters, but its minLength is 1',
  ],
  [derive('hexBinary', { maxLength: 1 }), '0000', '«0000» facet-length: The value has 2 octets'],
  [derive(list('int'), { maxLength: 1 }), '1  2', '«1  2» facet-length: The value has 2 items'],
  [derive('int', { minInclusive: 1 }), '0', '«0» facet-range: The value must be at least 1 (minInclusive)'],
  [
    derive('int', { minExclusive: 1 }),
    '1',
    '«1» facet-range: The value must be greater than 1 (minExclusive)',
  ],
  [derive('int', { maxExclusive: 1 }), '1', '«1» facet-range: The value must be less than 1 (maxExclusive)'],
  [
    derive('duration', { maxInclusive: 'P1M' }),
    'P30D',
    '«P30D» facet-range: The value must be at most P1M (maxInclusive), but the two have no definite order',
  ],
  [derive('decimal', { fractionDigits: 0 }), '1.5', '1.«5» facet-digits: The value has 1 digit after'],
  [derive('date', { explicitTimezone: 'prohibited' }), '2024-05-31Z', '2024-05-31«Z» facet-timezone'],
  [
    derive('date', { explicitTimezone: 'required' }),
    '2024-05-31',
    '«2024-05-31» facet-timezone: The value needs a timezone, such as Z or +01:00: its explicitTimezone is required',
  ],
  [derive('string', { pattern: 'a' }), '', '«» facet-pattern: An empty value does not match the pattern "a"'],
  [
    derive('string', { pattern: ['x', 'ab', 'ac'] }),
    'ad',
    'a«d» facet-pattern: "ad" does not match the pattern "ab", nor any other pattern of its type',
  ],
  [among('a'), '', '«» facet-enumeration: An empty value is not in the enumeration, which allows "a"'],
  [
    among(...'abcdef'),
    'x',
    '«x» facet-enumeration: "x" is not in the enumeration, which allows "a", "b", "c", "d", "e", "f"',
  ],
  [
    among(...'abcdefg'),
    'x',
    '«x» facet-enumeration: "x" is not in the enumeration; the nearest value is "a"',
  ],
  [
    among('a'.repeat(24), 'b'.repeat(23), 'c'.repeat(23)),
    'x',
    '«x» facet-enumeration: "x" is not in the enumeration, which',
  ],
  [
    among('a'.repeat(24), 'b'.repeat(24), 'c'.repeat(23)),
    'x',
    '«x» facet-enumeration: "x" is not in the enumeration; the',
  ],
  [fixed('token', ' a '), 'b', '«b» fixed-value: The value is fixed: it must be "a"'],
  [
    union('int', 'boolean'),
    ' ',
    '« » invalid-value: An empty value fits no member of the union (xs:int, xs:boolean)',
  ],
  [union('int', 'double'), ' x ', ' «x»  invalid-number: "x" fits no member'],
  [
    union(...words('int int byte short long')),
    'x',
    '«x» invalid-number: "x" fits no member of the union (xs:int, xs:byte, xs:short, xs:long)',
  ],
  [
    union(union('int'), ...words('byte short long float')),
    'x',
    '«x» invalid-number: "x" fits no member of the union (a union, xs:byte, xs:short, xs:long, …)',
  ],
  [
    union('int', among('none')),
    'non',
    '«non» invalid-value: "non" fits no member of the union (xs:int, xs:token); the nearest enumeration value is "none"',
  ],
  [union('boolean'), 'x', '«x» invalid-boolean: A boolean is'],
  [union('boolean', derive('int', { maxInclusive: 5 })), '6', '«6» facet-range: The value must be at most 5'],
  [
    union(derive('int', { maxInclusive: 5 }), derive('int', { minInclusive: 7 })),
    '6',
    '«6» facet-range: "6" fits no member',
  ],
  [union('int', 'date', 'decimal'), '2024-13-01', '2024-«13»-01 invalid-date-time'],
  [union('boolean', derive('string', { pattern: 'ab' })), 'ax', '«ax» invalid-value: "ax" fits no member'],
])('a fault is explained, case %#', (type, text, wanted) => {
  expect(explain(type, text).slice(0, wanted.length)).toBe(wanted);
});

test.each([
  ['boolean', { length: 1 }, 'it does not apply to xs:boolean'],
  ['anySimpleType', { pattern: 'a' }, 'it does not apply to xs:anySimpleType'],
  ['string', { assertion: 'a' }, undefined],
  ['int', { enumeration: 'a' }, 'it is not a valid xs:int'],
  ['int', { minInclusive: 'a' }, 'it is not a valid xs:int'],
  [union('int'), { whiteSpace: 'collapse' }, 'the members of a union decide that'],
  ['normalizedString', { whiteSpace: 'preserve' }, 'it must be replace or collapse'],
  ['string', { whiteSpace: ' replace ' }, undefined],
  ['string', { length: '+10' }, undefined],
  ['string', { length: '-00' }, undefined],
  ['string', { length: '-1' }, 'it must be a whole number, 0 or more'],
  ['string', { length: '1x' }, 'it must be a whole number, 0 or more'],
  ['decimal', { totalDigits: 0 }, 'it must be at least 1'],
  [derive('decimal', { totalDigits: 3 }), { totalDigits: 3, fractionDigits: 4 }, undefined],
  [derive('decimal', { totalDigits: 3 }), { totalDigits: 4 }, 'it is outside what xs:decimal allows'],
  [derive('string', { minLength: 2, maxLength: 3 }), { minLength: 2, maxLength: 3 }, undefined],
  [derive('string', { minLength: 2 }), { minLength: 1 }, 'it is outside what xs:string allows'],
  [derive('string', { length: 2 }), { minLength: 1 }, undefined],
  [derive('string', { length: 2 }), { length: 3 }, 'it is outside what xs:string allows'],
  ['byte', { maxInclusive: 128 }, 'the maxInclusive of xs:byte is 127'],
  ['byte', { minInclusive: 128 }, undefined],
  [derive('int', { maxExclusive: 5 }), { maxExclusive: 5 }, undefined],
  ['dateTimeStamp', { explicitTimezone: 'optional' }, 'it must be required'],
  [
    derive('date', { explicitTimezone: 'prohibited' }),
    { explicitTimezone: 'required' },
    'it must be prohibited',
  ],
  [
    derive('date', { explicitTimezone: 'optional' }),
    { explicitTimezone: 'x' },
    'it must be required or prohibited or optional',
  ],
])('a facet is taken or refused, case %#', (base, facets, reason) => {
  const reasons = [];
  derive(base, facets, { report: (message) => reasons.push(message.split(' is ignored: ')[1]) });
  expect(reasons).toEqual(reason ? [reason] : []);
});

test.each([
  ['boolean', 'true', '1', '0 false'],
  ['boolean', '0', 'false', 'true 1'],
  ['double', 'INF', '+INF 1e999', '-INF NaN'],
  ['float', '0.1', '0.100000001', '0.1001'],
  ['double', '0.1', '1E-1', '0.100000001'],
  ['hexBinary', '0a', '0A', '0b'],
  ['base64Binary', 'QU JD', 'QUJD', 'qujd'],
  ['QName', 'xml:a', 'xml:a', 'a xml:b'],
  ['QName', 'ab', 'ab', 'cb'],
  ['dateTime', '2024-05-31T12:00:00Z', '2024-05-31T14:00:00+02:00', '2024-05-31T12:00:00'],
  [
    union('dateTimeStamp', 'dateTime'),
    '2024-05-31T12:00:00Z',
    '2024-05-31T12:00:00.0Z',
    '2024-05-31T12:00:00',
  ],
  [union(derive('string', { length: 1 }), 'anyURI'), 'a', 'a', '\ta'],
  [list('int'), '1 02', '01\t2', '12 1\t2\t3'],
  [list('token'), 'a b', 'a\tb', 'ab'],
  [customType({ name: 'own', check: () => undefined }), 'a', '\ta', 'b'],
])('a value equals only its own literals, case %#', (base, enumeration, equal, others) => {
  expect(misjudged(derive(base, { enumeration }), words(equal), words(others))).toEqual([]);
});

test.each([
  ['double', { maxInclusive: 'INF' }, 'INF -INF', 'NaN'],
  ['gYear', { maxInclusive: '2024' }, `-${'9'.repeat(400)}`, '9'.repeat(400)],
  ['gYear', { maxInclusive: '9'.repeat(400) }, `2024 ${'9'.repeat(400)}`, 'x'],
  ['duration', { maxInclusive: 'P1Y' }, `-P${'9'.repeat(400)}Y`, `P${'9'.repeat(400)}Y`],
  ['time', { maxExclusive: '01:00:00' }, '24:00:00', '01:00:00'],
  ['gMonthDay', { minExclusive: '--02-29' }, '--03-01', '--02-29'],
])('a bound holds at the extremes of xs:%s', (base, facets, valid, invalid) => {
  expect(misjudged(derive(base, facets), words(valid), words(invalid))).toEqual([]);
});

describe('the fast path', () => {
  test.each([
    ['string', { length: 3 }, 'abc a_c', 'ab abcd é1'],
    ['token', { minLength: 3 }, 'abc a_c aéa', 'a_ ééé'],
    ['NCName', { minLength: 2, maxLength: 3 }, 'ab a-1', 'a abcd aé 1a'],
    ['language', {}, 'a abcdefgh-12345678', 'a1 -a'],
    ['QName', {}, 'a', 'xml:a'],
    [URI, { maxLength: 3 }, '%20', 'abcd %2'],
    ['hexBinary', { length: 1 }, '0A', '0A0A 0'],
    [list('int'), { length: 2 }, '1_2 1__2', '1 1_2_3 1_x'],
    ['decimal', { totalDigits: 3, fractionDigits: 1 }, '12.3 -0.10', '1234 1.23'],
    ['double', { minInclusive: -1.5, maxExclusive: 1.5 }, '-1.5 0 1.49', '1.5 -1.51 1e0'],
    [
      'double',
      { minInclusive: 0 },
      `${'9'.repeat(15)} 0.${'0'.repeat(14)}1`,
      `1${'0'.repeat(15)} -0.${'0'.repeat(20)}1`,
    ],
    ['double', {}, '1e5 1E+5 .5e-5', '1e 1e+ 1x5 INF'],
    ['date', { explicitTimezone: 'required' }, '2024-05-31Z', '2024-05-31'],
    ['date', { explicitTimezone: 'prohibited' }, '2024-05-31', '2024-05-31Z'],
    [
      'time',
      { minInclusive: '09:30:30Z' },
      '09:30:31Z 09:31:00Z 10:00:00Z',
      '09:30:30Z 09:29:59Z 10:00:00+01:00',
    ],
    ['dateTime', { maxInclusive: '2024-05-31T14:00:00Z' }, '2024-05-30T23:59:59', '2024-05-31T00:00:00'],
    ['gMonthDay', { minExclusive: '--02-29' }, '--03-01', '--02-29'],
    ['duration', {}, 'P1Y2M PT20M', 'P2M'],
    ['duration', { maxInclusive: 'P1M' }, 'P27DT23H59M59S -P1Y', 'P28D P27DT23H59M59.5S'],
    ['duration', { minInclusive: 'P1Y' }, 'P366DT1S P2Y', 'P366D -P2Y P9999999999999999999D'],
    ['duration', { maxInclusive: 'P1Y' }, 'P364D', 'P365D'],
    ['duration', { minInclusive: 'P1M' }, 'P32D', 'P31D'],
    ['duration', { minInclusive: '-P1M' }, '-P27D', '-P28D'],
    ['token', { pattern: '.*' }, 'a_b', 'a__b é'],
    ['string', { pattern: '.*' }, '_a__b_', 'a\tb'],
    [union('token'), { pattern: '.*' }, 'a_b', '_a a_'],
    ['string', { enumeration: ['', 'a', 'ab', 'a b', 'é'] }, ' a ab a_b', 'b abc é'],
  ])('settles only what is certain, case %#', (base, facets, settled, unsure) => {
    const type = derive(base, facets);
    const isSettled = (text) => screen(type, text.replaceAll('_', ' ')) === Clean;
    expect(words(`${settled} ${unsure}`).filter(isSettled)).toEqual(words(settled));
  });

  test("leaves a union's canonical form to the member", () => {
    expect(screen('hexBinary', '0a')).toBe(NotCanonical);
    expect(screen(union('hexBinary', 'string'), '0a')).toBe(Unsure);
  });

  test.each([
    ['boolean', 'invalid-boolean', 'true 0', 'yes'],
    ['int', 'invalid-number', '-1', '1.5 x'],
    ['float', 'invalid-number', '1e5 INF', '1e inf'],
    ['date', 'invalid-date-time', '2024-05-31', '2024-13-01'],
    ['dayTimeDuration', 'invalid-duration', 'P1D', 'P1Y'],
    ['hexBinary', 'invalid-hex', '0a 0B', '0 0g'],
    ['base64Binary', 'invalid-base64', 'QUJD', 'QUJ'],
  ])('knows the lexical space of xs:%s', (name, code, valid, invalid) => {
    const rule = ConstrainedType.of(xs(name)).lexicalRule!;
    const accepted = words(`${invalid} ${valid}`).filter((text) =>
      rule.accepts(toCodes(text), 0, text.length),
    );
    expect([rule.code, accepted]).toEqual([code, words(valid)]);
    expect(check(name, words(invalid)[0])?.code).toBe(code);
  });

  test('is skipped only for a type that takes any text', () => {
    const any = [
      xs('token'),
      list('string'),
      union('string', 'int'),
      derive('string', { whiteSpace: 'collapse' }),
    ];
    const some = [
      xs('NCName'),
      URI,
      list('int'),
      union('int', 'string'),
      derive('string', { maxLength: 1 }),
      fixed('string', 'a'),
    ];
    expect([...any, ...some].filter((type) => type.acceptsAnything)).toEqual(any);
  });
});

describe('suggestions', () => {
  test.each([
    [among(...words('aaaaa aaaa aaa aa a')), 'b', 'a aa aaa'],
    [among(...words('xyz xy ab ab ac ad')), 'aa', 'ab ac ad'],
    [union(among('far', 'off'), among('nearby', 'Near')), 'NEAR1', 'Near nearby far'],
    [fixed(derive('int', { enumeration: [1, 2] }), '2'), 'x', '2'],
    [derive(union('int'), { enumeration: [12, 34] }), '3x', '34 12'],
  ])('are the three nearest values, case %#', (type, text, wanted) => {
    expect(check(type, text)?.suggestions).toEqual(words(wanted));
  });

  test('are made for a list of up to 1,000 characters', () => {
    const counts = [1000, 1001].map(
      (length) => check(list(among('a')), `a${' '.repeat(length - 2)}b`)?.suggestions?.length,
    );
    expect(counts).toEqual([1, undefined]);
  });
});

test('a union may have 1,000 members, counting those of its members', () => {
  const reported = (count: number) => {
    const messages = [];
    const type = unionOf([list(union(...Array(count).fill('int')))], {
      report: (message) => messages.push(message),
    });
    return [messages, check(type, 'x') !== undefined];
  };
  expect(reported(998)).toEqual([[], true]);
  expect(reported(999)).toEqual([['A union of more than 1000 types is not checked'], false]);
});

test('anonymous lists and unions are named after their parts', () => {
  expect([list('int'), union('int', 'date')].map(({ name, builtIn }) => `${name}, ${builtIn}`)).toEqual([
    'list of xs:int, anySimpleType',
    'union of xs:int, xs:date, anySimpleType',
  ]);
});

test('outside a document only the prefix xml is bound', () => {
  expect(['', 'xml', 'p'].map(NO_PREFIXES.resolve)).toEqual([
    '',
    'http://www.w3.org/XML/1998/namespace',
    undefined,
  ]);
});

describe('a pattern', () => {
  test.each([
    ['a)', 'a ")" closes nothing'],
    ['(a', 'a "(" is never closed'],
    ['a{,1}', 'a "{" must start a count such as {2} or {1,5}'],
    ['a{12,10}', 'the count "{12,10}" runs backwards'],
    ['+', 'a "+" has nothing to repeat'],
    ['}', 'a "}" closes nothing'],
    ['[]', 'a character class is empty'],
    ['[a-[b]c]', 'a subtraction must come last in its character class'],
    ['x[b-a]', '"b-a" is not a range of characters'],
    ['[a-\\d]', '"a-\\d" is not a range of characters'],
    ['[a', 'a "[" is never closed'],
    ['[[]', 'a "[" in a character class needs a backslash'],
    ['\\', 'it ends in a backslash'],
    ['\\Z', 'XSD has no escape "\\Z"'],
    ['\\pL', '\\p and \\P need a name in braces'],
    ...words('Lx xL Greek XxGreek IsGree').map((name) => [
      `\\p{${name}}`,
      `"${name}" is not a known Unicode category or block`,
    ]),
  ])('%s is faulty: %s', (source, fault) => expect(Pattern.parse(source)).toEqual({ fault }));

  test.each([
    ['\\p{L}\\p{M}\\p{N}\\p{P}\\p{Z}\\p{S}\\p{C}', 'a\u03011.\u00a0+\t', 'a'],
    ['\\p{Lu}\\p{Mn}\\p{Nd}\\p{Pd}\\p{Zs}\\p{Sc}\\p{Cc}', 'A\u03011-\u00a0$\t', 'a\u03011-\u00a0$\t'],
    ['\\w', 'a +', '. \u00a0 \t'],
    ['\\n\\r\\t', '\n\r\t', 'nrt'],
    ['.', 'a \uffff 😀', '\n \r'],
    ['\\p{IsGreek}\\p{IsPrivateUse}', 'α\ue000 \u0370\u{10fffd}', '\u036f\ue000'],
    ['[a-a][b-]', 'ab a-', 'ac'],
    ['[a--[b]]', 'a -', 'b'],
    ['[ab-[b]]', 'a', 'b -'],
    ['\uffffa', '\uffffa', '\uffff'],
    ['(a){0}b{2,}', 'bb bbb', 'b abb'],
    ['(a)'.repeat(201), 'a'.repeat(201), 'a'],
  ])('%s matches what it should', (pattern, valid, invalid) => {
    expect(misjudged(derive('string', { pattern }), words(valid), words(invalid))).toEqual([]);
  });
});
