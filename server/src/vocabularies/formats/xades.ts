import { oneOf } from '../types/facets.js';
import { digest } from '../types/fields.js';
import type { Vocabulary } from '../vocabulary.js';

export const xades: Vocabulary = {
  title: 'XAdES',
  namespaces: { '': 'http://uri.etsi.org/01903/v1.*', ds: 'http://www.w3.org/2000/09/xmldsig#' },
  fields: () => [
    { type: 'dateTime', paths: '(SigningTime|IssueTime|ProducedAt)' },
    { type: 'base64Binary', payload: { role: 'certificate' }, paths: 'EncapsulatedX509Certificate' },
    { ...digest('ds:DigestMethod/@Algorithm'), paths: '*/ds:DigestValue' },
    // Version 1.1.1 has these two elements in its own namespace.
    { ...digest('DigestMethod/@Algorithm'), paths: '*/DigestValue' },
    {
      type: 'base64Binary',
      paths: `(EncapsulatedPKIData|EncapsulatedTimeStamp|EncapsulatedCRLValue|EncapsulatedOCSPValue)
        (IssuerSerialV2|X509AttributeCertificate|ByKey|SignaturePolicyDocument|RecomputedDigestValue)
        CertifiedRoles/CertifiedRole`,
    },
    { type: 'ID', paths: '*/@Id' },
    { type: 'integer', paths: 'CRLIdentifier/Number NoticeNumbers/int RecomputedDigestValue/@Order' },
    { type: 'boolean', paths: 'Include/@referencedData' },
    { type: oneOf('OIDAsURI OIDAsURN'), paths: 'Identifier/@Qualifier' },
  ],
};
