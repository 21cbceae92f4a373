import { countLeading } from '../../../../shared/src/text/count-leading.js';
import { quote } from '../../../../shared/src/values/messages.js';
import { withOwnCodes } from '../../xml/forbidden-characters.js';
import type { TextSource } from '../../xml/text-source.js';
import { codesOf } from '../source-codes.js';
import { markupFaults, type Excuse, type PlacedFault } from './excuse.js';
import { codeIn, firstStructuralCode, withoutCode, type Code } from './template-code.js';
import { CODE_START } from './template-syntax.js';

/** The root's end tag is looked for this near to the end of a file. */
const TAIL_LENGTH = 4 << 10;
const INCLUSION = /\b(include|render|partial)\b|^\{\{>/;

/** For a file that is built as a template: its faults with the code blanked out, but for those that the code may mend. */
export function excuseAsTemplate(source: TextSource, head: string): Excuse | undefined {
  if (!CODE_START.test(head)) return undefined;
  const text = codesOf(source, 0, source.length);
  const pieces = codeIn(text);
  const evidence = firstStructuralCode(text, pieces);
  if (!evidence) return undefined;
  const blanked = withoutCode(text, pieces);
  return {
    code: 'placeholder',
    message: `This file is a template or holds code (${quote(evidence.opener)}), so its code and placeholders are not checked`,
    faults: markupFaults(withCodes(source, blanked)).filter(isNotOwedTo(pieces, text, blanked)),
  };
}

function withCodes(source: TextSource, codes: string): TextSource {
  return {
    length: source.length,
    read(start, end) {
      const window = withOwnCodes(source.read(start, end));
      for (let index = 0; index < window.length; index++)
        window.codes[index] = codes.charCodeAt(window.start + index);
      return window;
    },
  };
}

function isNotOwedTo(
  pieces: readonly Code[],
  text: string,
  blanked: string,
): (fault: PlacedFault) => boolean {
  const tagsWithCode = pieces.flatMap(({ place, tag }) => (place === 'tag' ? [tag!] : []));
  const statements = pieces.filter(({ role }) => role === 'statement' || role === 'branch-end');
  const branchesHoldTags = hasUnbalancedBranch(statements);
  const firstMarkup = blanked.search(/\S/);
  const root = /<([A-Za-z_][\w:.-]*)/.exec(blanked);
  const endsWhole = root !== null && blanked.slice(-TAIL_LENGTH).includes(`</${root[1]}`);
  // Code outside the root may choose among several roots, or take a part of one from another file.
  const writesTopLevel = pieces.some(
    ({ start, end, depth, role, place }) =>
      depth <= 0 &&
      role !== 'silent' &&
      place === 'text' &&
      (start > (root?.index ?? -1) || INCLUSION.test(text.slice(start, end))),
  );
  // Razor's blocks end in a bare brace.
  const hasTopLevelBlock = statements.some(({ depth }) => depth <= 0);

  return ({ start, cause, elementStart }) => {
    const tag = tagsWithCode[countLeading(tagsWithCode, (each) => each.start <= start) - 1];
    if (tag && start < tag.end && cause !== 'nesting') return false;
    if (cause === 'late-declaration') return !(start === firstMarkup && pieces[0].start < start);
    if (cause === 'outside-root')
      return !(writesTopLevel || (hasTopLevelBlock && /[{}]/.test(blanked[start])));
    if (cause !== 'nesting' || !branchesHoldTags) return true;
    if (start === blanked.length) return !endsWhole;
    const before = (offset: number) => countLeading(statements, (each) => each.start < offset);
    return before(elementStart) === before(start);
  };
}

/** Whether some branch leaves an element open or closes one, so that only the template's output has to nest. */
function hasUnbalancedBranch(statements: readonly Code[]): boolean {
  const depths: number[] = [];
  for (const { role, depth } of statements) {
    if (role === 'statement') depths.push(depth);
    else {
      // Those are statements inside the branch's elements.
      while (depths.length > 0 && depths.at(-1)! > depth) depths.pop();
      if (depths.at(-1) !== depth) return true;
    }
  }
  return false;
}
