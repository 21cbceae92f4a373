import { dateSpelling } from '../spellings/dates.js';
import type { Field, Vocabulary } from '../vocabulary.js';

const STANDARD = 'urn:un:unece:uncefact:data:standard';

/** Also ZUGFeRD, Factur-X, XRechnung and Order-X. */
export const cii: Vocabulary = {
  title: 'Cross Industry Invoice',
  namespaces: {
    '': [`${STANDARD}:UnqualifiedDataType:*`, `${STANDARD}:QualifiedDataType:*`],
    ram: `${STANDARD}:ReusableAggregateBusinessInformationEntity:*`,
  },
  fields: [
    coded(101, 'YYMMDD', '240531'),
    coded(102, 'YYYYMMDD', '20240531'),
    coded(201, 'YYMMDDhhmm', '2405310930'),
    coded(203, 'YYYYMMDDhhmm', '202405310930'),
    coded(204, 'YYYYMMDDhhmmss', '20240531093000'),
    coded(205, 'YYYYMMDDhhmm[Offset]', '202405310930+0100'),
    coded(401, 'hhmm', '0930'),
    coded(402, 'hhmmss', '093000'),
    coded(602, 'YYYY', '2024'),
    coded(610, 'YYYYMM', '202405'),
    coded(616, 'YYYYWW', '202422'),
    { type: 'dateTime', paths: 'DateTime' },
    { type: 'date', paths: 'Date' },
    { type: 'base64Binary', paths: 'ram:*BinaryObject' },
  ],
};

/** A date in one of the formats of the UN code list 2379. */
function coded(format: number, layout: string, example: string): Field {
  return {
    type: dateSpelling({ name: `date in format ${format}`, layout, example }),
    paths: `(DateTimeString|DateString)[@format='${format}']`,
  };
}
