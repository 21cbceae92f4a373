import { isXmlPartName } from '../../../project/archives.js';
import type { StoredFile } from '../../../project/host.js';
import { EncodedFile } from '../../../project/encoded-file.js';
import { findInStartTags } from '../../../xml/find-element.js';
import type { Tag } from '../../../xml/tag.js';

/** Takes each start tag of the list, and gives the path of the part that it declares encrypted, if any. */
type ListReader = (tag: Tag) => string | undefined;

/** OpenDocument and EPUB encrypt parts themselves, unknown to ZIP, and list them in a part that stays readable. */
const LISTS = new Map<string, () => ListReader>([
  [
    'META-INF/manifest.xml',
    () => {
      let path: string | undefined;
      return (tag) => {
        if (tag.localName === 'file-entry') path = tag.attribute(tag.namespace, 'full-path');
        return tag.localName === 'encryption-data' ? path : undefined;
      };
    },
  ],
  [
    'META-INF/encryption.xml',
    () => (tag) => (tag.localName === 'CipherReference' ? tag.attribute('', 'URI') : undefined),
  ],
]);

/** LibreOffice can encrypt a whole document as this one part. */
const WHOLE_DOCUMENT = 'encrypted-package';

/** Whether this part says that XML in its archive is encrypted. A book's obfuscated fonts do not count. */
export async function listsEncryptedXml(path: string, open: StoredFile['open']): Promise<boolean> {
  const read = LISTS.get(path)?.();
  if (!read) return false;
  let bytes;
  try {
    bytes = await open();
    const source = new EncodedFile(path, '', bytes).newSource();
    const isEncryptedXml = (tag: Tag) => {
      const part = read(tag);
      return part !== undefined && (part === WHOLE_DOCUMENT || isXmlPartName(part)) ? true : undefined;
    };
    return findInStartTags(source, source.length, isEncryptedXml) ?? false;
  } catch {
    // The check of the part itself says what is wrong with it.
    return false;
  } finally {
    bytes?.close();
  }
}
