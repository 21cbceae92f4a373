import { orBuildVariable } from '../spellings/build-variable.js';
import { dateSpelling, PARTIAL_DATES } from '../spellings/dates.js';
import type { Vocabulary } from '../vocabulary.js';

/** Smaller units may be left out. */
const plistDate = dateSpelling({
  name: 'property list date',
  layout: 'YYYY[-MM[-DD[Thh[:mm[:ss]]]]][Z]',
  example: '2024-05-31T09:30:00Z',
  accepts: ['dateTime'],
  readsAs: PARTIAL_DATES,
});

export const plist: Vocabulary = {
  title: 'Property list',
  namespaces: { '': '' },
  fields: [
    { type: orBuildVariable(plistDate), paths: '/plist//date' },
    { type: orBuildVariable('base64Binary'), paths: '/plist//data' },
  ],
};
