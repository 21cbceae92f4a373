import { BoundedCache } from '../../../shared/src/bounded-cache.js';
import { detach } from '../../../shared/src/text/detach.js';
import type { Binding, ElementTyping, StartTag } from '../typing/typing.js';
import { NameIndex } from './name-index.js';
import { matchesName, type NameTest, type PathStep } from './path.js';

/** What the value at the end of a path is. */
export interface Target {
  /** The place of the path's table among the tables. Where paths of several end, the lowest wins. */
  readonly precedence: number;
  /** `undefined` leaves the value untyped, whatever later paths say. */
  binding(detail: string | undefined): Binding | undefined;
  readonly detail?: DetailSource;
  /** Inside an element that this path enters, only paths that have this flag too apply. */
  readonly isExclusive?: boolean;
}

/** An attribute that says more about a value: on the value's own element, or on a sibling before it. */
export interface DetailSource {
  readonly sibling: NameTest | undefined;
  readonly attribute: string;
}

/** A place in a path: the step that must match next. Where paths of one table end, the lowest rank wins. */
export interface PathPosition {
  readonly rank: number;
  readonly step: PathStep;
  readonly next: PathPosition | undefined;
  readonly target: Target;
}

/** Gives the first position of a path; its others take the ranks that follow. */
export function linkPath(steps: readonly PathStep[], target: Target, rank: number): PathPosition {
  const next = steps.length > 1 ? linkPath(steps.slice(1), target, rank + 1) : undefined;
  return { rank, step: steps[0], next, target };
}

/** Paths that are looked up as a document's names call for them. */
export interface PathEntries {
  /** The paths that may start at an element in this namespace. */
  inNamespace(namespace: string): readonly PathPosition[];
  /** The paths that hold throughout a document with this root element. */
  underRoot(namespace: string, localName: string): readonly PathPosition[];
}

/**
 * The typing of a document under a set of paths: those in `initial`, and those that `entries` gives.
 * Each state is a set of positions, and is made when a document first reaches it.
 */
export function pathTyping(initial: readonly PathPosition[], entries?: PathEntries): ElementTyping {
  return new PathState(new PathAutomaton(entries), {
    waiting: initial,
    matched: [],
    undecided: [],
    isDocument: true,
  });
}

/** Details come from documents, so states that hold one are bounded in size and in number. */
const MAX_DETAIL_LENGTH = 200;
const MAX_DETAILED_STATES = 2000;

interface PathMatch {
  /** Positions that the element's ancestors hand down. */
  readonly waiting: readonly PathPosition[];
  /** Positions that the element itself has matched. */
  readonly matched: readonly PathPosition[];
  /** Positions that it matches by name, and whose conditions need its start tag. */
  readonly undecided: readonly PathPosition[];
  /** Positions after a `~`, which later children may match because an earlier child matched the step before. */
  readonly awaited?: readonly PathPosition[];
  readonly isDocument?: boolean;
  /** The value of a `DetailSource` attribute that applies to the element's own values. */
  readonly detail?: string;
  /** The same for its later children. */
  readonly childDetail?: string;
}

class PathAutomaton {
  private readonly states = new Map<string, PathState>();
  private readonly detailedStates = new BoundedCache<string, PathState>(MAX_DETAILED_STATES);

  constructor(readonly entries: PathEntries | undefined) {}

  stateAt(given: PathMatch): PathState {
    const isExclusive = given.matched.some(hasExclusiveTarget) || given.waiting.some(hasExclusiveTarget);
    const tidy = (positions: readonly PathPosition[]) =>
      inRankOrder(isExclusive ? positions.filter(hasExclusiveTarget) : positions);
    const { detail, childDetail } = given;
    const waiting = tidy(given.waiting);
    // A position that leads only to one that waits already adds nothing, and must not make a new state.
    const matched = tidy(given.matched).filter(({ next }) => !next || !waiting.includes(next));
    const undecided = tidy(given.undecided);
    const awaited = tidy(given.awaited ?? []);
    const ranks = [waiting, matched, undecided, awaited].map((positions) =>
      positions.flatMap(({ target, rank }) => [target.precedence, rank]),
    );
    const key = JSON.stringify([ranks, detail, childDetail]);

    const states = (detail ?? childDetail) === undefined ? this.states : this.detailedStates;
    let state = states.get(key);
    if (!state)
      states.set(
        key,
        (state = new PathState(this, { waiting, matched, undecided, awaited, detail, childDetail })),
      );
    return state;
  }
}

class PathState implements ElementTyping {
  readonly content: Binding | undefined;
  readonly refine?: (tag: StartTag) => ElementTyping;
  readonly after?: (tag: StartTag) => ElementTyping;
  /** The positions that the element's attributes and children may match. */
  private readonly open: readonly PathPosition[];
  private readonly deep: readonly PathPosition[];
  private index: NameIndex<PathPosition> | undefined;
  private readonly attributeBindings = new Map<Target, Binding | undefined>();
  /** The state of every child that no path names. */
  private unnamedChild: PathState | undefined;

