import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { CERTIFICATE, wrapped } from '../unit/previews/samples.js';
import { InProcess } from './in-process.js';
import { root, SIGNATURE, typed } from './support.js';

let session: InProcess;
beforeAll(async () => void (session = await InProcess.start()));
afterAll(() => session.closeAll());

const [INVOKED, AUTOMATIC] = [1, 2];
const value = (type, text, rest = '') => root(typed(type, `‸${text}`) + rest);
const LONG = 128 << 10;

async function offers(marked, only?, triggerKind = INVOKED, on = session) {
  const document = await on.open(marked);
  const { uri, range } = document;
  const diagnostics = on.client.serverCapabilities.diagnosticProvider ? await on.client.diagnostics(uri) : [];
  const context = { diagnostics, only: only && [only], triggerKind };
  const actions = await on.client.request('textDocument/codeAction', {
    textDocument: { uri },
    range,
    context,
  });
  return { document, actions, titles: actions.map(({ title }) => title) };
}
const resolve = (action) => session.client.request('codeAction/resolve', action);

it.each([
  [
    value('int', '1'),
    'source',
    INVOKED,
    ['Fix all values that have a safe repair', 'Canonicalize all values'],
  ],
  [value('int', '1'), 'source.fix', INVOKED, []],
  ['<r><a>‸text</a></r>', 'quickfix', INVOKED, ['Give //r/a a type…']],
  ['<r><a>‸text</a></r>', 'quickfix', AUTOMATIC, []],
  ['<a b="‸2024-02-29"/>', 'quickfix', AUTOMATIC, ['Always check //a/@b as xs:date']],
  [value('dateTime', '2024-02-29T12:00:00'), 'refactor', AUTOMATIC, []],
  ['<‸a/>', 'refactor', INVOKED, []],
  [value('hexBinary', 'AB'.repeat(LONG)), 'quickfix', INVOKED, []],
  [value('string', 'a'.repeat(LONG + 1)), 'quickfix', INVOKED, []],
  [value('hexBinary', 'ab'.repeat(LONG)), 'quickfix', INVOKED, ['Canonicalize']],
  [value('hexBinary', `${'AB'.repeat(LONG)}!`), 'quickfix', INVOKED, ['Repair the value, if that is safe']],
  [
    value('hexBinary', 'ab'.repeat(LONG), SIGNATURE),
    'quickfix',
    INVOKED,
    [expect.stringMatching(/^Canonicalize.*signature/)],
  ],
])('the actions fit the value and the request: case %#', async (marked, only, triggerKind, titles) => {
  expect((await offers(marked, only, triggerKind)).titles).toEqual(titles);
});

it('a fix names the diagnostics of its own value, and only a safe one is preferred', async () => {
  const { actions } = await offers(
    root([typed('int', 'x'), typed('date', '‸01/02/2024'), typed('int', 'y')].join('\n')),
    'quickfix',
  );
  expect(
    actions.map(({ diagnostics, isPreferred }) => [
      diagnostics.map(({ range }) => range.start.line),
      isPreferred,
    ]),
  ).toEqual([
    [[1], false],
    [[1], false],
  ]);
});

it("an action that asks the user passes the value's place on, if the client has the command", async () => {
  const certificate =
    '<X509Certificate xmlns="http://www.w3.org/2000/09/xmldsig#">‸ my.crt </X509Certificate>';
  const bare = await InProcess.forTest({ initializationOptions: {} });
  for (const [marked, command] of [
    ['<a>‸text</a>', 'xsdlens.assignType'],
    [certificate, 'xsdlens.replaceFromFile'],
  ]) {
    const { actions, document } = await offers(marked, 'quickfix');
    expect(actions[0].command).toEqual({
      title: actions[0].title,
      command,
      arguments: [{ uri: document.uri, position: document.cursor }],
    });
    expect(await resolve(actions[0])).toEqual(actions[0]);
    expect(
      (await offers(marked, 'quickfix', INVOKED, bare)).actions.filter((action) => action.command),
    ).toEqual([]);
  }
});

it('a guess for all is offered where it serves at least two values, as they are now, and not under a signature', async () => {
  const forAll = (actions) => actions.map(({ title }) => title).filter((title) => title.startsWith('Read'));
  const other = typed('date', '03/04/2024');
  expect(forAll((await offers(value('date', '01/02/2024', other + SIGNATURE), 'quickfix')).actions)).toEqual(
    [],
  );
  const { document, actions } = await offers(value('date', '01/02/2024'), 'quickfix');
  expect(forAll(actions)).toEqual([]);
  await session.client.change(document.uri, undefined, root(typed('date', '01/02/2024') + other));
  expect(forAll(await session.client.codeActions(document.uri, document.range, ['quickfix'])).sort()).toEqual(
    ['Read all 2 like this as day first', 'Read all 2 like this as month first'],
  );
});

