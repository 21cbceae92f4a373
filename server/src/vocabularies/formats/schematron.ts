import { xpathConstructors } from '../types/xpath.js';
import type { Vocabulary } from '../vocabulary.js';

export const schematron: Vocabulary = {
  title: 'Schematron',
  namespaces: {
    '': ['http://purl.oclc.org/dsdl/schematron', 'http://www.ascc.net/xml/schematron'],
    xsl: 'http://www.w3.org/1999/XSL/Transform',
  },
  fields: () => [
    {
      embedded: xpathConstructors,
      paths:
        '*/@(test|context|select|path|subject) (let|param)/@value schema//xsl:*/@(select|test|match|use)',
    },
  ],
};
