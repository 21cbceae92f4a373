import { startsLikeXml } from '../../../shared/src/protocol.js';
import { stringOfUnits } from '../../../shared/src/text/units.js';
import { HEAD_BYTES } from '../xml/encodings/detect.js';
import { FileError } from './file-errors.js';
import type { ReadableFile } from './host.js';

/** A pattern such as `*.plist` matched a file that is not meant to be XML. That is no fault. */
export class OtherFormatError extends FileError {}

/** A lock file holds little more than the name of whoever has the document open. */
const LARGEST_LOCK_BYTES = 1024;
const LOCK_NAME = /(?:^|[/\\])~\$[^/\\]*$/;
const PLIST_NAME = /\.plist$/i;
/** A dictionary, an array or a comment, where XML has a tag. */
const OPENSTEP_START = /^(?:\xef\xbb\xbf)?\s*(?:\{(?![{%#])|\(|\/[/*])/;

export function refuseOtherFormat(name: string, file: ReadableFile): void {
  const format = otherFormatOf(name, file);
  if (format) throw new OtherFormatError(`This is ${format}, and not XML, so it is not checked`);
}

function otherFormatOf(name: string, file: ReadableFile): string | undefined {
  if (LOCK_NAME.test(name) && file.length <= LARGEST_LOCK_BYTES && !startsLikeXml(file.head(HEAD_BYTES)))
    return 'the lock file that Office keeps beside an open document';
  if (!PLIST_NAME.test(name)) return undefined;
  const start = stringOfUnits(file.head(HEAD_BYTES));
  if (start.startsWith('bplist')) return 'a binary property list';
  return OPENSTEP_START.test(start) ? 'a property list in the OpenStep or JSON format' : undefined;
}
