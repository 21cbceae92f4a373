import { countLeading } from '../../../../../shared/src/text/count-leading.js';
import { quote } from '../../../../../shared/src/values/messages.js';
import { withOwnCodes } from '../../../xml/forbidden-characters.js';
import type { TextSource } from '../../../xml/text-source.js';
import type { OffsetRange } from '../../../xml/value-edits.js';
import { codesOf } from '../source-codes.js';
import { markupFaults, type Excuse, type PlacedFault } from './excuse.js';
import { branchesOf } from './template-branches.js';
import { codeIn, firstStructuralCode, replaced, withoutCode, type Code } from './template-code.js';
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
  const statements = pieces.filter(({ role }) => role === 'statement');
  const { alternatives, unbalancedEnds } = branchesOf(statements, text, blanked);
  const faults = faultsWithout(alternatives, source, blanked);
  return {
    code: 'placeholder',
    message: `This file is a template or holds code (${quote(evidence.opener)}), so its code and placeholders are not checked`,
    faults: faults.filter(isNotOwedTo({ pieces, statements, unbalancedEnds, text, blanked })),
  };
}

/** The alternatives are left out only to see how the elements nest. */
function faultsWithout(
  alternatives: readonly OffsetRange[],
  source: TextSource,
  blanked: string,
): PlacedFault[] {
  const faults = markupFaults(withCodes(source, blanked));
  if (alternatives.length === 0) return faults;
  const oneOutput = replaced(blanked, alternatives, ({ start, end }) => ' '.repeat(end - start));
  return [
    ...faults.filter(({ cause }) => cause === undefined),
    ...markupFaults(withCodes(source, oneOutput)).filter(({ cause }) => cause !== undefined),
  ];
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

interface Template {
  readonly text: string;
  /** The text without its code. */
  readonly blanked: string;
  readonly pieces: readonly Code[];
  readonly statements: readonly Code[];
  readonly unbalancedEnds: readonly Code[];
}

function isNotOwedTo({
  text,
  blanked,
  pieces,
  statements,
  unbalancedEnds,
}: Template): (fault: PlacedFault) => boolean {
  const tagsWithCode = pieces.flatMap(({ place, tag }) => (place === 'tag' ? [tag!] : []));
  const isUnbalanced = new Set(unbalancedEnds);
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
    if (text[start] === '&') return !hasCodeAsName(pieces, text, start);
    const tag = tagsWithCode[countLeading(tagsWithCode, (each) => each.start <= start) - 1];
    if (tag && start < tag.end && cause !== 'nesting') return false;
    if (cause === 'late-declaration') return !(start === firstMarkup && pieces[0].start < start);
    if (cause === 'outside-root')
      return !(writesTopLevel || (hasTopLevelBlock && /[{}]/.test(blanked[start])));
    if (cause !== 'nesting' || unbalancedEnds.length === 0) return true;
    if (start === blanked.length) return !endsWhole;
    const spansBranchEnd = countBefore(unbalancedEnds, elementStart) < countBefore(unbalancedEnds, start);
    return !spansBranchEnd && !isUnbalanced.has(statements[countBefore(statements, start)]);
  };
}

function countBefore(pieces: readonly Code[], offset: number): number {
  return countLeading(pieces, ({ start }) => start < offset);
}

/** Whether the reference at `start` is like `&{{ name }};`. */
function hasCodeAsName(pieces: readonly Code[], text: string, start: number): boolean {
  const next = pieces.at(countBefore(pieces, start));
  return next !== undefined && text[next.end] === ';' && /^&(?:#x?)?$/.test(text.slice(start, next.start));
}
