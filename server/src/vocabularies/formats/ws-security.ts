import { orBuildVariable } from '../spellings/build-variable.js';
import type { Vocabulary } from '../vocabulary.js';

const OASIS = 'http://docs.oasis-open.org/wss';
const DRAFTS = 'http://schemas.xmlsoap.org/ws';

// The schemas declare these values as strings, and request templates put variables in them.
const dateTime = orBuildVariable('dateTime');
const base64 = orBuildVariable('base64Binary');

export const wsSecurity: Vocabulary = {
  title: 'WS-Security',
  namespaces: {
    '': [`${OASIS}/2004/01/oasis-200401-wss-wssecurity-secext-1.0.xsd`, `${DRAFTS}/*/secext`],
    wsu: [`${OASIS}/2004/01/oasis-200401-wss-wssecurity-utility-1.0.xsd`, `${DRAFTS}/*/utility`],
    wsse11: `${OASIS}/oasis-wss-wssecurity-secext-1.1.xsd`,
    trust: ['http://docs.oasis-open.org/ws-sx/ws-trust/*', `${DRAFTS}/*/trust`],
    sc: ['http://docs.oasis-open.org/ws-sx/ws-secureconversation/*', `${DRAFTS}/*/sc`],
  },
  fields: [
    // A password's digest is computed over this very text.
    { type: dateTime, keepsSpelling: true, paths: 'UsernameToken/wsu:Created' },
    { type: dateTime, paths: 'wsu:(Created|Expires)' },
    { type: 'hexBinary', paths: "(BinarySecurityToken|KeyIdentifier|Nonce)[@EncodingType='*HexBinary']" },
    {
      type: base64,
      payload: { role: 'certificate' },
      paths: "BinarySecurityToken[@ValueType='*X509v3']",
    },
    {
      type: base64,
      paths: "(BinarySecurityToken|KeyIdentifier|Nonce)[@EncodingType='*Base64Binary']",
    },
    { paths: 'Nonce[@EncodingType]' },
    {
      type: base64,
      paths: `Nonce Password[@Type='*PasswordDigest'] wsse11:Salt wsse11:SignatureConfirmation/@Value
        trust:BinarySecret trust:BinaryExchange[@EncodingType='*Base64Binary'] sc:Nonce`,
    },
  ],
};
