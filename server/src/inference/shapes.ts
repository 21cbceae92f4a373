import { trimXmlSpace } from '../../../shared/src/text/characters.js';
import { toCodes } from '../../../shared/src/text/codes.js';
import { NO_PREFIXES } from '../datatypes/index.js';
import type { XsdVersion } from '../datatypes/simple-type.js';
import type { Binding, TypeSource } from '../typing/typing.js';
import { typeFor } from '../vocabularies/types/xsd-types.js';
import { looksEncoded, SAMPLE_LENGTH } from './base64.js';
import { Kind } from './kinds.js';

const SOURCE: TypeSource = { kind: 'shape', name: 'its shape' };

/** A bare year or year and month is left out: `2013-05` is as likely an invoice number. */
const CALENDAR_SHAPES: readonly (readonly [RegExp, string])[] = [
  [/^\d{4}-\d\d-\d\dT/, 'dateTime'],
  [/^\d{4}-\d\d-\d\d/, 'date'],
  [/^\d\d:\d\d:\d\d/, 'time'],
  [/^--\d\d-\d\d/, 'gMonthDay'],
  [/^---\d\d/, 'gDay'],
  [/^-?P[\dT]/, 'duration'],
];

const MIN_HEX_LENGTH = 16;
const MIN_PADDED_BASE64_LENGTH = 8;
const MIN_BASE64_LENGTH = 32;

const INFERRED_TYPES: Partial<Record<Kind, string>> = {
  [Kind.Date]: 'date',
  [Kind.DateTime]: 'dateTime',
  [Kind.Time]: 'time',
  [Kind.Duration]: 'duration',
  [Kind.Base64]: 'base64Binary',
};

/** The type of a valid kind of value. `grounds` names the evidence for the hover: "3 values of <placed>". */
export function inferredBinding(kind: Kind, version: XsdVersion, grounds = SOURCE.name): Binding {
  return { type: typeFor(INFERRED_TYPES[kind]!, version), source: { kind: 'inferred', name: grounds } };
}

/** The type that an untyped text is valid for and very likely has. It gives a hover, but never a finding. */
export function guessBinding(text: string, version: XsdVersion): Binding | undefined {
  const literal = trimXmlSpace(text);
  const candidates = [CALENDAR_SHAPES.find(([shape]) => shape.test(literal))?.[1], binaryShape(literal)];
  for (const name of candidates) {
    const type = name && typeFor(name, version);
    if (type && !type.check(literal, NO_PREFIXES)) return { type, source: SOURCE };
  }
  return undefined;
}

function binaryShape(literal: string): string | undefined {
  const sample = literal.slice(0, SAMPLE_LENGTH);
  if (/^[\da-f]+$/i.test(sample)) {
    // A number, or a code such as an IBAN, has no letter after its first few characters.
    return sample.length >= MIN_HEX_LENGTH && /\d/.test(sample) && /\D/.test(sample.slice(4))
      ? 'hexBinary'
      : undefined;
  }
  if (literal.endsWith('=') && !/\s/.test(literal))
    return literal.length >= MIN_PADDED_BASE64_LENGTH ? 'base64Binary' : undefined;
  const length = Math.max(MIN_BASE64_LENGTH, sample.replace(/\s+/g, '').length);
  const isEncoded = looksEncoded(toCodes(sample), 0, sample.length, length);
  return isEncoded ? 'base64Binary' : undefined;
}
