import { trimmedBounds, trimXmlSpace } from '../../../../shared/src/text/characters.js';
import { detach } from '../../../../shared/src/text/detach.js';
import { clipped } from '../../../../shared/src/words.js';
import { writtenDate } from '../../dates/layouts/index.js';
import { orderFault, type PeriodValue } from '../../rules/order.js';
import { shortName } from '../../xml/messages.js';
import type { OffsetRange } from '../../xml/value-edits.js';
import type { Batch } from '../scan/batch.js';
import { isIgnored } from '../scan/element-data.js';
import { asFindings, type SourceFinding } from '../findings/findings.js';
import type { Literal } from '../literals/literal.js';
import type { TypedDocument } from '../document/typed-document.js';

/** One end of a period, without its literal, so that it can be kept. */
interface Edge extends OffsetRange {
  readonly value: PeriodValue;
  readonly written: string;
  readonly name: string;
  readonly typeName: string;
  readonly isExclusive: boolean;
  readonly isIgnored: boolean;
}

/** The first start and the first end that an element has under one name. */
interface Period {
  readonly depth: number;
  readonly name: string;
  start?: Edge;
  end?: Edge;
}

/** What one step knows of the periods that reach beyond it. */
export interface PeriodFacts {
  /** The edges that it found for elements that were open when it began. */
  readonly inherited: readonly Period[];
  /** It started an element at this depth, so whatever was open there or deeper has closed. */
  readonly shallowest: number;
  /** The periods of the elements that it opened, and that may not have closed. */
  readonly open: readonly Period[];
}

const NONE: readonly Period[] = [];
const LONGEST_SHOWN = 40;

/** Judges the periods that lie within one step, and gives the facts that the others need. */
export function periodsIn(
  document: TypedDocument,
  { edges, shallowestStart }: Batch,
): { facts: PeriodFacts; findings: SourceFinding[] } {
  const findings: SourceFinding[] = [];
  if (edges.length === 0)
    return { facts: { inherited: NONE, shallowest: shallowestStart, open: NONE }, findings };
  const inherited: Period[] = [];
  let open: Period[] = [];
  let shallowest = Infinity;
  const close = (depth: number) => {
    shallowest = Math.min(shallowest, depth);
    open = open.filter((period) => period.depth < depth);
  };
  for (const { literal, shallowestBefore } of edges) {
    close(shallowestBefore);
    if (literal.problem) continue;
    const { edge, name, up } = literal.binding!.period!;
    const depth = literal.site.element.depth - up;
    const isOwn = depth >= shallowest;
    const completed = join(isOwn ? open : inherited, { depth, name, [edge]: edgeOf(literal) });
    if (isOwn && completed) findings.push(...findingsOfPeriod(document, completed));
  }
  close(shallowestStart);
  return { facts: { inherited, shallowest, open }, findings };
}

/** Puts together the periods whose ends lie in different steps. */
export class PeriodJoiner {
  private open: Period[] = [];

  constructor(private readonly document: TypedDocument) {}

  /** Takes the facts of the next step, which has moved by `shift` since it was scanned. */
  add({ inherited, shallowest, open }: PeriodFacts, shift: number): SourceFinding[] {
    if (inherited.length + open.length + this.open.length === 0) return [];
    const completed = inherited.flatMap((period) => join(this.open, shifted(period, shift)) ?? []);
    this.open = this.open.filter(({ depth }) => depth < shallowest);
    for (const period of open) this.open.push(shifted(period, shift));
    return completed.flatMap((period) => findingsOfPeriod(this.document, period));
  }
}

/** Adds a part's edges to its period, and gives that if it has become whole. */
function join(periods: Period[], part: Period): Period | undefined {
  let period = periods.findLast(({ depth, name }) => depth === part.depth && name === part.name);
  if (period?.start && period.end) return undefined;
  if (!period) periods.push((period = part));
  period.start ??= part.start;
  period.end ??= part.end;
  return period.start && period.end ? period : undefined;
}

function shifted({ depth, name, start, end }: Period, shift: number): Period {
  const move = (edge: Edge | undefined) =>
    edge && shift !== 0 ? { ...edge, start: edge.start + shift, end: edge.end + shift } : edge;
  return { depth, name, start: move(start), end: move(end) };
}

function edgeOf(literal: Literal): Edge {
  const { builtIn, text } = literal.asXsd;
  const { type, period } = literal.binding!;
  const [from, to] = trimmedBounds(literal.text);
  const { start, end } = literal.rangeOf(from, to);
  const { attribute, element } = literal.site;
  const written = detach(literal.text.slice(from, to));
  return {
    start,
    end,
    value: {
      builtIn,
      text: text === literal.text ? written : detach(trimXmlSpace(text)),
      length: lengthOf(literal, written),
    },
    written,
    // Some formats keep every value in an attribute of the same name.
    name: attribute && period!.up === 0 ? literal.name : `<${element.name.text}>`,
    typeName: type.name,
    isExclusive: period!.isExclusive ?? false,
    isIgnored: isIgnored(literal.ignored, 'value-order'),
  };
}

function lengthOf({ atomicType }: Literal, written: string): string | undefined {
  const date = atomicType?.asXsd && writtenDate(atomicType, written)?.date;
  if (!date?.hour || date.second) return undefined;
  return date.minute ? 'PT1M' : 'PT1H';
}

function findingsOfPeriod(document: TypedDocument, period: Period): SourceFinding[] {
  const [first, last] = [period.start!, period.end!];
  const fault = orderFault(first.value, last.value, last.isExclusive);
  if (!fault || first.isIgnored || last.isIgnored) return [];
  const start = `${shortName(first.name)} is ${clipped(first.written, LONGEST_SHOWN)}`;
  const message =
    fault === 'reversed'
      ? `The period ends before it starts: ${start}`
      : `The period is empty, as it ends at the moment that it starts: ${start}`;
  const related = { start: first.start, end: first.end, message: 'The period starts here' };
  const problem = { code: 'value-order', message, start: last.start, end: last.end, related } as const;
  return asFindings(document, problem).map((finding) => ({ ...finding, type: last.typeName }));
}
