import { createHash } from 'node:crypto';

/** Self-signed for idp.example.org with a P-256 key; valid from 2026-12-18 to 2027-12-18. */
export const CERTIFICATE = Buffer.from(
  `MIIBtzCCAV2gAwIBAgICEjQwCgYIKoZIzj0EAwIwLDEQMA4GA1UECgwHRXhhbXBs
  ZTEYMBYGA1UEAwwPaWRwLmV4YW1wbGUub3JnMB4XDTI2MTIxODIxMTIwMVoXDTI3
  MTIxODIxMTIwMVowLDEQMA4GA1UECgwHRXhhbXBsZTEYMBYGA1UEAwwPaWRwLmV4
  YW1wbGUub3JnMFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAEnKHkjYQRDOM1TzCy
  VBld+eimAdFZdmpJQWuqS29yFd+vlVn1XKSCai9VU8/uNz7L2/FRhXijculH7N3I
  09Pj/qNvMG0wHQYDVR0OBBYEFLMwyf0kzczmYJrgF6R8D4BArxJzMB8GA1UdIwQY
  MBaAFLMwyf0kzczmYJrgF6R8D4BArxJzMA8GA1UdEwEB/wQFMAMBAf8wGgYDVR0R
  BBMwEYIPaWRwLmV4YW1wbGUub3JnMAoGCCqGSM49BAMCA0gAMEUCICJKHM3GX0iH
  EZzzlUo/N6Si5Rk90xAt9jAcjrG2dqZfAiEA6h8BxWiyi9EoL5/5NvlHku4vWXYw
  NntyCY6kyUswiIw=`,
  'base64',
);

export function noise(length, seed = 0) {
  return createHash('shake256', { outputLength: length }).update(String(seed)).digest();
}

/** A PNG's signature, header and end, with noise for pixels. */
export function png(width, height, length = 100) {
  const head = Buffer.from(
    '89504e470d0a1a0a0000000d494844520000000000000000080600000000000000' + '0000000049444154',
    'hex',
  );
  const end = Buffer.from('0000000049454e44ae426082', 'hex');
  head.writeUInt32BE(width, 16);
  head.writeUInt32BE(height, 20);
  return Buffer.concat([head, noise(length - head.length - end.length), end]);
}

export function wrapped(base64) {
  return base64.match(/.{1,64}/g).join('\n');
}

export function armoured(base64) {
  return `-----BEGIN CERTIFICATE-----\n${wrapped(base64)}\n-----END CERTIFICATE-----`;
}
