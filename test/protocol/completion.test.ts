import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { InProcess } from './in-process.js';
import { root, typed } from './support.js';

const listing = (...values) => values.map((value) => `<enumeration value="${value}"/>`).join('');
const element = (name, base, facets) =>
  `<element name="${name}"><simpleType><restriction base="${base}">${facets}</restriction></simpleType></element>`;
const SCHEMA = `<schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:c="urn:c" targetNamespace="urn:c">
  <simpleType name="Size"><restriction base="token">${listing('S', 'M', 'XL', 'XXL')}</restriction></simpleType>
  <element name="size" type="c:Size"/>
  <element name="fixed" type="c:Size" fixed="M"/>
  <element name="sizes"><simpleType><list itemType="c:Size"/></simpleType></element>
  <element name="days"><simpleType><list itemType="date"/></simpleType></element>
  <element name="twice"><simpleType><union memberTypes="c:Size c:Size"/></simpleType></element>
  ${element('short', 'c:Size', '<maxLength value="1"/>')}
  ${element('extra', 'c:Size', '<pattern value="X.*"/>')}
  ${element('yes', 'boolean', '<pattern value="true"/>')}
  ${element('past', 'date', '<maxInclusive value="2000-01-01"/>')}
  ${element('many', 'int', listing(...Array(2001).keys()))}
  ${element('three', 'token', '<length value="3"/>')}
  ${element('long', 'token', '<maxLength value="4"/><minLength value="3"/>')}
  ${element('brief', 'token', '<maxLength value="1"/>')}
  ${element('digest', 'hexBinary', '<length value="4"/>')}
  ${element('code', 'token', '<minLength value="1"/><pattern value="[A-Z]{3}"/>')}
</schema>`;
const field = (name, text) => `<${name} xmlns="urn:c">${text}</${name}>`;

let session: InProcess;
beforeAll(async () => void (session = await InProcess.start({ files: { 'c.xsd': SCHEMA } })));
afterAll(() => session.closeAll());

const complete = (marked) => session.ask('textDocument/completion', marked);

describe('completion', () => {
  it.each([
    ['size', ['S', 'M', 'XL', 'XXL']],
    ['twice', ['S', 'M', 'XL', 'XXL']],
    ['short', ['S', 'M']],
    ['extra', ['XL', 'XXL']],
    ['fixed', ['M']],
    ['yes', ['true']],
    ['past', []],
  ])('offers only what is valid in <%s>, once', async (name, labels) => {
    expect((await complete(field(name, 'x‸'))).map(({ label }) => label)).toEqual(labels);
  });

  it('offers 2,000 values at most, in the order of the schema', async () => {
    const items = await complete(field('many', '‸'));
    const sorted = items.toSorted((a, b) => (a.sortText < b.sortText ? -1 : 1));
    expect(sorted.map(({ label }) => label).join()).toBe([...Array(2000).keys()].join());
  });

  it('lets a finished value be replaced by any other, and a wrong one by those that match', async () => {
    const [[finished], [wrong], [today]] = await Promise.all(
      [field('size', 'X‸L'), field('size', 'X‸'), field('days', '‸')].map(complete),
    );
    expect([finished, wrong]).toMatchObject([{ kind: 20, filterText: 'X S' }, { filterText: 'S' }]);
    expect(today).toMatchObject({ kind: 12, detail: 'Today', filterText: `${today.label} Today` });
  });

  it.each([
    ['size', '‸ XL ', ' XL'],
    ['size', ' XL ‸', 'XL '],
    ['size', 'X‸ L', 'X L'],
    ['size', ' ‸ ', ''],
    ['sizes', 'S M\nX‸L S', 'XL'],
    ['size', `‸${'x'.repeat(1024)}`, 'x'.repeat(1024)],
    ['size', `‸${'x'.repeat(1025)}`, undefined],
    ['size', 'X‸\nL', undefined],
    ['size', 'X‸<!---->L', undefined],
  ])('replaces the right part of <%s>: case %#', async (name, text, replaced) => {
    const document = await session.open(field(name, text));
    const items = await session.client.request('textDocument/completion', {
      textDocument: document,
      position: document.cursor,
    });
    expect(items ? document.textIn(items[0].textEdit.range) : undefined).toBe(replaced);
  });

  it.each([
    '<size xmlns="urn:c"‸/>',
    '<a>‸text</a>',
    `<a>‸${btoa('some text in base64, of no known type')}</a>`,
  ])('offers nothing in %s', async (marked) => expect(await complete(marked)).toBeNull());
});

it.each([
  [field('size', ' X‸ '), 'X', true],
  [field('short', 'XX‸'), 'L', false],
  [field('sizes', 'S M ‸'), 'X', true],
  [field('sizes', 'X M ‸'), 'Q', false],
  [field('days', '2024-01-01 20‸'), '2', true],
  [field('three', 'a‸'), 'b', true],
  [field('three', 'abc‸'), 'd', false],
  [field('long', 'a‸'), 'b', true],
  [field('brief', 'a‸'), 'b', false],
  [field('digest', 'AABBC‸'), 'C', true],
  [field('digest', 'AABBCCDDE‸'), 'E', false],
  [field('code', 'ABC‸'), 'D', false],
  [root(typed('hexBinary', 'AA‸')), 'B', true],
  [root(typed('base64Binary', 'QQ‸')), '=', true],
  [root(typed('int', '1‸')), 'x', false],
])('a finding waits while %s gets the key %s: %s', async (marked, key, waits) => {
  const { uri, range } = await session.open(marked);
  await session.client.change(uri, range, key);
  expect(await session.codes(uri)).toHaveLength(waits ? 0 : 1);
});

it('only the findings of the value that is being typed wait, and a client that cannot pull is sent them later', async () => {
  const own = await InProcess.forTest({ capabilities: {} });
  const published = async (version) =>
    (
      await own.client.next('textDocument/publishDiagnostics', (params) => params.version === version)
    ).diagnostics.map(({ range }) => range.start.line);
  const { uri, range } = await own.open(
    root([typed('int', 'x'), typed('date', '2024-0‸'), typed('int', 'y')].join('\n')),
  );
  await published(1);
  await own.client.change(uri, range, '5');
  expect(await published(2)).toEqual([0, 2]);
  await own.client.request('xsdlens/valueKinds', {
    textDocument: { uri },
    position: { line: 0, character: 0 },
  });
  expect(own.client.received.filter(({ method }) => method.endsWith('Diagnostics'))).toEqual([]);
  await own.client.notify('textDocument/didSave', { textDocument: { uri } });
  expect(await published(2)).toEqual([0, 1, 2]);
  await own.client.close(uri);
  expect(await published(undefined)).toEqual([]);
});
