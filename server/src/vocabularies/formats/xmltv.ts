import { dateSyntax, type DateSyntax } from '../types/dates.js';
import { oneOf } from '../types/facets.js';
import type { Vocabulary } from '../vocabulary.js';

const TIME: DateSyntax = {
  name: 'XMLTV time',
  layout: 'YYYY[MM[DD[hh[mm[ss]]]]][ ±hhmm]',
  alsoReads: ['YYYY[MM[DD[hh[mm[ss]]]]][ ]Zone'],
  example: '20240531093000 +0200',
};

const time = dateSyntax(TIME);

export const xmltv: Vocabulary = {
  title: 'XMLTV',
  namespaces: { '': '' },
  roots: 'tv',
  fields: () => [
    { type: time, period: { endpoint: 'start', name: 'programme', up: 0 }, paths: '/tv/programme/@start' },
    // XMLTV's own validator takes an empty stop for a missing one.
    {
      type: time,
      allowsEmpty: true,
      period: { endpoint: 'end', name: 'programme', up: 0 },
      paths: '/tv/programme/@stop',
    },
    // The DTD lets these be any text, and that validator does not read them.
    {
      type: dateSyntax({ ...TIME, isTolerated: () => true }),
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
