// What a value's type and format ask of the commands that change it.
import { DEFAULT_SEVERITY } from '../../../../shared/src/problem.js';
import type { TypedDocument } from '../../analysis/index.js';
import { demandsOn } from '../../analysis/findings/verdict.js';
import { type Conversion, converted, refused } from '../../conversions/conversion.js';
import { inOwnSpelling } from '../../conversions/own-spelling.js';
import type { Selected } from '../selections/index.js';

/** A date in a format's own spelling, such as `20240531` in an invoice, as XSD writes it. Any other text as it is. */
export function xsdTextOf({ literal, text }: Selected): string {
  const isValid = literal?.binding && !literal.isLong && !literal.problem;
  return (isValid && literal.atomicType!.asXsd?.(text)?.text) || text;
}

/** `text`, which was worked out from `xsdTextOf`, as the new text of a value that keeps its type. */
export function fittedToField(
  value: Selected,
  text: string,
  document: TypedDocument | undefined,
): Conversion {
  const { literal } = value;
  if (!literal?.binding) return converted(text);
  const { type, source } = literal.binding;
  const isXsd = xsdTextOf(value) === value.text;
  const spelled = isXsd ? converted(text) : inOwnSpelling(text, literal.atomicType!, value.text);
  if (!spelled.ok || source.kind === 'shape' || source.kind === 'inferred') return spelled;

  const problem = type.check(spelled.text, literal.namespaces);
  if (problem) return refused(`The result would not be a valid ${type.name}. ${problem.message}`);
  const demands = document && demandsOn(document, literal);
  // A value that broke the format's rules before the edit may still break them after it.
  if (!demands || demands.accepts(spelled.text) || (!literal.problem && !demands.accepts(value.text)))
    return spelled;
  const { code, message, severity = DEFAULT_SEVERITY[code] } = demands.breachIn(spelled.text)!;
  return severity === 'error'
    ? refused(`The format would not take the result. ${message}`)
    : converted(spelled.text, message);
}
