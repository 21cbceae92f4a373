import { describe, expect, test } from 'vitest';
import { checkDocument, typedLiterals } from '../../../server/src/analysis/index.js';
import { checkMarked, findingsIn, typed, utf8Source, XS } from './documents.js';

const LONG = { sizes: { longValue: 8 } };

describe('the offending part is found in the source', () => {
  test.each([
    '<t>2023-02-«29»T10:00:00Z</t>',
    "<a t='\r\n2023-02-«29»T10:00:00Z'/>",
    '<t>\r\n&#50;023<!-- c -->-<?p?>0<![CDATA[2-«29»]]>T10:00:00Z</t>',
    '<t>2023-02-«2&#x39;»T10:00:00Z</t>',
    '<!DOCTYPE t [<!ENTITY d "2023-02-&n;"><!ENTITY n "29">]><t>«&d;»T10:00:00Z</t>',
    '<a é="😀" b="QUJD&#10;«😀»"/>',
    '<b>QUJD&#13;\nQUJD<!--!-->QU«!»D</b>',
    '<h>00112233445566«7»</h>',
    '<a><t«/>»</a>',
    '<svg xmlns="http://www.w3.org/2000/svg"><image href="data:image/png;base64,&#10;iVBO«!»"/></svg>',
  ])('%j', async (document) => {
    expect((await checkMarked(document)).marked).toBe(document);
    expect((await checkMarked(document, LONG)).marked).toBe(document);
  });

  test('in bytes, for a UTF-8 file', async () => {
    const text = '<a é="€"><b>QUJD\r\nQUJD€</b></a>';
    for (const options of [{}, LONG]) {
      const [{ start, end }] = await findingsIn(utf8Source(text), options);
      expect(Buffer.from(text).subarray(start, end).toString()).toBe('€');
    }
  });
});

describe('where a type comes from', () => {
  const schema = `<xs:schema ${XS}>
    <xs:element name="r"><xs:complexType><xs:choice maxOccurs="unbounded">
      <xs:element name="d" type="xs:date" nillable="true"/>
      <xs:element name="n" type="xs:date"/>
      <xs:element name="f" type="xs:decimal" fixed="1"/>
    </xs:choice></xs:complexType></xs:element></xs:schema>`;
  const RDF = 'xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#"';

  test.each([
    [`<a ${XS} xsi:type="xs:date">x</a>`, 'xs:date', 'xsi:type'],
    [`<n ${XS} xsi:type="xs:time">x</n>`, 'xs:time', 'xsi:type'],
    [
      '<a i:type="date" xmlns:i="http://www.w3.org/2001/XMLSchema-instance" xmlns="http://www.w3.org/2001/XMLSchema">x</a>',
      'xs:date',
      'xsi:type',
    ],
    [
      `<a ${XS} xmlns:e="http://schemas.xmlsoap.org/soap/encoding/" xsi:type="e:base64">x</a>`,
      'xs:base64Binary',
      'xsi:type',
    ],
    [`<a ${RDF} r:datatype="http://www.w3.org/2001/XMLSchema#gYear">x</a>`, 'xs:gYear', 'rdf:datatype'],
    ['<r><n>x</n></r>', 'xs:int', '//n'],
    ['<r><d>x</d></r>', 'xs:date', 'schema.xsd'],
    [`<r ${XS}><f xsi:type="xs:int">2</f></r>`, 'xs:int', 'xsi:type'],
    [
      '<gpx xmlns="http://www.topografix.com/GPX/1/1"><metadata><time>x</time></metadata></gpx>',
      'xs:dateTime',
      'GPX',
    ],
  ])('%s', async (text, type, source) => {
    const findings = await findingsIn(text, { schema });
    expect(findings.map((each) => [each.type, each.literal?.binding.source.name])).toEqual([[type, source]]);
  });

  test.each([
    `<r ${XS}><d xsi:nil="true"/><d xsi:nil="1"></d><f/><f xsi:type="xs:int"/></r>`,
    '<a xmlns:xsi="urn:other" xmlns:xs="http://www.w3.org/2001/XMLSchema" xsi:type="xs:date">x</a>',
    '<a xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:xs="urn:other" xsi:type="xs:date">x</a>',
    '<b>cid:<include/></b>',
    '<b>QUJDQUJDQUJDQUJD!<include/></b>',
    '<a>2023-02-30T00:00:00</a>',
  ])('nothing is wrong with %s', async (text) => {
    expect(
      (await findingsIn(text, { schema, ...LONG })).filter(({ severity }) => severity === 'error'),
    ).toEqual([]);
  });

  test('an xml-model instruction names a schema', async () => {
    const document = await typed('<?xml-model href="missing.xsd"?><?xml-model href="a.rnc"?><a/>');
    const findings = [...checkDocument(document, { hints: false })].flatMap((chunk) => chunk.findings);
    expect(findings).toMatchObject([
      { code: 'schema-problem', message: expect.stringContaining('missing.xsd') },
    ]);
  });

  test("a schema's own values are checked, in bytes too", async () => {
    const text = `<!-- € --><xs:schema ${XS}><xs:element name="a" type="xs:date" default="2023-02-30"/></xs:schema>`;
    for (const source of [text, utf8Source(text)]) {
      expect(await findingsIn(source)).toMatchObject([{ message: 'February 2023 has 28 days' }]);
    }
  });

  test('typed literals are counted and listed', async () => {
    const document = await typed(
      '<a t="2024-01-01T00:00:00Z" u="1"><n>1</n><b>QUJDQUJDQUJD</b><c>2</c></a>',
      LONG,
    );
    const literals = [...typedLiterals(document)].flatMap((chunk) => chunk.literals);
    expect(literals.map(({ name, text }) => `${name} ${text}`)).toEqual([
      '@t 2024-01-01T00:00:00Z',
      'n 1',
      'b QUJDQUJDQUJD',
    ]);
    expect([...checkDocument(document, { hints: false })][0].literalCount).toBe(3);
  });
});