  constructor(
    private readonly automaton: PathAutomaton,
    private readonly match: PathMatch,
  ) {
    const below = match.matched.flatMap(({ next }) => (next && !next.step.isSibling ? next : []));
    this.open = inRankOrder([...match.waiting, ...below, ...(match.awaited ?? [])]);
    this.deep = this.open.filter(({ step }) => step.isDeep);
    this.content = match.matched.find(({ next }) => !next)?.target.binding(match.detail);

    const ownSource = [...match.matched, ...match.undecided]
      .map(sourceFor)
      .find((source) => source && !source.sibling);
    if (match.undecided.length > 0 || ownSource) this.refine = this.refiner(ownSource);
    const sources = new Set(this.open.flatMap((position) => sourceFor(position) ?? []));
    const siblingSources = [...sources].filter(({ sibling }) => sibling);
    const leads = this.open.filter(({ next }) => next?.step.isSibling && !this.open.includes(next));
    if (siblingSources.length > 0 || leads.length > 0)
      this.after = (tag) => this.following(tag, siblingSources, leads);
  }

  attribute(namespace: string, localName: string): Binding | undefined {
    const target = inRankOrder(this.matching(namespace, localName, true)).at(0)?.target;
    if (!target) return undefined;
    if (!this.attributeBindings.has(target))
      this.attributeBindings.set(target, target.binding(this.match.detail));
    return this.attributeBindings.get(target);
  }

  child(namespace: string, localName: string): ElementTyping | undefined {
    const { entries } = this.automaton;
    const { isDocument } = this.match;
    const isNamed = ({ step }: PathPosition) =>
      !step.isAttribute && matchesName(step.name, namespace, localName);
    const underRoot = (isDocument && entries?.underRoot(namespace, localName)) || [];
    const entering = (entries?.inNamespace(namespace) ?? []).filter(isNamed);
    const named = [
      ...this.matching(namespace, localName, false),
      ...underRoot.filter(isNamed),
      ...entering.filter(({ step }) => step.isDeep || isDocument),
    ];
    const isUnnamed = named.length === 0 && !isDocument;
    if (isUnnamed && this.unnamedChild) return this.unnamedChild;
    const waiting = [...this.deep, ...underRoot.filter(({ step }) => step.isDeep)];
    if (!entries && waiting.length === 0 && named.length === 0) return undefined;
    const state = this.automaton.stateAt({
      waiting,
      matched: named.filter(({ step }) => step.conditions.length === 0),
      undecided: named.filter(({ step }) => step.conditions.length > 0),
      detail: named.some((position) => sourceFor(position)?.sibling) ? this.match.childDetail : undefined,
    });
    if (isUnnamed) this.unnamedChild = state;
    return state;
  }

  private matching(namespace: string, localName: string, isAttribute: boolean): PathPosition[] {
    return (this.index ??= new NameIndex(this.open)).matching(namespace, localName, isAttribute);
  }

  private refiner(source: DetailSource | undefined): (tag: StartTag) => ElementTyping {
    const { waiting, matched, undecided } = this.match;
    let last: { passed: readonly PathPosition[]; detail: string | undefined; state: PathState } | undefined;
    return (tag) => {
      const passed = undecided.filter(({ step }) => passesConditions(step, tag));
      const detail = source ? detailOn(tag, source) : this.match.detail;
      // Cache: most tags have the outcome of the last one.
      if (!last || last.detail !== detail || !isSameList(last.passed, passed)) {
        const state = this.automaton.stateAt({
          waiting,
          matched: [...matched, ...passed],
          undecided: [],
          detail,
        });
        last = { passed, detail, state };
      }
      return last.state;
    };
  }

  /** `leads` are the positions that a `~` follows. */
  private following(
    tag: StartTag,
    sources: readonly DetailSource[],
    leads: readonly PathPosition[],
  ): ElementTyping {
    let { match } = this;
    for (const source of sources) {
      if (matchesName(source.sibling!, tag.namespace, tag.localName))
        match = { ...match, childDetail: detailOn(tag, source) };
    }
    for (const { step, next } of leads) {
      if (next && matchesName(step.name, tag.namespace, tag.localName) && passesConditions(step, tag))
        match = { ...match, awaited: [...(match.awaited ?? []), next] };
    }
    return match === this.match ? this : this.automaton.stateAt(match);
  }
}

/** The source of a detail, if this position's element is the one that holds the value. */
function sourceFor({ step, next, target }: PathPosition): DetailSource | undefined {
  return !step.isAttribute && (!next || next.step.isAttribute) ? target.detail : undefined;
}

function detailOn(tag: StartTag, source: DetailSource): string | undefined {
  const detail = tag.attribute('', source.attribute);
  return detail && detail.length <= MAX_DETAIL_LENGTH ? detach(detail) : undefined;
}

function passesConditions(step: PathStep, tag: StartTag): boolean {
  return step.conditions.every(({ namespace, localName, value }) => {
    const actual = tag.attribute(namespace, localName);
    return actual !== undefined && value(actual);
  });
}

function hasExclusiveTarget({ target }: PathPosition): boolean {
  return target.isExclusive === true;
}

function inRankOrder(positions: readonly PathPosition[]): PathPosition[] {
  return [...new Set(positions)].sort((a, b) => a.target.precedence - b.target.precedence || a.rank - b.rank);
}

function isSameList(a: readonly PathPosition[], b: readonly PathPosition[]): boolean {
  return a.length === b.length && a.every((position, index) => position === b[index]);
}
