import { cssDataUris, dataUri } from '../types/data-uri.js';
import type { Vocabulary } from '../vocabulary.js';

export const xhtml: Vocabulary = {
  title: 'XHTML',
  namespaces: { '': 'http://www.w3.org/1999/xhtml' },
  fields: () => [
    { embedded: dataUri, paths: '*/@(src|href|poster) object/@data' },
    { embedded: cssDataUris, paths: 'style */@style' },
  ],
};
