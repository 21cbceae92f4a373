import { afterEach, describe, expect, it, vi } from 'vitest';
import { CancellationToken } from 'vscode-languageserver/node';
import { withRestCounted } from '../../../server/src/lsp/features/diagnostics.js';
import { runPass } from '../../../server/src/lsp/passes.js';
import { withHistory } from '../../../server/src/lsp/payloads/anchors.js';
import { Slices } from '../../../server/src/lsp/requests.js';
import { OpenDocument } from '../../../server/src/lsp/workspace/open-document.js';
import { mergeSettings } from '../../../server/src/project/settings.js';
import { EditorFiles } from '../../../server/src/lsp/workspace/editor-files.js';
import { SchemaStore } from '../../../server/src/schema/index.js';
import { LargeStringBuffer } from '../../../shared/src/text/index.js';

afterEach(() => void vi.restoreAllMocks());

const [CANCELLED, MODIFIED] = [{ code: -32800 }, { code: -32801 }];
const { None } = CancellationToken;

/** A document whose `<a>` has the types given, one for each time that they are fetched. */
function opened(text: string, ...types: string[]) {
  const log = [];
  const host = {
    async typesFor(url) {
      log.push('fetched');
      const settings = mergeSettings([{ settings: { types: { '//a': types.shift() } } }]);
      const store = new SchemaStore(new EditorFiles(undefined, () => {}));
      return {
        settings,
        schemas: await store.forDocument({ ...settings, url, version: '1.1', trusted: false }),
      };
    },
    settled: () => log.push('settled'),
    failed: (error) => log.push(error),
  };
  return { document: new OpenDocument('untitled:a', 1, new LargeStringBuffer(text), host), log };
}

/** Makes each slice of work end at the first look at the clock. */
function withFastClock() {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (now += 3));
}

describe('an open document', () => {
  it('fetches its types once for all who wait, and drops an answer that is out of date', async () => {
    const { document, log } = opened('<a>x</a>', 'xs:int', 'xs:boolean');
    const waiting = [document.complete(None), document.settle(None)];
    document.invalidate();
    await Promise.all(waiting);
    document.analyse();
    expect(log).toEqual(['fetched', 'fetched', 'settled']);
    expect(document.report.findings).toMatchObject([{ code: 'invalid-boolean' }]);
  });

  it('takes a change whose range is null for the whole text', () => {
    const { document } = opened('<a>old</a>', 'xs:int');
    document.change([{ range: null, text: '<b/>' }], 2);
    expect(document.text.toString()).toBe('<b/>');
    document.close();
  });

  it('does no more work once it is closed', async () => {
    const { document, log } = opened('<a/>', 'xs:int');
    const check = document.guard(None);
    document.close();
    document.analyse();
    expect(check).toThrow('The document has changed');
    await expect(document.settle(None)).rejects.toMatchObject(MODIFIED);
    expect(log).toEqual([]);
  });

  it('gives a value before the scan has ended, but a long one only when it is known whole', async () => {
    withFastClock();
    const long = 'AB'.repeat(100_000);
    const { document, log } = opened(`<r><a>AA</a><a>${long}</a></r>`, 'xs:hexBinary');
    const first = await document.literalAt(6, None);
    expect([first.literal.text, document.report, log]).toEqual(['AA', undefined, ['fetched']]);
    expect((await document.literalAt(20, None)).literal.octets).toBe(100_000);
    await document.settle(None);
    expect(log).toEqual(['fetched', 'settled']);
  });
});

describe('a pass over a document', () => {
  async function pass(interrupt = (document, token) => void [document, token]) {
    const { document } = opened('<a>1</a>', 'xs:int');
    const token = { isCancellationRequested: false, onCancellationRequested: () => ({ dispose() {} }) };
    const taken = [];
    withFastClock();
    const error = await runPass(
      { connection: {} },
      document,
      { token },
      {
        chunksOf: () => [2, 4, 8].map((scanned) => ({ scanned })),
        take({ scanned }) {
          taken.push(scanned);
          if (scanned === 4)
            void Promise.resolve()
              .then(() => {})
              .then(() => interrupt(document, token));
        },
      },
    ).catch((error) => error);
    return { taken, error };
  }

  it('takes all of its chunks, or stops where it is cancelled or the text changes', async () => {
    expect(await pass()).toEqual({ taken: [2, 4, 8] });
    expect(await pass((_, token) => (token.isCancellationRequested = true))).toMatchObject({
      taken: [2, 4],
      error: CANCELLED,
    });
    expect(await pass((document) => document.change([{ text: '<a/>' }], 2))).toMatchObject({
      taken: [2, 4],
      error: MODIFIED,
    });
  });
});

it('a slice of work lasts three milliseconds, and lets other work in before the next', async () => {
  const clock = vi.spyOn(performance, 'now').mockReturnValue(10);
  const slices = new Slices();
  const isOverAt = (time) => clock.mockReturnValue(time) && slices.isOver;
  expect([isOverAt(12.9), isOverAt(13)]).toEqual([false, true]);
  const other = vi.fn();
  setImmediate(() => setImmediate(other));
  await slices.next();
  expect([other.mock.calls.length, isOverAt(15.9), isOverAt(16)]).toEqual([1, false, true]);
});

it.each([
  [{ error: 1, warning: 0, info: 1, hint: 0 }, undefined, undefined],
  [{ error: 1, warning: 0, info: 1, hint: 2 }, 4, '2 more hints'],
  [{ error: 2, warning: 2, info: 1, hint: 1 }, 3, '1 more error, 2 more warnings and 1 more hint'],
])('of the findings %j, those that are not shown are counted', (counts, severity, rest) => {
  const start = { line: 0, character: 0 };
  expect(withRestCounted([{ severity: 1 }, { severity: 3 }], counts)[2]).toEqual(
    rest && {
      range: { start, end: start },
      severity,
      source: 'xsdlens',
      message: `The list stops after 2 findings, and leaves out ${rest}`,
    },
  );
});

it("a tab remembers its value's first content and the latest 49, each once", () => {
  let anchor = { digest: 0 };
  for (let digest = 1; digest <= 60; digest++) anchor = withHistory({ digest }, anchor);
  const digests = ({ earlier }) => earlier.map(({ digest }) => digest);
  expect(digests(anchor)).toEqual([...Array.from({ length: 49 }, (_, index) => 59 - index), 0]);
  expect(digests(withHistory({ digest: 59 }, anchor)).slice(0, 2)).toEqual([60, 58]);
});
