import type { Severity } from '../../../../shared/src/problem.js';
import { toCodes } from '../../../../shared/src/text/codes.js';
import { counted } from '../../../../shared/src/words.js';
import { steps } from '../document/steps.js';
import type { TypedDocument } from '../document/typed-document.js';
import { findingsOf, moved, type SourceFinding } from '../findings/findings.js';
import type { Literal } from '../literals/literal.js';
import { Want } from '../scan/batch.js';
import { keysOf, Tally, type Tallies } from '../scan/tallies.js';
import { spellingKey } from '../scan/value-collector.js';
import { FieldCounts } from './census.js';
import {
  NO_FINDINGS,
  takeOut,
  type FactKind,
  type Fold,
  type PlacedStretch,
  type SecondPass,
  type StretchWith,
} from './fold.js';

/** From this many on, a field's values that are spelled alike have one hint between them. */
const FEWEST_SHARING = 3;

interface HintFacts {
  /** The step's values that are not canonical, by field and spelling. */
  readonly tallies: Tallies;
  /** Their hints, once those have been asked for, at the offsets that they had in the scan. */
  hints?: readonly { readonly key: number; readonly finding: SourceFinding }[];
}

/** The canonical hints of an open document, where a field that is spelled alike throughout gets only one. */
export const SHARED_SPELLINGS: FactKind<HintFacts> = {
  gather({ hintMode }, { hints }, findings) {
    if (hintMode !== 'shared') return undefined;
    for (const { literal, start } of takeOut(findings, isHint)) hints.add(keyOf(literal!), start);
    const { tallies } = hints;
    return tallies.length === 0 ? undefined : { tallies };
  },
  newFold: ({ document }) => new SpellingFold(document),
};

class SpellingFold implements Fold<HintFacts>, SecondPass<HintFacts> {
  readonly secondPass = this;
  private readonly counts: FieldCounts;
  private total = 0;

  constructor(private readonly document: TypedDocument) {
    this.counts = new FieldCounts(document.sizes.fields);
  }

  /** Respelling a signed document would break it. */
  get severity(): Severity | undefined {
    return this.total > 0 && !this.document.isSigned ? this.document.severityOf('non-canonical') : undefined;
  }

  add({ tallies }: HintFacts): readonly SourceFinding[] {
    this.counts.add(tallies);
    this.total += sumOf(tallies);
    return NO_FINDINGS;
  }

  tryReplace(removed: readonly HintFacts[], added: readonly HintFacts[]): boolean {
    const [before, after] = [removed, added].map((list) => list.map(({ tallies }) => tallies));
    this.total += sumOf(after.flat()) - sumOf(before.flat());
    return this.counts.tryReplace(before, after);
  }

  count(): number {
    let count = this.total;
    for (const counts of this.counts.values()) {
      for (const each of counts) if (this.isShared(each)) count -= each - 1;
    }
    return count;
  }

  *findings(stretches: readonly StretchWith<HintFacts>[]): Generator<SourceFinding[]> {
    const shown = new Set<number>();
    for (const { stretch, facts } of stretches) {
      if (keysOf(facts.tallies).every((key) => shown.has(key))) continue;
      const { shift } = stretch;
      yield (facts.hints ??= this.hintsIn(stretch)).flatMap(({ key, finding }) => {
        const count = this.counts.countOf(key) ?? 0;
        if (!this.isShared(count)) return moved(finding, shift);
        if (shown.has(key)) return [];
        shown.add(key);
        const others = `${counted(count - 1, 'more value')} of this field are spelled this way`;
        return moved({ ...finding, message: `${finding.message}. ${others}` }, shift);
      });
    }
  }

  /** Whoever has raised the hints' severity wants each of them dealt with. */
  private isShared(count: number): boolean {
    return count >= FEWEST_SHARING && this.severity === 'hint';
  }

  private hintsIn(stretch: PlacedStretch): NonNullable<HintFacts['hints']> {
    const { document } = this;
    const literals = [...steps(document, Want.FindingsAndHints, stretch)].flatMap(
      ({ batch }) => batch.literals,
    );
    return literals.flatMap((literal) =>
      findingsOf(document, literal, true)
        .filter(isHint)
        .map((finding) => ({ key: keyOf(literal), finding: moved(finding, -stretch.shift) })),
    );
  }
}

function isHint({ code }: SourceFinding): boolean {
  return code === 'non-canonical';
}

function keyOf({ site, text }: Literal): number {
  return spellingKey(site.field, toCodes(text), 0, text.length);
}

function sumOf(tallies: Tallies): number {
  let sum = 0;
  for (let index = Tally.Count; index < tallies.length; index += Tally.Length) sum += tallies[index];
  return sum;
}
