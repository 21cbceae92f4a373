import { cssDataUris, dataUri } from '../types/data-uri.js';
import type { Vocabulary } from '../vocabulary.js';

export const svg: Vocabulary = {
  title: 'SVG',
  namespaces: { '': 'http://www.w3.org/2000/svg', xlink: 'http://www.w3.org/1999/xlink' },
  fields: () => [
    { embedded: dataUri, paths: '*/@href */@xlink:href' },
    { embedded: cssDataUris, paths: 'style */@(style|fill|cursor|mask|filter)' },
  ],
};
