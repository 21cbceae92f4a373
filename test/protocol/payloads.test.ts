import { readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { decoded, encoded, ENCODERS } from '../unit/payloads/encoders.js';
import { armoured, CERTIFICATE, noise, png, wrapped } from '../unit/previews/samples.js';
import { Fixture, root, Session, SIGNATURE, typed } from './support.js';
import { startWorker } from './worker.js';

let session: Session;
beforeAll(async () => {
  session = await Session.start({ initializationOptions: { documentCommands: true, payloads: true } });
});
afterAll(() => session.client.stop());

const base64 = (content, encoding = 'utf8') => Buffer.from(content, encoding).toString('base64');
const blob = (content) => root(typed('base64Binary', `‸${base64(content)}`));
const certificateField = (text) =>
  `<X509Data xmlns="http://www.w3.org/2000/09/xmldsig#">\n  <X509Certificate>‸${text}</X509Certificate>\n</X509Data>`;
const attachment = (name, content) =>
  `<EmbeddedDocumentBinaryObject xmlns="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2" filename="${name}">‸${base64(content)}</EmbeddedDocumentBinaryObject>`;

/** A document in an editor, which applies what the commands come to. The server holds it unless it has a `language`. */
class Editor {
  ticket: string;

  constructor(
    public document: Fixture,
    private readonly languageId?: string,
  ) {}

  static async open(marked, language?) {
    return new Editor(
      language ? new Fixture(marked, session.uri('notes')) : await session.open(marked),
      language,
    );
  }

  get text() {
    return this.document.text;
  }

  async run(name, params = {}) {
    const { uri, selections, text } = this.document;
    const { languageId } = this;
    const source = languageId && { texts: [], source: { languageId, text } };
    const version = session.client.version(uri);
    const outcome = await session.client.request('xsdlens/runCommand', {
      command: `xsdlens.${name}`,
      uri,
      version,
      selections,
      ...source,
      ...params,
    });
    if (outcome.edits) await this.apply(outcome.edits);
    this.ticket = outcome.ticket ?? this.ticket;
    if (outcome.selects) {
      const [{ range, newText }] = outcome.edits;
      const start = new Fixture(text, uri).textIn({
        start: { line: 0, character: 0 },
        end: range.start,
      }).length;
      this.document = new Fixture(
        `${this.text.slice(0, start)}«${newText}»${this.text.slice(start + newText.length)}`,
        uri,
      );
    }
    return outcome;
  }

  save(text, ...answers) {
    return this.run('openDecoded', { tab: { ticket: this.ticket, text }, answers });
  }

  /** Replaces the first `old`, as a user would. */
  type(old, newText) {
    return this.apply([{ range: new Fixture(this.text.replace(old, '«$&»'), '').range, newText }]);
  }

  async reload(text = this.text) {
    await session.client.close(this.document.uri);
    this.document = await session.open(text, this.document.uri);
  }

  private async apply(edits) {
    const { uri, selections } = this.document;
    this.document = Object.assign(new Fixture(this.document.after(edits), uri), { selections });
    if (!this.languageId)
      for (const { range, newText } of edits.toReversed()) await session.client.change(uri, range, newText);
  }
}

async function withTab(marked, language?) {
  const editor = await Editor.open(marked, language);
  expect(await editor.run('openDecoded')).toMatchObject({ kind: 'tab', isReadOnly: false });
  return editor;
}
const openOutcome = async (marked, language?) => (await Editor.open(marked, language)).run('openDecoded');

describe('decoding and encoding again', () => {
  it.each([
    ['<a>‸aGkK</a>', undefined, '<a>hi&#10;</a>'],
    ['<a>‸\n  IGhpDQo=\n</a>', undefined, '<a>\n  &#32;hi&#13;&#10;\n</a>'],
    ['<a b="‸aGkg"/>', undefined, '<a b="hi&#32;"/>'],
    ['<a>‸Cg==</a>', undefined, '<a>&#10;</a>'],
    [`<a>‸${base64('Größe', 'latin1')}</a>`, undefined, '<a>Größe</a>'],
    [`<a>‸${base64('\ufeffhi', 'utf16le')}</a>`, undefined, '<a>hi</a>'],
    ['<p><b/> ‸YTxiCg== <b/></p>', undefined, '<p><b/> a&lt;b\n <b/></p>'],
    [
      '<a xmlns="http://www.w3.org/2000/svg" href="‸IjwK"/>',
      undefined,
      '<a xmlns="http://www.w3.org/2000/svg" href="&quot;&lt;&#10;"/>',
    ],
    ['key: ‸YSBiCg==\n', 'plaintext', 'key: a b\n\n'],
    ['{"a": "‸eyJiIjoiXFwifQo="}', 'json', '{"a": "{\\"b\\":\\"\\\\\\\\\\"}\\n"}'],
    ['{"a": "‸IiI="}', 'plaintext', '{"a": "\\"\\""}'],
  ])('keeps every byte of %j', async (marked, language, text) => {
    const editor = await Editor.open(marked, language);
    const before = editor.text;
    await editor.run('decodeBase64');
    expect(editor.text).toBe(text);
    await editor.run('encodeBase64');
    expect(editor.text).toBe(before);
  });

  it('keeps the white space at the ends of a text in CDATA', async () => {
    const editor = await Editor.open('<a>‸<![CDATA[aGkK]]></a>');
    await editor.run('decodeBase64');
    await editor.run('encodeHex');
    expect(editor.text.replace(/<!\[CDATA\[|\]\]>/g, '')).toBe('<a>68690A</a>');
  });

  it('refuses what a comment cannot hold', async () => {
    expect(
      (await (await Editor.open(`<a><!-- ‸${base64('a--b')} --></a>`)).run('decodeBase64')).message,
    ).toContain('comment');
  });

  it('takes the whole of a wrapped block, from any of its lines', async () => {
    const text = 'Some words. '.repeat(12);
    for (const block of [armoured(base64(text)), wrapped(base64(text.slice(1))).replace(/^/gm, '  ')]) {
      const lines = block.split('\n');
      for (const [index, line] of lines.entries()) {
        const marked = lines.with(index, `${line.slice(0, 5)}‸${line.slice(5)}`).join('\n');
        expect(
          (await (await Editor.open(`word\n${marked}\nmore`, 'plaintext')).run('copyDecoded')).text,
        ).toMatch(/^S?ome words\. (Some words\. ){11}$/);
      }
    }
  });

  it('says why not to a client that sends only the line', async () => {
    const editor = await Editor.open('‸', 'plaintext');
    const outcome = await editor.run('base64ToHex', { source: undefined, texts: [base64(noise(48))] });
    expect(outcome.message).toContain('one line of a wrapped block');
  });
});

describe('a tab', () => {
  it('saves the edited text through any stack of layers, in any place', async () => {
    const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('\n', '&#10;');
    const unescape = (text) => text.replaceAll('&#10;', '\n').replaceAll('&amp;', '&');
    const places = [
      ['<a>‸', '</a>', escape, unescape],
      ["<a b='‸", "'/>", escape, (text) => unescape(text.replaceAll('&apos;', "'"))],
    ];
    const stacks = fc
      .array(fc.constantFrom(...Object.keys(ENCODERS).filter((name) => name !== 'escapes')), {
        minLength: 1,
        maxLength: 3,
      })
      .filter(([outer]) => ENCODERS[outer].isText);
    const texts = fc.array(fc.string({ unit: 'grapheme', minLength: 1 }), { minLength: 1, maxLength: 3 });
    await fc.assert(
      fc.asyncProperty(
        stacks,
        fc.constantFrom(...places),
        texts,
        async (stack, [head, tail, write, read], edits) => {
          const editor = await withTab(
            head + write(encoded(stack, '<first>Some text, long enough to be wrapped</first>')) + tail,
          );
          for (const edit of edits) {
            expect(await editor.save(edit)).toMatchObject({ kind: 'tabSaved' });
            expect(decoded(stack, read(editor.text.slice(head.length - 1, -tail.length))).toString()).toBe(
              edit,
            );
          }
        },
      ),
      { seed: Number(process.env.FUZZ_SEED ?? 14), numRuns: Number(process.env.FUZZ_RUNS ?? 60) },
    );
  });

  it.each([
    ['<a>\r\n    ‸', '\r\n    ', '\r\n  </a>'],
    ['<a>‸', '&#xD;\n', '</a>'],
    ['<a><![CDATA[‸', '\n', ']]></a>'],
    ['<a b="‸', '\n\t', '"/>'],
  ])('keeps the lines of %j', async (head, separator, tail) => {
    const written = (text) => head + wrapped(base64(text)).replaceAll('\n', separator) + tail;
    const editor = await withTab(written('Old words. '.repeat(10)));
    for (const text of ['New words! '.repeat(20), 'Few', 'Many again. '.repeat(15)]) {
      await editor.save(text);
      expect(editor.text).toBe(written(text).replace('‸', ''));
    }
  });

  it('changes nothing when its text is unchanged, though compressing again would', async () => {
    const content = `<list>${'<item>one</item>'.repeat(9)}</list>`;
    const editor = await Editor.open(blob(gzipSync(content, { level: 0 })));
    const { text, fileName } = await editor.run('openDecoded');
    expect([fileName, text.split('\n').length]).toEqual(['v.xml', 11]);
    expect((await editor.save(text)).edits).toEqual([]);
    await editor.save(text.replace('one', 'two'));
    expect(gunzipSync(Buffer.from(/Binary">([^<]*)/.exec(editor.text)[1], 'base64')).toString()).toBe(
      content.replace('one', 'two'),
    );
  });

  it('has nothing fixed on save, though it can be on request', async () => {
    const { uri, range } = await session.open(
      root(typed('date', '‸2024-1-2')),
      'xsdlens-payload://a/b.xml/c.xml',
    );
    const fixesFor = (triggerKind) =>
      session.client.request('textDocument/codeAction', {
        textDocument: { uri },
        range,
        context: { diagnostics: [], only: ['source.fixAll'], triggerKind },
      });
    expect([(await fixesFor(1)).length, (await fixesFor(2)).length]).toEqual([1, 0]);
  });

  it('keeps a legacy encoding, and refuses a character that it lacks', async () => {
    const editor = await Editor.open(attachment('a.csv', Buffer.from('Menge;Größe\n', 'latin1')));
    expect(await editor.run('openDecoded')).toMatchObject({ fileName: 'a.csv', text: 'Menge;Größe\n' });
    await editor.save('plain');
    await editor.save('Maß');
    expect(editor.text).toContain(`>${base64('Maß', 'latin1')}<`);
    expect((await editor.save('Ω')).message).toContain('windows-1252, which has no "Ω"');
  });

  const [OLD, NEW] = [base64('the old text'), base64('the new text')];

  it('follows its value, and not a copy of it', async () => {
    const editor = await withTab(`<r>\n<a>${OLD}</a>\n<a>‸${OLD}</a>\n</r>`);
    await editor.type('<r>', `<r><a>${OLD}</a>`);
    await editor.save('the new text');
    expect(editor.text).toBe(`<r><a>${OLD}</a>\n<a>${OLD}</a>\n<a>${NEW}</a>\n</r>`);
  });

  it('is the same tab when its value is opened again', async () => {
    const editor = await Editor.open(`<r><a>‸${OLD}</a></r>`);
    const { id } = await editor.run('openDecoded');
    await editor.save('the new text');
    expect(await editor.run('openDecoded')).toMatchObject({ id, text: 'the new text' });
  });

  it.each([
    ['changed', /(?<=<a>)dGhl/, 'VGhl'],
    ['gone', /<a>\w*<\/a>/, ''],
  ])('refuses to save when its value has %s, though a copy is left', async (_, old, text) => {
    const editor = await withTab(`<r><a>‸${OLD}</a><a>${OLD}</a></r>`);
    await editor.type(old, text);
    expect((await editor.save('the new text')).message).toContain('has changed or is gone');
    await editor.reload();
    expect((await editor.save('the new text')).kind).toBe('refuse');
  });

  it('finds its value after a reload, and reads it again', async () => {
    const editor = await withTab(`<r><a>${OLD}</a><a>‸${OLD}</a></r>`);
    await editor.reload(`<r>\n  <b>${OLD}</b>\n  <a>${OLD}</a>\n  <a>\n${OLD}</a>\n</r>`);
    expect((await editor.save(undefined)).text).toBe('the old text');
    await editor.save('the new text');
    expect(editor.text).toContain(`<a>${OLD}</a>\n  <a>\n${NEW}</a>`);
  });

  it.each([
    ['plaintext', 'secret=‸', ';'],
    ['plaintext', 'x«', '»y'],
    ['json', '{"a": "\\n‸', '"}'],
  ])('works in %s, after %j', async (language, head, tail) => {
    const editor = await withTab(head + OLD + tail, language);
    await editor.type(/^/, '\n\n');
    await editor.save('something in between');
    await editor.save('the new text');
    expect(editor.text).toBe(`\n\n${head}${NEW}${tail}`.replace(/[‸«»]/g, ''));
  });

  it.each([
    [`<r><a>‸${OLD}</a>${SIGNATURE}</r>`, 'The document'],
    [`<a>‸${base64(`<r>${SIGNATURE}</r>`)}</a>`, 'The XML in this tab'],
    [
      `<a>‸${encoded(['saml', 'base64', 'deflate'], '<AuthnRequest/>').replace('&', '&amp;')}&amp;Signature=x</a>`,
      'The SAML message',
    ],
  ])('asks once before it breaks a signature: case %#', async (marked, signed) => {
    const editor = await withTab(marked);
    const { kind, message, action } = await editor.save('<b/>');
    expect([kind, message]).toEqual(['confirm', `${signed} is signed, and saving breaks the signature`]);
    expect((await editor.save('<b/>', action)).kind).toBe('tabSaved');
    expect((await editor.save('<c/>')).kind).toBe('tabSaved');
  });
});

describe('Open Decoded', () => {
  const office = (...parts) =>
    zipSync(Object.fromEntries(['xl/workbook.xml', ...parts].map((name) => [name, noise(50)])));

  it.each([
    ['a.exe', '%PDF-1.4\n%%EOF\n', 'launch', 'a.pdf'],
    ['a.zip', office(), 'launch', 'a.xlsx'],
    ['a.xlsx', office('xl/vbaProject.bin'), 'save', 'a.zip'],
    ['a.pdf', zipSync({ 'a.bat': noise(9) }), 'save', 'a.zip'],
    ['a.png.gz', gzipSync(png(2, 2, 99)), 'open', 'a.png'],
  ])('of %s goes by the bytes: case %#', async (name, content, kind, opened) => {
    expect(await openOutcome(attachment(name, content))).toMatchObject({
      kind,
      uri: expect.stringMatching(`/${opened}$`),
    });
  });

  it.each([
    [certificateField(base64(CERTIFICATE)), undefined],
    [certificateField(armoured(base64(CERTIFICATE))), undefined],
    [armoured(base64(CERTIFICATE)).replace(/\n.{9}/, '$&‸'), 'plaintext'],
  ])('shows a certificate as a page with its PEM', async (marked, language) => {
    const editor = await Editor.open(marked, language);
    const { text, isReadOnly } = await editor.run('openDecoded');
    expect([isReadOnly, text.split('\n')[0]]).toEqual([true, 'Subject:       O=Example, CN=idp.example.org']);
    expect(text).toContain(armoured(base64(CERTIFICATE)));
    expect((await editor.save(undefined)).text).toContain('SHA-256:');
  });

  it("shows a JSON Web Token's header, claims and times", async () => {
    const token = ['{"alg":"none"}', '{"iat":86400}', '']
      .map((part) => Buffer.from(part).toString('base64url'))
      .join('.');
    const { text } = await openOutcome(`token=‸${token};`, 'plaintext');
    expect(text).toMatch(/"alg": "none"[^]*"iat": 86400 \/\/ Issued 1970-01-02T00:00:00Z/);
  });

  it('shows other bytes as a dump', async () => {
    expect((await openOutcome(blob(gzipSync(Buffer.of(1, 0, 0x41))))).text).toBe('00  01 00 41  ..A\n');
  });

  it.each([
    [gzipSync(Buffer.alloc(33 << 20)), 'more than the limit of 32 MB'],
    [gzipSync(noise(500)).subarray(0, 300), 'gzip data is damaged or cut short'],
  ])('refuses what does not inflate, which can still be saved: case %#', async (content, reason) => {
    const editor = await Editor.open(blob(content));
    expect((await editor.run('openDecoded')).message).toContain(reason);
    expect(readFileSync(new URL((await editor.run('saveDecoded')).uri)).equals(content)).toBe(true);
  });
});

describe('Replace from File', () => {
  const image = png(3, 3, 120);

  it.each([
    [
      'through the same layers',
      (bytes) => `<a>‸${encoded(['dataUri'], bytes)}</a>`,
      png(2, 2, 66),
      image,
      image,
    ],
    [
      'in the same lines',
      (bytes) => root(typed('base64Binary', `‸${wrapped(base64(bytes))}`)),
      png(2, 2, 99),
      image,
      image,
    ],
    ['into an empty value', blob, '', image, image],
    [
      'without the armour of a certificate',
      (bytes) => certificateField(bytes ? base64(bytes) : 'my.crt'),
      '',
      armoured(base64(CERTIFICATE)),
      CERTIFICATE,
    ],
  ])('writes the file %s', async (_, written, before, file, after) => {
    const editor = await Editor.open(written(before));
    expect((await editor.run('replaceFromFile')).kind).toBe('askFile');
    await editor.run('replaceFromFile', { answers: [session.write('picked', file)] });
    expect(editor.text).toBe(written(after).replace('‸', ''));
  });
});

it('Go to Payload lists what is worth going to', async () => {
  const lines = [
    certificateField(base64(CERTIFICATE)).replaceAll('\n', ''),
    attachment('scan.pdf', '%PDF-1.4\n%%EOF\n'),
    `<logo>${base64(png(64, 48, 90_000))}</logo>`,
    `<diagram>${encoded(['base64', 'deflate', 'escapes'], '<mxGraphModel><root/></mxGraphModel>')}</diagram>`,
    `<key>${base64(noise(32))}</key><id>${noise(20).toString('hex')}</id><when>2024-01-01</when>`,
  ];
  const { entries } = await (await Editor.open(`<r>${lines.join('\n')}</r>`)).run('goToPayload');
  expect(entries.map(({ label, description }) => `${label} | ${description}`)).toEqual([
    expect.stringMatching(/^Certificate, expire. 2027-12-18: idp.example.org \| X509Certificate, line 1$/),
    'PDF, 15 bytes | scan.pdf, EmbeddedDocumentBinaryObject, line 2',
    'PNG 64×48, 88 KB | logo, line 3',
    'XML in raw deflate, 36 bytes | diagram, line 4',
  ]);
});

it('a hover names the layers of a value that has no type', async () => {
  const { uri, cursor } = await session.open(
    `<a>‸${encoded(['saml', 'base64', 'deflate'], '<AuthnRequest/>').replace('&', '&amp;')}</a>`,
  );
  const { value } = (await session.client.hover(uri, cursor)).contents;
  expect(value).toMatch(
    /Layers: SAML parameter → URL escapes → base64 → raw deflate[^]*<AuthnRequest\/>[^]*\[Open\]/,
  );
});

it('a browser worker inflates, reads a certificate and saves a tab', async () => {
  const client = await startWorker({ initializationOptions: { documentCommands: true, payloads: true } });
  const marked = `<r><a>‸${encoded(['base64', 'gzip'], '<old/>')}</a>${certificateField(base64(CERTIFICATE))}</r>`;
  const document = new Fixture(marked, 'memory:/a.xml');
  const { uri, selections } = document;
  await client.open(uri, document.text);
  expect((await client.hover(uri, selections[1].start)).contents.value).toContain('62:DB:05:57');
  const open = (tab?) =>
    client.request('xsdlens/runCommand', {
      command: 'xsdlens.openDecoded',
      uri,
      version: 1,
      selections,
      tab,
    });
  const { edits } = await open({ ticket: (await open()).ticket, text: '<new/>' });
  expect(decoded(['base64', 'gzip'], /<a>([^<]*)/.exec(document.after(edits))[1]).toString()).toBe('<new/>');
});

describe('a certificate field', () => {
  const digits = wrapped(base64(CERTIFICATE));

  it.each([
    ['certs/my.crt', /"certs\/my.crt" looks like a file name/, /^Insert File as Base64/],
    [
      `subject=/CN=idp.example.org\n${digits}`,
      /"idp.example.org" has text before it/,
      /^Remove the text before/,
    ],
    [`${digits}\n${digits}`, /holds two certificates/, /^Split/],
    [`${armoured(base64(CERTIFICATE))}\n`.repeat(2), /holds two certificates/, /^Split/],
    [base64(Buffer.concat([CERTIFICATE, CERTIFICATE])), /holds two certificates/, /^Split/],
  ])('says what is in it instead: case %#', async (text, message, title) => {
    const { uri, range } = await session.open(certificateField(text));
    expect((await session.client.diagnostics(uri)).map((each) => each.message)).toEqual([
      expect.stringMatching(message),
    ]);
    const titles = (await session.client.codeActions(uri, range, ['quickfix'])).map((action) => action.title);
    expect(titles[0]).toMatch(title);
    expect(titles.join()).not.toMatch(/join/i);
  });

  it('is split into two elements', async () => {
    const document = await session.open(certificateField(`${digits}\n${digits}`));
    const [split] = await session.client.codeActions(document.uri, document.range, ['quickfix']);
    expect(document.after(split)).toBe(
      certificateField(`${digits}</X509Certificate>\n  <X509Certificate>${digits}`).replace('‸', ''),
    );
  });
});
