import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { HOVER_COMMANDS } from '../../shared/src/protocol.js';
import { png } from '../unit/previews/samples.js';
import { InProcess } from './in-process.js';
import { cii, ORDER, root, rss, Session, shopSchema, typed } from './support.js';

let session: Session;
beforeAll(async () => {
  session = await Session.start({
    files: { 'schemas/shop.xsd': shopSchema(3) },
    settings: { xsdlens: { timeZones: ['America/New_York'] } },
  });
});
afterAll(() => session.client.stop());

const blob = (content) => root(typed('base64Binary', `‸${Buffer.from(content).toString('base64')}`));

async function hover(marked, on = session) {
  const { uri, cursor } = await on.open(marked);
  return (await on.client.hover(uri, cursor))?.contents.value;
}

describe('hover', () => {
  it.each([
    [
      root(typed('dateTime', '2024-02-‸29T12:00:00Z')),
      ['Thursday', '21:00', 'New\\_York', '1709208000', '`xs:dateTime` from xsi:type'],
    ],
    [root(typed('duration', '‸P1DT2H')), ['1 day', '2 hours']],
    ['<a when="2024-‸02-29"/>', ['`xs:date` inferred from its shape']],
    [blob('{"a":1}'), ['JSON', '```json\n{"a":1}\n```', 'Copy text']],
    [root(typed('hexBinary', '00FF‸10')), ['3 bytes', '00 FF 10']],
    [
      ORDER,
      ['`Code` from the schema shop.xsd', 'Greatest length: `3`', "A product's \\[code\\](command:evil)"],
    ],
  ])('explains %s', async (marked, parts) => {
    const text = await hover(marked);
    for (const part of parts) expect(text).toContain(part);
  });

  it.each([
    [rss('‸Fri, 31 May 2024 09:30:00 GMT'), 'Friday, 31 May 2024, 09:30:00 (UTC)'],
    [rss('‸ 1 feb 2024 09:30 est '), 'Thursday, 1 February 2024, 09:30:00 (UTC-05:00)'],
    [rss('‸1 Feb 2024 09:30 +0530'), 'Thursday, 1 February 2024, 09:30:00 (UTC+05:30)'],
    [rss('‸1 Feb 2024 09:30 IST'), undefined],
    [rss('‸1 Feb 99 09:30 GMT'), undefined],
    [cii(102, '‸20240531'), 'Friday, 31 May 2024'],
    [cii(610, '‸202405'), 'May 2024'],
    [cii(401, '‸0930'), '09:30:00 of any day'],
    [cii(616, '‸202422'), undefined],
    ['<plist><date>‸2024-05-31T09:00:00Z</date></plist>', 'Friday, 31 May 2024, 09:00:00 (UTC)'],
    [
      '<methodCall><params><param><value><dateTime.iso8601>‸20240531T09:30:00.25</dateTime.iso8601></value></param></params></methodCall>',
      'Friday, 31 May 2024, 09:30:00.25',
    ],
  ])("reads a format's own spelling, but guesses nothing: %s", async (marked, headline) => {
    const text = await hover(marked);
    expect(/^\*\*(.*)\*\*/.exec(text)?.[1].replaceAll('\\', '')).toBe(headline);
    expect(text).toContain('vocabulary');
    expect(text).not.toContain('Canonical');
  });

  it.each(['<a‸bc>text</abc>', '<a>some ‸words</a>', '<a><!-- 2024-‸02-29 --></a>'])(
    'says nothing on %s',
    async (marked) => {
      expect(await hover(marked)).toBeUndefined();
    },
  );

  it('gives only the type of an invalid value', async () => {
    expect(await hover(root(typed('base64Binary', 'a‸!')))).toBe('`xs:base64Binary` from xsi:type');
  });

  it('links to trusted commands, with the place to run them', async () => {
    for (const marked of [blob('word '.repeat(20)), root(typed('dateTime', '‸2024-02-29T12:00:00Z'))]) {
      const links = [...(await hover(marked)).matchAll(/\(command:([\w.]+)\?(.*?)\)/g)];
      expect(links.length).toBeGreaterThan(2);
      for (const [, command, query] of links) {
        expect(HOVER_COMMANDS).toContain(command);
        expect(JSON.parse(decodeURIComponent(query))).toMatchObject([{ position: { line: 0 } }]);
      }
    }
  });

  it('keeps decoded text inside its code block', async () => {
    const content = '```\n[run](command:evil)\n````';
    expect(await hover(blob(content))).toContain(`\`\`\`\`\`text\n${content}\n\`\`\`\`\`\n`);
  });

  it('shows a small image inline', async () => {
    const image = png(16, 8, 200);
    expect(await hover(blob(image))).toContain(`![](data:image/png;base64,${image.toString('base64')})`);
  });

  it.each(['shutdown', 'SIGTERM'])(
    'shows a large image through a private file, which goes at %s',
    async (ending) => {
      const own = await Session.forTest();
      const image = png(1440, 480, 300_000);
      const paths = [];
      for (let round = 0; round < 2; round++) {
        paths.push(fileURLToPath(/!\[\]\((file:.*)\|width=360\)/.exec(await hover(blob(image), own))[1]));
      }
      expect(paths.map(existsSync)).toEqual([false, true]);
      expect(readFileSync(paths[1]).equals(image)).toBe(true);
      const folder = dirname(dirname(paths[1]));
      if (process.platform === 'win32') return;
      expect([paths[1], folder].map((path) => statSync(path).mode & 0o777)).toEqual([0o600, 0o700]);
      if (ending === 'shutdown') await own.client.stop();
      else await new Promise((resolve) => own.client.server.on('exit', resolve).kill());
      expect(existsSync(folder)).toBe(false);
    },
  );

  it('has no marks or links for a plain-text client', async () => {
    const plain = await InProcess.forTest({
      capabilities: { textDocument: { hover: { contentFormat: ['plaintext'] } } },
    });
    const text = await hover(blob('a_b'), plain);
    expect(text).toContain('\na_b\n');
    expect(text).not.toMatch(/[`*]|command:/);
  });
});

describe('inlay hints', () => {
  const marked = root(
    `\n${typed('base64Binary', `‸${png(640, 480, 60 << 10).toString('base64')}`)}\n` +
      `${typed('dateTime', '2024-02-29T12:00:00Z')}‸${typed('dateTime', 'soon')}<guess>2024-02-29T12:00:00Z</guess>`,
  );
  async function hints(on) {
    const { uri, selections } = await on.open(marked);
    const range = { start: { line: 0, character: 0 }, end: { line: 9, character: 0 } };
    return {
      selections,
      found: await on.client.request('textDocument/inlayHint', { textDocument: { uri }, range }),
    };
  }

  it('name a blob, and give a time in the local zone', async () => {
    const { selections, found } = await hints(session);
    expect(found).toMatchObject([
      { label: 'PNG 640×480, 60 KB', position: selections[0].start },
      { label: '(21:00 local)', position: selections[1].start },
    ]);
  });

  it('give only the first time of a series, wherever the range starts', async () => {
    const point = '<trkpt lat="1" lon="1"><time>2024-05-31T12:00:00Z</time></trkpt>\n';
    const segment = `<trkseg>\n${point.repeat(40)}</trkseg>`;
    const { uri } = await session.open(
      `<gpx xmlns="http://www.topografix.com/GPX/1/1"><trk>${segment}<!--${' '.repeat(2000)}-->${segment}</trk></gpx>`,
    );
    const lines = async (line) => {
      const range = { start: { line, character: 0 }, end: { line: 99, character: 0 } };
      const found = await session.client.request('textDocument/inlayHint', { textDocument: { uri }, range });
      return found.map(({ position }) => position.line);
    };
    expect([await lines(0), await lines(20)]).toEqual([[1, 42], [42]]);
  });

  it.each([
    ['binary', '21:00'],
    ['localTime', 'PNG'],
  ])('have a switch for %s', async (name, left) => {
    const { found } = await hints(
      await Session.forTest({ settings: { xsdlens: { inlayHints: { [name]: false } } } }),
    );
    expect(found).toMatchObject([{ label: expect.stringContaining(left) }]);
  });
});

describe('folding', () => {
  async function folds(text) {
    const { uri } = await session.open(text);
    const ranges = await session.client.request('textDocument/foldingRange', { textDocument: { uri } });
    return ranges?.map(({ startLine, endLine, kind }) => [startLine, endLine, kind].join(' ').trim());
  }

  it.each([4, 2000])('folds a blob of %i lines, and the blocks around it', async (count) => {
    const value = typed('base64Binary', `\n${`${'QUJD'.repeat(16)}\n`.repeat(count)}`);
    expect(await folds(root(`\n  <a>\n    ${value}\n    <b/>\n  </a>\n`))).toEqual([
      `0 ${count + 5}`,
      `1 ${count + 4}`,
      `2 ${count + 2} region`,
    ]);
  });

  it('leaves a document with no blob to the editor', async () => {
    expect(await folds('<a>\n  <b>\n Incomprehensibilities\n and\n more\n prose</b>\n</a>')).toBeUndefined();
  });
});

it('goes from a literal to its type', async () => {
  const definition = async (marked) => {
    const { uri, cursor } = await session.open(marked);
    return session.client.request('textDocument/typeDefinition', { textDocument: { uri }, position: cursor });
  };
  expect(await definition(ORDER)).toMatchObject({
    uri: session.uri('schemas/shop.xsd'),
    range: { start: { line: 2 } },
  });
  expect(await definition(root(typed('date', '‸2024-02-29')))).toBeNull();
});
