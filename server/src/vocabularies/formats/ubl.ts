import type { Vocabulary } from '../vocabulary.js';

/** UBL's naming rules end each name with its type, in every version from 2.0 on. */
export const ubl: Vocabulary = {
  title: 'UBL',
  namespaces: { '': 'urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2' },
  fields: [
    { type: 'dateTime', paths: '*DateTime' },
    { type: 'date', paths: '*Date' },
    { type: 'time', paths: '*Time' },
    { type: 'base64Binary', paths: '*BinaryObject' },
  ],
};
