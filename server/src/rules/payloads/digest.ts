import { stringOfUnits } from '../../../../shared/src/text/units.js';
import { type DescribedBytes, firstBytes, HeadSize, type Oddity } from './valid-literal.js';

export function oddityOfDigest(value: DescribedBytes): Oddity | undefined {
  const { octets, payload } = value;
  const digest = digestNamedBy(payload.algorithm ?? '');
  if (!digest || octets * 8 === digest.bits) return undefined;
  const message = `${digest.name} digests have ${digest.bits / 8} bytes, but this one has ${octets}`;
  const isHex =
    octets * 4 === digest.bits && /^[\da-f]+$/i.test(stringOfUnits(firstBytes(value, HeadSize.Signature)));
  return {
    code: 'digest-length',
    message: isHex ? `${message}: it holds the digest's hex spelling, not its bytes` : message,
    soundIn: isHex ? 'ZATCA' : undefined,
  };
}

/** By a name, or by the end of a URI. Signature methods such as rsa-sha256 name no digest of their own. */
function digestNamedBy(algorithm: string): { name: string; bits: number } | undefined {
  const name =
    /(?:^|[#:]|(?<!\d)\/)((?:md|sha|ripemd|blake2[bs])[\w/-]{1,9})\s*$/i.exec(algorithm)?.[1].toUpperCase() ??
    '';
  if (/^MD[245]$/.test(name)) return { name, bits: 128 };
  if (/^SHA-?1$/.test(name)) return { name: 'SHA-1', bits: 160 };
  const [, family, bits] =
    /^(SHA|SHA-?[23]|SHA-?512|RIPEMD|BLAKE2[BS])[_/-]?(128|160|224|256|384|512)$/.exec(name) ?? [];
  return bits ? { name: family === 'SHA' ? `SHA-${bits}` : name, bits: Number(bits) } : undefined;
}
