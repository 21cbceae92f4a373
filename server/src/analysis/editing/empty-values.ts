import { trimXmlSpace } from '../../../../shared/src/text/characters.js';
import { XSI_NAMESPACE } from '../../xml/namespaces.js';
import type { Edit } from '../../xml/value-edits.js';
import type { Literal } from '../literals/literal.js';
import { codesOf } from '../document/source-codes.js';

/** A change to the markup around a value, which no new text of the value could make. */
interface MarkupFix {
  readonly title: string;
  readonly edit: Edit;
}

/** How far from the value its tags are looked for. */
const REACH = 4096;
const START_TAG = /(\r?\n[ \t]*)?<[^<]*$/;
const END_TAG = /^<\/[^<>]*>/;
const ATTRIBUTE = /\s+[^\s=<>"']+\s*=\s*["']$/;

/** What its declaration allows instead of an empty value that is invalid, as the end of a sentence. */
export function waysToSayNothing(literal: Literal): string | undefined {
  const { isNillable, isOptional } = literal.binding!;
  if (!(isNillable || isOptional) || !isEmpty(literal)) return undefined;
  const noun = literal.site.isAttribute ? 'attribute' : 'element';
  if (!isNillable) return `The ${noun} is optional, so it can be left out`;
  return isOptional
    ? 'The element is nillable and optional, so it can say xsi:nil="true" or be left out'
    : 'The element is nillable, so it can say xsi:nil="true"';
}

export function emptyValueFixes(literal: Literal): MarkupFix[] {
  if (!literal.problem || !waysToSayNothing(literal)) return [];
  const { isNillable, isOptional } = literal.binding!;
  const { source, start, end } = literal.site;
  const before = codesOf(source, start - REACH, start);
  const after = codesOf(source, end, end + REACH);
  const fixes = [isNillable && markAsNil(literal, before), isOptional && remove(literal, before, after)];
  return fixes.filter((fix) => typeof fix === 'object');
}

function markAsNil({ site, namespaces }: Literal, before: string): MarkupFix | undefined {
  const tag = START_TAG.exec(before)?.[0];
  if (site.isAttribute || tag === undefined) return undefined;
  const title = 'Mark the element as nil';
  // A nil element holds nothing, not even white space.
  const closing = site.isAbsent ? '/>' : '>';
  const own = /:nil\s*=\s*["']([^"']*)/d.exec(tag)?.indices?.[1];
  if (own) {
    const [from, to] = own.map((index) => site.start - tag.length + index);
    const rest = site.source.read(to, site.start);
    const text = `true${rest.text(0, rest.length)}${site.isAbsent ? closing : ''}`;
    return { title, edit: { start: from, end: site.end, text } };
  }
  let prefix = 'xsi';
  while ((namespaces.resolve(prefix) ?? XSI_NAMESPACE) !== XSI_NAMESPACE) prefix += '_';
  const declaration = namespaces.resolve(prefix) ? '' : ` xmlns:${prefix}="${XSI_NAMESPACE}"`;
  const start = site.isAbsent ? site.start : site.start - closing.length;
  const text = `${declaration} ${prefix}:nil="true"${closing}`;
  return { title, edit: { start, end: site.end, text: /\s>?$/.test(tag) ? text.trimStart() : text } };
}

function remove({ site, name }: Literal, before: string, after: string): MarkupFix | undefined {
  const opening = (site.isAttribute ? ATTRIBUTE : START_TAG).exec(before);
  const closing = site.isAbsent ? '' : site.isAttribute ? after[0] : END_TAG.exec(after)?.[0];
  if (!opening || closing === undefined) return undefined;
  // The line goes too, if the element is all that it holds.
  const keptBreak = /^[ \t]*[\r\n]/.test(after.slice(closing.length)) ? '' : (opening[1] ?? '');
  const start = site.start - opening[0].length + keptBreak.length;
  return {
    title: site.isAttribute ? `Remove the attribute ${name.slice(1)}` : `Remove the element <${name}>`,
    edit: { start, end: site.end + closing.length, text: '' },
  };
}

function isEmpty(literal: Literal): boolean {
  return !literal.isLong && trimXmlSpace(literal.text) === '';
}
