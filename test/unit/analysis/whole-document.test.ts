// What holds for a whole document, when it is read in many steps or edited far from where that shows.
import { expect, test } from 'vitest';
import { findingsIn, opened, XS } from './documents.js';
import { utf8 } from '../../../server/src/xml/encodings/utf8.js';
import { isUtf8 } from 'node:buffer';

const TINY = { sizes: { block: 16, chunk: 16 } };
const codesOf = (findings) => findings.map(({ code }) => code);

test('a problem with a schema stays on its hint when the text before the root grows', async () => {
  const text = `<!--${' '.repeat(500)}-->${'<?p?>'.repeat(50)}<a ${XS} xsi:noNamespaceSchemaLocation="missing.xsd"/>`;
  const { analysis, buffer, edit } = await opened(text, TINY);
  edit(4, 4, 'more');
  analysis.advance(Infinity);
  const marked = analysis.report(10).findings.map(({ start, end }) => buffer.toString().slice(start, end));
  expect(marked).toEqual(['xsi:noNamespaceSchemaLocation']);
});

test('bytes that do not fit the encoding are reported once, however many steps have some', async () => {
  const bytes = Buffer.from(`<a>${'<c>caf\xe9 au lait</c>'.repeat(20)}</a>`, 'latin1');
  const file = { length: bytes.length, read: (target, position) => void bytes.copy(target, 0, position) };
  const findings = await findingsIn(utf8(isUtf8).source(file, 0), TINY);
  expect(findings).toMatchObject([{ code: 'xml-encoding', start: bytes.indexOf(0xe9) }]);
});

test('a silenced value does not count towards a shared hint', async () => {
  const value = '<t>2024-01-01T08:00:00.000Z</t>';
  const { analysis } = await opened(`<a>${value.repeat(2)}<!-- xsdlens-ignore -->${value}</a>`);
  const { findings, counts } = analysis.report(10);
  expect(findings.map(({ message }) => message)).toEqual(
    Array(2).fill('The canonical form is 2024-01-01T08:00:00Z'),
  );
  expect(counts.hint).toBe(2);
});

test('a profile that is typed holds for the whole document, also when an edit far away follows at once', async () => {
  const UBL = 'urn:oasis:names:specification:ubl:schema:xsd';
  const text =
    `<i:Invoice xmlns:i="${UBL}:Invoice-2" xmlns="${UBL}:CommonBasicComponents-2"><CustomizationID></CustomizationID>` +
    `${'<Note>n</Note>'.repeat(10_000)}<TaxAmount currencyID="EUR">1.234</TaxAmount>${'<Note>n</Note>'.repeat(5000)}</i:Invoice>`;
  const { analysis, buffer, edit } = await opened(text);
  expect(analysis.report(10).findings).toEqual([]);
  const at = text.indexOf('</CustomizationID>');
  edit(at, at, 'urn:cen.eu:en16931:2017');
  edit(buffer.length, buffer.length, '\n');
  analysis.advance(Infinity);
  expect(codesOf(analysis.report(10).findings)).toEqual(['format-rule']);
});
