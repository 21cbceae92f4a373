import fc from 'fast-check';
import type { ValueType } from '../../../shared/src/values/index.js';
import { nearMisses, validLiterals } from '../../support/literals.js';
import type { Operation } from '../value-operations.js';

type Draft = Omit<Operation, 'xsdVersion' | 'implicitTimezone'>;

/** The same `count` random operations for the same seed. */
export function randomOperations(count: number, seed: number): Operation[] {
  const operation = fc.record({
    draft: fc.oneof(...drafts()),
    xsdVersion: fc.constantFrom('1.0', '1.1', '1.1'),
    implicitTimezone: fc.constantFrom(0, 60, -300, 330, 840, -840),
  });
  return fc.sample(operation, { numRuns: count, seed, unbiased: true }).map(({ draft, ...context }) => {
    const usesStamp = [draft.a.type, draft.b?.type, draft.to].includes('dateTimeStamp');
    return { ...draft, ...context, ...(usesStamp && { xsdVersion: '1.1' }) };
  });
}

function drafts(): fc.Arbitrary<Draft>[] {
  // Saxon holds nine digits of a fraction, so only parsing is tried with more.
  const valid = validLiterals(9);
  const long = validLiterals(14);
  const types = Object.keys(valid) as ValueType[];
  const of = (type: ValueType, text = valid[type]) => fc.record({ type: fc.constant(type), text });
  const oneOf = (...names: ValueType[]) => fc.oneof(...names.map((type) => of(type)));
  const op = (...names: Operation['op'][]) => fc.constantFrom(...names);
  /** Two values of one type: unrelated, or alike but for their timezones or a digit. */
  const pair = (names: Operation['op'][], among = types) =>
    fc
      .tuple(op(...names), fc.oneof(...among.map((type) => fc.tuple(of(type), of(type)))), fc.nat(2))
      .map(([op, [a, b], kind]) => {
        const zone = /(Z|[+-]\d\d:\d\d)?$/;
        const alike = kind === 0 ? a.text : a.text.replace(zone, zone.exec(b.text)![0]);
        return { op, a, b: kind === 2 || a.type === 'base64Binary' ? b : { ...b, text: alike } };
      });
  const any = oneOf(...types);
  const points: ValueType[] = ['dateTime', 'dateTimeStamp', 'date', 'time'];
  const durations: ValueType[] = ['dayTimeDuration', 'yearMonthDuration'];
  const missed = fc.record({
    op: op('parse'),
    a: fc.oneof(...types.map((type) => of(type, nearMisses(valid[type])))),
  });
  const offset = fc
    .integer({ min: -900, max: 900 })
    .map((minutes) => `${minutes < 0 ? '-' : ''}PT${Math.abs(minutes)}M`);
  return [
    missed,
    missed,
    missed,
    fc.record({ op: op('parse'), a: fc.oneof(...types.map((type) => of(type, long[type]))) }),
    fc.record({ op: op('canonical'), a: any }),
    fc.record({
      op: op('cast'),
      a: fc.oneof(any, oneOf(...points, 'duration')),
      to: fc.constantFrom(...types),
    }),
    pair(['eq', 'ne', 'lt', 'le', 'gt', 'ge']),
    pair(['schemaOrder', 'identical', 'sameKey']),
    pair(['subtract'], [...points, ...durations]),
    fc.record({ op: op('eq', 'lt', 'add', 'subtract'), a: any, b: any }),
    fc.record({ op: op('add', 'subtract'), a: oneOf(...points, ...durations), b: oneOf(...durations) }),
    fc.record({ op: op('adjust'), a: oneOf(...points), b: fc.option(of('dayTimeDuration', offset)) }),
    fc.oneof(
      fc.record({ op: op('combine'), a: of('date'), b: of('time') }),
      fc.record({
        op: op('toDateTime'),
        a: oneOf('date', 'time', 'gYear', 'gYearMonth', 'gMonthDay', 'gMonth', 'gDay'),
      }),
      fc.record({ op: op('julian', 'epoch'), a: of('dateTime') }),
    ),
  ];
}
