import { dataUri } from '../spellings/data-uri.js';
import { PARTIAL_DATES } from '../spellings/dates.js';
import { either, hexOctets } from '../spellings/xsd-types.js';
import type { Vocabulary } from '../vocabulary.js';

export const kml: Vocabulary = {
  title: 'KML',
  namespaces: {
    '': ['http://www.opengis.net/kml/2.*', 'http://earth.google.com/kml/2.*'],
    gx: 'http://www.google.com/kml/ext/2.2',
  },
  fields: [
    // An empty time is a gap in a track, or the open end of a span.
    {
      type: either('KML date', ...PARTIAL_DATES),
      allowsEmpty: true,
      paths: `(TimeStamp|Track)/when gx:(TimeStamp|Track)/when
        TimeSpan/(begin|end) gx:TimeSpan/(begin|end) NetworkLinkControl/expires`,
    },
    {
      type: hexOctets(4),
      allowsEmpty: true,
      paths: '*Style/(color|bgColor|textColor) *Overlay/color gx:outerColor',
    },
    { embedded: dataUri, paths: 'Icon/href' },
  ],
};
