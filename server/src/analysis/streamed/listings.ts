import { hasKind } from '../../inference/evidence.js';
import type { Kind } from '../../inference/kinds.js';
import { byPosition } from '../../xml/value-edits.js';
import { Want, type ScanRequest } from '../scan/batch.js';
import { Census } from '../facts/census.js';
import { isLongBase64, outlierFindings, withInferredType } from '../facts/inferred-types.js';
import { HeldLiteral, type Literal } from '../literals/literal.js';
import { literalSteps, steps, type ScannedChunk } from '../document/steps.js';
import type { TypedDocument } from '../document/typed-document.js';

// Each of these reads the document twice, since a value's inferred type can rest on the values after it.

interface ListedChunk extends ScannedChunk {
  /** In document order. */
  readonly literals: Literal[];
}

/** Strings that no type constrains are listed up to this length. */
const LONGEST_LISTED_STRING = 1 << 20;

/** Every literal that has a type, inferred or not. `withShapes` adds those that only a guess gives one. */
export function typedLiterals(document: TypedDocument, { withShapes = false } = {}): Generator<ListedChunk> {
  const chooses = (census: Census, field: number, kind: Kind | undefined) =>
    withShapes ||
    kind === undefined ||
    hasKind(census.evidenceFor(field, kind).inferred, kind) ||
    census.mayBeOutlier(field, kind);
  return listed(document, chooses, ({ binding }) => binding !== undefined, withShapes);
}

/** The values that get a `suspect-value`, with their inferred types. */
export function outlierLiterals(document: TypedDocument): Generator<ListedChunk> {
  const chooses = (census: Census, field: number, kind: Kind | undefined) =>
    kind !== undefined && census.mayBeOutlier(field, kind);
  return listed(document, chooses, (each) => each.isInferred && outlierFindings(document, each).length > 0);
}

/** Every value of the field that a literal's `site.field` names, whether or not it has a type. */
export function fieldLiterals(document: TypedDocument, field: number): Generator<ListedChunk> {
  return listed(
    document,
    (_census, each) => each === field,
    ({ site }) => site.field === field,
  );
}

/** `chooses` picks values before they are read, and `keeps` after they have been given their inferred types. */
export function* listed(
  document: TypedDocument,
  chooses: (census: Census, field: number, kind: Kind | undefined) => boolean,
  keeps: (literal: Literal) => boolean,
  withShapes = false,
): Generator<ListedChunk> {
  const census = new Census(document.sizes.fields);
  for (const { batch, end } of steps(document, Want.Findings)) {
    census.add(batch.tallies);
    yield { scanned: Math.floor(end / 2), literals: [] };
  }
  census.settle();
  const request: ScanRequest = {
    want: Want.Chosen,
    uncheckedLimit: LONGEST_LISTED_STRING,
    chooses: (field, kind) => chooses(census, field, kind),
  };
  const withType = (literal: Literal) =>
    literal instanceof HeldLiteral ? withInferredType(document, census, literal, withShapes) : literal;
  for (const { end, literals, longUntyped } of literalSteps(document, request)) {
    const all = [...literals.map(withType), ...longUntyped.filter(isLongBase64)];
    yield {
      scanned: Math.ceil((document.source.length + end) / 2),
      literals: all.filter(keeps).sort(byPosition),
    };
  }
}
