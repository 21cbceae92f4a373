import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { noise, png } from '../unit/previews/samples.js';
import { InProcess } from './in-process.js';
import { gpx, ORDER, root, shopSchema, typed } from './support.js';

let session: InProcess;
beforeAll(async () => {
  const types = { '//@blob': 'xs:base64Binary', '//@at': 'xs:dateTime', '//ruled': 'xs:int' };
  session = await InProcess.start({ files: { 'shop.xsd': shopSchema(9) }, settings: { xsdlens: { types } } });
});
afterAll(() => session.closeAll());

const base64 = (content) => Buffer.from(content).toString('base64');
const value = (type, text) => root(typed(type, `‸${text}`));
const blob = (content) => value('base64Binary', base64(content));
const TIME = '2024-02-29T12:00:00Z';

describe('a hover', () => {
  const hover = async (marked, on = session) => (await on.ask('textDocument/hover', marked))?.contents.value;
  const linksIn = (text) =>
    [...text.matchAll(/\[([\w ]+)\]\(command:/g)].map(([, title]) => title).join(', ');
  const digest = (text) =>
    `<Reference xmlns="http://www.w3.org/2000/09/xmldsig#"><DigestMethod Algorithm="http://www.w3.org/2001/04/xmlenc#sha256"/><DigestValue>‸${text}</DigestValue></Reference>`;

  it.each([
    [value('dateTime', TIME), 'Convert timezone, Add duration, Convert to epoch'],
    [value('dateTimeStamp', TIME), 'Convert timezone, Add duration, Convert to epoch'],
    [value('time', '12:00:00'), 'Convert timezone, Add duration'],
    [value('date', '2024-02-29'), 'Add duration'],
    [value('duration', 'P1D'), 'Add duration'],
    [value('dayTimeDuration', 'P1D'), 'Add duration'],
    [value('gYear', '2024'), ''],
    [blob(''), 'Replace from file'],
    [blob('a'.repeat(57)), 'Open, Save as, Copy text'],
    [blob('a'.repeat(58)), 'Open, Save as, Copy text, Rewrap'],
    [`<a blob="‸${base64('a'.repeat(58))}"/>`, 'Open, Save as, Copy text'],
    [value('hexBinary', noise(58).toString('hex')), 'Open, Save as, Replace from file'],
    [blob('<svg/>'), 'Open, Save as, Copy text, Replace from file'],
    [digest(base64(noise(32))), 'Open, Save as'],
    ['<a>‸eyJhbGciOiJub25lIn0.e30.</a>', 'Open, Copy text'],
  ])('has the links that fit: case %#', async (marked, titles) =>
    expect(linksIn(await hover(marked))).toBe(titles),
  );

  it.each([
    [gpx(`<metadata><time>‸${TIME}</time></metadata>`), /`xs:dateTime` from the built-in GPX.* vocabulary/],
    ['<ruled>‸1</ruled>', /`xs:int` from the xsdlens.types rule \/\/ruled/],
    [`<a>‸${base64(png(2, 2))}</a>`, /`xs:base64Binary` guessed from its shape/],
  ])('says where the type comes from: case %#', async (marked, line) =>
    expect(await hover(marked)).toMatch(line),
  );

  it("puts an image and its links before the details, and a rule before the value's type", async () => {
    const kinds = async (marked) =>
      (await hover(marked))
        .split('\n\n')
        .map((block) => /^(?:\*\*|!|\[|---|`xs|```)/.exec(block)?.[0] ?? 'rows');
    expect((await kinds(blob('<svg/>'))).slice(0, 3)).toEqual(['**', '!', '[']);
    expect(await kinds(value('dateTime', TIME))).toEqual(['**', 'rows', '[', '---', '`xs']);
    expect((await kinds('<a>‸data:,some%20words</a>')).at(-1)).toBe('[');
    expect(await hover(value('dateTime', TIME))).toMatch(/\w {2}\n\w[^]*\) · \[/);
  });

  it('covers the value, and has only what the client can show', async () => {
    const document = await session.open(value('date', '2024-02-29'));
    const { range, contents } = await session.client.hover(document.uri, document.cursor);
    expect([document.textIn(range), contents.kind]).toEqual(['2024-02-29', 'markdown']);
    const bare = await InProcess.forTest({ capabilities: {}, initializationOptions: {} });
    expect(await hover(blob(png(2, 2)), bare)).toMatch(/^\*\*PNG[^[]*$/);
    const noTabs = await InProcess.forTest({ initializationOptions: { documentCommands: true } });
    expect(linksIn(await hover(blob(noise(9)), noTabs))).toBe('Open, Save as');
    const plain = await InProcess.forTest({
      capabilities: { textDocument: { hover: { contentFormat: ['plaintext'] } } },
    });
    expect((await plain.ask('textDocument/hover', value('dateTime', TIME))).contents).toEqual({
      kind: 'plaintext',
      value: expect.stringMatching(/^Thursday.*\n\n(?:.+: .+\n){2,}\nxs:dateTime from xsi:type$/),
    });
  });

  it.each([
    ['<a>‸data:,abcdef</a>', true],
    ['<a>‸data:,abcde</a>', false],
    [value('string', 'data:,abcdef'), true],
    [value('int', 'data:,abcdef'), false],
  ])('looks into the text of %s: %s', async (marked, looks) =>
    expect(/\[Open\]/.test(await hover(marked))).toBe(looks),
  );
});

describe('the status', () => {
  const UNCHECKED = 'Values with no known type, and the structure, are not checked.';
  async function statusOf(marked, on = session) {
    const { uri } = await on.open(marked);
    return on.client.next('xsdlens/status', (params) => params.uri === uri);
  }
  const days = [1, 2, 3, 4, 5].map((day) => `<on>2024-02-0${day}</on>`).join('');

  it.each([
    ['<a/>', 'No types', ['No schema, vocabulary or rule gives a value here its type.']],
    [ORDER, 'shop.xsd', ['Checked 1 value. Types come from the schema shop.xsd.']],
    ['<ruled>1</ruled>', 'Rules', ['Checked 1 value. Types come from the xsdlens.types rule //ruled.']],
    [
      root(`${typed('int', '1')}<ruled>1</ruled>${days}`),
      'Rules +1, inferred',
      [
        'Checked 2 values. Types come from the xsdlens.types rule //ruled and xsi:type.',
        'Inferred the type of 5 values from the document itself, which gives only warnings.',
      ],
    ],
  ])('of %s is %j', async (marked, label, lines) => {
    expect(await statusOf(marked)).toMatchObject({ label, detail: [...lines, UNCHECKED].join('\n') });
  });

  it('names each way to have more checked', async () => {
    const hinted = root(days).replace('>', ' xsi:noNamespaceSchemaLocation="https://schemas.invalid/a.xsd">');
    const { actions, detail } = await statusOf(hinted);
    expect(detail).toContain('The schema https://schemas.invalid/a.xsd is not at hand, so it is not used.');
    expect(actions).toEqual([
      { title: 'Download the remote schemas', command: 'xsdlens.fetchSchemas' },
      { title: 'Save the inferred types as rules', command: 'xsdlens.saveInferredTypes' },
      { title: 'Choose a schema for this file…', command: 'xsdlens.assignSchema' },
      { title: 'Give the value at the cursor a type…', command: 'xsdlens.assignType' },
    ]);
    const untrusted = await statusOf(
      hinted,
      await InProcess.forTest({ initializationOptions: { trusted: false } }),
    );
    expect(untrusted).toMatchObject({ label: 'Inferred types', actions: [actions[1], actions[3]] });
    expect(untrusted.detail).toContain('Schemas are not read until you trust the workspace.');
  });

  it.each([
    [8, /\/\/e6 and the xsdlens.types rule \/\/e7\.$/m],
    [10, /\/\/e7 and 2 more\.$/m],
  ])('names eight of %d sources', async (count, ending) => {
    const names = Array.from({ length: count }, (_, index) => `e${index}`);
    const own = await InProcess.forTest({
      settings: { xsdlens: { types: Object.fromEntries(names.map((name) => [`//${name}`, 'xs:int'])) } },
    });
    expect(
      (await statusOf(`<r>${names.map((name) => `<${name}>1</${name}>`).join('')}</r>`, own)).detail,
    ).toMatch(ending);
  });

  it('is sent again only when it changes', async () => {
    const { uri } = await statusOf('<a/>');
    for (const text of ['<b/>', '<ruled>1</ruled>']) {
      await session.client.change(uri, undefined, text);
      await session.codes(uri);
    }
    expect((await session.client.next('xsdlens/status', (params) => params.uri === uri)).label).toBe('Rules');
  });
});

describe('inlay hints', () => {
  /** The hints for the selection, each with the six characters after it. */
  async function hints(marked) {
    const document = await session.open(marked);
    const found = await session.client.request('textDocument/inlayHint', {
      textDocument: { uri: document.uri },
      range: document.range,
    });
    return found.map(({ position, label, paddingLeft, paddingRight }) => {
      const next = document.textIn({
        start: position,
        end: { ...position, character: position.character + 6 },
      });
      return `${paddingLeft ? '_' : ''}${label}${paddingRight ? '_' : ''}${next}`;
    });
  }
  const [at, LOCAL] = [`<a at="${TIME}"/>`, '_(08:30 local)'];
  const bytes = (count) => `<a blob="${base64('a'.repeat(count))}"/>`;
  const apart = (gap) => `«<r>${at}${' '.repeat(gap - '"/><a at="'.length)}${at}</r>»`;

  it.each([
    [`«<r>${bytes(8)}${bytes(9)}</r>»`, ['"aaaaaaaaa", 9 bytes_YWFhYW']],
    [`<r>${bytes(9)}«${bytes(10)}»  ${bytes(11)}</r>`, ['"aaaaaaaaaa", 10 bytes_YWFhYW']],
    [`<a blob="«${base64('a'.repeat(9))}»"/>`, ['"aaaaaaaaa", 9 bytes_YWFhYW']],
    [`«<r><a>${base64(png(2, 2))}</a>${typed('int', '1')}<a at="2024-02-29T12:00:00"/></r>»`, []],
    [`<r>${at}«</r>»`, []],
    [apart(999), [`${LOCAL}/>    `]],
    [apart(1000), [`${LOCAL}/>    `, `${LOCAL}/></r>`]],
    [`«${root(at + typed('dateTime', TIME))}»`, [`${LOCAL}/><v x`, `${LOCAL}</r>`]],
    [
      `«<r>${' '.repeat(250 << 10)}${bytes(9)}${' '.repeat(10 << 10)}${bytes(10)}</r>»`,
      ['"aaaaaaaaa", 9 bytes_YWFhYW'],
    ],
  ])('stand where they help: case %#', async (marked, labels) => expect(await hints(marked)).toEqual(labels));

  it('stop at 500', async () => expect(await hints(`«<r>${bytes(9).repeat(501)}</r>»`)).toHaveLength(500));
});

it.each([
  [['<r>', '<v>', 'D', 'D', '</v>', '</r>'], null],
  [['<r>', '<v>', 'D', 'D', 'D', '  </v>', '</r>'], ['1-4 region']],
  [['<r>', '<v>', 'D', 'D', 'D</v>', '</r>'], ['1-4 region']],
  [
    ['<r>', '\t<a>', '', '     <b/>', '    <v>D', '  D', 'D', 'D</v>', '', '\t<c/>', '</r>'],
    ['0-9', '1-3', '4-7 region'],
  ],
  [
    ['<r>', ' <v>', 'D', 'D', 'D</v>', ' <v>', 'D', 'D', 'D</v></r>'],
    ['0-8', '1-4 region', '5-8 region'],
  ],
])('the lines %j fold as %j', async (lines, ranges) => {
  const text = root(lines.join('\n').slice(3, -4))
    .replaceAll('<v>', '<v xsi:type="xs:base64Binary">')
    .replace(/D(?=$|<)/gm, 'QUJD'.repeat(4));
  const found = await session.ask('textDocument/foldingRange', text);
  expect(
    found && found.map(({ startLine, endLine, kind = '' }) => `${startLine}-${endLine} ${kind}`.trim()),
  ).toEqual(ranges);
});

describe('the menu', () => {
  it.each([
    ...[
      ['dateTimeStamp', TIME],
      ['date', '2024-02-29'],
      ['time', '12:00:00'],
    ].map((each) => [value(...each), 'calendar']),
    ...[
      ['dayTimeDuration', 'P1D'],
      ['yearMonthDuration', 'P1Y'],
    ].map((each) => [value(...each), 'duration']),
    [value('hexBinary', '1717147800'), 'hex'],
    [value('long', '1717147800'), 'epoch'],
    ...[' \n-123456789.25 \n', '1'.repeat(19)].map((text) => [`<a>‸${text}</a>`, 'epoch']),
    ...['12345678', 'x123456789', '123456789x', `${' '.repeat(64)}x y`].map((text) => [
      `<a>‸${text}</a>`,
      'text',
    ]),
    [value('int', '1'.repeat(20)), 'text'],
    ['<a>‸ \n</a>', 'empty'],
  ])('takes %j for %s', async (marked, kind) =>
    expect(await session.ask('xsdlens/valueKinds', marked)).toEqual([kind]),
  );

  it('is told of the typed values on the first screen of a long range', async () => {
    const values = [
      typed('hexBinary', 'AA'),
      typed('duration', 'P1D'),
      typed('base64Binary', 'QUJD'),
      typed('int', '1'),
      ' '.repeat(8192),
      typed('time', '12:00:00'),
    ];
    const visible = { start: { line: 0, character: 0 }, end: { line: 1, character: 0 } };
    expect(await session.ask('xsdlens/valueKinds', `‸${root(values.join(''))}`, { visible })).toEqual([
      'none',
      'base64',
      'hex',
      'duration',
    ]);
  });
});

it.each([
  ['textDocument/diagnostic', { kind: 'full', items: [] }],
  ['textDocument/inlayHint', []],
  ['textDocument/codeAction', []],
  ['xsdlens/valueKinds', []],
  ['textDocument/hover', null],
])('%s about a document that is not open gives %j', async (method, nothing) => {
  expect(await session.client.request(method, { textDocument: { uri: session.uri('closed.xml') } })).toEqual(
    nothing,
  );
});

it('the server declares what it can do, and asks to be told of the files that matter', async () => {
  expect(session.client.serverCapabilities).toEqual({
    textDocumentSync: { openClose: true, change: 2, save: true },
    diagnosticProvider: { identifier: 'xsdlens', interFileDependencies: false, workspaceDiagnostics: false },
    hoverProvider: true,
    inlayHintProvider: true,
    foldingRangeProvider: true,
    typeDefinitionProvider: true,
    completionProvider: { triggerCharacters: ['>', '"', "'"] },
    codeActionProvider: {
      codeActionKinds: [
        'quickfix',
        'refactor.rewrite',
        'source.fixAll.xsdlens',
        'source.canonicalize.xsdlens',
      ],
      resolveProvider: true,
    },
    executeCommandProvider: { commands: ['xsdlens.server.downloadSchemas', 'xsdlens.server.writeTypeRule'] },
    workspace: {
      workspaceFolders: { supported: true, changeNotifications: true },
      textDocumentContent: { schemes: ['xsdlens-archive'] },
    },
  });
  const { registrations } = await session.client.next('client/registerCapability');
  expect(registrations[0].registerOptions.watchers).toEqual([
    { globPattern: '**/*.{xsd,XSD,wsdl,xml,cat,xcat}' },
    { globPattern: '**/.xsdlens.json' },
    { globPattern: '**/*', kind: 1 },
  ]);
});
