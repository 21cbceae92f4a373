import type { Problem } from '../../../../shared/src/problem.js';
import { trimmedBounds } from '../../../../shared/src/text/characters.js';
import { demandsOfDurationNamed } from '../../rules/dates/short-duration.js';
import { Demands } from '../../rules/demands.js';
import { placeholderIn } from '../../rules/placeholders.js';
import type { Breach } from '../../rules/rule.js';
import { oddities } from '../../rules/oddities.js';
import type { Literal } from '../literals/literal.js';
import { binaryTypeOf, describesContent, excusesPlaceholders } from '../types/slot.js';
import type { TypedDocument } from '../document/typed-document.js';

// What can be said of one literal beyond its type. Offsets here are in the literal's text.

const HEAD_LENGTH = 8192;

/** The demands that its format makes of it in this document, if there are any. */
export function demandsOn(document: TypedDocument, literal: Literal): Demands | undefined {
  const { binding } = literal;
  if (!binding || literal.isLong) return undefined;
  const byName = binding.type.builtIn === 'duration' ? demandsOfDurationNamed(literal.localName) : undefined;
  const demands = binding.demands ?? byName;
  if (!demands) return undefined;
  const inForce = demands.filter(({ profile }) => !profile || document.traits.declares(profile));
  return new Demands(inForce, binding.type, literal.namespaces, document.now);
}

/** For a valid literal. */
export function breachIn(document: TypedDocument, literal: Literal): Breach | undefined {
  const demands = demandsOn(document, literal);
  if (!demands) return undefined;
  const [start, end] = trimmedBounds(literal.text);
  const breach = start < end ? demands.breachIn(literal.text.slice(start, end)) : undefined;
  return breach && { ...breach, start: start + breach.start, end: start + breach.end };
}

/** What is odd about a valid literal. */
export function odditiesOf({ now, traits }: TypedDocument, literal: Literal): Problem[] {
  const { atomicType, isLong } = literal;
  const payload = literal.binding?.payload;
  if (!atomicType || (binaryTypeOf(atomicType) && !describesContent(payload))) return [];
  const head = isLong ? literal.head(HEAD_LENGTH) : literal.text;
  const value = { builtIn: atomicType.builtIn, head, octets: literal.octets, payload };
  return oddities(value, now).filter(({ soundIn }) => !soundIn || !traits.declares(soundIn));
}

export function placeholderOf(literal: Literal): Problem | undefined {
  const binding = literal.binding!;
  const range = excusesPlaceholders(binding) && placeholderIn(literal.head(HEAD_LENGTH));
  if (!range) return undefined;
  const message = `This is a template's placeholder, so the value is not checked as ${binding.type.name}`;
  return { code: 'placeholder', message, ...range };
}
