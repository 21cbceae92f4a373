import { digest, expected } from '../types/fields.js';
import type { Vocabulary } from '../vocabulary.js';

export const xmlSignature: Vocabulary = {
  title: 'XML Signature',
  namespaces: { '': 'http://www.w3.org/2000/09/xmldsig#', ds11: 'http://www.w3.org/2009/xmldsig11#' },
  fields: () => [
    { type: 'base64Binary', payload: { role: 'certificate' }, paths: 'X509Certificate' },
    { ...digest('DigestMethod/@Algorithm'), paths: 'Reference/DigestValue DigestValue' },
    { ...digest('@Algorithm'), paths: 'ds11:X509Digest' },
    {
      type: 'base64Binary',
      paths: `(SignatureValue|X509SKI|X509CRL|PGPKeyID|PGPKeyPacket|SPKISexp)
        RSAKeyValue/(Modulus|Exponent) DSAKeyValue/(P|Q|G|Y|J|Seed|PgenCounter)
        ds11:(PublicKey|Base|Order|A|B|P|seed|DEREncodedKeyValue|OCSPResponse)`,
    },
    { type: 'ID', paths: '*/@Id ds11:*/@Id' },
    { type: 'integer', paths: 'HMACOutputLength ds11:CoFactor' },
    // Copies of the schema make this a string, for validators that cannot hold so large a number.
    {
      ...expected('integer', 'XML Signature', 'wants a serial number in decimal'),
      paths: 'X509SerialNumber',
    },
    { type: 'positiveInteger', paths: 'ds11:(M|K|K1|K2|K3)' },
  ],
};
