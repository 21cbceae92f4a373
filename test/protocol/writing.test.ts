import { readFileSync, rmSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';
import { Fixture, gpx, root, Session, typed } from './support.js';

const SCHEMA = `<schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:j="urn:job" targetNamespace="urn:job" elementFormDefault="qualified">
  <element name="job"><complexType><sequence>
    <element name="mode" type="j:Mode"/>
    <element name="code"><simpleType><restriction base="token"><pattern value="[A-Z]{3}"/></restriction></simpleType></element>
    <element name="modes"><simpleType><list itemType="j:Mode"/></simpleType></element>
    <element name="either"><simpleType><union memberTypes="j:Mode boolean"/></simpleType></element>
  </sequence><attribute name="mode" type="j:Mode"/></complexType></element>
  <simpleType name="Mode"><restriction base="token">
    <enumeration value="fast"><annotation><documentation>Skips the checks</documentation></annotation></enumeration>
    <enumeration value="R&amp;D"/>
  </restriction></simpleType>
</schema>`;
const job = (content: string) => `<job xmlns="urn:job">${content}</job>`;

let session: Session;
beforeAll(async () => void (session = await Session.start({ files: { 'job.xsd': SCHEMA } })));
afterAll(() => session.client.stop());

describe('completion', () => {
  async function complete(marked: string) {
    const document = await session.open(marked);
    const params = { textDocument: { uri: document.uri }, position: document.cursor };
    const items = (await session.client.request('textDocument/completion', params)) ?? [];
    return items.map((item) => ({ ...item, result: document.after([item.textEdit]) }));
  }

  it('lists an enumeration with its documentation, escaped for its place', async () => {
    expect(await complete(job('<mode> f‸x </mode>'))).toMatchObject([
      { label: 'fast', documentation: 'Skips the checks', result: job('<mode> fast </mode>') },
      { label: 'R&D', result: job('<mode> R&amp;D </mode>') },
    ]);
  });

  it.each([
    [job('<mode>‸</mode>'), job('<mode>fast</mode>')],
    [job('<mode>\n  ‸\n</mode>'), job('<mode>\n  fast\n</mode>')],
    [job('<modes>fast f‸ fast</modes>'), job('<modes>fast fast fast</modes>')],
    ['<job xmlns="urn:job" mode="‸"/>', '<job xmlns="urn:job" mode="fast"/>'],
  ])('fills in %j', async (marked, result) => {
    expect((await complete(marked))[0].result).toBe(result);
  });

  it.each([
    [root(typed('boolean', '‸')), [/^true$/, /^false$/]],
    [job('<either>‸</either>'), [/fast/, /R&D/, /true/, /false/]],
    [root(typed('date', '20‸')), [/^\d{4}-\d\d-\d\d$/]],
    [root(typed('dateTime', '‸')), [/T\d\d:\d\d:\d\d\+09:00$/]],
    ['<plist><date>‸</date></plist>', [/T\d\d:\d\d:\d\dZ$/]],
    ['<rss><channel><pubDate>‸</pubDate></channel></rss>', [/^\w{3}, \d\d \w{3} \d{4} /]],
    [root(typed('string', '‸')), []],
    [job('<mo‸de>fast</mode>'), []],
  ])('offers what %s takes', async (marked, patterns) => {
    const labels = (await complete(marked)).map(({ label }) => label);
    expect(labels).toEqual(patterns.map((pattern) => expect.stringMatching(pattern)));
  });
});

describe('a value that is being typed', () => {
  async function afterKey(marked: string, key: string) {
    const document = await session.open(marked);
    await session.client.change(document.uri, document.range, key);
    return document;
  }

  it.each([
    [root(typed('dateTime', '2024-0‸')), '5', []],
    [root(typed('dateTime', '2024-1‸')), '3', ['invalid-date-time']],
    [root(typed('date', '2023-02-3‸')), '0', ['invalid-date-time']],
    [root(typed('date', '20‸-05')), '2', ['invalid-date-time']],
    [root(typed('date', '‸')), '2024-05', ['invalid-date-time']],
    [root(typed('boolean', 't‸')), 'r', []],
    [root(typed('boolean', 't‸')), 'x', ['invalid-boolean']],
    [root(typed('double', '1‸')), 'e', []],
    [root(typed('base64Binary', 'QUJD‸')), 'Q', []],
    [job('<code>E‸</code>'), 'U', []],
    [job('<code>E‸</code>'), '1', ['facet-pattern']],
    [job('<mode>f‸</mode>'), 'a', []],
    [job('<mode>f‸</mode>'), 'o', ['facet-enumeration']],
  ])('in %s, after %s, has the findings %j', async (marked, key, codes) => {
    expect(await session.codes((await afterKey(marked, key)).uri)).toEqual(codes);
  });

  it.each(['save', 'leave'])('is judged once its writer turns to %s it', async (act) => {
    const { uri } = await afterKey(root(typed('date', '2024-0‸')), '5');
    expect(await session.codes(uri)).toEqual([]);
    session.client.received.length = 0;
    const params = { textDocument: { uri }, position: { line: 0, character: 0 }, isCursor: true };
    if (act === 'save') await session.client.notify('textDocument/didSave', params);
    else await session.client.request('xsdlens/valueKinds', params);
    await session.client.next('workspace/diagnostic/refresh');
    expect(await session.codes(uri)).toEqual(['invalid-date-time']);
  });
});

it.each([
  [root(typed('dateTime', 'so‸on')), 'calendar'],
  ['<rss><channel><pubDate>Fri, 31 May‸ 2024 09:30:00 GMT</pubDate></channel></rss>', 'calendar'],
  [root(typed('base64Binary', 'QU‸JD')), 'base64'],
  [root(typed('hexBinary', '0A‸')), 'hex'],
  ['<a b="P1‸D"/>', 'duration'],
  ['<a>17171‸47800</a>', 'epoch'],
  ['<a>some ‸words</a>', 'text'],
  ['<a b="‸"/>', 'empty'],
  ['<a‸bc/>', 'none'],
])('tells the menu that the cursor in %s is on %s', async (marked, kind) => {
  const { uri, cursor } = await session.open(marked);
  const params = { textDocument: { uri }, position: cursor };
  expect(await session.client.request('xsdlens/valueKinds', params)).toEqual([kind]);
});

it('tells the menu of the values on screen, while the cursor is on none', async () => {
  const { uri, cursor } = await session.open(
    '<pl‸ist>\n<date>2024-05-31T12:00:00Z</date>\n<data>QUJD</data></plist>',
  );
  const visible = { start: cursor, end: { line: 1, character: 99 } };
  const params = { textDocument: { uri }, position: cursor, visible };
  expect(await session.client.request('xsdlens/valueKinds', params)).toEqual(['none', 'calendar']);
});

it('selects a whole field, so that one command moves a track', async () => {
  const track = (first: string, second: string) =>
    gpx(
      `<metadata><time>2020-01-01T00:00:00Z</time></metadata><wpt><time> ${first}\n</time></wpt>` +
        `<wpt><time/></wpt><wpt><time>${second}</time></wpt>`,
    );
  const document = await session.open(track('2024-05-31T12:00:00Z', '2024-05-31T12:‸00:05Z'));
  const { ranges } = await session.run('selectField', document);
  expect(ranges.map((range) => document.textIn(range))).toEqual([
    '2024-05-31T12:00:05Z',
    '2024-05-31T12:00:00Z',
  ]);
  const { edits } = await session.run('addDuration', { ...document, selections: ranges } as Fixture, 'PT1H');
  expect(document.after(edits)).toBe(track('2024-05-31T13:00:00Z', '2024-05-31T13:00:05Z'));
});

it('canonicalizes a document and keeps its offsets', async () => {
  const document = await session.open(root(typed('dateTime', '‸2024-05-31T12:00:00.500+02:00')));
  const { edits } = await session.run('canonicalizeKeepingOffsets', document);
  expect(document.after(edits)).toBe(root(typed('dateTime', '2024-05-31T12:00:00.5+02:00')));
});

describe('the status', () => {
  const statusOf = ({ uri }: Fixture) =>
    session.client.next('xsdlens/status', (params) => params.uri === uri);
  const commandsOf = ({ actions }) => actions.map(({ command }) => command.replace('xsdlens.', ''));
  const settingsUrl = () => new URL(session.uri('.xsdlens.json'));
  afterEach(() => rmSync(settingsUrl(), { force: true }));

  it('says what was inferred, and one action makes rules of it', async () => {
    const days = ['01', '02', '03', '04', '30'].map((day) => `<on>2024-02-${day}</on>`);
    const document = await session.open(`<log>‸${days.join('')}</log>`);
    const status = await statusOf(document);
    expect(status).toMatchObject({
      label: 'Inferred types',
      detail: expect.stringMatching(/Inferred.* 5 values/),
    });
    expect(commandsOf(status)).toContain('saveInferredTypes');
    expect(await session.codes(document.uri)).toEqual(['suspect-value']);
    expect((await session.run('saveInferredTypes', document)).message).toMatch(/^Added 1 rule to /);
    expect(JSON.parse(readFileSync(settingsUrl(), 'utf8'))).toEqual({ types: { '/log/on': 'xs:date' } });
    expect(await session.codes(document.uri)).toEqual(['invalid-date-time']);
  });

  it('leads from "No types" to a schema', async () => {
    session.write(
      'xsd/n.xsd',
      '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="n" type="int"/></schema>',
    );
    const document = await session.open('<n>‸many</n>', session.uri('data/a (1).xml'));
    const status = await statusOf(document);
    expect([status.label, commandsOf(status)]).toEqual(['No types', ['assignSchema', 'assignType']]);
    expect((await session.run('assignSchema', document)).choices).toContainEqual({ value: 'xsd/n.xsd' });
    expect((await session.run('assignSchema', document, 'none.xsd')).kind).toBe('refuse');
    for (const schema of ['job.xsd', 'xsd/n.xsd']) await session.run('assignSchema', document, schema);
    expect(JSON.parse(readFileSync(settingsUrl(), 'utf8')).fileAssociations).toHaveLength(1);
    expect(await session.codes(document.uri)).toEqual(['invalid-number']);
  });

  it.each([
    ['https://example.org/a.xsd', true],
    ['urn:example:a.xsd', false],
    ['gone.xsd', false],
  ])('shows the unused hint %s', async (location, canDownload) => {
    const marked = root('').replace('>', ` xsi:noNamespaceSchemaLocation="${location}">`);
    const status = await statusOf(await session.open(marked));
    expect(status).toMatchObject({
      label: 'No types, schema not used',
      detail: expect.stringContaining(location),
    });
    expect(commandsOf(status).includes('fetchSchemas')).toBe(canDownload);
  });
});

it("offers the workspace's file for a hint to a schema that has moved", async () => {
  const schema = session.write(
    'new/r.xsd',
    '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="r"/></schema>',
  );
  await session.client.notify('workspace/didChangeWatchedFiles', { changes: [{ uri: schema, type: 1 }] });
  const hinted = (location: string) => root('').replace('>', ` xsi:noNamespaceSchemaLocation="${location}">`);
  const document = await session.open(hinted('old/r.xsd'));
  const diagnostics = await session.client.diagnostics(document.uri);
  const params = {
    textDocument: { uri: document.uri },
    range: diagnostics[0].range,
    context: { diagnostics },
  };
  const actions = await session.client.request('textDocument/codeAction', params);
  const action = actions.find(({ title }) => title === 'Point the hint at new/r.xsd');
  expect(action.edit.documentChanges[0].textDocument).toEqual({ uri: document.uri, version: 1 });
  expect(document.after(action)).toBe(hinted('new/r.xsd'));
});
