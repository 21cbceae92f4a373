import { stringOfUnits } from '../../../../shared/src/text/units.js';
import { quote } from '../../../../shared/src/values/messages.js';
import { isPrintableAscii, octetsOf, signatureClaimedBy, signatureOf } from '../../payloads/signatures.js';
import { type DescribedBytes, firstBytes, HeadSize, type Oddity } from './valid-literal.js';

const TEXTUAL_MEDIA_TYPE = /^text\/|[/+](?:xml|json)$/;

export function oddityOfMediaType(value: DescribedBytes): Oddity | undefined {
  const mediaType = (value.payload.mediaType ?? '').split(';')[0].trim().toLowerCase();
  const claimed = signatureClaimedBy(mediaType);
  if (!claimed && !TEXTUAL_MEDIA_TYPE.test(mediaType)) return undefined;
  const octets = stringOfUnits(firstBytes(value, HeadSize.Signature));
  const actual = signatureOf(octets);
  if (actual === claimed) return undefined;
  const mismatch = (content: string): Oddity => ({
    code: 'media-type-mismatch',
    message: `The media type is ${quote(mediaType, 80)}, but the content is ${content}`,
  });
  // Compressing a text for transport does not change what it is.
  if (actual)
    return claimed || !actual.mediaTypes.test('application/gzip') ? mismatch(actual.name) : undefined;
  if (claimed && signatureOf(octetsOf(octets.replace(/\s+/g, ''))) === claimed) {
    return {
      code: 'double-encoded',
      message: `The content is encoded twice: decoding it gives the base64 of ${claimed.name}`,
    };
  }
  // Unknown octets may be encrypted, and a PDF may have a preamble: only plain text is sure to be wrong.
  const isText =
    isPrintableAscii(octets) && !stringOfUnits(firstBytes(value, HeadSize.Certificate)).includes('%PDF-');
  return isText ? mismatch('text') : undefined;
}
