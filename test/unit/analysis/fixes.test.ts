import { describe, expect, test } from 'vitest';
import {
  countsUnder,
  editsUnder,
  guessesAbout,
  zoneRewordings,
} from '../../../server/src/analysis/editing/guesses.js';
import { fixesOf } from '../../../server/src/analysis/index.js';
import { applyEdits, opened, XS } from './documents.js';

const ATOM = '<feed xmlns="http://www.w3.org/2005/Atom">';

/** The document and the literal at the mark ‸. */
async function at(marked: string, options = {}) {
  const text = marked.replace('‸', '');
  const { analysis } = await opened(text, options);
  return { text, document: analysis.document, literal: analysis.literalAt(marked.indexOf('‸')) };
}

/** Each fix as its code, its title, and the marked element's new content; a safe one ends in "!". */
async function fixesAt(marked: string, options = {}) {
  const { text, document, literal } = await at(marked, options);
  const start = marked.lastIndexOf('>', marked.indexOf('‸')) + 1;
  return fixesOf(document, literal, () => false).map(({ code, title, safe, edits }) => {
    const [content] = applyEdits(text, edits()).slice(start).split('<');
    return [code, title.replace('Change to ', ''), content + (safe ? '!' : '')];
  });
}

describe('quick fixes', () => {
  test.each([
    ['<n>\n  ‸5.0 </n>', ['invalid-number', '5', '\n  5 !']],
    ['<n>‸1.5</n>', ['invalid-number', '2 (rounded)', '2']],
    ['<n>‸5</n>'],
    ['<h>‸ab</h>', ['non-canonical', 'Canonicalize', 'AB']],
    [
      '<t>‸2024-05-31T09:30:00.0+01:00</t>',
      ['non-canonical', 'Canonicalize', '2024-05-31T08:30:00Z'],
      ['non-canonical', 'Canonicalize keeping the offset', '2024-05-31T09:30:00+01:00'],
    ],
    [
      '<plist><date> ‸2024-05-31T09:30:00.5Z</date></plist>',
      ['format-rule', '2024-05-31T09:30:00Z (dropping the fraction)', ' 2024-05-31T09:30:00Z'],
    ],
    [`${ATOM}<updated>‸{{ 2024-05-31 }}</updated></feed>`],
    [
      '<r><on>2026-01-02</on><on>2026-01-03</on><on>2026-01-04</on><on>2026-01-05</on><on>‸2026/01/06</on></r>',
      ['suspect-value', '2026-01-06', '2026-01-06'],
    ],
    ['<plain>‸text</plain>'],
  ])('of %j', async (marked, ...wanted) => {
    expect(await fixesAt(marked)).toEqual(wanted);
  });

  test('a value that is fixed is offered, whatever was written', async () => {
    const schema = `<xs:schema ${XS}><xs:element name="c" type="xs:date" fixed="2024-05-31"/></xs:schema>`;
    expect(await fixesAt('<c>‸2024-06-01</c>', { schema })).toEqual([
      ['fixed-value', '2024-05-31 (an allowed value)', '2024-05-31'],
    ]);
  });

  test('white space goes where the type counts it', async () => {
    const schema = `<xs:schema ${XS}><xs:element name="c"><xs:simpleType><xs:restriction base="xs:string">
      <xs:pattern value="[A-Z]+"/></xs:restriction></xs:simpleType></xs:element></xs:schema>`;
    expect(await fixesAt('<c> ‸AB </c>', { schema })).toEqual([
      ['facet-pattern', 'Remove the white space around the value', 'AB'],
    ]);
    expect(await fixesAt('<c> ‸ab </c>', { schema })).toEqual([
      ['facet-pattern', 'AB (to fit the pattern)', 'AB'],
    ]);
  });
});

describe('guesses for a whole field', () => {
  const ZONES = ['Europe/Berlin', 'Mars/Olympus', 'Europe/Berlin'];

  test.each([
    ['<t>‸03.04.2024 10:00Z</t>', 'as day first', 'as month first'],
    ['<t>‸25.04.2024 10:00Z</t>'],
    ['<t> ‸2024-04-25T10:00:00 </t>', 'in Europe/Berlin'],
    ['<t>‸2024-04-25T10:00:00Z</t>'],
    [`<t>‸2024-04-25T10:00:00${' '.repeat(1005)}</t>`, 'in Europe/Berlin'],
    [`<t>‸2024-04-25T10:00:00${' '.repeat(1006)}</t>`],
    ['<plain>‸text</plain>'],
  ])('case %#', async (marked, ...phrases) => {
    const { document, literal } = await at(marked);
    expect(guessesAbout(document, literal, ZONES).map(({ phrase }) => phrase)).toEqual(phrases);
  });

  test('a guess is not applied to a value that is too long to guess at', async () => {
    const { document, literal } = await at(`<t>‸2024-04-25T10:00:00${' '.repeat(2000)}</t>`);
    expect(editsUnder(document, literal, { key: 'in UTC', zone: 'UTC' })).toEqual([]);
  });

  test('a format that wants UTC gets the same instant in UTC', async () => {
    const { text, document, literal } = await at('<plist><date> ‸2024-07-01T12:00:00 </date></plist>');
    const guess = guessesAbout(document, literal, ZONES).find(({ zone }) => zone);
    expect(applyEdits(text, editsUnder(document, literal, guess))).toContain('> 2024-07-01T10:00:00Z <');
  });

  test('a value with one reading is counted only if it is spelled like the others', async () => {
    const values = ['‸03.04.2024 10:00Z', ' 5.5.2024 9:00Z ', '2024/05/05 10:00Z', '25.04.2024 10:00Z'];
    const { document, literal } = await at(`<r>${values.map((value) => `<t>${value}</t>`).join('')}</r>`);
    expect(countsUnder(document, literal, guessesAbout(document, literal, []))).toEqual([3, 3]);
  });

  test.each([
    [2000, 0, [1]],
    [2001, 0, undefined],
    [1, 1 << 20, undefined],
  ])('with %i values and %i other characters, the counts are %j', async (count, padding, wanted) => {
    const rest = '<n>1</n>'.repeat(count - 1) + ' '.repeat(padding);
    const { document, literal } = await at(`<r><n>‸1,000</n>${rest}</r>`);
    expect(countsUnder(document, literal, guessesAbout(document, literal, []).slice(0, 1))).toEqual(wanted);
  });

  test.each(['<t>‸2024-05-31 09:30</t>', '<plain>‸text</plain>'])(
    '%s has no zone to add or remove',
    async (marked) => {
      const { document, literal } = await at(marked);
      expect(zoneRewordings(document, literal)).toEqual([]);
    },
  );
});
