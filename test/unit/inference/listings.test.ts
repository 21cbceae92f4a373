import { expect, test } from 'vitest';
import {
  checkDocument,
  fieldLiterals,
  inferredRules,
  outlierLiterals,
  typedLiterals,
} from '../../../server/src/analysis/index.js';
import { findingsIn, opened, typed, XS } from '../analysis/documents.js';

const order = (placed: string, more = '') => `<order placed="${placed}"><n>1</n>${more}</order>`;
const ORDERS = `<a ${XS}>${[
  order('2024-03-01', '<takes>PT1H</takes><sent>2024-03-01T08:00:00Z</sent><note>P2D</note>'),
  order('2024-03-02', '<takes>PT2H</takes><sent/>'),
  order('2024-03-03', '<takes xsi:nil="true"/>'),
  order('4.3.2024', '<x:takes xmlns:x="urn:x">long</x:takes>'),
].join('')}</a>`;

const all = (pass) => [...pass].flatMap((chunk) => chunk.literals);

test('a listing has the inferred values, and says what each type rests on', async () => {
  const inferred = all(typedLiterals(await typed(ORDERS))).filter(({ isInferred }) => isInferred);
  expect(inferred.map(({ text, binding }) => `${text} ${binding.type.name}: ${binding.source.name}`)).toEqual(
    [
      '2024-03-01 xs:date: 3 values of @placed',
      'PT1H xs:duration: 2 values of <takes>',
      '2024-03-01T08:00:00Z xs:dateTime: its shape',
      '2024-03-02 xs:date: 3 values of @placed',
      'PT2H xs:duration: 2 values of <takes>',
      '2024-03-03 xs:date: 3 values of @placed',
      '4.3.2024 xs:date: 3 values of @placed',
    ],
  );
});

test('guesses are listed on request', async () => {
  const literals = all(typedLiterals(await typed(ORDERS), { withShapes: true }));
  expect(literals.filter(({ binding }) => binding.source.kind === 'shape')).toMatchObject([{ text: 'P2D' }]);
});

test('inferred values are counted apart from typed ones', async () => {
  const chunks = [...checkDocument(await typed(ORDERS), { hints: false })];
  const total = (key) => chunks.reduce((sum, chunk) => sum + chunk[key], 0);
  expect([total('literalCount'), total('inferredCount')]).toEqual([4, 7]);
  expect((await opened(ORDERS)).analysis.report(10)).toMatchObject({ literalCount: 4, inferredCount: 7 });
});

test('the suspects and the values of one field can be listed', async () => {
  const { analysis } = await opened(ORDERS);
  const textsOfFieldAt = (text: string) => {
    const { field } = analysis.literalAt(ORDERS.indexOf(text) + 1).site;
    return all(fieldLiterals(analysis.document, field)).map((literal) => literal.text);
  };
  expect(all(outlierLiterals(analysis.document))).toMatchObject([{ text: '4.3.2024', isInferred: true }]);
  expect(textsOfFieldAt('4.3.2024')).toEqual(['2024-03-01', '2024-03-02', '2024-03-03', '4.3.2024']);
  expect(textsOfFieldAt('>1<')).toEqual(['1', '1', '1', '1']);
  expect(textsOfFieldAt('long')).toEqual(['long']);
});

test('as rules, the inferred types make errors of the suspects alone', async () => {
  const { rules, passedOver, unfitPaths } = [...inferredRules(await typed(ORDERS))].at(-1);
  expect(rules).toEqual([
    { path: '/a/order/@placed', type: 'xs:date', count: 4 },
    { path: '/Q{}a/Q{}order/Q{}takes', type: 'xs:duration', count: 2 },
  ]);
  expect(passedOver).toBe(1);
  expect(unfitPaths).toEqual(expect.arrayContaining(['/a/order/sent', '/Q{}a/Q{}order/Q{urn:x}takes']));
  const types = Object.fromEntries(rules.map(({ path, type }) => [path, type]));
  const findings = await findingsIn(ORDERS, { settings: { types } });
  expect(findings).toMatchObject([{ code: 'invalid-date-time', literal: { text: '4.3.2024' } }]);
});
