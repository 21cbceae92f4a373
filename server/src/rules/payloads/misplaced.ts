import { trimXmlSpace } from '../../../../shared/src/text/characters.js';
import { quote } from '../../../../shared/src/values/messages.js';
import { certificatesInText } from '../../payloads/chains.js';
import { isFileName } from '../../payloads/file-names.js';
import type { Payload } from '../../typing/typing.js';
import { messageOnChain, titleOf } from './certificate.js';

/** For invalid base64: what was put there instead, where that says more than the first bad character does. */
export function misplacedContentIn(head: string, payload: Payload | undefined): string | undefined {
  const text = trimXmlSpace(head);
  const isCertificate = payload?.role === 'certificate';
  if (isFileName(text)) {
    return `${quote(text, 80)} looks like a file name, but the base64 of the ${isCertificate ? 'certificate' : 'content'} itself belongs here`;
  }
  const { start, certificates } = certificatesInText(text);
  if (certificates.length > 1) return messageOnChain(certificates, payload?.mayBeChain);
  const before = text.slice(0, start).trim();
  // PEM's armour and a data: prefix have messages of their own.
  if (before === '' || /^(?:-|data:|b?["']$)/i.test(before)) return undefined;
  return `${titleOf(certificates[0])} has text before it, which is not base64: ${quote(before.split('\n')[0], 60)}`;
}
