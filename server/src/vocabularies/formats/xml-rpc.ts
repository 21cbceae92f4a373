import { dateSyntax } from '../types/dates.js';
import type { Vocabulary } from '../vocabulary.js';

const VALUE = '/(methodCall|methodResponse)//value';

/** The specification gives only an example, so libraries write ISO 8601 with any of its separators. */
const iso8601 = dateSyntax({
  name: 'XML-RPC date',
  layout: 'YYYYMMDDThh:mm:ss[.f][Offset]',
  alsoReads: [
    'YYYYMMDDThhmmss[.f][Offset]',
    'YYYY-MM-DDThh:mm:ss[.f][TZD]',
    'YYYY[-]MM[-]DDThh[:]mm[:]ss[.f][Offset]',
  ],
  example: '20240531T09:30:00',
});

export const xmlRpc: Vocabulary = {
  title: 'XML-RPC',
  namespaces: { '': '', ex: 'http://ws.apache.org/xmlrpc/namespaces/extensions' },
  roots: 'methodCall methodResponse',
  fields: () => [
    { type: iso8601, allowsEmpty: true, paths: `${VALUE}/dateTime.iso8601` },
    { type: 'dateTime', paths: `${VALUE}/ex:dateTime` },
    { type: 'base64Binary', paths: `${VALUE}/base64 ${VALUE}/ex:serializable` },
  ],
};
