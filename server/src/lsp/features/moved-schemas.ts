import type { Diagnostic } from 'vscode-languageserver';
import type { Edit } from '../../analysis/index.js';
import type { Analysed, OpenDocument } from '../workspace/open-document.js';

const LONGEST_HINT = 64 << 10;

/** Where a hint names a schema that is not there, a fix for each of the workspace's files that it may mean. */
export function movedSchemaFixes(
  document: OpenDocument,
  { analysis }: Analysed,
  diagnostic: Diagnostic,
): { title: string; edit: Edit }[] {
  const { start } = document.offsetsOf(diagnostic.range);
  const following = document.text.substring(start, Math.min(document.text.length, start + LONGEST_HINT));
  return analysis.document.schemas
    .problems()
    .flatMap(({ moved = [] }) => moved)
    .flatMap(({ location, replacement }) => {
      const index = indexOfWord(following, location);
      if (index < 0) return [];
      const text = replacement.replace(/[&<"']/g, (character) => `&#${character.charCodeAt(0)};`);
      const edit = { start: start + index, end: start + index + location.length, text };
      return { title: `Point the hint at ${replacement}`, edit };
    });
}

/** A namespace may end in the very name that its location has, so only a whole word of the tag counts. */
function indexOfWord(text: string, word: string): number {
  const words = [...text.split('>', 1)[0].matchAll(/[^\s"']+/g)];
  return words.findLast(([found]) => found === word)?.index ?? -1;
}
