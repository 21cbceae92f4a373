import { w3cDate } from '../../types/dates.js';
import type { Vocabulary } from '../../vocabulary.js';
import { namespacesOf, OFFICE, OPEN_XML } from './common.js';

/** What documents, workbooks and presentations have in common: their properties and binary parts. */
export const officePackage: Vocabulary = {
  title: OFFICE,
  namespaces: {
    cp: `${OPEN_XML}/package/2006/metadata/core-properties`,
    dcterms: 'http://purl.org/dc/terms/',
    vt: namespacesOf('officeDocument', 'docPropsVTypes'),
    pkg: 'http://schemas.microsoft.com/office/2006/xmlPackage',
    w2003: 'http://schemas.microsoft.com/office/word/2003/wordml',
  },
  fields: () => [
    {
      type: w3cDate,
      allowsEmpty: true,
      demands: [{ rule: 'timezone', wants: 'required', by: 'W3CDTF' }],
      paths: 'cp:coreProperties/dcterms:(created|modified)',
    },
    { type: 'dateTime', paths: 'cp:lastPrinted vt:(filetime|date)' },
    {
      type: 'base64Binary',
      paths: 'vt:(blob|oblob|stream|ostream|storage|ostorage) pkg:binaryData w2003:binData',
    },
    { type: 'integer', paths: 'vt:(i1|i2|i4|i8|int|ui1|ui2|ui4|ui8|uint) vt:vector/@size' },
    { type: 'double', paths: 'vt:(r4|r8)' },
  ],
};
