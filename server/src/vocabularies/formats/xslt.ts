import { templateConstructors, xpathConstructors } from '../types/xpath.js';
import type { Vocabulary } from '../vocabulary.js';

const XSLT = 'http://www.w3.org/1999/XSL/Transform';
const ROOT = '(stylesheet|transform|package)';
/** A simplified stylesheet is an element of the output, in any namespace. */
const SIMPLIFIED = '/any:*[@xsl:version]';
const EXPRESSIONS = '(select|test|match|use|use-when|value|count|from|group-*|initial-value|xpath)';

export const xslt: Vocabulary = {
  title: 'XSLT',
  namespaces: { '': XSLT, xsl: XSLT, any: '*' },
  isTemplate: true,
  fields: () => [
    { embedded: xpathConstructors, paths: `${ROOT}//*/@${EXPRESSIONS} ${SIMPLIFIED}//*/@${EXPRESSIONS}` },
    { embedded: templateConstructors, paths: `${ROOT}//@*:* ${SIMPLIFIED}//@*:*` },
  ],
};
