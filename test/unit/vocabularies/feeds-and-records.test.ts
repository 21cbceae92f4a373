import { describe, expect, test } from 'vitest';
import { findingsIn, itChecksMarkedValues } from './check.js';

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const T = '2024-05-31T09:30:00';

const IN = {
  atom: (text) => `<feed xmlns="http://www.w3.org/2005/Atom"><updated>${text}</updated></feed>`,
  rss: (text) => `<rss><channel><item><pubDate>${text}</pubDate></item></channel></rss>`,
  wordpress: (text) =>
    IN.rss(text).replace(
      '<item>',
      '<wxr_version xmlns="http://wordpress.org/export/1.2/">1.2</wxr_version><item>',
    ),
  sitemap: (text) =>
    `<url xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"><lastmod>${text}</lastmod></url>`,
  plist: (text) => `<plist><array><date>${text}</date></array></plist>`,
  junit: (text) => `<testsuites><testsuite timestamp="${text}"/></testsuites>`,
  instant: (text) => `<valueInstant xmlns="http://hl7.org/fhir" value="${text}"/>`,
  cda: (text) => `<effectiveTime xmlns="urn:hl7-org:v3" value="${text}"/>`,
  xmltv: (text) => `<tv><programme start="${text}"/></tv>`,
  stop: (text) => `<tv><programme start="20240531093000" stop="${text}"/></tv>`,
  filmYear: (text) => `<tv><programme><date>${text}</date></programme></tv>`,
  cap11: (text) => `<alert xmlns="urn:oasis:names:tc:emergency:cap:1.1"><sent>${text}</sent></alert>`,
  cap12: (text) => IN.cap11(text).replace('1.1', '1.2'),
  oai: (text) => `<datestamp xmlns="http://www.openarchives.org/OAI/2.0/">${text}</datestamp>`,
  task: (text) => `<en-export><note><task><dueDate>${text}</dueDate></task></note></en-export>`,
  evernote: (text) => `<en-export><note><created>${text}</created></note></en-export>`,
};

// The severity and the first repair, which ends in "!" if it is safe.
test.each([
  ['atom', T, `error ${T}Z`],
  ['atom', '2024-05-31 09:30:00', `error ${T}Z`],
  ['atom', 'Fri, 31 May 2024 09:30:00 +0200', `error ${T}+02:00!`],
  [
    'rss',
    'Sat Jun 20 2020 08:00:50 GMT+0000 (Coordinated Universal Time)',
    'error Sat, 20 Jun 2020 08:00:50 GMT!',
  ],
  ['rss', 'Tue, 10 Dec 2021 08:00:00 GMT', 'warning Fri, 10 Dec 2021 08:00:00 GMT'],
  ['rss', 'Mon, 30 Nov -0001 00:00:00 +0000', 'error'],
  ['rss', '', 'error'],
  ['wordpress', 'Mon, 30 Nov -0001 00:00:00 +0000', ''],
  ['wordpress', '', ''],
  ['wordpress', 'Mon, 31 Nov 2020 00:00:00 +0000', 'error Mon, 30 Nov 2020 00:00:00 GMT'],
  ['sitemap', T, `warning ${T}Z`],
  ['sitemap', '2024-05-31 09:30:00', `error ${T}Z`],
  ['sitemap', '2024-05-31T09:30+02:00', ''],
  ['plist', '2024-05-31 11:30:00 +0200', `error ${T}Z!`],
  ['plist', `${T}.000+00:00`, `error ${T}Z!`],
  ['plist', `${T}.045Z`, `error ${T}Z`],
  ['plist', T, `error ${T}Z`],
  ['plist', '$(BUILD_DATE)', 'info'],
  ['junit', '2024-04-11 08:15:30Z', ''],
  ['junit', 'Thu, 11 Apr 2024 08:15:30 GMT', ''],
  ['junit', '2024-04-11T08:15:30 UTC', ''],
  ['junit', '2024-04-11T08:15:30+0200', ''],
  ['junit', '0', ''],
  ['junit', '2024-05-31 09:30:00', `warning ${T}!`],
  ['junit', 'soon', 'error'],
  ['instant', '0000-05-31T09:30:00Z', 'error'],
  ['instant', '2024-05-31T24:00:00Z', 'error 2024-06-01T00:00:00Z!'],
  ['instant', '2016-12-31T23:59:60Z', ''],
  ['cda', '20180321093000+01:00', 'error 20180321093000+0100!'],
  ['cda', '20100431', 'warning 20100430'],
  ['xmltv', '200007281733 BST', ''],
  ['xmltv', `${T}+02:00`, 'error 20240531093000 +0200!'],
  ['xmltv', '', 'error'],
  ['stop', '', ''],
  ['stop', '20240531090000', 'warning'],
  ['filmYear', '1999', ''],
  ['filmYear', '0', 'warning'],
  ['filmYear', '1999-2001', 'warning'],
  ['filmYear', 'unknown', 'warning'],
  ['cap11', `${T}Z`, `warning ${T}-00:00!`],
  ['cap11', `${T}.5+02:00`, ''],
  ['cap12', `${T}Z`, `error ${T}-00:00!`],
  ['cap12', `${T}.5+02:00`, `error ${T}+02:00`],
  ['oai', `${T}.405Z`, `error ${T}Z`],
  ['oai', '2024-05-31', ''],
  ['task', '2757600913T000000Z', ''],
  ['task', '2757600914T000000Z', 'error'],
  ['evernote', '2024-05-31T11:30:00+02:00', 'error 20240531T093000Z!'],
])('%s: %j', async (place, text, wanted) => {
  const found = (await findingsIn(IN[place](text))).flatMap(({ severity, fixes }) => [
    severity,
    ...fixes.slice(0, 1).map((fix) => fix.text + (fix.safe ? '!' : '')),
  ]);
  expect(found.join(' ')).toBe(wanted);
});

