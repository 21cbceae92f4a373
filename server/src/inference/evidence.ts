import { Kind } from './kinds.js';
import { isNearMiss } from './near-misses.js';

/** A near miss is held against no fewer valid values than this. */
const FEWEST_PEERS = 3;
/** One time or duration alone could be a code, such as `P2D`. */
const FEWEST_TO_TYPE = 2;
/** This many values with the same fault, and more than those without it, are a spelling of their own. */
const FEWEST_ALIKE = 3;

const FAMILIES: readonly (readonly Kind[])[] = [[Kind.Date, Kind.DateTime], [Kind.Time], [Kind.Duration]];

/** Names that are no date's, and names that may well not be. */
const CODE_NAME = /(part|article|item|model|serial)[-_]?(no|nr|num|number|id)$|^(part|sku|serial)$/i;
const LIKELY_CODE_NAME = /(number|num|no|nr|code|sku|ref|reference|version|(?<!val|pa|vo)id)$/i;

/** What a field's values, counted by kind, say about each of them. Sets of kinds have a bit for each. */
export class Evidence {
  /** The valid kinds that most of the field is made of, unless it mixes kinds. */
  readonly family: number = 0;
  /** How many values have those. */
  readonly peers: number = 0;
  /** How many values there are, blank ones aside. */
  readonly total: number;
  /** The kinds of valid values that get a type. */
  readonly inferred: number;
  /** The kinds that the field has, and whose values may be outliers. */
  readonly candidates: number;
  private readonly hasDates: boolean;

  private constructor(private readonly counts: readonly number[]) {
    const count = (kinds: readonly Kind[]) => kinds.reduce<number>((sum, kind) => sum + counts[kind], 0);
    const dates = count(FAMILIES[0]);
    const odd = count([Kind.Near, Kind.FarDate, Kind.DateShapedCode]);
    const impossible = count([Kind.ImpossibleDate, Kind.ImpossibleDateTime]);
    this.total = counts.reduce((sum, each) => sum + each);
    this.hasDates = dates > 0;
    for (const kinds of FAMILIES) {
      const peers = count(kinds);
      const foreign = this.total - peers - odd - impossible - counts[Kind.StandIn];
      if (peers === 0 || odd * 2 > peers || foreign * 10 > peers || counts[Kind.StandIn] > 2 * peers)
        continue;
      this.family = setOf(kinds.filter((kind) => counts[kind] > 0));
      this.peers = peers;
    }
    const holdsCodes = hasCodes(counts, dates);
    const damaged = counts[Kind.DamagedBase64];
    const isOwnEncoding = damaged >= FEWEST_ALIKE && damaged > counts[Kind.Base64];
    this.inferred =
      setOf([Kind.DateTime]) |
      (holdsCodes ? 0 : setOf([Kind.Date])) |
      (isOwnEncoding ? 0 : setOf([Kind.Base64])) |
      (this.peers >= FEWEST_TO_TYPE ? this.family : 0);
    const candidates = [
      Kind.ImpossibleDateTime,
      ...(holdsCodes ? [] : [Kind.ImpossibleDate, Kind.FarDate]),
      ...(isOwnEncoding ? [] : [Kind.DamagedBase64]),
      ...(this.peers >= FEWEST_PEERS ? [Kind.Near, Kind.DateShapedCode] : []),
    ];
    this.candidates = setOf(candidates.filter((kind) => counts[kind] > 0));
  }

  /** Nothing, for the many fields that hold only words, numbers and codes. */
  static of(counts: readonly number[] | undefined): Evidence | undefined {
    const isTelling = (count: number, kind: Kind) => count > 0 && !hasKind(UNTELLING, kind);
    return counts?.some(isTelling) ? new Evidence([...counts]) : undefined;
  }

  /** The evidence for a value of which no peers are known. */
  static alone(kind: Kind): Evidence {
    return (ALONE[kind] ??= new Evidence(Array.from({ length: Kind.Empty }, (_, each) => +(each === kind))));
  }

  /** Cache key: while it is unchanged, this field has the same outliers. It is 0 when there can be none. */
  get cacheKey(): number {
    return this.candidates && (this.candidates << 8) | (this.family << 1) | +this.hasDates;
  }

  get inferredCount(): number {
    return this.counts.reduce((sum, count, kind) => sum + (hasKind(this.inferred, kind) ? count : 0), 0);
  }

  countOf(kind: Kind): number {
    return this.counts[kind];
  }

  /** The valid kind that a value which is not base64 was meant to have, if it is an outlier. */
  intendedKind(kind: Kind, text: string, localName: string): Kind | undefined {
    if (!hasKind(this.candidates, kind)) return undefined;
    if (kind === Kind.ImpossibleDateTime) return Kind.DateTime;
    if (kind === Kind.ImpossibleDate || kind === Kind.FarDate) {
      const codeName = kind === Kind.FarDate && !this.hasDates && LIKELY_CODE_NAME.test(localName);
      return codeName || CODE_NAME.test(localName) ? undefined : Kind.Date;
    }
    const kinds = FAMILIES.flat().filter((each) => hasKind(this.family, each));
    const expected = text.includes(':') ? kinds[kinds.length - 1] : kinds[0];
    return isNearMiss(text, expected) && !CODE_NAME.test(localName) ? expected : undefined;
  }
}

const UNTELLING = setOf([Kind.StandIn, Kind.Other, Kind.Near]);
const ALONE: Evidence[] = [];

export function hasKind(kinds: number, kind: Kind): boolean {
  return (kinds & (1 << kind)) !== 0;
}

function setOf(kinds: readonly Kind[]): number {
  return kinds.reduce<number>((set, kind) => set | (1 << kind), 0);
}

/** Whether what has a date's shape in this field is a part number, or a date with the day before the month. */
function hasCodes(counts: readonly number[], dates: number): boolean {
  const far = counts[Kind.FarDate];
  const codes = far + counts[Kind.DateShapedCode];
  if (codes * 2 <= dates) return false;
  return codes > far || far >= FEWEST_ALIKE || (dates === 0 && counts[Kind.Other] + counts[Kind.Near] > 0);
}
