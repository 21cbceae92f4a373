import { describe, expect, it } from 'vitest';
import { errorsIn } from './check.js';

const PLACES = {
  cii: (text, format = 102) =>
    `<DateTimeString xmlns="urn:un:unece:uncefact:data:standard:UnqualifiedDataType:100" format="${format}">${text}</DateTimeString>`,
  week: (text) => PLACES.cii(text, 616),
  rpc: (text) => `<methodCall><value><dateTime.iso8601>${text}</dateTime.iso8601></value></methodCall>`,
  rss: (text) => `<rss><channel><pubDate>${text}</pubDate></channel></rss>`,
  sitemap: (text) => `<lastmod xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">${text}</lastmod>`,
  kml: (text) => `<TimeStamp xmlns="http://www.opengis.net/kml/2.2"><when>${text}</when></TimeStamp>`,
  fhir: (text) => `<issued xmlns="http://hl7.org/fhir" value="${text}"/>`,
  birth: (text) => `<birthDate xmlns="http://hl7.org/fhir" value="${text}"/>`,
  svg: (text) => `<image xmlns="http://www.w3.org/2000/svg" href="data:;base64,${text}"/>`,
};

describe("a format's own spelling", () => {
  it.each([
    ['cii', ' 20230229 ', '29', 'February 2023 has 28 days'],
    ['cii', '20231301', '13', 'There is no month 13'],
    ['cii', '2023051', '1', 'Expected the two digits of the day, not "1"'],
    ['cii', '202305011', '1', '"1" after a complete value'],
    ['cii', '2023-05-01', '2023-05-01', 'extended spelling: this date in format 102 looks like 20240531'],
    ['cii', '', '', 'The value is empty'],
    ['week', '202354', '54', 'There is no week 54'],
    ['rpc', '20230431T10:00:00', '31', 'April 2023 has 30 days'],
    ['rpc', '20230430T25:00:00', '25', 'There is no hour 25'],
    ['rpc', '20230430 10:00:00', ' ', 'Expected "T", not a space'],
    ['rpc', '20230430T10:00:00+1500', '+1500', 'between -14:00 and +14:00'],
    ['rss', 'Wed, 29 Feb 2023 10:00:00 GMT', '29', 'February 2023 has 28 days'],
    ['rss', 'Mon, 1 Mai 2023 10:00:00 GMT', 'Mon, 1 Mai 2023 10:00:00 GMT', 'must be English'],
    ['rss', 'Mon, 1 Mxy 2023 10:00:00 GMT', 'Mxy', 'a month in three letters'],
    ['rss', 'Monday, 1 May 2023 10:00:00 GMT', 'Monday', 'a weekday in three letters'],
    ['rss', 'Mon, 1 May 2023 10:00:00', '00', 'The value ends before a timezone'],
    ['rss', 'Mon, 1 May 2023 10:00:00 +02:00', '+02:00', 'a timezone such as GMT or +0100'],
    ['rss', '2023-05-01T10:00:00Z', '2023-05-01T10:00:00Z', 'looks like Fri, 31 May 2024 09:30:00 GMT'],
    ['sitemap', '2023-02-29', '29', 'February 2023 has 28 days'],
    ['sitemap', '2023-13', '13', 'There is no month 13'],
    ['sitemap', '2023-05-01 10:00:00', ' ', 'joined by "T"'],
    ['sitemap', '2023-05-01T10:00:00+0200', '+0200', 'needs a colon'],
    ['sitemap', '20230501', '20230501', 'needs hyphens'],
    ['kml', '2023-02-29', '29', 'February 2023 has 28 days'],
    ['kml', '2023-13-01', '13', 'There is no month 13'],
    ['fhir', '2023-05-01T10:00:00', '00', 'The value ends before a timezone'],
    ['fhir', '2023-05-01T10:00Z', '10:00', 'The seconds are missing'],
    ['birth', '2023-05-01T10:00:00Z', 'T10:00:00Z', 'A date has no time of day'],
    ['birth', '2023-05-01Z', 'Z', '"Z" after a complete value'],
    ['svg', 'QU*D', '*', '"*"'],
  ])('%s: %j is wrong at %j', async (place, literal, text, message) => {
    expect(await errorsIn(PLACES[place](literal))).toMatchObject([
      { text, message: expect.stringContaining(message) },
    ]);
  });

  it('offers an XSD date in the spelling that is wanted', async () => {
    const [{ fixes }] = await errorsIn(PLACES.cii('2023-05-01'));
    expect(fixes.map(({ text }) => text)).toEqual(['20230501']);
  });

  it('repairs a partial date as it does an XSD one', async () => {
    const [{ fixes }] = await errorsIn(PLACES.sitemap('2023-05-01 10:00:00+02:00'));
    expect(fixes[0]).toMatchObject({ text: '2023-05-01T10:00:00+02:00', safe: true });
  });
});
