import type { Cursor } from '../cursor.js';
import { enterElement } from '../elements.js';
import { Flag } from '../state.js';
import { TagForm, type KnownTag } from './known-tags.js';
import { Fragment } from './fragment.js';
import type { TagCache } from './tag-cache.js';

/**
 * Passes over known tags from `from` on, and returns where the scanner has to go on. It stays short of `stop`, so
 * that the scanner alone chooses where to pause.
 */
export function replay<Data>(
  cursor: Cursor<Data>,
  tagCache: TagCache<Data>,
  from: number,
  stop: number,
): number {
  let known = tagCache.first(from);
  if (known === undefined) return from;
  const { codes, words, length, handler } = cursor;
  let last: KnownTag<Data> | undefined;
  let index = from;
  for (;;) {
    let end: number = known === undefined ? -1 : Fragment.match(known.markup, codes, words, index, length);
    if (end < 0) {
      known = tagCache.following(last!, index);
      if (known === undefined) break;
      end = tagCache.foundEnd;
    }
    if (end >= stop) break;
    const { form, element, markup }: KnownTag<Data> = known!;
    if (form === TagForm.ValueAndEndTag) {
      if (!element!.tryTakeValue(cursor, index, markup.valueEnd)) break;
    } else if (form !== TagForm.EndTag) {
      element!.start(cursor);
      for (let order = 0, part = markup.next; part !== undefined; part = part.next)
        element!.attribute(cursor, order++, part.valueStart, part.valueEnd);
      if (form === TagForm.EmptyTag) element!.absentValue(cursor, end - 2);
    }
    if (form !== TagForm.StartTag) handler.endElement?.(cursor, known!.data, known!.depth, end);
    index = end;
    last = known!;
    known = last.next;
  }
  if (last === undefined) return from;
  cursor.open = last.after.open;
  if (last.form === TagForm.StartTag) enterElement(cursor, index);
  else cursor.flags &= ~Flag.InLeaf;
  return index;
}
