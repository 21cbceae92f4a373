// VTK lets a file end in bytes that are no XML.
import { findText } from './character-classes.js';
import type { Cursor } from './cursor.js';
import { Flag, type OpenElement } from './state.js';
import type { Tag } from './tag.js';
import type { TextSource } from './text-source.js';

const RAW_DATA = 'The rest of this VTK file is raw binary data, which is not checked';
/** The root's end tag is looked for this near to the end of the file. */
const TAIL_LENGTH = 1 << 10;

export function startsRawData(root: OpenElement<unknown>, tag: Tag): boolean {
  return (
    root.name.text === 'VTKFile' &&
    tag.name.text === 'AppendedData' &&
    tag.attribute('', 'encoding') === 'raw'
  );
}

export function skipRawData<Data>(cursor: Cursor<Data>, from: number, to: number): number {
  cursor.flags |= Flag.InRawData;
  return cursor.giveUp('partly-checked', RAW_DATA, from, to);
}

export function endsInRawData(flags: number, source: TextSource): boolean {
  if ((flags & Flag.InRawData) === 0) return false;
  const { codes, length } = source.read(Math.max(0, source.length - TAIL_LENGTH), source.length);
  return findText(codes, 0, length, '</VTKFile') < 0;
}
