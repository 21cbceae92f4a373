import type { Literal } from '../../analysis/index.js';
import { presentValues } from '../../conversions/now.js';
import { Pattern } from '../../datatypes/patterns/pattern.js';
import type { SimpleType } from '../../datatypes/simple-type.js';
import { couldBecomeValid } from '../../dates/unfinished.js';

/** A value that may be written here. */
interface Proposal {
  readonly text: string;
  /** What it stands for, where that is not the text itself: "now". */
  readonly name?: string;
  readonly documentation?: string;
}

const MOST_PROPOSALS = 2000;
/** One of these completes any unfinished number, hex or base64. */
const ENDINGS = ['0', '00', '000', 'A', 'AA', 'AAA', '='];

/** The listed values of a literal's type, or of its items, and the present time. Each is valid there. */
export function proposalsFor(literal: Literal): Proposal[] {
  const type = literal.binding!.type.itemType ?? literal.binding!.type;
  const listed = new Map(listedValues(type).map((proposal) => [proposal.text, proposal]));
  const present = presentValues({ ...literal.binding, type }, { now: new Date() });
  return [
    ...present.map(({ label, text }) => ({ text, name: label })),
    ...[...listed.values()]
      .slice(0, MOST_PROPOSALS)
      .filter(({ text }) => !type.check(text, literal.namespaces)),
  ];
}

/** Whether typing on at the end of a literal could cure what is wrong with it. */
export function couldYetBeRight(literal: Literal): boolean {
  const { type } = literal.binding!;
  const text = literal.text.trim();
  const last = type.itemType ? text.split(/\s/).at(-1)! : text;
  const itemType = type.itemType ?? type;
  if (listedValues(itemType).some((listed) => listed.text !== last && listed.text.startsWith(last)))
    return true;
  if (couldBecomeValid(itemType, last)) return true;
  if (literal.problem?.code === 'facet-pattern') return startsPattern(itemType, last);
  const isValid = (longer: string) => !type.check(longer, literal.namespaces);
  if (literal.problem?.code === 'facet-length') return isTooShort(type, text, isValid);
  return literal.problem !== undefined && ENDINGS.some((ending) => isValid(text + ending));
}

function startsPattern({ facets }: SimpleType, text: string): boolean {
  return facets.some(({ name, value }) => {
    const pattern = name === 'pattern' ? Pattern.parse(value) : undefined;
    const match = pattern instanceof Pattern ? pattern.match(text) : undefined;
    return match?.outcome === 'mismatch' && match.offset === text.length;
  });
}

function isTooShort(type: SimpleType, text: string, isValid: (text: string) => boolean): boolean {
  const least = Number(type.facets.find(({ name }) => name === 'length' || name === 'minLength')?.value ?? 0);
  return text.length < least || isValid(text.padEnd(Math.min(2 * least, 1024), '0'));
}

function listedValues(type: SimpleType): Proposal[] {
  const named = (name: string) => type.facets.filter((facet) => facet.name === name);
  const facets = named('fixed').length > 0 ? named('fixed') : named('enumeration');
  if (facets.length > 0)
    return facets.map(({ value, declaration }) => ({
      text: value,
      documentation: declaration?.documentation,
    }));
  if (type.builtIn === 'boolean') return [{ text: 'true' }, { text: 'false' }];
  return type.memberTypes?.flatMap(listedValues) ?? [];
}
