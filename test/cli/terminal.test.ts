import { Stats } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { BROKEN, CLEAN, folderWith, xsdlens } from './command.js';

const ERASE = '\r\x1b[K';
const folder = folderWith({ 'a.xml': CLEAN, 'broken.xml': BROKEN });

afterEach(() => vi.restoreAllMocks());

/** Runs the command with streams that claim to be a terminal, and a clock that jumps by `tick` at each reading. */
async function onTerminal(args: string, { tick = 0, env = {}, out = {}, error = {} } = {}) {
  const shown = { stdout: '', stderr: '' };
  vi.spyOn(Stats.prototype, 'isCharacterDevice').mockReturnValue(true);
  for (const [name, own] of Object.entries({ stdout: out, stderr: error })) {
    const stream = { isTTY: true, write: (text) => (shown[name] += text), ...own };
    vi.spyOn(process, name, 'get').mockReturnValue(stream);
  }
  let now = 0;
  vi.spyOn(Date, 'now').mockImplementation(() => (now += tick));
  const { status, stdout } = await xsdlens(folder, args, { env: { TERM: 'xterm', ...env } });
  vi.restoreAllMocks();
  return { status, piped: stdout, ...shown };
}

test.each([
  [{}, true],
  [{ TERM: 'dumb' }, false],
  [{ NO_COLOR: '1' }, false],
  [{ FORCE_COLOR: '0' }, false],
])('with %j, a terminal gets colour: %s', async (env, hasColor) => {
  const { stdout, stderr } = await onTerminal('check broken.xml', { env });
  expect([stdout.includes('February'), stdout.includes('\x1b['), stderr]).toEqual([true, hasColor, '']);
});

test('a device that is no terminal is written to as a file is', async () => {
  expect(await onTerminal('check broken.xml', { out: { isTTY: false } })).toMatchObject({
    stdout: '',
    piped: expect.stringMatching(/^broken\.xml:2/),
  });
});

test.each([
  ['check a.xml', {}, ['100% a.xml']],
  ['check a.xml broken.xml', {}, ['[1/2] 100% a.xml', '[2/2] 100% broken.xml']],
  ['canonicalize --check a.xml broken.xml', { columns: 9 }, ['[1/2] 10', '[2/2] 10']],
])('a slow "%s" shows its progress, and erases it', async (args, error, lines) => {
  const { stderr } = await onTerminal(args, { tick: 1000, error });
  expect([...new Set(stderr.split(ERASE).filter((line) => line && !line.includes('error')))]).toEqual(lines);
  expect(stderr.endsWith(ERASE)).toBe(true);
});

test.each([{ env: { TERM: 'dumb' } }, { error: { isTTY: false } }])(
  '%j shows no progress',
  async (options) => {
    expect(await onTerminal('check a.xml', { tick: 1000, ...options })).toMatchObject({
      status: 0,
      stderr: '',
    });
  },
);

test.each([
  [{ code: 'EPIPE', syscall: 'write' }, /^$/],
  [{ code: 'ENOSPC', syscall: 'write' }, /^xsdlens: Cannot write the output: The disk is full\n$/],
  [{}, /^xsdlens: This is a fault in xsdlens: Error: Failed\nxsdlens: +at /],
])('output that fails with %j ends the run', async (fields, message) => {
  const write = () => {
    throw Object.assign(new Error('Failed'), fields);
  };
  expect(await onTerminal('check a.xml', { out: { write } })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});
