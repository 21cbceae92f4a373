// Which of a template's branches and loops leave an element open or close one, so that only its output has to nest.
import type { OffsetRange } from '../../../xml/value-edits.js';
import type { Code } from './template-code.js';

export interface Branches {
  /** Branches that open or close the same elements as the first of their block, which can stand for them. In order. */
  readonly alternatives: readonly OffsetRange[];
  /** The statements that end the other such branches. In order. */
  readonly unbalancedEnds: readonly Code[];
}

interface Branch {
  readonly start: number;
  readonly end: Code;
  /** How many more elements it opens than it closes. */
  readonly surplus: number;
}

const KEYWORDS = 'if|unless|for|foreach|list|range|with|while|case|switch|block|define|macro';
/** A statement's first word comes after its opener, such as `{%-` or `<?php`. */
const START = String.raw`^\W{0,20}?(?:_\s*|php\s+)?`;
const OPENS = new RegExp(
  String.raw`${START}(?:${KEYWORDS})\b|^\{\{[~-]?\s*[#^]|(?:\{|\bdo(?:\s*\|[^|]*\|)?)\s*[-_]?[%?]>$`,
);
const CONTINUES = new RegExp(String.raw`${START}\W{0,20}(?:els(?:e|e?if)|elif|when)\b`);
const CLOSES = new RegExp(
  String.raw`^</#(?:${KEYWORDS})\b|^\{\{[~-]?\s*/|${START}(?:end(?:${KEYWORDS})?\b|\})`,
);
const TAG_NAME = /<\/?[^\s/>]*/y;

/** `blanked` is `text` without its code. */
export function branchesOf(statements: readonly Code[], text: string, blanked: string): Branches {
  const alternatives: OffsetRange[] = [];
  const ends: Code[] = [];
  const blocks: { readonly depth: number; readonly branches: Branch[]; start: number }[] = [];
  let hasStrayEnd = false;
  /** The surplus of the branches so far, which the blocks around them are not to blame for. */
  let drift = 0;
  for (const code of statements) {
    const written = text.slice(code.start, code.end);
    const continues = CONTINUES.test(written);
    if (!continues && !CLOSES.test(written)) {
      if (OPENS.test(written)) blocks.push({ depth: code.depth - drift, branches: [], start: code.end });
      continue;
    }
    const block = blocks.at(-1);
    hasStrayEnd ||= !block;
    if (!block) continue;
    const { branches } = block;
    const surplus = code.depth - drift - block.depth;
    branches.push({ start: block.start, end: code, surplus });
    block.start = code.end;
    drift += surplus;
    if (continues) continue;
    blocks.pop();
    if (areAlike(branches, blanked)) {
      const { start } = branches[1];
      while (alternatives.length > 0 && alternatives.at(-1)!.start > start) alternatives.pop();
      alternatives.push({ start, end: code.start });
      drift -= surplus;
    } else for (const branch of branches) if (branch.surplus !== 0) ends.push(branch.end);
  }
  // One such branch alone cannot nest both when it is taken and when it is not, so it has a fault.
  const isFault = ends.length === 1 && blocks.length === 0 && !hasStrayEnd;
  return { alternatives, unbalancedEnds: isFault ? [] : ends.sort((a, b) => a.start - b.start) };
}

function areAlike(branches: readonly Branch[], blanked: string): boolean {
  const [{ surplus, start }] = branches;
  if (surplus === 0 || branches.length === 1) return false;
  const firstTagAfter = (offset: number) => {
    TAG_NAME.lastIndex = blanked.indexOf('<', offset);
    return TAG_NAME.exec(blanked)?.[0];
  };
  const first = firstTagAfter(start);
  return branches.every((each) => each.surplus === surplus && firstTagAfter(each.start) === first);
}
