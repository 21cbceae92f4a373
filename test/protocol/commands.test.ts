import { readFileSync } from 'node:fs';
import { deflateRawSync } from 'node:zlib';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { png } from '../unit/previews/samples.js';
import { cii, Fixture, root, rss, Session, SIGNATURE, typed } from './support.js';

let session: Session;
beforeAll(async () => void (session = await Session.start()));
afterAll(() => session.client.stop());

/** Text that starts with `<` is opened as XML; any other is a file that the server does not hold. */
async function run(name, marked, ...answers) {
  const isXml = marked.startsWith('<');
  const document = isXml ? await session.open(marked) : new Fixture(marked, session.uri('notes.txt'));
  const { uri, selections, text } = document;
  const texts = selections.map((range) => document.textIn(range) || text.split('\n')[range.start.line]);
  const params = {
    command: `xsdlens.${name}`,
    uri,
    version: 1,
    selections,
    answers,
    texts: isXml ? undefined : texts,
  };
  const outcome = await session.client.request('xsdlens/runCommand', params);
  return { ...outcome, result: outcome.edits && document.after(outcome.edits) };
}

it.each([
  ['encodeBase64', '«é» and «hi»', 'w6k= and aGk='],
  ['encodeBase64', '<a>x &amp;‸ y</a>', '<a>eCAmIHk=</a>'],
  ['encodeBase64', '<a>one «x &amp; y» two</a>', '<a>one eCAmIHk= two</a>'],
  ['encodeBase64', '<a>«<b/>»</a>', '<a>PGIvPg==</a>'],
  ['encodeHex', '<a>«hi »</a>', '<a>686920</a>'],
  ['encodeHex', 'say "h‸i‸"', 'say "6869"'],
  ['decodeBase64', 'a\nkey=PGEv‸Pg==;', 'a\nkey=<a/>;'],
  ['decodeBase64', '<a>\n  PGEv&#13;\n‸Pg==\n</a>', '<a>\n  &lt;a/&gt;\n</a>'],
  ['decodeBase64', '<a b="«IiY=»"/>', '<a b="&quot;&amp;"/>'],
  ['decodeBase64', '<a><!-- aG‸k= --></a>', '<a><!-- hi --></a>'],
  ['decodeHex', '<a><![CDATA[68‸69]]></a>', '<a><![CDATA[hi]]></a>'],
  ['base64ToHex', 'x« aGk=\n»y', 'x 6869\ny'],
  ['hexToBase64', '<a>68‸69</a>', '<a>aGk=</a>'],
  ['epochToDateTime', 'at 17092‸08000.', 'at 2024-02-29T12:00:00Z.'],
  ['dateTimeToEpoch', '<a>‸2024-02-29T12:00:00Z</a>', '<a>1709208000</a>'],
  ['fixAll', root(typed('boolean', 'True')), root(typed('boolean', 'true'))],
  ['canonicalizeDocument', root(typed('duration', 'PT90M')), root(typed('duration', 'PT1H30M'))],
])('%s turns %j into %j', async (name, before, after) => {
  expect((await run(name, before)).result).toBe(after);
});

it.each([
  ['convertTimezone', '<a>‸2024-07-01T12:00:00Z</a>', 'Europe/Paris', '<a>2024-07-01T14:00:00+02:00</a>'],
  ['addDuration', 'due: 2024-01-‸31', 'P1M', 'due: 2024-02-29'],
  ['rewrapBase64', '<a>\r\n  QUJDQU‸JDQUJD\r\n</a>', '8', '<a>\r\n  QUJDQUJD\r\n  QUJD\r\n</a>'],
])('%s asks, and then edits %j', async (name, before, answer, after) => {
  expect(await run(name, before)).toMatchObject({
    kind: 'ask',
    choices: expect.arrayContaining([expect.anything()]),
  });
  expect((await run(name, before, answer)).result).toBe(after);
});

it.each([
  ['decodeBase64', '«aGk=»\n«/w==»', [], 'is not text; open it or save it as a file instead (line 2)'],
  ['decodeHex', '«6G»', [], '"G"'],
  ['decodeBase64', 'a ‸ b', [], 'Select a value'],
  ['copyDecoded', '«/w==»', [], 'is not text'],
  ['openDecoded', root(typed('hexBinary', '‸6G')), [], '"G"'],
  ['saveDecoded', '«a!»', [], 'neither hex nor base64'],
  ['convertTimezone', '«2024-07-01T12:00:00Z»', ['Mars/Olympus'], 'is not a timezone'],
  ['rewrapBase64', '«QUJD»', ['wide'], 'whole number'],
  ['rewrapBase64', '<a b="QU‸JDQUJD"/>', ['4'], 'attribute'],
  ['difference', '«2024-01-01»', [], 'two values'],
  ['fixAll', '‸text', [], 'XML documents only'],
  ['insertFileAsHex', '‸text', ['file:///no/such/file'], 'no such file'],
  ['insertFileAsHex', '‸text', ['untitled:a'], 'on this machine'],
])('%s refuses %j', async (name, marked, answers, reason) => {
  expect(await run(name, marked, ...answers)).toMatchObject({
    kind: 'refuse',
    message: expect.stringContaining(reason),
  });
});

