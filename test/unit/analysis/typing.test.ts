// What a document's own markup says about the types of its values.
import { describe, expect, test } from 'vitest';
import { checkDocument, typedLiterals } from '../../../server/src/analysis/index.js';
import { Want } from '../../../server/src/analysis/scan/batch.js';
import { ignoredBy, modelNamedBy } from '../../../server/src/analysis/scan/notes.js';
import { checkMarked, findingsIn, opened, typed, utf8Source, XS } from './documents.js';

const codesIn = async (text, options?) => (await findingsIn(text, options)).map(({ code }) => code);
const literalsIn = async (text, options?) =>
  [...typedLiterals(await typed(text, options))].flatMap(({ literals }) => literals);
const schemaWith = (body) => `<xs:schema ${XS}>${body}</xs:schema>`;

describe('a stated type', () => {
  const RDF = 'xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#"';
  test.each([
    [`${RDF} r:datatype="http://www.w3.org/2001/XMLSchema#date"`, 'date', 'rdf:datatype'],
    [`${RDF} r:datatype="http://www.w3.org/2001/XMLSchemX#date"`],
    [`${RDF} r:type="http://www.w3.org/2001/XMLSchema#date"`],
    ['xmlns:r="urn:other" r:datatype="http://www.w3.org/2001/XMLSchema#date"'],
    [`${XS} xsi:type=" xs:date "`, 'date', 'xsi:type'],
    [`${XS} xmlns:o="urn:other" xsi:type="o:date"`],
    ...['1999', '2000/10'].map((year) => [
      `xmlns:s="http://www.w3.org/${year}/XMLSchema" xmlns:i="http://www.w3.org/${year}/XMLSchema-instance" i:type="s:timeInstant"`,
      'dateTime',
      'xsi:type',
    ]),
    ...[
      ['base64', 'base64Binary'],
      ['timeDuration', 'duration'],
      ['int', 'int'],
    ].map(([name, type]) => [
      `${XS} xmlns:e="http://schemas.xmlsoap.org/soap/encoding/" xsi:type="e:${name}"`,
      type,
      'xsi:type',
    ]),
    [`${XS} xsi:type="xs:date" xsi:nil="1"`],
    [`${XS} xsi:type="xs:date" xsi:null="true"`],
    [`${XS} xsi:type="xs:date" xsi:nil="false"`, 'date', 'xsi:type'],
    [`${XS} xsi:type="xs:date" xsi:other="true"`, 'date', 'xsi:type'],
  ])('%s', async (attributes, type?, source?) => {
    const found = (await literalsIn(`<v ${attributes}>?</v>`)).filter(({ name }) => name === 'v');
    expect(found.map(({ binding }) => [binding.type.builtIn, binding.source.name])).toEqual(
      type ? [[type, source]] : [],
    );
  });

  test('counts on an element of XSD that is no declaration', async () => {
    expect(await codesIn(`<xs:elements ${XS} xsi:type="xs:int">x</xs:elements>`)).toEqual(['invalid-number']);
    expect(await codesIn(`<element ${XS} xsi:type="xs:int">x</element>`)).toEqual(['invalid-number']);
    expect(await codesIn(`<xs:attribute ${XS} xsi:type="xs:int">x</xs:attribute>`)).toEqual([]);
  });
});

test.each([
  ...[
    'mimeCode',
    'mime-type',
    'MimeType',
    'contentType',
    'content-type',
    'mediaType',
    'media-type',
    'type',
  ].map((name) => [`${name}="image/svg+xml"`, { mediaType: 'image/svg+xml' }]),
  ['type=" text/plain ; charset=x"', { mediaType: ' text/plain ; charset=x' }],
  ['type="a picture/photo"', undefined],
  ['type="image/png image"', undefined],
  ['subtype="image/png" types="image/png"', undefined],
  ['file-name="a" name="b.pdf"', { fileName: 'a' }],
  ['id="b.pdf" fileName="a"', { fileName: 'a' }],
  ['name="a.docx" type="a/b"', { fileName: 'a.docx', mediaType: 'a/b' }],
  ['name=".pdf" id="a.b" filenames="c.pdf" surname="d.pdf"', undefined],
  ['name="a.pdf file"', undefined],
  [`filename="${'a'.repeat(255)}"`, { fileName: 'a'.repeat(255) }],
  [`filename="${'a'.repeat(256)}"`, undefined],
])('the attributes %s describe a binary value', async (attributes, payload) => {
  const [literal] = await literalsIn(`<b ${attributes}>QUJD</b>`);
  expect(literal.binding.payload).toEqual(payload);
});

test.each([
  ['xml-model href="a.xsd"', 'a.xsd'],
  ["xml-model\nhref = 'a&amp;b' type='x'", 'a&b'],
  ['xml-model href="a.rng.xsd"', 'a.rng.xsd'],
  ...['rng', 'rnc', 'SCH', 'dtd', 'nvdl'].map((ending) => [`xml-model href="a.${ending}"`, undefined]),
  ['xml-model href="a.rng" schematypens="http://www.w3.org/2001/XMLSchema"', 'a.rng'],
  ['xml-model href="a.xsd" schematypens="http://relaxng.org/ns/structure/1.0"', undefined],
  ['xml-model xhref="a.xsd"', undefined],
  ['xml-models href="a.xsd"', undefined],
  ['my-xml-model href="a.xsd"', undefined],
])('<?%s?> names the schema %j', (instruction, href) => expect(modelNamedBy(instruction)).toBe(href));

