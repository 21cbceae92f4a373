import { dateSyntax } from '../types/dates.js';
import { either } from '../types/xsd-types.js';
import type { Vocabulary } from '../vocabulary.js';

const edmDateTime = dateSyntax({
  name: 'OData date and time',
  layout: 'YYYY-MM-DDThh:mm[:ss[.f]][TZD]',
  example: '2024-05-31T09:30:00',
  accepts: ['dateTime'],
});
const edmTimeOfDay = dateSyntax({
  name: 'time of day',
  layout: 'hh:mm[:ss[.f]]',
  example: '09:30:00',
  readsAs: ['time'],
});

/** A property of this type, and a constant of it in a service's metadata. */
const version4 = (type: string) =>
  ['', '#', 'Edm.', '#Edm.'].map((start) => `d4:*[@m4:type='${start}${type}'] `).join('') +
  `edm:${type} edm:*/@${type}`;

export const odata: Vocabulary = {
  title: 'OData',
  namespaces: {
    '': 'http://schemas.microsoft.com/ado/2007/08/dataservices',
    m: 'http://schemas.microsoft.com/ado/2007/08/dataservices/metadata',
    d4: 'http://docs.oasis-open.org/odata/ns/data',
    m4: 'http://docs.oasis-open.org/odata/ns/metadata',
    edm: 'http://docs.oasis-open.org/odata/ns/edm',
  },
  fields: () => [
    { paths: "*[@m:null='true'] d4:*[@m4:null='true']" },
    {
      type: edmDateTime,
      keepsSpelling: true,
      paths: `*[@m:type='Edm.DateTime'] *[@m:type='Edm.DateTimeOffset'] ${version4('DateTimeOffset')}`,
    },
    { type: either('Edm.Time', 'duration', 'time'), keepsSpelling: true, paths: "*[@m:type='Edm.Time']" },
    // Version 4 writes binary values in base64url.
    { type: 'base64Binary', paths: "*[@m:type='Edm.Binary']" },
    { type: 'date', paths: version4('Date') },
    { type: 'duration', paths: version4('Duration') },
    { type: edmTimeOfDay, paths: version4('TimeOfDay') },
  ],
};