it("refuses a result that the value's own type rules out", async () => {
  session.write(
    'range.xsd',
    `<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="due"><simpleType>
    <restriction base="date"><maxInclusive value="2024-12-31"/></restriction></simpleType></element></schema>`,
  );
  const marked =
    '<due xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:noNamespaceSchemaLocation="range.xsd">‸2024-06-01</due>';
  expect((await run('addDuration', marked, 'P1M')).kind).toBe('edit');
  expect((await run('addDuration', marked, 'P1Y')).message).toContain('would not be a valid');
});

describe("a date in a format's own spelling", () => {
  const xmlRpc = (date) =>
    `<methodCall><params><param><value><dateTime.iso8601>${date}</dateTime.iso8601></value></param></params></methodCall>`;

  it.each([
    ['addDuration', cii(102, '‸20240531'), 'P1D', cii(102, '20240601')],
    ['addDuration', cii(203, '‸202405312330'), 'PT1H', cii(203, '202406010030')],
    ['addDuration', xmlRpc(' ‸20240531T09:30:00 '), 'PT1M', xmlRpc(' 20240531T09:31:00 ')],
    ['addDuration', rss('‸Fri, 31 May 2024 09:30:00 GMT'), 'P1D', rss('Sat, 01 Jun 2024 09:30:00 GMT')],
    ['addDuration', rss('‸Fri, 31 May 2024 09:30:00 EDT'), 'PT1H', rss('Fri, 31 May 2024 10:30:00 EDT')],
    [
      'convertTimezone',
      rss('‸Fri, 31 May 2024 23:30:00 GMT'),
      '+02:00',
      rss('Sat, 01 Jun 2024 01:30:00 +0200'),
    ],
    ['dateTimeToEpoch', rss('‸Thu, 29 Feb 2024 12:00:00 GMT'), '', rss('1709208000')],
  ])('is read by %s, and stays in it: %s', async (name, before, answer, after) => {
    expect(await run(name, before, answer)).toMatchObject({ result: after });
  });

  it('has its difference from another', async () => {
    const marked = `<r>${cii(102, '‸20240531')}${cii(102, '‸20240601')}</r>`;
    expect((await run('difference', marked)).copyable).toBe('P1D');
  });

  it.each([
    ['addDuration', cii(203, '‸202405312330'), 'PT30S'],
    ['convertTimezone', cii(203, '‸202405312330'), 'UTC'],
    ['convertTimezone', rss('‸Fri, 31 May 2024 23:30:00 GMT'), 'none'],
  ])('is left alone by %s where it cannot hold the result: %s', async (name, marked, answer) => {
    expect(await run(name, marked, answer)).toMatchObject({
      kind: 'refuse',
      message: expect.stringContaining('cannot be written as'),
    });
  });
});

it("refuses a result that the format's readers cannot load", async () => {
  const marked = '<plist><date>‸2024-05-31T09:00:00Z</date></plist>';
  expect((await run('addDuration', marked, 'PT1H')).result).toContain('T10:00:00Z');
  expect((await run('convertTimezone', marked, '+02:00')).message).toMatch(/^The format would not take/);
});

describe('text that is no value of its own', () => {
  const link = (href) => `<a xmlns="http://www.w3.org/2000/svg" title='"' href="${href}"/>`;

  it.each([
    [link("it's «IjwK»"), link("it's &quot;&lt;&#10;")],
    [link('a > «IjwK»'), link('a > &quot;&lt;&#10;')],
    ["<a><b/><!-- it's <b -->«PCI=»<b/></a>", `<a><b/><!-- it's <b -->&lt;"<b/></a>`],
    ['<a><![CDATA[<!--]]>«PCY=»<b/><!-- --></a>', '<a><![CDATA[<!--]]>&lt;&amp;<b/><!-- --></a>'],
    ['<a><![CDATA[«PCY=»]]><b/></a>', '<a><![CDATA[<&]]><b/></a>'],
    ['<a><![CDATA[«XV0=»>]]><b/></a>', '<a><![CDATA[]]>]]<![CDATA[>]]><b/></a>'],
    ['<a><!--«LWEt» --></a>', '<a><!---a- --></a>'],
    ['<a><b/>‸PCY=</a>', '<a><b/>&lt;&amp;</a>'],
    ['<?p «PCY=»?><a/>', '<?p <&?><a/>'],
  ])('is escaped for its place in %s', async (before, after) => {
    expect((await run('decodeBase64', before)).result).toBe(after);
  });

  it.each(['<a><!--«YS0=»--></a>', '<?p «Pz4=»?><a/>'])('is not made to end %s', async (marked) => {
    expect((await run('decodeBase64', marked)).message).toContain('cannot hold that');
  });
});

