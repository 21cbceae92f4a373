import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { CancellationTokenSource, LSPErrorCodes } from 'vscode-languageserver/node';
import type { TestClient } from './client.js';
import { InProcess } from './in-process.js';
import { root, Session, SIGNATURE, typed } from './support.js';

let session: Session;
let client: TestClient;
beforeAll(async () => void ({ client } = session = await Session.start()));
afterAll(() => client.stop());

async function actionsIn(marked, kind = 'quickfix') {
  const document = await session.open(marked);
  await client.diagnostics(document.uri);
  return { document, actions: await client.codeActions(document.uri, document.range, [kind]) };
}

const resolve = (action) => client.request('codeAction/resolve', action);
const values = (...texts) =>
  root(
    typed('dateTime', texts[0]) +
      typed('dateTime', texts[1]) +
      typed('boolean', texts[2]) +
      typed('hexBinary', texts[3]),
  );
const MIXED = values('‸2024-02-29 12:00:00', '2024-03-01 12:00:00+01:00', 'True', 'ab');

describe('quick fixes', () => {
  it('repair a value, for this version of the document', async () => {
    const { document, actions } = await actionsIn(MIXED);
    expect(actions[0]).toMatchObject({ kind: 'quickfix', isPreferred: true });
    expect(actions[0].edit.documentChanges[0].textDocument).toEqual({ uri: document.uri, version: 1 });
    expect(document.after(actions[0])).toBe(
      values('2024-02-29T12:00:00', '2024-03-01 12:00:00+01:00', 'True', 'ab'),
    );
  });

  it('fix all of one kind', async () => {
    const { document, actions } = await actionsIn(MIXED);
    expect(actions.at(-1).title).toBe('Fix all of this kind (invalid-date-time)');
    expect(document.after(await resolve(actions.at(-1)))).toBe(
      values('2024-02-29T12:00:00', '2024-03-01T12:00:00+01:00', 'True', 'ab'),
    );
  });

  it('read all of an inferred field only in the order that its values show', async () => {
    const days = Array.from({ length: 8 }, (_, index) => `2025-01-1${index}`);
    const dates = (...texts) => root([...texts, ...days].map((text) => `<on>${text}</on>`).join(''));
    const { document, actions } = await actionsIn(dates('0‸2/11/2025', '05/12/2025', '19/12/2025'));
    const forAll = actions.filter(({ title }) => title.startsWith('Read all'));
    expect(forAll.map(({ title }) => title)).toEqual(['Read all 3 like this as day first']);
    expect(document.after(await resolve(forAll[0]))).toBe(dates('2025-11-02', '2025-12-05', '2025-12-19'));
  });

  it('canonicalize, with and without the offset', async () => {
    const { document, actions } = await actionsIn(root(typed('dateTime', '2024-02-29T12:00:‸00.50+01:00')));
    expect(actions.map((action) => [action.title, document.after(action)])).toEqual([
      ['Canonicalize', root(typed('dateTime', '2024-02-29T11:00:00.5Z'))],
      ['Canonicalize keeping the offset', root(typed('dateTime', '2024-02-29T12:00:00.5+01:00'))],
    ]);
  });

  it.each([
    ['hexBinary', 'ab'.repeat(100_000), 'AB'.repeat(100_000)],
    ['base64Binary', `${'QUJD'.repeat(50_000)}-_-_`, `${'QUJD'.repeat(50_000)}+/+/`],
  ])('read a long %s only when picked', async (type, before, after) => {
    const { document, actions } = await actionsIn(root(typed(type, `‸${before}`)));
    expect(actions.map(({ edit }) => edit)).toEqual([undefined]);
    expect(document.after(await resolve(actions[0])) === root(typed(type, after))).toBe(true);
  });

  it('are not offered on a canonical value', async () => {
    expect((await actionsIn(root(typed('date', '‸2024-02-29')))).actions).toEqual([]);
  });
});

describe('source actions', () => {
  it('fix all without canonicalizing', async () => {
    const { document, actions } = await actionsIn(MIXED, 'source.fixAll');
    expect(actions).toMatchObject([{ kind: 'source.fixAll.xsdlens' }]);
    expect(document.after(await resolve(actions[0]))).toBe(
      values('2024-02-29T12:00:00', '2024-03-01T12:00:00+01:00', 'true', 'ab'),
    );
  });

  it('canonicalize without repairing', async () => {
    const { document, actions } = await actionsIn(MIXED, 'source.canonicalize.xsdlens');
    expect(document.after(await resolve(actions[0]))).toBe(document.text.replace('>ab<', '>AB<'));
  });

  it('carry their edit for a client that does not resolve', async () => {
    const simple = await InProcess.forTest({ capabilities: {} });
    const document = await simple.open(root(typed('boolean', '‸True')));
    const actions = await simple.client.codeActions(document.uri, document.range);
    expect(actions.map(({ kind }) => kind)).toEqual(['quickfix', 'quickfix', 'source.fixAll.xsdlens']);
    for (const { edit } of actions)
      expect(document.after(edit.changes[document.uri])).toBe(root(typed('boolean', 'true')));
  });

  it('are dropped once the document has changed', async () => {
    const { document, actions } = await actionsIn(MIXED, 'source');
    await client.change(document.uri, document.range, ' ');
    await expect(resolve(actions[0])).rejects.toMatchObject({ code: LSPErrorCodes.ContentModified });
  });
});

it('warns of the signature in single fixes, and disables bulk ones', async () => {
  const signed = root(typed('boolean', '‸True') + SIGNATURE);
  expect((await actionsIn(signed)).actions).toMatchObject([
    { title: expect.stringContaining('signature'), isPreferred: false },
  ]);
  const disabled = { disabled: { reason: expect.stringContaining('signed') } };
  expect((await actionsIn(signed, 'source')).actions).toMatchObject([disabled, disabled]);
});

describe('a bulk edit of a large document', () => {
  const records = (hex, count) => root(`${typed('hexBinary', hex)}\r\n`.repeat(count));
  const canonicalize = (uri, workDoneToken?, token?) =>
    client.request(
      'xsdlens/runCommand',
      { command: 'xsdlens.canonicalizeDocument', uri, version: 1, selections: [], workDoneToken },
      token,
    );
  const begun = (token) =>
    client.next('$/progress', (progress) => progress.token === token && progress.value.kind === 'begin');

  it('merges its edits', async () => {
    const document = await session.open(records('ab', 10_000));
    const { edits, message } = await canonicalize(document.uri);
    expect(message).toBe('Canonicalized 10,000 values');
    expect(edits.length).toBeLessThan(2100);
    expect(document.after(edits) === records('AB', 10_000)).toBe(true);
  });

  it('shows progress, can be cancelled, and is dropped when the document changes', async () => {
    const { uri } = await session.open(records('ab', 500_000));
    const cancellation = new CancellationTokenSource();
    const cancelled = canonicalize(uri, 'first', cancellation.token);
    expect((await begun('first')).value).toMatchObject({ title: 'Canonicalizing values', cancellable: true });
    cancellation.cancel();
    await expect(cancelled).rejects.toMatchObject({ code: LSPErrorCodes.RequestCancelled });
    await client.next('$/progress', ({ token, value }) => token === 'first' && value.kind === 'end');

    const stale = canonicalize(uri, 'second');
    await begun('second');
    void client.change(uri, undefined, '<a/>');
    expect(await stale).toEqual({ kind: 'refuse', message: expect.stringContaining('has changed') });
  });
});