it('times without a timezone can all be given one of the first four zones', async () => {
  const own = await InProcess.forTest({
    settings: { xsdlens: { timeZones: ['UTC', 'Asia/Tokyo', 'Europe/Paris', 'Europe/Rome'] } },
  });
  const { actions } = await offers(
    value('dateTime', '2024-02-29T12:00:00', typed('dateTime', '2024-02-29T13:00:00')),
    'refactor',
    INVOKED,
    own,
  );
  expect(
    actions
      .filter(({ data }) => data)
      .map(({ title, kind }) => [kind, /\S+$/.exec(title.replace(/ time$/, ''))[0]]),
  ).toEqual(
    ['UTC', 'America/St_Johns', 'Asia/Tokyo', 'Europe/Paris'].map((zone) => ['refactor.rewrite', zone]),
  );
});

describe('an action that is worked out when picked', () => {
  it('says why it has no edit, unless it may be running on save', async () => {
    const { actions } = await offers(value('hexBinary', `${'AB'.repeat(LONG)}!`));
    expect(actions).toHaveLength(3);
    for (const action of actions) expect(await resolve(action)).toEqual(action);
    expect(
      session.client.received
        .filter(({ method }) => method === 'window/showMessage')
        .map(({ params }) => params),
    ).toEqual([{ type: 2, message: 'The value has no safe repair' }]);
  });

  it('fails once its document is closed', async () => {
    const { actions, document } = await offers(value('boolean', 'True'), 'source');
    await session.client.close(document.uri);
    await expect(resolve(actions[0])).rejects.toMatchObject({
      code: -32801,
      message: 'The document has changed, so nothing was done',
    });
  });

  it('is worked out at once for a client that cannot wait, but in a long document only on request', async () => {
    const own = await InProcess.forTest({ capabilities: {} });
    const kindsIn = async (marked, only?) =>
      (await offers(marked, only, INVOKED, own)).actions.map(
        ({ kind, edit, data }) => edit.changes && !data && kind,
      );
    const long = value('hexBinary', 'ab'.repeat(LONG));
    expect(await kindsIn(value('hexBinary', 'ab'))).toEqual(['quickfix', 'source.canonicalize.xsdlens']);
    expect([await kindsIn(long), await kindsIn(long, 'source')]).toEqual([
      ['quickfix'],
      ['source.canonicalize.xsdlens'],
    ]);
    expect(await kindsIn(value('hexBinary', 'ab', SIGNATURE), 'source')).toEqual([]);
  });
});

describe('two certificates in one field', () => {
  const digits = wrapped(CERTIFICATE.toString('base64'));
  const NAMESPACE = 'xmlns:id="http://www.w3.org/2000/09/xmldsig#"';
  const splitOf = async (marked) => {
    const { actions, document } = await offers(marked, 'quickfix');
    const split = actions.find(({ title }) => title === 'Split into one element for each certificate');
    return split && document.after(split);
  };

  it('become two elements with the same layout and attributes, but for ids', async () => {
    const element = (attributes, text) => `<id:X509Certificate${attributes}>\n${text}\n</id:X509Certificate>`;
    const [own, copied] = [
      ` Id = "a" ${NAMESPACE}\n xml:id='b' note=" id='c'"`,
      ` ${NAMESPACE} note=" id='c'"`,
    ];
    const inDocument = (...elements) => `<r>\n<x/>\n\t${elements.join('\n\t')}</r>`.replaceAll('\n', '\r\n');
    expect(await splitOf(inDocument(element(own, `‸${digits}\n${digits}`)))).toBe(
      inDocument(element(own, digits), element(copied, digits)),
    );
  });

  it('are not split where the field has one, or is no certificate field', async () => {
    expect(await splitOf(`<id:X509Certificate ${NAMESPACE}>‸${digits}</id:X509Certificate>`)).toBeUndefined();
    expect(await splitOf(value('base64Binary', `${digits}\n${digits}`))).toBeUndefined();
  });
});

it("a moved schema's new path is escaped, and replaces the location and not the namespace", async () => {
  const schema =
    '<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="r.xsd"><element name="r"/></schema>';
  const own = await InProcess.forTest({ files: { "a'b/r.xsd": schema } });
  const hinted = (location) =>
    root('<a b="r.xsd"/>').replace('>', ` xsi:schemaLocation="r.xsd ${location}">`);
  const { actions, document } = await offers(`‸${hinted('r.xsd')}`, 'quickfix', INVOKED, own);
  expect(actions.map((action) => [action.diagnostics[0].code, document.after(action)])).toEqual([
    ['schema-problem', hinted('a&#39;b/r.xsd')],
  ]);
});
