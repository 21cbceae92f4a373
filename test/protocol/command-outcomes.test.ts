import { truncateSync } from 'node:fs';
import { join } from 'node:path';
import { deflateRawSync, gunzipSync, gzipSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { armoured, CERTIFICATE, noise, png } from '../unit/previews/samples.js';
import { InProcess } from './in-process.js';
import { Fixture, gpx, root, SIGNATURE, typed } from './support.js';

let session: InProcess;
beforeAll(
  async () => void (session = await InProcess.start({ settings: { xsdlens: { timeZones: ['+05:30'] } } })),
);
afterAll(() => session.closeAll());

const base64 = (content, encoding?) => Buffer.from(content, encoding).toString('base64');
const value = (type, text) => root(typed(type, `‸${text}`));
const blob = (content) => value('base64Binary', base64(content));
const named = (name, content) => root(`<name>${name}</name>${typed('base64Binary', `‸${base64(content)}`)}`);
const certificateField = (text) =>
  `<X509Certificate xmlns="http://www.w3.org/2000/09/xmldsig#">‸${text}</X509Certificate>`;
const refusal = (message) => ({ kind: 'refuse', message });
const run = (name, marked, ...answers) =>
  marked.startsWith('<')
    ? session.command(name, marked, ...answers)
    : session.commandInSource(name, marked, 'plaintext', { answers });
const TIME = '2024-02-29T12:00:00Z';
const JWT = 'eyJhbGciOiJub25lIn0.e30.';
const PEM = armoured(base64(CERTIFICATE));

describe('a question', () => {
  it.each([
    [
      'addDuration',
      'Pick a duration to add, or type one such as P1DT12H or -PT30M',
      'PT1H An hour, P1D A day, P7D A week, P1M A month, P1Y A year, -P1D A day earlier',
    ],
    ['rewrapBase64', 'Pick a line width, or type one', '76 As in MIME, 64 As in PEM, 0 One line'],
    [
      'convertTimezone',
      'Pick a timezone, or type an offset such as +05:30',
      'UTC, America/St_Johns Local time, none Remove the timezone, and keep the time as written, +05:30, Africa/Abidjan, Africa/Accra',
    ],
    [
      'assignType',
      'Pick a type for //a/@b, or type its name',
      'xs:dateTime Fits this value, xs:dateTimeStamp Fits this value, xs:anyURI Fits this value, xs:date, xs:time, xs:duration',
    ],
  ])('of %s offers the likely answers first', async (name, prompt, firstChoices) => {
    const { choices, ...rest } = await run(name, `<r><a b="‸${TIME}"/></r>`);
    expect(rest).toEqual({ kind: 'ask', prompt });
    expect(
      choices
        .slice(0, 6)
        .map((choice) => Object.values(choice).join(' '))
        .join(', '),
    ).toBe(firstChoices);
  });

  it.each([
    ['insertFileAsHex', '<a>‸</a>', { kind: 'askFile', prompt: 'Insert as hex' }],
    ['replaceFromFile', blob('a'), { kind: 'askFile', prompt: 'Replace from File' }],
    [
      'replaceFromFile',
      `<r><a>‸</a>${SIGNATURE}</r>`,
      {
        kind: 'confirm',
        message: 'The document is signed, and replacing the value breaks the signature',
        action: 'Replace Anyway',
      },
    ],
    [
      'fixAll',
      `<r>${SIGNATURE}</r>`,
      {
        kind: 'confirm',
        message: 'This document is signed, and editing its values breaks the signature',
        action: 'Edit Anyway',
      },
    ],
  ])('comes before %s: case %#', async (name, marked, question) => {
    expect(await run(name, marked)).toEqual(question);
    if (question.action) expect((await run(name, marked, question.action)).kind).toMatch(/askFile|inform/);
  });
});

it.each([
  ['encodeBase64', '<a> «hi» </a>', [], '<a> aGk= </a>'],
  ['encodeHex', '<a>« hi» </a>', [], '<a>206869 </a>'],
  ['encodeHex', '<a> «hi »</a>', [], '<a> 686920</a>'],
  ['encodeHex', '<a>«h»i</a>', [], '<a>68i</a>'],
  ['encodeHex', '<a>h«i»</a>', [], '<a>h69</a>'],
  ['encodeHex', '<a>x«&lt;»&gt;</a>', [], '<a>x3C&gt;</a>'],
  ['encodeHex', '<a>&lt;«x»&gt;</a>', [], '<a>&lt;78&gt;</a>'],
  ['encodeHex', '<a>x«y<!---->»z</a>', [], '<a>x793C212D2D2D2D3Ez</a>'],
  ['encodeHex', '<a>x<!--‸y-->z</a>', [], '<a>x<!--79-->z</a>'],
  ['encodeHex', '<a>x<!--‸y--></a>', [], '<a>x<!--79--></a>'],
  ['encodeHex', '<a>‸<!--y-->x</a>', [], '<a><!--y-->78</a>'],
  ['encodeHex', '<a>\r\n ‸&#9;x&#32;&#32;\r\n</a>', [], '<a>\r\n 09782020\r\n</a>'],
  ['encodeHex', '<a> ‸&#9; &#32; </a>', [], '<a> 092020 </a>'],
  ['hexToBase64', '<a>‸&#9;6869</a>', [], '<a>&#9;aGk=</a>'],
  ['decodeHex', '<a>x<![CDATA[«3C»]]></a>', [], '<a>x<![CDATA[]]>&lt;<![CDATA[]]></a>'],
  ['rewrapBase64', '<a b="QUJD ‸QUJD"/>', [' 0 '], '<a b="QUJDQUJD"/>'],
  ['rewrapBase64', '«QUJD\n\t QUJDQUJDQUJD»', ['12'], 'QUJDQUJDQUJD\n\t QUJD'],
  ['addDuration', '<a b="‸2024-02-29"/>', ['P1D'], '<a b="2024-03-01"/>'],
])('%s edits %j', async (name, marked, answers, text) =>
  expect((await run(name, marked, ...answers)).text).toBe(text),
);

it.each([
  ['hexToBase64', '«6G»', [], expect.not.stringContaining('(line')],
  ['rewrapBase64', '«QUJD»', ['0x10'], expect.stringContaining('whole number')],
  ['rewrapBase64', '«QUJD»', ['1e1'], expect.stringContaining('whole number')],
  ['difference', '«2024-01-01» «soon»', [], expect.stringContaining('soon')],
  ['addDuration', value('dateTime', 'soon'), ['P1D'], expect.stringContaining('soon')],
  ['selectField', '<a‸/> ', [], 'All the values of this field are empty'],
  ['selectField', '<‸a>b</a>', [], "Put the cursor in an attribute's value or an element's text"],
  ['selectField', '<a>b</a>', [], "Put the cursor in an attribute's value or an element's text"],
  ['assignType', '<a‸bc>b</abc>', [], "Put the cursor in an attribute's value or an element's text"],
  ['assignType', '<a>‸b</a>', ['xs:nonsense'], expect.stringContaining('nonsense')],
  ['assignSchema', '<a>‸b</a>', ['none.xsd'], 'There is no schema at none.xsd'],
  ['fetchSchemas', '<a/>', [], 'Schemas cannot be downloaded in a browser: add a copy to the workspace'],
  ['openDecoded', '<a>‸ </a>', [], 'There is nothing to decode'],
  ['openDecoded', 'a ‸ b', [], 'Select a value, or put the cursor in one'],
  ['openDecoded', '<a>‸a!b</a>', [], expect.stringMatching(/^This is neither hex nor base64\. .*"!"/)],
  ['openDecoded', value('base64Binary', 'aGk'), [], expect.not.stringContaining('neither')],
  [
    'copyDecoded',
    blob(gzipSync('text').subarray(0, -1)),
    [],
    'The gzip data is damaged or cut short. Save Decoded As saves it as it is',
  ],
  [
    'copyDecoded',
    `<a>‸${base64(gzipSync('text').subarray(0, -1))}!</a>`,
    [],
    expect.stringContaining('neither'),
  ],
  ['decodeSamlRedirect', '<a>‸!!</a>', [], expect.any(String)],
  ['replaceFromFile', `<a>‸${JWT}</a>`, [], 'This is text, which can be replaced by pasting'],
])('%s refuses %j', async (name, marked, answers, message) =>
  expect(await run(name, marked, ...answers)).toEqual(refusal(message)),
);

it('a document with no name gets no schema, and without a workspace no rule; nor does one that is not trusted', async () => {
  const lone = await InProcess.forTest({ folderUri: undefined });
  const untitled = await lone.open('<a>‸1</a>', 'untitled:a');
  expect([
    await lone.run('assignSchema', untitled),
    await lone.run('assignType', untitled, 'xs:int'),
  ]).toEqual([
    refusal('Save the document as a file first, so that a schema can be tied to its name'),
    refusal('Save the document first, so that .xsdlens.json has a place'),
  ]);
  const untrusted = await InProcess.forTest({
    initializationOptions: { trusted: false },
    host: { downloadSchemas() {} },
  });
  expect([
    await untrusted.command('assignSchema', '<a/>'),
    await untrusted.command('fetchSchemas', '<a/>'),
  ]).toEqual([
    refusal('Schemas are not read until you trust the workspace'),
    refusal('Schemas are not downloaded until you trust the workspace'),
  ]);
});

it('rules and associations are written, and the message says where', async () => {
  const own = await InProcess.forTest({ files: { 'a.xsd': '', 'b.xml': '' } });
  const file = join(own.folder, '.xsdlens.json');
  const document = await own.open('<r><a>‸x</a></r>', own.uri('c.xml'));
  expect(await own.run('assignSchema', document)).toEqual({
    kind: 'ask',
    prompt: 'Pick a schema for c.xml, or type its path or URL',
    choices: [{ value: 'a.xsd' }],
  });
  const days = (name) => [1, 2, 3, 4, 5, 6].map((day) => `<${name}>2024-02-0${day}</${name}>`).join('');
  const outcomes = [
    await own.run('assignType', document, 'xs:int'),
    await own.run('assignSchema', document, 'http://schemas.invalid/a.xsd'),
    await own.run('saveInferredTypes', document),
    await own.command('saveInferredTypes', `<r>${days('on')}${days('off')}<off/></r>`),
  ];
  expect(outcomes).toEqual(
    [
      `Added the rule "//r/a": "xs:int" to ${file}`,
      `c.xml now uses http://schemas.invalid/a.xsd, as ${file} says`,
      'There is no inferred type to save',
      `Added 1 rule to ${file}. Left out 1 field with blanks or other kinds of value`,
    ].map((message) => ({ kind: 'inform', message })),
  );
});

it.each([
  ['fixAll', [typed('int', '1')], 'inform', 'No value has a safe repair'],
  [
    'fixAll',
    [typed('boolean', 'True'), typed('int', 'x')],
    'edit',
    'Fixed 1 value. Left 1 value with no known repair',
  ],
  ['canonicalizeDocument', [typed('int', '1')], 'inform', 'No value needed canonicalizing'],
  [
    'canonicalizeDocument',
    [typed('hexBinary', 'aa'), typed('dateTime', '2024-02-29T12:00:00+01:00')],
    'edit',
    'Canonicalized 2 values',
  ],
])('%s says what it did: case %#', async (name, values, kind, message) => {
  expect(await run(name, root(values.join('')))).toMatchObject({ kind, message });
});

it('a result is refused or noted as its format would judge it', async () => {
  expect(
    await run('convertTimezone', gpx(`<metadata><time>‸${TIME}</time></metadata>`), 'none'),
  ).toMatchObject({ kind: 'edit', message: expect.stringContaining('GPX needs a timezone') });
  expect(
    await run('addDuration', '<plist><date>‸2024-05-31T09:00:00+02:00</date></plist>', 'PT1H'),
  ).toMatchObject({ text: '<plist><date>2024-05-31T10:00:00+02:00</date></plist>' });
  expect((await run('difference', '«2024-01-01» «2024-01-03»')).message).toMatch(/^2 days.* \(P2D\)$/);
});

it('a file that would make too long a value is refused', async () => {
  const uri = session.write('large', '');
  for (const [name, megabytes] of [
    ['insertFileAsHex', 24],
    ['insertFileAsBase64', 32],
  ]) {
    truncateSync(new URL(uri), (megabytes << 20) + 1);
    expect(await run(name, '<a>‸</a>', uri)).toEqual(
      refusal(`The file is larger than the limit of ${megabytes} MB`),
    );
  }
});

it('an unknown command is an error, and a server command tells its outcome in a message', async () => {
  const execute = (command, ...args) =>
    session.client.request('workspace/executeCommand', { command, arguments: args });
  await expect(run('none', '<a/>')).rejects.toMatchObject({
    code: -32602,
    message: 'There is no command xsdlens.none',
  });
  await expect(execute('none')).rejects.toMatchObject({ code: -32602 });
  await execute('xsdlens.server.downloadSchemas', 'file:///closed.xml');
  expect(await session.client.next('window/showMessage')).toEqual({
    type: 2,
    message: 'The document is not open',
  });
});

it.each([
  [[], { kind: 'inform', message: 'Downloaded 2 schemas' }],
  [['a'], refusal('Could not download a. No luck')],
  [['a', 'b', 'c'], refusal('Could not download a and 2 more. No luck')],
])('a download that fails for %j says so', async (failing, outcome) => {
  const calls = [];
  async function downloadSchemas(urls, { proxy, noProxy, proxyAuthorization }) {
    calls.push([urls, proxy, noProxy, proxyAuthorization]);
    return { fetched: ['x', 'y'], failed: failing.map((url) => ({ url, reason: 'No luck' })) };
  }
  const http =
    failing.length > 0
      ? { proxy: '', noProxy: 'a', proxyAuthorization: null }
      : { proxy: 'p', noProxy: ['n'], proxyAuthorization: 'a' };
  const own = await InProcess.forTest({ host: { downloadSchemas }, settings: { http } });
  expect(await own.command('fetchSchemas', '<a/>')).toEqual({
    kind: 'inform',
    message: 'This document lacks no remote schema',
  });
  const url = 'https://schemas.invalid/a.xsd';
  expect(
    await own.command('fetchSchemas', root('').replace('>', ` xsi:noNamespaceSchemaLocation="${url}">`)),
  ).toEqual(outcome);
  expect(calls).toEqual([
    [[url], ...(failing.length > 0 ? [undefined, undefined, undefined] : ['p', ['n'], 'a'])],
  ]);
});

describe('decoding in place', () => {
  it.each([
    [`<a>‸${base64('Größe', 'latin1')}</a>`, 'is in windows-1252'],
    [`<a>‸${base64('\ufeffhi')}</a>`, 'has a byte-order mark'],
    [`‸${base64('a\r\nb\n')}\n`, "has line ends that are not the document's"],
    [`‸${base64('a\nb')}\r\n`, "has line ends that are not the document's"],
    [`‸${base64('a\r\nb')}\r\n`],
    [`‸${base64('a\nb')}`],
    [`<a><!-- ‸${base64('a\nb')} -->\r\n</a>`, "has line ends that are not the document's"],
    [`<a>‸${base64('a\nb')}</a>\r\n`],
    [`"k": "‸${base64('a\r\nb')}"`],
  ])('%j tells what is lost', async (marked, loss?) => {
    const { message, selects } = await run('decodeBase64', marked);
    expect(message).toBe(
      loss &&
        `The content ${loss}. Encoding this text again gives the same bytes, unless you change it; to change it, undo and use Open Decoded`,
    );
    expect(selects).toBe(/^<a>‸/.test(marked) ? undefined : true);
  });

  it('gives back the bytes of the latest decoding in the same document', async () => {
    const original = base64('\ufeffa\r\nb');
    await run('decodeBase64', `‸${original}`);
    expect(await run('encodeBase64', '«a\nb»')).toMatchObject({
      text: original,
      message: 'These are the bytes that the text was decoded from',
    });
    expect((await run('encodeBase64', '<a>‸a\nb</a>')).text).toBe('<a>YQpi</a>');
    await run('decodeBase64', '‸YQpi');
    expect(await run('encodeBase64', '«a\nb»')).toEqual({
      kind: 'edit',
      edits: expect.anything(),
      text: 'YQpi',
    });
  });
});

describe('decoded content', () => {
  it.each([
    ['x ‸aGk= ‸aG8=', 'hi\nho'],
    [`a=‸${base64('some plain words')};b`, 'some plain words'],
    [`a.‸${base64('plain words???, and more')}`, 'plain words???, and more'],
    ['(data:,a%20‸b)', 'a b'],
    [blob(PEM), PEM],
    [blob(JWT), JWT],
    [`t=‸${JWT}`, expect.stringContaining('"alg": "none"')],
  ])('is copied: case %#', async (marked, text) =>
    expect(await run('copyDecoded', marked)).toEqual({ kind: 'copy', text }),
  );

  it.each([
    [certificateField(base64(CERTIFICATE)), { fileName: 'X509Certificate.txt', isReadOnly: true }],
    [named('my.old.crt', CERTIFICATE), { fileName: 'my.old.txt', isReadOnly: true }],
    [blob(PEM + PEM), { fileName: 'v.pem', isReadOnly: false, text: PEM + PEM }],
    [blob(Buffer.concat([Buffer.of(0x30, 0x81, 0x80)], 131)), { fileName: 'v.txt', isReadOnly: true }],
    [blob(Buffer.alloc((1 << 20) + 1)), { kind: 'save', fileName: 'decoded.bin' }],
    [
      `<r><a>${base64('same text')}</a><a>‸${base64('same text')}</a></r>`,
      { fileName: 'a-2.txt', id: expect.stringMatching(/^[\da-f]{20}$/) },
    ],
  ])('opens under a name that fits: case %#', async (marked, outcome) =>
    expect(await run('openDecoded', marked)).toMatchObject(outcome),
  );

  it('is a file for a client that has no tabs', async () => {
    const own = await InProcess.forTest({ initializationOptions: {} });
    for (const [content, name] of [
      [Buffer.from('\ufeffhi'), 'decoded.txt'],
      [Buffer.of(0), 'decoded.bin'],
      [Buffer.from('%PDF-'), 'decoded.pdf'],
    ]) {
      const { kind, uri } = await own.command('openDecoded', blob(content));
      expect([kind, uri.split('/').at(-1), own.contentOf(uri)]).toEqual(['open', name, content]);
    }
    const { uri } = await own.command('openDecoded', blob(CERTIFICATE));
    expect([uri.split('/').at(-1), own.contentOf(uri).includes(PEM)]).toEqual(['certificate.txt', true]);
  });

  it('is saved as it is if it has a name, and inflated if it has none', async () => {
    const packed = gzipSync('<a/>');
    for (const [marked, name, content] of [
      [named('a.gz', packed), 'a.gz', packed],
      [blob(deflateRawSync('<a/>')), 'decoded.xml', Buffer.from('<a/>')],
    ]) {
      const { fileName, uri } = await run('saveDecoded', marked);
      expect([fileName, session.contentOf(uri)]).toEqual([name, content]);
    }
  });

  it('of a SAML message has a tab, unless the message was mangled', async () => {
    const digits = [...Array(99).keys()]
      .map((id) => base64(deflateRawSync(`<AuthnRequest ID="${noise(9, id).toString('hex')}"/>`)))
      .find((each) => /.\+./.test(each));
    expect(await run('decodeSamlRedirect', `<a>‸${digits}</a>`)).toMatchObject({
      kind: 'tab',
      fileName: 'saml-message.xml',
    });
    const { kind, uri } = await run('decodeSamlRedirect', `<a>‸${digits.replaceAll('+', ' ')}</a>`);
    expect([kind, uri.split('/').at(-1), session.contentOf(uri).includes('<AuthnRequest')]).toEqual([
      'open',
      'saml-message.xml',
      true,
    ]);
  });
});

describe('a tab', () => {
  const LOST = {
    kind: 'refuse',
    message: 'The value that this tab came from has changed or is gone, or cannot be told from a copy',
    isLost: true,
  };
  const OLD = base64('the old text');
  const withTab = (document, tab) =>
    session.client.request('xsdlens/runCommand', {
      command: 'xsdlens.openDecoded',
      uri: document.uri,
      version: 1,
      selections: [],
      tab,
    });
  const ticketOf = async (marked) => JSON.parse((await run('openDecoded', marked)).ticket);
  /** Saves into a document that the server has not seen with this tab, as after a restart. */
  async function saved(ticket, text, newText = 'new') {
    const document = await session.open(text);
    const outcome = await withTab(document, { ticket: JSON.stringify(ticket), text: newText });
    return outcome.edits ? document.after(outcome.edits) : outcome;
  }

  it.each([
    [1, `<a>‸${OLD}</a>`, '<a>bmV3</a>'],
    [1, `<a>‸data:;base64,${OLD}</a>`, '<a>data:;base64,bmV3</a>'],
    [1, '<a>‸the%20old%20text</a>', '<a>new</a>'],
    [1, '<a>‸data:,old</a>', LOST],
    [2, '<a>‸data:,old</a>', '<a>data:,new</a>'],
    [3, `<a>‸${OLD}</a>`, LOST],
  ])(
    'with a ticket of format %d saves into %s only if it read that rightly',
    async (format, marked, result) => {
      const ticket = await ticketOf(marked);
      if (format === 1) delete ticket.anchor.label;
      expect(await saved({ ...ticket, format }, marked)).toEqual(result);
    },
  );

  it('is refused with a broken ticket, or if it only describes its value', async () => {
    expect(await withTab(await session.open('<a/>'), { ticket: '{' })).toEqual(LOST);
    const marked = blob(Buffer.of(0));
    const ticket = await ticketOf(marked);
    expect(await saved(ticket, marked)).toEqual(
      refusal('This tab only describes the value, and cannot be saved into it'),
    );
    expect(await withTab(await session.open(marked), { ticket: JSON.stringify(ticket) })).toMatchObject({
      text: '00  00  .\n',
    });
  });

  it('keeps a byte-order mark out of its text, and in its value', async () => {
    const marked = `<a>‸${base64('\ufeffthe old text')}</a>`;
    const ticket = await ticketOf(marked);
    expect((await withTab(await session.open(marked), { ticket: JSON.stringify(ticket) })).text).toBe(
      'the old text',
    );
    expect(await saved(ticket, marked)).toBe(`<a>${base64('\ufeffnew')}</a>`);
  });

  it('finds its value at any distance, but not among changed neighbours or too many copies', async () => {
    const ticket = await ticketOf(`<r><a>‸${OLD}</a></r>`);
    for (const gap of [240, 245, 250, 755, 200_000]) {
      const text = `<r>${' '.repeat(gap)}<a>${OLD}</a></r>`;
      expect((await saved(ticket, text)) === text.replace(OLD, 'bmV3')).toBe(true);
    }
    const twins = (head, middle, tail) => `<r>${head}<a>${OLD}</a>${middle}<a>‸${OLD}</a>${tail}</r>`;
    const second = await ticketOf(twins('x', 'y', 'z'));
    expect(await saved(second, twins('other', ' y\n', 'z'))).toContain('<a>bmV3</a>z');
    for (const text of [twins('x', 'other', 'z'), twins('x', 'y', 'other')])
      expect(await saved(second, text)).toEqual(LOST);
    expect(await saved(ticket, `<r>${`<b>${OLD}</b>`.repeat(1000)}<a>${OLD}</a></r>`)).toEqual(LOST);
  });
});

describe('Replace from File', () => {
  const inside = ({ text }) => Buffer.from(/Binary">([^<]*)/.exec(text)[1], 'base64');
  const replace = (marked, content, name = 'picked') =>
    run('replaceFromFile', marked, session.write(name, content));
  const [OLD, NEW] = [gzipSync('<old/>'), gzipSync('<new/>')];

  it('compresses a file only where it takes the place of what was compressed', async () => {
    expect(inside(await replace(blob(OLD), NEW))).toEqual(NEW);
    expect(gunzipSync(inside(await replace(blob(OLD), '<new/>'))).toString()).toBe('<new/>');
    expect(gunzipSync(inside(await replace(blob(OLD), 'new'))).toString()).toBe('new');
    expect(inside(await replace(named('a.gz', OLD), 'new')).toString()).toBe('new');
  });

  it("says so if the document's name for the content is no longer right", async () => {
    const messageFor = async (name) => (await replace(named('a b.png', png(1, 1)), png(2, 2), name)).message;
    expect([await messageFor('a b.png'), await messageFor('xa b.png')]).toEqual([
      undefined,
      'The document still calls the content a b.png',
    ]);
  });

  it.each([
    [value('hexBinary', 'not hex'), '>6869<'],
    [value('hexBinary', ''), '>6869<'],
    ['<a>‸</a>', '>aGk=<'],
  ])('writes plain digits into %s', async (marked, digits) =>
    expect((await replace(marked, 'hi')).text).toContain(digits),
  );

  it('takes one certificate for a certificate', async () => {
    for (const file of [PEM, CERTIFICATE])
      expect(inside(await replace(blob(CERTIFICATE), file))).toEqual(CERTIFICATE);
    expect([
      await replace(certificateField(''), 'text'),
      await replace(certificateField(''), PEM + PEM),
    ]).toEqual([
      refusal('The file holds no certificate'),
      refusal('The file holds 2 certificates, and the value takes one'),
    ]);
  });
});

describe('Go to Payload', () => {
  const bytes = (content) => typed('base64Binary', base64(content));

  it.each([
    [bytes(noise(1025)), true],
    [bytes(noise(1024)), false],
    [bytes('declared text'), true],
    [bytes(deflateRawSync(Buffer.from(Array.from({ length: 200 }, (_, index) => index % 30)))), true],
    [bytes(Buffer.concat([Buffer.of(0x30, 0x81, 0x80)], 131)), false],
    [certificateField(''), false],
    [certificateField(base64(noise(9))), true],
    [`<a>${base64('text that nothing declares to be base64')}</a>`, false],
    ...[` \n${PEM}`, 'data:,%3Ca/%3E', `Bearer ${JWT}`, '/?SAMLRequest=%3Ca/%3E'].map((text) => [
      `<a>${text}</a>`,
      true,
    ]),
    [`${' '.repeat(140_000)}${bytes('far away')}`, true],
  ])('lists a value if there is something to see: case %#', async (content, isListed) => {
    expect(await run('goToPayload', root(content))).toEqual(
      isListed
        ? { kind: 'goTo', prompt: 'Pick a payload to go to', entries: [expect.anything()] }
        : { kind: 'inform', message: 'This document has no certificates, attachments or images' },
    );
  });

  it('stops at a thousand', async () => {
    const { prompt, entries } = await run('goToPayload', root(bytes('text').repeat(1001)));
    expect([prompt, entries.length]).toEqual(['Pick one of the first 1000 payloads', 1000]);
  });
});

it('a long value is selected whole, without being read', async () => {
  const marked = root(typed('hexBinary', `‸${'AB'.repeat(100_000)}`));
  const { kind, ranges } = await run('selectField', marked);
  expect([kind, new Fixture(marked, '').textIn(ranges[0]).length]).toEqual(['select', 200_000]);
});
