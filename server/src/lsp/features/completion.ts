import {
  type CancellationToken,
  type CompletionItem,
  CompletionItemKind,
  type Position,
} from 'vscode-languageserver';
import { trimmedBounds } from '../../../../shared/src/text/characters.js';
import type { Literal, OffsetRange } from '../../analysis/index.js';
import { escapeValue } from '../../xml/value-edits.js';
import type { OpenDocument } from '../workspace/open-document.js';
import { PLAIN_TEXT } from '../markup.js';
import { couldYetBeRight, proposalsFor } from './proposals.js';

/** A value starts after each of these. */
export const COMPLETION_TRIGGERS = ['>', '"', "'"];

const LONGEST_COMPLETED = 1024;

export async function completionsAt(
  document: OpenDocument,
  position: Position,
  token: CancellationToken,
): Promise<CompletionItem[] | null> {
  const offset = document.offsetAt(position);
  const { literal } = await document.literalAt(offset, token, 'quick');
  if (!literal || !isCompletable(literal) || literal.site.isAbsent) return null;
  const replaced = wordAround(document, literal, offset);
  if (!replaced) return null;
  const range = document.rangeOf(replaced);
  // An editor shows only what matches the text before the cursor, and a finished value would match itself alone.
  const typed = literal.problem ? '' : document.text.substring(replaced.start, offset);
  return proposalsFor(literal).map(({ text, name, documentation }, index) => ({
    label: PLAIN_TEXT.text(text),
    kind: name ? CompletionItemKind.Value : CompletionItemKind.EnumMember,
    detail: name,
    documentation,
    filterText: [typed, text, name].filter(Boolean).join(' '),
    sortText: String(index).padStart(6, '0'),
    textEdit: { range, newText: escapeValue(literal.site, text, false) },
  }));
}

/** The value that is being typed, while more keys could make it right. */
export function unfinishedValueIn(document: OpenDocument): OffsetRange | undefined {
  const { caret } = document.typing;
  const analysis = document.current?.analysis;
  if (caret === undefined || !analysis) return undefined;
  const literal = analysis.literalsIn(caret, caret).at(0);
  if (!literal || !isCompletable(literal) || caret > literal.end) return undefined;
  const isAtEnd = document.text.substring(caret, literal.end).trim() === '';
  return isAtEnd && couldYetBeRight(literal) ? literal : undefined;
}

function isCompletable({ binding, start, end }: Literal): boolean {
  return binding !== undefined && binding.source.kind !== 'shape' && end - start <= LONGEST_COMPLETED;
}

/** The whole value without the white space around it, or in a list the item. A completion stays on one line. */
function wordAround({ text }: OpenDocument, literal: Literal, offset: number): OffsetRange | undefined {
  if (offset < literal.start || offset > literal.end) return undefined;
  const [before, after] = [text.substring(literal.start, offset), text.substring(offset, literal.end)];
  if (/[<>]/.test(before + after)) return undefined;
  if (literal.binding!.type.itemType) {
    return { start: offset - before.split(/\s/).at(-1)!.length, end: offset + after.split(/\s/)[0].length };
  }
  const [from, to] = trimmedBounds(before + after);
  if (from >= to) return { start: offset, end: offset };
  const word = { start: Math.min(literal.start + from, offset), end: Math.max(literal.start + to, offset) };
  return /[\r\n]/.test(text.substring(word.start, word.end)) ? undefined : word;
}
