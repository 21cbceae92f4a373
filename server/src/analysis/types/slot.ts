import { isBinaryType, type BinaryType } from '../../../../shared/src/values/lexical/alphabets.js';
import { isCalendarType } from '../../../../shared/src/values/lexical/calendar.js';
import { ConstrainedType } from '../../datatypes/constrained-type.js';
import type { SimpleType } from '../../datatypes/simple-type.js';
import type { LexicalRule } from '../../datatypes/value-space.js';
import { screenFor } from '../../rules/demands.js';
import type { DemandScreen } from '../../rules/rule.js';
import type { Binding, Payload } from '../../typing/typing.js';
import { hasCanonicalForm, mayChangeDay } from './canonical-forms.js';

/** A binding, with what the scan needs to know about it worked out once. */
export class Slot {
  // Bindings come in many shapes, which makes the scan slow to read them. So it reads these copies.
  readonly type: SimpleType;
  readonly hasEmbedded: boolean;
  readonly period: Binding['period'];
  /** Its literals have to be read. */
  readonly isChecked: boolean;
  /** The type's `screen` alone can tell that there is nothing to report. */
  readonly isScreened: boolean;
  /** The same, but the value is also an endpoint of a period, so it has to be compared with the other. */
  readonly isScreenedEndpoint: boolean;
  /** A literal that its type passes must pass this too. */
  readonly meetsDemands: DemandScreen | undefined;
  /** Its type's, if that is one of XSD's calendar, duration, number, boolean or binary types. */
  readonly lexicalRule: LexicalRule | undefined;
  readonly isBinary: boolean;
  /** Set when a literal can be checked without being held. */
  readonly streamsAs: BinaryType | undefined;
  readonly canonicalizes: boolean;
  /** A literal's canonical form is sure to be valid too, so hints can be counted without working it out. */
  readonly hintsAreCountable: boolean;
  /** A literal has been found for it. */
  isUsed = false;

  constructor(readonly binding: Binding) {
    const { type, embedded, payload, demands } = binding;
    const hasFacet = (name: string) => type.facets.some((facet) => facet.name === name);
    const binaryType = embedded ? undefined : binaryTypeOf(type);
    this.type = type;
    this.hasEmbedded = embedded !== undefined;
    this.period = binding.period;
    this.isChecked = !type.acceptsAnything || embedded !== undefined || demands !== undefined;
    this.meetsDemands = demands && screenFor(demands);
    this.isScreened = embedded === undefined && !binding.period && !(binaryType && describesContent(payload));
    this.isScreenedEndpoint =
      embedded === undefined && binding.period !== undefined && isCalendarType(type.builtIn) && !type.asXsd;
    this.lexicalRule = this.isScreened && type instanceof ConstrainedType ? type.lexicalRule : undefined;
    this.isBinary = binaryType !== undefined;
    this.streamsAs = hasFacet('pattern') || hasFacet('enumeration') ? undefined : binaryType;
    this.canonicalizes = embedded !== undefined || (!binding.keepsSpelling && hasCanonicalForm(type));
    this.hintsAreCountable = !hasFacet('pattern') && type.memberTypes === undefined && !mayChangeDay(type);
  }

  withPayload(payload: Payload): Slot {
    return new Slot({ ...this.binding, payload: { ...payload, ...this.binding.payload } });
  }
}

export function isSameSlot(first: Slot | undefined, second: Slot | undefined): boolean {
  if (first === second) return true;
  if (!first || !second || first.type !== second.type) return false;
  const [one, other] = [first.binding, second.binding];
  return (
    one.source.name === other.source.name &&
    one.allowsEmpty === other.allowsEmpty &&
    one.keepsSpelling === other.keepsSpelling &&
    one.demands === other.demands &&
    one.period === other.period &&
    one.embedded === other.embedded &&
    JSON.stringify(one.payload) === JSON.stringify(other.payload)
  );
}

export function binaryTypeOf({ builtIn }: SimpleType): BinaryType | undefined {
  return isBinaryType(builtIn) ? builtIn : undefined;
}

/** Whether the content can contradict what is said of it. */
export function describesContent(payload: Payload | undefined): boolean {
  return payload?.role !== undefined || payload?.mediaType !== undefined;
}

/** A template's variable excuses a faulty literal, unless the document or the user has asked for its type. */
export function excusesPlaceholders({ source }: Binding): boolean {
  return source.kind === 'vocabulary' || source.isFound === true;
}
