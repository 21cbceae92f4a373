// The text of tags as fragments. Each starts at `from`, with the tag's indentation.
import { Char } from '../../../../shared/src/text/characters.js';
import { Class, skipClass } from '../character-classes.js';
import type { Name } from '../names.js';
import { ValueForm, type Tag } from '../tag.js';
import type { TextWindow } from '../text-source.js';
import { Gap, Fragment } from './fragment.js';

const enum MarkupLimit {
  TagLength = 2048,
  Attributes = 64,
}

/** An attribute's value is a gap, unless the handler asked for it to type the element: then it is fixed text. */
export function startTagMarkup(
  window: TextWindow,
  tag: Tag,
  from: number,
  end: number,
): Fragment | undefined {
  if (end - from > MarkupLimit.TagLength || tag.attributeCount > MarkupLimit.Attributes) return undefined;
  let next: Fragment | undefined;
  let to = end;
  for (const { valueStart, valueEnd, form, isDecisive } of tag.attributes
    .slice(0, tag.attributeCount)
    .reverse()) {
    const text = form === ValueForm.Plain && fixedText(window, isDecisive ? valueStart : valueEnd, to);
    if (!text) return undefined;
    next = isDecisive
      ? new Fragment(Gap.None, text, valueEnd - valueStart, next)
      : new Fragment(Gap.AttributeValue, text, 0, next);
    to = valueStart;
  }
  const text = fixedText(window, from, to);
  return text && new Fragment(Gap.None, text, 0, next);
}

/** A value, and the end tag that goes with this start tag. */
export function leafEndMarkup(codes: Uint8Array, { start, nameEnd }: Tag): Fragment {
  const text = Uint8Array.of(
    Char.LessThan,
    Char.Slash,
    ...codes.subarray(start + 1, nameEnd),
    Char.GreaterThan,
  );
  return new Fragment(Gap.Text, text, 0, undefined);
}

/** Only for a plainly written end tag with this name. */
export function endTagMarkup(
  window: TextWindow,
  name: Name,
  from: number,
  tagStart: number,
): Fragment | undefined {
  const { codes, length } = window;
  const nameEnd = skipClass(codes, tagStart + 2, length, Class.Name);
  const isPlain = nameEnd < length && codes[nameEnd] === Char.GreaterThan;
  const text =
    isPlain && window.text(tagStart + 2, nameEnd) === name.text && fixedText(window, from, nameEnd + 1);
  return text ? new Fragment(Gap.None, text, 0, undefined) : undefined;
}

/** Nothing, if another text could have the same codes, as text outside ASCII can unless it is in UTF-8. */
function fixedText({ codes, hasExactCodes }: TextWindow, from: number, to: number): Uint8Array | undefined {
  const text = codes.subarray(from, to);
  return hasExactCodes || text.every((code) => code < Char.FirstNonAscii) ? text : undefined;
}
