import { ConstrainedType } from '../../datatypes/constrained-type.js';
import { LONGEST_SHORT_VALUE } from '../../datatypes/reading.js';
import { NO_PREFIXES, Screening, type SimpleType, type TypeProblem } from '../../datatypes/simple-type.js';
import type { DateFields } from '../fields.js';
import { hasForeignNames } from '../names.js';
import { sentenceOnSpelling, withSpellingNamed } from '../spelling-names.js';
import type { Layout, LayoutFault } from './layout.js';

/** A format's date syntax, with its layouts parsed and its types looked up. */
export interface LayoutDefinition {
  readonly name: string;
  readonly example: string;
  /** The valid spellings. Repairs are written in the first. */
  readonly layouts: readonly Layout[];
  /** Built-in types whose values are all valid too. */
  readonly accepted: readonly SimpleType[];
  /** Built-in types that say what a valid value means, where it is one of theirs; the most precise first. */
  readonly members: readonly SimpleType[];
  /** Texts that are valid, though they are no dates. */
  readonly blanks?: RegExp;
  /** A faulty text that the format's schema or its readers let pass, and which is therefore a warning. */
  readonly isTolerated?: (text: string) => boolean;
}

const YEAR_LENGTH = 4;
const ISO_DATE = /^\d{4}-\d\d-\d\d(?:T\d\d:\d\d|$)/;

/** A format's own way to write a date or a time. */
export class LayoutType extends ConstrainedType {
  constructor(readonly syntax: LayoutDefinition) {
    const { name, members } = syntax;
    super({
      name,
      builtIn: 'anySimpleType',
      whiteSpace: 'collapse',
      memberTypes: members.length > 0 ? members.map((member) => ConstrainedType.of(member)) : undefined,
      space: {
        primitive: name,
        facetNames: [],
        screener: () => (codes, start, end) => screen(syntax, codes, start, end),
        check: (text) => problemIn(syntax, text),
        key: (text) => text,
      },
    });
  }

  override memberFor(text: string): SimpleType {
    return this.syntax.members.find((member) => !member.check(text, NO_PREFIXES)) ?? this;
  }

  /** The same value in XSD's spelling, unless its century, day or timezone would be a guess. */
  asXsd(text: string): { builtIn: string; text: string } | undefined {
    for (const layout of this.syntax.layouts) {
      const date = layout.read(text.trim());
      if (date) return date.year?.length === 2 || (date.zoneName && !date.zone) ? undefined : inXsd(date);
    }
    return undefined;
  }
}

function screen(
  { layouts, accepted, members }: LayoutDefinition,
  codes: Uint8Array,
  start: number,
  end: number,
): Screening {
  const screening = screenAs(accepted, codes, start, end);
  if (screening !== Screening.Unsure) return screening;
  for (let index = 0; index < layouts.length; index++) {
    if (!layouts[index].accepts(codes, start, end)) continue;
    // Only a member has a canonical form.
    return screenAs(members, codes, start, end) === Screening.NotCanonical
      ? Screening.NotCanonical
      : Screening.Clean;
  }
  return Screening.Unsure;
}

function screenAs(types: readonly SimpleType[], codes: Uint8Array, start: number, end: number): Screening {
  let screening = Screening.Unsure;
  for (let index = 0; index < types.length && screening === Screening.Unsure; index++) {
    screening = types[index].screen(codes, start, end);
  }
  return screening;
}

function problemIn(syntax: LayoutDefinition, text: string): TypeProblem | undefined {
  const { layouts, accepted, blanks, isTolerated } = syntax;
  if (accepted.some((type) => !type.check(text, NO_PREFIXES)) || blanks?.test(text)) return undefined;
  let furthest: LayoutFault | undefined;
  for (const layout of layouts) {
    const fault = layout.faultIn(text);
    if (!fault) return undefined;
    if (!furthest || reachOf(fault) > reachOf(furthest)) furthest = fault;
  }
  const problem = explained(syntax, text, furthest!);
  return isTolerated?.(text) ? { ...problem, severity: 'warning' } : problem;
}

/** The layout that read furthest is the one that was meant. */
function reachOf({ start, isOutOfRange }: LayoutFault): number {
  return isOutOfRange ? Infinity : start;
}

function explained(
  { name, example, members }: LayoutDefinition,
  text: string,
  { message, start, end, isOutOfRange }: LayoutFault,
): TypeProblem {
  const problem = { code: 'invalid-date-time', message, start, end } as const;
  if (isOutOfRange) return problem;
  // XSD's messages know the usual mistakes, so they are better wherever the two spellings agree.
  const xsdProblem = likeliest(members, text)?.check(text, NO_PREFIXES);
  const isSpelledAlike = text[YEAR_LENGTH] === '-' || start <= YEAR_LENGTH;
  if (xsdProblem && isSpelledAlike && xsdProblem.end >= start) return withSpellingNamed(xsdProblem, text);
  const wanted = `this ${name} looks like ${example}`;
  const cause = causeOf(text, example, start);
  return cause
    ? { ...problem, message: `${cause}: ${wanted}`, start: 0, end: text.length }
    : withSpellingNamed({ ...problem, message: `${message}: ${wanted}` }, text);
}

/** A text in quite another spelling is wrong as a whole, and not at the first character that differs. */
function causeOf(text: string, example: string, faultAt: number): string | undefined {
  if (text === '') return 'The value is empty';
  if (text.length > LONGEST_SHORT_VALUE) return undefined;
  const hasNames = /^[A-Z]/.test(example);
  if (hasNames && hasForeignNames(text)) return 'The names of weekdays and months must be English';
  if (faultAt <= YEAR_LENGTH && ISO_DATE.test(text)) return "This is ISO 8601's extended spelling";
  return sentenceOnSpelling(text);
}

function likeliest(members: readonly SimpleType[], text: string): SimpleType | undefined {
  const hasTime = /:\d/.test(text) && !/^[\d-]+[+-]\d\d?:\d\d$/.test(text);
  return members.find(({ builtIn }) => builtIn === (hasTime ? 'dateTime' : 'date')) ?? members.at(0);
}

function inXsd({ year, month, day, hour, minute = '00', second = '00', fraction, zone = '' }: DateFields) {
  const date = [year, month, day].filter(Boolean);
  const time = hour && `${hour}:${minute}:${second}${fraction ? `.${fraction}` : ''}`;
  const builtIn = time ? (year ? 'dateTime' : 'time') : ['gYear', 'gYearMonth', 'date'][date.length - 1];
  return { builtIn, text: [date.join('-'), time].filter(Boolean).join('T') + zone };
}