describe('Sitemap', () =>
  itChecksMarkedValues([
    `<url xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"><loc>https://example.org/</loc>
      <changefreq>«daily»</changefreq><priority>«1.0»</priority>
      <video xmlns="http://www.google.com/schemas/sitemap-video/1.1"><duration>«28800»</duration><rating>«4.5»</rating>
      <view_count>«12»</view_count><live>«no»</live><restriction relationship="«deny»">«IE GB»</restriction>
      <platform>«web tv»</platform><price currency="«EUR»" type="«rent»" resolution="«hd»">1.99</price></video>
      <news xmlns="http://www.google.com/schemas/sitemap-news/0.9"><language>«zh-cn»</language>
      <genres>«Blog, Satire»</genres><stock_tickers>«NASDAQ:AMAT, BOM:500325»</stock_tickers></news></url>`,
  ]));

test.each([
  ['<priority>1.1</priority>', 'facet-range'],
  ['<loc>/about</loc>', 'facet-length'],
  [`<loc>https://example.org/${'a'.repeat(2029)}</loc>`, 'facet-length'],
  [`<loc>https://example.org/${'a'.repeat(2028)}</loc>`, undefined],
])("a sitemap's limits, case %#", async (element, code) => {
  const findings = await findingsIn(
    `<url xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">${element}</url>`,
  );
  expect(findings.at(0)?.code).toBe(code);
});

describe('JUnit', () =>
  itChecksMarkedValues([
    `<testsuite tests="«12»" errors="" time="«1,204.5»"><testcase time="«1e-05»" timestamp="«${T}»"/></testsuite>`,
  ]));

describe('HL7 CDA', () =>
  itChecksMarkedValues([
    `<ClinicalDocument xmlns="urn:hl7-org:v3" ${XSI}><id root="«2.16.840.1»"/><versionNumber value="«1»"/>
      <birthTime value="«1975»"/><observation negationInd="«false»">
      <effectiveTime xsi:type="IVL_TS"><low value="«202405310930-0500»"/><high nullFlavor="UNK"/></effectiveTime>
      <value xsi:type="TS" value="«20240531»"/><value xsi:type="PQ" value="«37.2»" unit="Cel"/>
      <value xsi:type="IVL_PQ"><low value="1.5"/></value><text representation="B64">«aGVsbG8h»</text>
      </observation></ClinicalDocument>`,
  ]));

describe('XMLTV', () =>
  itChecksMarkedValues([
    `<tv><programme start="«20240531093000 +0200»" stop="«202405311000»"><date>1999</date>
      <length units="«minutes»">30</length><subtitles type="«teletext»"/></programme></tv>`,
  ]));

describe('CAP', () =>
  itChecksMarkedValues([
    `<alert xmlns="urn:oasis:names:tc:emergency:cap:1.2"><sent>«${T}-00:00»</sent><status>«Actual»</status>
      <info><language/><category>«Met»</category><urgency>«Past»</urgency><expires>«${T}+02:00»</expires>
      <resource><size>«12»</size></resource><area><altitude>«10.5»</altitude></area></info></alert>`,
    `<alert xmlns="http://www.incident.com/cap/1.0"><sent>«${T}Z»</sent>
      <info><certainty>«Very Likely»</certainty><area><altitude>high</altitude></area></info></alert>`,
  ]));

describe('OAI-PMH', () =>
  itChecksMarkedValues([
    `<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/"><responseDate>«${T}Z»</responseDate>
      <request verb="«ListRecords»" from="«2024-01-01»" set="a:b"/><ListRecords><header status="«deleted»"/>
      <resumptionToken cursor="«0»" completeListSize="«20»"/></ListRecords></OAI-PMH>`,
  ]));

describe('Evernote', () =>
  itChecksMarkedValues([
    `<en-export export-date="«20240531T093000Z»"><note><updated/><note-attributes><latitude>«48.2»</latitude>
      <reminder-time>«20240531T093000Z»</reminder-time></note-attributes>
      <resource><data encoding="base64">«aGVsbG8h»</data><width>«16»</width></resource></note></en-export>`,
  ]));