test.each([
  [' xsdlens-ignore ', []],
  ['xsdlens-ignore one, two: as three says', ['one', 'two']],
  ['xsdlens-ignored', undefined],
  ['xsdlens-ignore-next', undefined],
  ['no xsdlens-ignore', undefined],
])('<!--%s--> silences %j', (comment, codes) => expect(ignoredBy(comment)).toEqual(codes));

test("a rule names a schema's type with or without its namespace", async () => {
  const schema = schemaWith('<xs:simpleType name="Small"><xs:restriction base="xs:byte"/></xs:simpleType>');
  for (const name of ['Small', '{}Small', 'Q{}Small', 'xsd:byte', 'byte'])
    expect(await codesIn('<v>300</v>', { schema, settings: { types: { '/v': name } } })).toEqual([
      'invalid-number',
    ]);
});

test('a rule that makes a value a string frees it of what its format demands', async () => {
  const text =
    '<gpx xmlns="http://www.topografix.com/GPX/1/1"><metadata><time>2024-01-01T00:00:00</time></metadata></gpx>';
  expect(await codesIn(text, { settings: { types: { '//time': 'xs:dateTime' } } })).toEqual(['format-rule']);
  expect(await codesIn(text, { settings: { types: { '//time': 'xs:string' } } })).toEqual([]);
});

test("a schema's own values are found at their offsets in bytes too", async () => {
  const text = schemaWith(
    '<!-- é😀 --><xs:element name="b" type="xs:int" default="x"/><xs:element name="é" type="xs:date" fixed="y"/>',
  );
  const bytes = Buffer.from(text);
  const findings = await findingsIn(utf8Source(text));
  expect(findings.map(({ start, end }) => bytes.subarray(start, end).toString())).toEqual(['x', 'y']);
});

describe("an edit to a start tag reaches the far end of its element's long value", () => {
  const PDF = Buffer.from(`%PDF-1.4\n${'x'.repeat(600)}`).toString('base64');
  test.each([
    ['<b type="image/png">', '<b type="image/gif">', ['media-type-mismatch'], ['media-type-mismatch']],
    ['<b type="application/pdf">', '<b type="image/png">', [], ['media-type-mismatch']],
    [`<b ${XS} xsi:nil="false">`, `<b ${XS} xsi:type="xs:hexBinary">`, [], ['invalid-hex']],
    [`<b ${XS} xsi:type="xs:hexBinary">`, `<b ${XS} xsi:nil="true">`, ['invalid-hex'], []],
  ])('from %s to %s', async (before, after, codesBefore, codesAfter) => {
    const sizes = { block: 32, longValue: 64 };
    const { analysis, edit, buffer } = await opened(`${before}${PDF}</b>`, { sizes });
    expect(analysis.report(9).findings.map(({ code }) => code)).toEqual(codesBefore);
    edit(0, before.length, after);
    analysis.advance(Infinity);
    const { findings } = analysis.report(9);
    expect(findings.map(({ code }) => code)).toEqual(codesAfter);
    expect(findings).toEqual((await opened(buffer.toString(), { sizes })).analysis.report(9).findings);
  });
});

describe('a signature', () => {
  const SIGNATURE = '<Signature xmlns="http://www.w3.org/2000/09/xmldsig#"/>';
  const entries = '<e><c/></e>'.repeat(30);

  test('is noticed in every block, however often its tag comes', async () => {
    const text = `<a>${`<e>${SIGNATURE}</e>`.repeat(40)}${entries}</a>`;
    const { analysis, edit } = await opened(text, { sizes: { block: 400, learningCost: 0 } });
    const document = analysis.document;
    const start = 3 + 20 * (SIGNATURE.length + 7);
    const { state, end } = document.finder.scan(0, start, document.begin(), { want: Want.Findings });
    expect(document.finder.scan(end, end + 400, state, { want: Want.Findings }).batch.hasSignature).toBe(
      true,
    );
    edit(3, text.length - 4, entries);
    analysis.advance(Infinity);
    expect(analysis.isSigned).toBe(false);
  });

  test.each([-12, -9, -8, -5, -1, 0, 3])('is found %d units from the end of a window', async (offset) => {
    const text = `<a>${'é'.repeat((128 << 10) + offset - 4)}${SIGNATURE}</a>`;
    expect((await typed(text)).isSigned).toBe(true);
  });

  test.each([
    '<a>Signature</a>',
    '<Signature/>',
    '<Signatures xmlns="http://www.w3.org/2000/09/xmldsig#"/>',
    `<a><!--${SIGNATURE}--></a>`,
  ])('is not in %s', async (text) => expect((await typed(text)).isSigned).toBe(false));

  test('takes away the hint on a long value too', async () => {
    const sizes = { block: 32, longValue: 64 };
    const hints = async (rest) =>
      (await opened(`<a><h>${'ab'.repeat(300)}</h>${rest}</a>`, { sizes })).analysis.report(9).counts.hint;
    expect([await hints(''), await hints(SIGNATURE)]).toEqual([1, 0]);
  });
});

