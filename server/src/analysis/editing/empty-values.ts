import { XSI_NAMESPACE } from '../../xml/namespaces.js';
import { endOfEndTagAt, startOfSpace, startTagAt, type WrittenTag } from '../../xml/start-tags.js';
import type { TextSource } from '../../xml/text-source.js';
import { tokensOf } from '../../xml/tokens.js';
import type { Edit } from '../../xml/value-edits.js';
import { codesOf } from '../document/source-codes.js';
import { waysToSayNothing } from '../findings/empty-values.js';
import type { Literal } from '../literals/literal.js';

/** A change to the markup around a value, which no new text of the value could make. */
interface MarkupFix {
  readonly title: string;
  readonly edit: Edit;
}

/** How far after an element the end of its line is looked for. */
const LINE_REACH = 256;

export function emptyValueFixes(literal: Literal): MarkupFix[] {
  if (!literal.problem || !waysToSayNothing(literal)) return [];
  const { isNillable, isOptional } = literal.binding!;
  const { source, start, prolog, isAttribute } = literal.site;
  const tag = startTagAt(source, start, prolog);
  if (!tag) return [];
  const remove = isAttribute ? removeAttribute : removeElement;
  const fixes = [isNillable && !isAttribute && markAsNil(literal, tag), isOptional && remove(literal, tag)];
  return fixes.filter((fix) => typeof fix === 'object');
}

function markAsNil({ site, namespaces }: Literal, tag: WrittenTag): MarkupFix {
  const title = 'Mark the element as nil';
  // A nil element holds no text, not even white space.
  const ending = site.isAbsent ? '/>' : notesIn(textOf(site.source, site.start, site.end));
  const own = tag.attributes.find(
    ({ name: { prefix, localName } }) =>
      localName === 'nil' && prefix !== '' && namespaces.resolve(prefix) === XSI_NAMESPACE,
  )?.value;
  if (own) {
    const text = `true${textOf(site.source, own.end, site.start)}${ending}`;
    return { title, edit: { start: own.start, end: site.end, text } };
  }
  let prefix = 'xsi';
  while ((namespaces.resolve(prefix) ?? XSI_NAMESPACE) !== XSI_NAMESPACE) prefix += '_';
  const declaration = namespaces.resolve(prefix) ? '' : ` xmlns:${prefix}="${XSI_NAMESPACE}"`;
  const closing = site.isAbsent ? '' : '>';
  const start = site.start - closing.length;
  const text = `${declaration} ${prefix}:nil="true"${closing}${ending}`;
  const followsSpace = startOfSpace(site.source, start) < start;
  return { title, edit: { start, end: site.end, text: followsSpace ? text.trimStart() : text } };
}

/** The comments and processing instructions of an element's content. */
function notesIn(content: string): string {
  return [...tokensOf(content)]
    .filter(({ kind }) => kind === 'comment' || kind === 'instruction')
    .map(({ start, end }) => content.slice(start, end))
    .join('');
}

function textOf(source: TextSource, start: number, end: number): string {
  const window = source.read(start, end);
  return window.text(0, window.length);
}

function removeAttribute({ site }: Literal, tag: WrittenTag): MarkupFix | undefined {
  const attribute = tag.attributes.find(({ value }) => value.start === site.start);
  if (!attribute) return undefined;
  const edit = { start: startOfSpace(site.source, attribute.nameStart), end: site.end + 1, text: '' };
  return { title: `Remove the attribute ${attribute.name.text}`, edit };
}

function removeElement({ site, name }: Literal, tag: WrittenTag): MarkupFix | undefined {
  const { source } = site;
  const end = site.isAbsent ? site.end : endOfEndTagAt(source, site.end);
  if (end === undefined) return undefined;
  // The line goes too, if the element is all that it holds.
  const endsLine = /^[ \t]*[\r\n]/.test(codesOf(source, end, end + LINE_REACH));
  const lineBreak =
    endsLine && /\r?\n[ \t]*$/.exec(codesOf(source, startOfSpace(source, tag.start), tag.start));
  const start = tag.start - (lineBreak ? lineBreak[0].length : 0);
  return { title: `Remove the element <${name}>`, edit: { start, end, text: '' } };
}
