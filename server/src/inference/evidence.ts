import { Kind } from './kinds.js';
import { isNearMiss } from './near-misses.js';

/** A near miss is an outlier only in a field with at least this many valid values. */
const FEWEST_PEERS = 3;
/** One time or duration alone could be a code, such as `P2D`. */
const FEWEST_TO_TYPE = 2;
/** This many values with the same fault, and more than those without it, are a spelling of their own. */
const FEWEST_ALIKE = 3;

/** A field needs this many valid values for each near miss, and for each number, code or value of another kind. */
const PEERS_PER_NEAR_MISS = 2;
const PEERS_PER_UNRELATED = 10;
const MOST_STAND_INS_PER_PEER = 2;

/** Valid kinds that can share a field without making it a mixed one. */
const FAMILIES: readonly (readonly Kind[])[] = [[Kind.Date, Kind.DateTime], [Kind.Time], [Kind.Duration]];

/** Names of fields that hold part numbers, and of those that probably hold codes. */
const CODE_NAME = /(part|article|item|model|serial)[-_]?(no|nr|num|number|id)$|^(part|sku|serial)$/i;
const LIKELY_CODE_NAME = /(number|num|no|nr|code|sku|ref|reference|version|(?<!val|pa|vo)id)$/i;

/** What a field's values, counted by kind, say about each of them. Sets of kinds have a bit for each. */
export class Evidence {
  /** The valid kinds that most of the field is made of, unless it mixes kinds. */
  readonly family: number = 0;
  /** How many values are of those kinds. */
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
    const nearMisses = count([Kind.Near, Kind.FarDate, Kind.DateShapedCode]);
    const impossible = count([Kind.ImpossibleDate, Kind.ImpossibleDateTime]);
    this.total = counts.reduce((sum, each) => sum + each);
    this.hasDates = dates > 0;
    for (const kinds of FAMILIES) {
      const peers = count(kinds);
      const unrelated = this.total - peers - nearMisses - impossible - counts[Kind.StandIn];
      const prevails =
        peers > 0 &&
        peers >= nearMisses * PEERS_PER_NEAR_MISS &&
        peers >= unrelated * PEERS_PER_UNRELATED &&
        counts[Kind.StandIn] <= peers * MOST_STAND_INS_PER_PEER;
      if (!prevails) continue;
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

  /** Undefined for the many fields that hold only words, numbers and codes. */
  static of(counts: readonly number[] | undefined): Evidence | undefined {
    const isInformative = (count: number, kind: Kind) => count > 0 && !hasKind(UNINFORMATIVE, kind);
    return counts?.some(isInformative) ? new Evidence([...counts]) : undefined;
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
      const isLikelyCode = kind === Kind.FarDate && !this.hasDates && LIKELY_CODE_NAME.test(localName);
      return isLikelyCode || CODE_NAME.test(localName) ? undefined : Kind.Date;
    }
    const kinds = FAMILIES.flat().filter((each) => hasKind(this.family, each));
    const expected = text.includes(':') ? kinds[kinds.length - 1] : kinds[0];
    return isNearMiss(text, expected) && !CODE_NAME.test(localName) ? expected : undefined;
  }
}

const UNINFORMATIVE = setOf([Kind.StandIn, Kind.Other, Kind.Near]);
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