describe('a profile', () => {
  const declared = async (text) => {
    const { traits } = await typed(text);
    return ['EN 16931', 'Peppol', 'ZATCA'].filter((profile) => traits.declares(profile));
  };
  const EN = 'urn:cen.eu:en16931:2017';

  test.each(
    [
      [`<a><p:CustomizationID xmlns:p="u" x="1">\n ${EN}</p:CustomizationID></a>`, ['EN 16931']],
      [`<a><ID><![CDATA[${EN}]]></ID></a>`, ['EN 16931']],
      [
        `<CustomizationID>${EN}&#35;compliant#urn:fdc:peppol.eu:2017</CustomizationID>`,
        ['EN 16931', 'Peppol'],
      ],
      [`<ID>${EN}#urn:fdc:peppol.eu:2017</ID>`, ['EN 16931']],
      ['<ProfileID> reporting&#58;1.0 </ProfileID>', ['ZATCA']],
      [
        '<a><ProfileID>reporting:1.01</ProfileID><ProfileID>no reporting:1.0</ProfileID><ID>reporting:1.0</ID></a>',
        [],
      ],
      [
        `<a><Note>${EN}</Note><ID>not ${EN}</ID><!-- <ID>${EN}</ID> --><CustomizationID>x${EN}#urn:fdc:peppol.eu:</CustomizationID></a>`,
        [],
      ],
      [`<a>${'<e/>'.repeat(17_000)}<ID>${EN}</ID></a>`, []],
    ].map(([text, profiles], order) => [order + 1, profiles, text]),
  )('of document %d is %j', async (_, profiles, text) => expect(await declared(text)).toEqual(profiles));

  test('follows an edit', async () => {
    const { analysis, edit } = await opened(`<a><ID>${EN}</ID></a>`);
    expect(analysis.document.traits.declares('EN 16931')).toBe(true);
    edit(7, 7, 'x');
    analysis.advance(Infinity);
    expect(analysis.document.traits.declares('EN 16931')).toBe(false);
  });
});

describe('an outlier', () => {
  const messageWith = async (peer, odd) =>
    (await findingsIn(`<a>${`<u>${peer}</u>`.repeat(3)}<u>${odd}</u></a>`))[0].message;

  test.each([
    ['&#50;023-01-02', '2023/01/02', '2024-05-31'],
    ['&#50;023-01-02T10:00:00', '2023-01-02 10:00:00', '2024-05-31T09:30:00'],
    ['&#49;0:00:00', '10.00.00', '09:30:00'],
    ['P&#49;D', 'P1H', 'PT1H30M'],
    ['\n <![CDATA[ 2023-01-02]]>', '2023/01/02', '2023-01-02'],
  ])('among %j is shown an example', async (peer, odd, example) => {
    expect(await messageWith(peer, odd)).toMatch(
      new RegExp(`The other 3 values of <u> are written like ${example}$`),
    );
  });

  test('gets nothing where its code is turned off, in an open document too', async () => {
    const { analysis } = await opened('<a><u>2023-02-30</u></a>', {
      settings: { severity: { 'suspect-value': 'off' } },
    });
    expect(analysis.report(9)).toMatchObject({ findings: [], counts: { warning: 0 } });
  });

  test('is counted among the inferred values, as long base64 is, by both drivers', async () => {
    const blob = Buffer.from(Array.from({ length: 900 }, (_, index) => index * 37)).toString('base64');
    const text = `<a>${'<u>2023-01-02</u>'.repeat(3)}<u>2023/01/02</u><x>${blob}</x><y>${'word '.repeat(200)}</y><n>1</n></a>`;
    const sizes = { block: 64, longValue: 300 };
    const chunks = [...checkDocument(await typed(text, { sizes }), { hints: false })];
    expect(chunks.reduce((sum, { inferredCount }) => sum + inferredCount, 0)).toBe(5);
    const { analysis, edit } = await opened(text, { sizes });
    expect(analysis.report(9)).toMatchObject({ inferredCount: 5, literalCount: 1 });
    edit(text.indexOf('/01/'), text.indexOf('/01/') + 4, '-01-');
    analysis.advance(Infinity);
    expect(analysis.report(9)).toMatchObject({ inferredCount: 5, findings: [] });
  });
});

test('a canonical form of more than 60 characters is not spelled out', async () => {
  const hint = async (digits) =>
    (await checkMarked(`<t>2024-01-01T00:00:00.${'1'.repeat(digits)}0Z</t>`)).findings[0].message;
  expect(await hint(39)).toBe(`The canonical form is 2024-01-01T00:00:00.${'1'.repeat(39)}Z`);
  expect(await hint(40)).toBe('The canonical form is spelled differently');
});
