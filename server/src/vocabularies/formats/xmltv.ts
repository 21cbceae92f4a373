import { dateSpelling, type DateSpelling } from '../spellings/dates.js';
import { oneOf } from '../spellings/facets.js';
import { period } from '../spellings/fields.js';
import type { Vocabulary } from '../vocabulary.js';

const TIME: DateSpelling = {
  name: 'XMLTV time',
  layout: 'YYYY[MM[DD[hh[mm[ss]]]]][ ±hhmm]',
  alsoReads: ['YYYY[MM[DD[hh[mm[ss]]]]][ ]Zone'],
  example: '20240531093000 +0200',
};

export const xmltv: Vocabulary = {
  title: 'XMLTV',
  namespaces: { '': '' },
  roots: 'tv',
  fields: () => [
    ...period(
      { type: dateSpelling(TIME) },
      { name: 'programme', up: 0, start: '/tv/programme/@start', end: '/tv/programme/@stop' },
    ),
    // The DTD lets these be any text, and XMLTV's own validator does not read them.
    {
      type: dateSpelling({ ...TIME, isTolerated: () => true }),
      allowsEmpty: true,
      paths:
        '/tv/@date /tv/programme/@(pdc-start|vps-start) /tv/programme/date /tv/programme/previously-shown/@start',
    },
    { type: oneOf('seconds minutes hours'), paths: '/tv/programme/length/@units' },
    { type: oneOf('teletext onscreen deaf-signed'), paths: '/tv/programme/subtitles/@type' },
    { type: oneOf('text url'), paths: '/tv/programme/review/@type' },
    { type: oneOf('no yes'), paths: '/tv/programme/credits/actor/@guest' },
    { type: oneOf('poster backdrop still person character'), paths: '/tv/programme//image/@type' },
    { type: oneOf('1 2 3'), paths: '/tv/programme//image/@size' },
    { type: oneOf('P L'), paths: '/tv/programme//image/@orient' },
  ],
};
