import { dateSyntax, PARTIAL_DATES } from '../types/dates.js';
import type { Vocabulary } from '../vocabulary.js';

const ADOBE = 'http://ns.adobe.com';
const DATES = `(${[
  'CreateDate|ModifyDate|MetadataDate|when|modifyDate|lastModifyDate|DateCreated|CreationDate|ModDate',
  'DateTime|DateTimeOriginal|DateTimeDigitized|GPSTimeStamp|shotDate|releaseDate',
].join('|')})`;

const xmpDate = dateSyntax({
  name: 'XMP date',
  layout: 'YYYY[-MM[-DD[Thh:mm[:ss[.f]][TZD]]]]',
  example: '2024-05-31T09:30:00+02:00',
  accepts: ['dateTime', 'date'],
  readsAs: PARTIAL_DATES,
});

export const xmp: Vocabulary = {
  title: 'XMP',
  namespaces: {
    rdf: 'http://www.w3.org/1999/02/22-rdf-syntax-ns#',
    x: 'adobe:ns:meta/',
    dc: 'http://purl.org/dc/elements/1.1/',
    xmp: [
      `${ADOBE}/xap/1.0/*`,
      `${ADOBE}/photoshop/1.0/`,
      `${ADOBE}/exif/1.0/`,
      `${ADOBE}/tiff/1.0/`,
      `${ADOBE}/pdf/1.3/`,
      `${ADOBE}/xmp/1.0/DynamicMedia/`,
    ],
    image: `${ADOBE}/xap/1.0/g/img/`,
  },
  fields: () => [
    // The offset tells the local time at which a picture was taken.
    {
      type: xmpDate,
      allowsEmpty: true,
      keepsSpelling: true,
      paths: `xmp:${DATES} rdf:*/@xmp:${DATES} xmp:*/@xmp:${DATES} x:xmpmeta//dc:date/rdf:Seq/rdf:li`,
    },
    { type: 'base64Binary', paths: 'image:image rdf:*/@image:image' },
  ],
};