describe('severities', () => {
  const codesIn = async (text, settings = {}) =>
    (await findingsIn(text, { settings })).map(({ code, severity }) => `${severity} ${code}`);
  const offset = '<t>2024-01-01T00:00:00+00:00</t>';

  test('a literal that is not canonical has a hint, as the setting says', async () => {
    expect(await codesIn(offset)).toEqual(['hint non-canonical']);
    expect(await codesIn('<h>ff</h>', { canonicalHints: 'warning' })).toEqual(['warning non-canonical']);
    expect(await codesIn(offset, { canonicalHints: 'off' })).toEqual([]);
  });

  test('white space, wrapping, numbers and signed documents have none', async () => {
    expect(await codesIn('<a><t>\n2024-01-01T00:00:00Z </t><b>QUJD&#13;\nQUJD</b><n>+01</n></a>')).toEqual(
      [],
    );
    expect(await codesIn(`<a>${offset}<Signature xmlns="http://www.w3.org/2000/09/xmldsig#"/></a>`)).toEqual(
      [],
    );
  });

  test('a signature is found wherever it is', async () => {
    const signature = '<Signature xmlns="http://www.w3.org/2000/09/xmldsig#"/>';
    for (let shift = 0; shift < 12; shift++) {
      const text = `${`<a>${offset}`.padEnd((128 << 10) - shift)}${signature}</a>`;
      expect(await codesIn(text)).toEqual([]);
    }
    expect(await codesIn(`<a>${offset}<Signature/></a>`)).toEqual(['hint non-canonical']);
  });

  test('each code can be changed or turned off', async () => {
    const severity = { 'invalid-number': 'warning', 'invalid-hex': 'off' };
    expect(await codesIn('<a><n>x</n><h>x</h></a>', { severity })).toEqual(['warning invalid-number']);
  });

  test('a comment silences the next element alone', async () => {
    const document = `<a><!-- xsdlens-ignore --><n t="x">x</n><n>«x»</n>
      <!-- xsdlens-ignore invalid-hex, invalid-number: legacy --> <n t="«x»">x</n></a>`;
    expect((await checkMarked(document)).marked).toBe(document);
  });
});
