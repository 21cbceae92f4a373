import { period } from '../types/fields.js';
import type { Vocabulary } from '../vocabulary.js';

const OASIS = 'http://docs.oasis-open.org/wss';
const DRAFTS = 'http://schemas.xmlsoap.org/ws';

const TIMESTAMP = {
  type: 'dateTime',
  demands: [{ rule: 'timezone', wants: 'utc', takesZeroOffset: true, by: 'WS-Security' }],
} as const;

export const wsSecurity: Vocabulary = {
  title: 'WS-Security',
  namespaces: {
    '': [`${OASIS}/2004/01/oasis-200401-wss-wssecurity-secext-1.0.xsd`, `${DRAFTS}/*/secext`],
    wsu: [`${OASIS}/2004/01/oasis-200401-wss-wssecurity-utility-1.0.xsd`, `${DRAFTS}/*/utility`],
    env: ['http://schemas.xmlsoap.org/soap/envelope/', 'http://www.w3.org/2003/05/soap-envelope'],
    wsse11: `${OASIS}/oasis-wss-wssecurity-secext-1.1.xsd`,
    trust: ['http://docs.oasis-open.org/ws-sx/ws-trust/*', `${DRAFTS}/*/trust`],
    sc: ['http://docs.oasis-open.org/ws-sx/ws-secureconversation/*', `${DRAFTS}/*/sc`],
  },
  fields: () => [
    // A password's digest is computed over this very text.
    { type: 'dateTime', keepsSpelling: true, paths: 'UsernameToken/wsu:Created' },
    ...period(TIMESTAMP, {
      name: 'timestamp',
      up: 1,
      start: 'wsu:Timestamp/wsu:Created',
      end: 'wsu:Timestamp/wsu:Expires',
    }),
    ...period({ type: 'dateTime' }, { name: 'lifetime', up: 1, start: 'wsu:Created', end: 'wsu:Expires' }),
    // The schema asks for an xs:ID, but widely used libraries put a timestamp with its colons into it.
    { type: 'NMTOKEN', isLenient: true, paths: 'env:Envelope//*:*/@wsu:Id */@wsu:Id wsu:*/@wsu:Id' },
    { type: 'hexBinary', paths: "(BinarySecurityToken|KeyIdentifier|Nonce)[@EncodingType='*HexBinary']" },
    {
      type: 'base64Binary',
      payload: { role: 'certificate' },
      paths: "BinarySecurityToken[@ValueType='*X509v3']",
    },
    {
      type: 'base64Binary',
      paths: "(BinarySecurityToken|KeyIdentifier|Nonce)[@EncodingType='*Base64Binary']",
    },
    { paths: 'Nonce[@EncodingType]' },
    {
      type: 'base64Binary',
      paths: `Nonce Password[@Type='*PasswordDigest'] wsse11:Salt wsse11:SignatureConfirmation/@Value
        trust:BinarySecret trust:BinaryExchange[@EncodingType='*Base64Binary'] sc:Nonce`,
    },
  ],
};
