import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { checkFile, checkText } from '../../../server/src/index.js';
import { CERTIFICATE } from '../previews/samples.js';

const brief = (findings) => findings.map(({ severity, code }) => `${severity} ${code}`);
const verdicts = async (xml: string) => brief(await checkText(xml));

const cell = (value: string) =>
  `<c xmlns="http://purl.oclc.org/ooxml/spreadsheetml/main" t="d"><v>${value}</v></c>`;
const saml = (instant: string) =>
  `<AuthnRequest xmlns="urn:oasis:names:tc:SAML:2.0:protocol" IssueInstant="${instant}"/>`;
const digest = (value: string) =>
  `<DigestValue xmlns="http://www.w3.org/2000/09/xmldsig#">${value}</DigestValue>`;

it.each([
  ['<MPD xmlns="urn:mpeg:dash:schema:mpd:2011" type="list"/>', []],
  ['<MPD xmlns="urn:mpeg:dash:schema:mpd:2011" type="live"/>', ['error facet-enumeration']],
  [cell('2024-05-31T09:30'), []],
  [cell('2024-05-31T09:30Z'), []],
  [cell('09:30'), []],
  [cell('2024-02-30T09:30'), ['error invalid-date-time']],
  [cell('2024-05-31T09:60'), ['error invalid-date-time']],
  [saml('2024-05-31T09:30:00+00:00'), []],
  [saml('2024-05-31T09:30:00-00:00'), []],
  [saml('2024-05-31T09:30:00+00:30'), ['warning format-rule']],
  ['<plist><date>2024-05-31T09:30:00+00:00</date></plist>', ['error format-rule']],
  ...['@!hash(body)!@', '$!hash!$', '$hash$', '%(hash)s'].map((text) => [digest(text), ['info placeholder']]),
  [digest('$apr1$salt$0123456789abcdefghijkl'), ['error invalid-base64']],
  [saml('$date$T$time$Z'), ['info placeholder']],
  [digest('@!QUJD'), ['error invalid-base64']],
])('%s gets %j', async (xml: string, wanted) => {
  expect(await verdicts(xml)).toEqual(wanted);
});

it("a cell's date is still repaired in one way, with its seconds", async () => {
  const [{ fixes }] = await checkText(cell('2024-05-31 09:30'));
  expect(fixes[0]).toMatchObject({ text: '2024-05-31T09:30:00', safe: true });
});

describe('a chain of certificates in OPC UA', () => {
  const one = Buffer.from(CERTIFICATE);
  const problems = async (text: string) =>
    (
      await checkText(
        `<ServerCertificate xmlns="http://opcfoundation.org/UA/2008/02/Types.xsd">${text}</ServerCertificate>`,
      )
    )
      .filter(({ severity }) => severity !== 'info' && severity !== 'hint')
      .filter(({ code }) => code !== 'certificate-expiring')
      .map(({ message }) => message);
  const joined = (...parts: Buffer[]) => Buffer.concat(parts).toString('base64');

  it.each([2, 3, 400])('may have %i', async (count) => {
    expect(await problems(joined(...Array(count).fill(one)))).toEqual([]);
  });

  it('is whole, and has nothing after it', async () => {
    expect(await problems(joined(one, one.subarray(0, -5)))).toEqual([expect.stringContaining('cut short')]);
    expect(await problems(joined(one, one, Buffer.from('abc')))).toEqual([
      expect.stringContaining('3 more bytes'),
    ]);
  });

  it('is encoded as one', async () => {
    expect(await problems(`${joined(one)},${joined(one)}`)).toEqual([
      expect.stringContaining('joined first'),
    ]);
  });
});

describe('what a format tolerates', () => {
  const KML = 'http://www.opengis.net/kml/2.2';
  const GPX = 'http://www.topografix.com/GPX/1/1';
  const attribute = (name: string, type: string) => `<xs:attribute name="${name}" type="xs:${type}"/>`;
  const child = (name: string, type: string) =>
    `<xs:sequence><xs:element name="${name}" type="xs:${type}"/></xs:sequence>`;

  /** The verdicts with the schema merely in the workspace, and with it named. */
  async function underSchema(namespace: string, root: string, content: string, rest: string) {
    const folder = mkdtempSync(join(tmpdir(), 'xsdlens-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const [schema, document] = [join(folder, 'format.xsd'), join(folder, 'document.xml')];
    writeFileSync(join(folder, '.xsdlens.json'), '{}');
    writeFileSync(
      schema,
      `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" targetNamespace="${namespace}" elementFormDefault="qualified">
        <xs:element name="${root}"><xs:complexType>${content}</xs:complexType></xs:element></xs:schema>`,
    );
    writeFileSync(document, `<${root} xmlns="${namespace}" ${rest}</${root}>`);
    return [brief(await checkFile(document)), brief(await checkFile(document, { schemas: [schema] }))];
  }

  it.each([
    [KML, 'Placemark', attribute('id', 'ID'), 'id="1 a">', []],
    [KML, 'Placemark', attribute('id', 'ID'), 'id="a/b">', ['warning format-rule']],
    [KML, 'LineStyle', child('color', 'hexBinary'), '><color>#ff0000ff</color>', ['warning invalid-hex']],
    [GPX, 'wpt', child('ele', 'decimal'), '><ele/>', []],
    [GPX, 'wpt', child('ele', 'decimal'), '><ele>high</ele>', ['error invalid-number']],
    [
      'urn:oasis:names:tc:SAML:2.0:protocol',
      'Response',
      attribute('InResponseTo', 'NCName'),
      'InResponseTo="">',
      [],
    ],
    [
      'urn:mpeg:dash:schema:mpd:2011',
      'Representation',
      attribute('frameRate', 'int'),
      'frameRate="29.97">',
      [],
    ],
  ])(
    'holds beside a schema that was only found: %s %s %s %s',
    async (namespace, root, content, rest, wanted) => {
      expect(await underSchema(namespace, root, content, rest)).toEqual([
        wanted,
        [expect.stringMatching(/^error/)],
      ]);
    },
  );

  it('leaves the rest to that schema', async () => {
    const [found] = await underSchema(
      'http://www.sat.gob.mx/cfd/4',
      'Comprobante',
      attribute('Folio', 'int'),
      'Folio="A">',
    );
    expect(found).toEqual(['error invalid-number']);
  });
});
