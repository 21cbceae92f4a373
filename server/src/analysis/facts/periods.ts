import { trimmedBounds, trimXmlSpace } from '../../../../shared/src/text/characters.js';
import { detach } from '../../../../shared/src/text/detach.js';
import { clipped } from '../../../../shared/src/words.js';
import { writtenDate } from '../../dates/layouts/index.js';
import { orderFault, type PeriodValue } from '../../rules/order.js';
import { shortName } from '../../xml/messages.js';
import type { OffsetRange } from '../../xml/value-edits.js';
import { NO_FINDINGS, type FactKind } from './fold.js';
import { isIgnored } from '../types/context.js';
import { asFindings, type SourceFinding } from '../findings/findings.js';
import type { Literal } from '../literals/literal.js';
import type { TypedDocument } from '../document/typed-document.js';

/** One end of a period, without its literal, so that it can be kept. */
interface Endpoint extends OffsetRange {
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
  start?: Endpoint;
  end?: Endpoint;
}

/** What one step knows of the periods that reach beyond it. */
interface PeriodFacts {
  /** The endpoints that it found for elements that may have been open when it began. */
  readonly inherited: readonly Period[];
  /** The least depth at which it ended an element. */
  readonly closedDepth: number;
  /** The periods of the other elements that it leaves open. */
  readonly open: readonly Period[];
}

const NONE: readonly Period[] = [];
const LONGEST_SHOWN = 40;

/** A period that ends before it starts. Only an element's first start and first end are compared. */
export const PERIODS: FactKind<PeriodFacts> = {
  gather({ document }, batch, findings) {
    if (batch.endpoints.length === 0) return { inherited: NONE, closedDepth: batch.closedDepth, open: NONE };
    const inherited: Period[] = [];
    let open: Period[] = [];
    let closedDepth = Infinity;
    const close = (depth: number) => {
      closedDepth = Math.min(closedDepth, depth);
      open = open.filter((period) => period.depth < depth);
    };
    for (const { literal, closedDepth: closedBefore } of batch.endpoints) {
      close(closedBefore);
      if (literal.problem) continue;
      const { endpoint, name, up } = literal.binding!.period!;
      const depth = literal.site.element.depth - up;
      const startsHere = depth >= closedDepth;
      const completed = join(startsHere ? open : inherited, { depth, name, [endpoint]: endpointOf(literal) });
      if (startsHere && completed) findings.push(...findingsOfPeriod(document, completed));
    }
    close(batch.closedDepth);
    return { inherited, closedDepth, open };
  },

  newFold({ document }) {
    let open: Period[] = [];
    return {
      add(facts, shift) {
        if (facts.inherited.length + facts.open.length + open.length === 0) return NO_FINDINGS;
        const completed = facts.inherited.flatMap((period) => join(open, shifted(period, shift)) ?? []);
        open = open.filter(({ depth }) => depth < facts.closedDepth);
        for (const period of facts.open) open.push(shifted(period, shift));
        return completed.flatMap((period) => findingsOfPeriod(document, period));
      },
    };
  },
};

/** Adds a part's endpoints to its period, and gives that if it has become whole. */
function join(periods: Period[], part: Period): Period | undefined {
  let period = periods.findLast(({ depth, name }) => depth === part.depth && name === part.name);
  if (period?.start && period.end) return undefined;
  if (!period) periods.push((period = part));
  period.start ??= part.start;
  period.end ??= part.end;
  return period.start && period.end ? period : undefined;
}

function shifted({ depth, name, start, end }: Period, shift: number): Period {
  const move = (endpoint: Endpoint | undefined) =>
    endpoint && shift !== 0
      ? { ...endpoint, start: endpoint.start + shift, end: endpoint.end + shift }
      : endpoint;
  return { depth, name, start: move(start), end: move(end) };
}

function endpointOf(literal: Literal): Endpoint {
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
