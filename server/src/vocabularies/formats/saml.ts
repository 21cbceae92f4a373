import { dataUri } from '../spellings/data-uri.js';
import type { Vocabulary } from '../vocabulary.js';

export const saml: Vocabulary = {
  title: 'SAML',
  namespaces: {
    '': ['urn:oasis:names:tc:SAML:*:assertion', 'urn:oasis:names:tc:SAML:*:protocol'],
    md: 'urn:oasis:names:tc:SAML:2.0:metadata',
    rpi: 'urn:oasis:names:tc:SAML:metadata:rpi',
    ui: 'urn:oasis:names:tc:SAML:metadata:ui',
    del: 'urn:oasis:names:tc:SAML:2.0:conditions:delegation',
  },
  fields: [
    {
      type: 'dateTime',
      paths: `*/@(IssueInstant|NotBefore|NotOnOrAfter|AuthnInstant|AuthenticationInstant|SessionNotOnOrAfter)
        md:*/@validUntil rpi:*/@(registrationInstant|creationInstant) del:Delegate/@DelegationInstant`,
    },
    { type: 'duration', paths: 'md:*/@cacheDuration' },
    { embedded: dataUri, paths: 'ui:Logo' },
  ],
};
