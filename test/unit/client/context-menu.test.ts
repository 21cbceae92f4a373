import { expect, test } from 'vitest';
import type { ValueKindParams } from '../../../shared/src/protocol.js';
import { Position, Range } from './fake/vscode.js';
import { openWindow, range, settle, wait } from './window.js';

const METHOD = 'xsdlens/valueKinds';

/** Each line of the document names its own kinds. */
async function windowWithValues() {
  const window = await openWindow();
  const { workbench, server } = window;
  const lines = ['none', 'base64 hex', 'calendar'];
  server.answers[METHOD] = ({ position }: ValueKindParams) => lines[position.line].split(' ');
  const editor = await workbench.openFile('a.xml', lines.join('\n'));
  const kinds = () => settle().then(() => workbench.contextKeys.get('xsdlens.valueKinds'));
  return { ...window, editor, kinds, asked: () => server.paramsOf<ValueKindParams>(METHOD) };
}

test('the menu follows the cursor, and is told what is on screen', async () => {
  const { editor, kinds, asked } = await windowWithValues();
  expect(await kinds()).toBe('none');
  editor.visibleRanges = [new Range(0, 0, 0, 4), new Range(1, 0, 1, 9), new Range(2, 0, 2, 8)];
  editor.clickAfter('base');
  expect(await kinds()).toBe('base64 hex');
  expect(asked().at(-1)).toEqual({
    textDocument: { uri: 'file:///work/a.xml' },
    position: { line: 1, character: 4 },
    isCursor: true,
    visible: { start: { line: 0, character: 0 }, end: { line: 2, character: 8 } },
  });
  editor.visibleRanges = [];
  editor.clickAfter('cal');
  expect([await kinds(), asked().at(-1)!.visible]).toEqual(['calendar', range(2, 3, 3)]);
});

test('it follows the pointer, and adds no hover', async () => {
  const { workbench, editor, kinds, asked } = await windowWithValues();
  const [provider] = workbench.hoverProviders;
  expect(provider.provideHover(editor.document, new Position(2, 0))).toBeUndefined();
  expect([await kinds(), asked().at(-1)!.isCursor]).toEqual(['calendar', false]);

  await workbench.openFile('b.xml', '');
  provider.provideHover(editor.document, new Position(1, 0));
  expect(await kinds()).toBe('none');
});

test('the server is asked again when scrolling has ended, and when it has news', async () => {
  const { workbench, server, asked } = await windowWithValues();
  for (let count = 0; count < 3; count++) {
    workbench.events.scroll.fire();
    await wait(149);
  }
  expect(asked()).toHaveLength(1);
  await wait(1);
  expect(asked()).toHaveLength(2);
  await server.send('xsdlens/status', { uri: 'file:///work/b.xml', actions: [] });
  expect(asked()).toHaveLength(3);
});

test('a late answer does not replace a newer one, and the same answer is not set again', async () => {
  const { workbench, server, editor, kinds } = await windowWithValues();
  const replies: ((kinds: string[]) => void)[] = [];
  server.answers[METHOD] = () => new Promise((resolve) => replies.push(resolve));
  await settle();
  replies.length = 0;
  for (const offset of [1, 2]) editor.clickAt(offset);
  await settle();
  replies[1](['text']);
  replies[0](['epoch']);
  expect(await kinds()).toBe('text');

  workbench.contextKeys.clear();
  editor.clickAt(3);
  await settle();
  replies[2](['text']);
  expect(await kinds()).toBeUndefined();
});

test.each(['is no XML', 'stopped', 'fails'])(
  'it has no kinds where the server cannot tell: %s',
  async (why) => {
    const { workbench, server, editor, kinds } = await windowWithValues();
    await kinds();
    if (why === 'is no XML') await workbench.setLanguage(editor.document, 'yaml');
    if (why === 'stopped') await server.stop();
    if (why === 'fails') server.answers[METHOD] = () => Promise.reject(new Error('Failed'));
    editor.clickAt(1);
    expect(await kinds()).toBe('');
  },
);