it.each([
  ['<plist><date>‸</date></plist>', /<date>[\d-]+T[\d:]+Z<\/date>/],
  ['<plist><date‸/></plist>', /<date>[\d-]+T[\d:]+Z<\/date>/],
  [root(typed('date', '‸')), />\d{4}-\d\d-\d\d</],
  [cii(102, '‸'), />\d{8}</],
])('inserts the time as the empty field of %s takes it', async (marked, pattern) => {
  expect((await run('insertNow', marked)).result).toMatch(pattern);
});

it('tells the difference between two values', async () => {
  expect(await run('difference', '<a b="‸2024-02-28" c="‸2024-03-01"/>')).toMatchObject({
    kind: 'inform',
    copyable: 'P2D',
  });
});

it('inserts the time, and a file', async () => {
  expect((await run('insertNow', '<a>‸</a>')).result).toMatch(/^<a>\d{4}-.*T.*\+09:00<\/a>$/);
  const file = session.write('two.bin', Uint8Array.of(0xff, 0));
  expect((await run('insertFileAsBase64', '<a>‸</a>')).kind).toBe('askFile');
  expect((await run('insertFileAsBase64', '<a>‸</a>', file)).result).toBe('<a>/wA=</a>');
  expect((await run('insertFileAsBase64', '<a‸/>', file)).result).toBe('<a>/wA=</a>');
  expect((await run('insertFileAsBase64', '<a><b/>‸</a>', file)).result).toBe('<a><b/>/wA=</a>');
  expect((await run('insertFileAsHex', 'x «old»', file)).result).toBe('x FF00');
});

describe('decoded content', () => {
  const image = png(8, 8, 200_001);
  const wrapped = image.toString('base64').replace(/.{75}/g, '$&&#13;\n');

  it('is opened and saved under the ending of what it is', async () => {
    const opened = await run('openDecoded', root(typed('base64Binary', `‸${wrapped}`)));
    expect(opened).toMatchObject({ kind: 'open', uri: expect.stringMatching(/\/decoded\.png$/) });
    expect(readFileSync(new URL(opened.uri)).equals(image)).toBe(true);
    const saved = await run('saveDecoded', `«${image.toString('hex')}»`);
    expect(saved).toMatchObject({ kind: 'save', fileName: 'decoded.png' });
    expect(readFileSync(new URL(saved.uri)).equals(image)).toBe(true);
  });

  it("takes the document's file name, without its folders, and opens by what it is", async () => {
    const ubl = 'xmlns="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2"';
    const marked = `<EmbeddedDocumentBinaryObject ${ubl} filename="../../note.exe">aG‸k=</EmbeddedDocumentBinaryObject>`;
    expect(await run('saveDecoded', marked)).toMatchObject({
      fileName: 'note.exe',
      uri: expect.stringMatching(/\/\d+\/note\.txt$/),
    });
  });

  it('is copied', async () => {
    expect(await run('copyDecoded', '<a>aGVs‸bG8=</a>')).toMatchObject({ kind: 'copy', text: 'hello' });
  });

  it('is inflated from a SAML redirect', async () => {
    const payload = encodeURIComponent(deflateRawSync('<AuthnRequest/>').toString('base64'));
    const { uri } = await run(
      'decodeSamlRedirect',
      `GET https://idp.example/?SAML‸Request=${payload}&RelayState=1`,
    );
    expect(readFileSync(new URL(uri), 'utf8')).toBe('<AuthnRequest/>');
  });
});

it('edits a signed document in bulk only when told to, and says what a single edit does', async () => {
  const signed = root(typed('hexBinary', '‸ab') + SIGNATURE);
  const { kind, action } = await run('canonicalizeDocument', signed);
  expect(kind).toBe('confirm');
  expect((await run('canonicalizeDocument', signed, action)).result).toContain('>AB<');
  expect((await run('hexToBase64', signed)).message).toContain('signature');
});

it('refuses a command that was meant for another version', async () => {
  const { uri, selections } = await session.open('<a>‸hi</a>');
  const outcome = await session.client.request('xsdlens/runCommand', {
    command: 'xsdlens.encodeHex',
    uri,
    version: 0,
    selections,
  });
  expect(outcome).toMatchObject({ kind: 'refuse' });
});
