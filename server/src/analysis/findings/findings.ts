import { gathered } from '../../../../shared/src/lists.js';
import type { Problem, Severity } from '../../../../shared/src/problem.js';
import { trimmedBounds, trimXmlSpace } from '../../../../shared/src/text/characters.js';
import type { Declaration, TypeProblem } from '../../datatypes/simple-type.js';
import { withSpellingNamed } from '../../dates/spelling-names.js';
import { misplacedContentIn } from '../../rules/payloads/misplaced.js';
import type { OffsetRange } from '../../xml/value-edits.js';
import { canonicalText, withoutSpace } from './canonical.js';
import { isIgnored } from '../types/context.js';
import { waysToSayNothing } from './empty-values.js';
import { EXCUSABLE_CODES, faultKey, type AppliedExcuse } from '../document/excuses/index.js';
import { LongLiteral, type Literal } from '../literals/literal.js';
import type { TypedDocument } from '../document/typed-document.js';
import { breachIn, placeholderOf, odditiesOf } from './verdict.js';

/** A problem as it is reported, at offsets in the source. */
export interface SourceFinding extends Problem {
  readonly severity: Severity;
  /** The literal's type, such as `xs:dateTime`; a fault in markup or a schema has none. */
  readonly type: string | undefined;
  /** The broken facet, or the faulty part of a schema. */
  readonly declaration: Declaration | undefined;
  /** Only from a streamed check; in an open document, ask for the literal at `start`. */
  readonly literal: Literal | undefined;
  /** The other value that it is about, such as the start that an end comes before. */
  readonly related?: OffsetRange & { readonly message: string };
  /** A schema location that led nowhere, through no fault of the document's. */
  readonly unusedHint?: string;
  /** Of the findings with the same key, only a document's first is shown. */
  readonly onceKey?: string;
}

type Described = Problem & Partial<Pick<SourceFinding, 'declaration' | 'related' | 'unusedHint' | 'onceKey'>>;

const LONGEST_VALUE_SHOWN = 60;

/** A literal's fault; or, if it is valid, what is odd about it. */
export function findingsOf(document: TypedDocument, literal: Literal, withHint: boolean): SourceFinding[] {
  const problems = problemsOf(document, literal);
  const hint = withHint && problems.length === 0 ? hintFor(document, literal) : undefined;
  return gathered(hint ? [hint] : problems, (problem) =>
    isIgnored(literal.ignored, problem.code) ? [] : asFindings(document, problem, literal),
  );
}

/** None, if the user has turned its code off. In a template or a part of a document, a problem may give way to others. */
export function asFindings(document: TypedDocument, problem: Described, literal?: Literal): SourceFinding[] {
  const mayBeExcused = problem.code === 'placeholder' || EXCUSABLE_CODES.includes(problem.code);
  const excuse = mayBeExcused && document.traits.excuse;
  if (!excuse) return withSeverity(document, problem, literal);
  return inViewOf(excuse, problem).flatMap((each) =>
    withSeverity(document, each, each === problem ? literal : undefined),
  );
}

function withSeverity(document: TypedDocument, problem: Described, literal?: Literal): SourceFinding[] {
  const { code, message, start, end, declaration, related, unusedHint, onceKey } = problem;
  const severity = document.severityOf(code, problem.severity);
  if (!severity) return [];
  const type = literal?.binding?.type.name;
  return [{ code, severity, message, start, end, type, declaration, literal, related, unusedHint, onceKey }];
}

function problemsOf(document: TypedDocument, literal: Literal): Described[] {
  const { problem } = literal;
  const breach = problem ? undefined : breachIn(document, literal);
  const placeholder = (problem ?? breach) && placeholderOf(literal);
  if (placeholder) return [placed(literal, placeholder)];
  if (problem) return [withWhoSaysSo(literal, explained(literal, problem))];
  return (breach ? [breach] : odditiesOf(document, literal)).map((each) => placed(literal, each));
}

function explained(literal: Literal, problem: TypeProblem): TypeProblem {
  const { code } = problem;
  const misplaced =
    code === 'invalid-base64' && misplacedContentIn(literal.head(16 << 10), literal.binding?.payload);
  if (misplaced) return reworded(problem, misplaced);
  const advice = waysToSayNothing(literal);
  if (advice) return reworded(problem, `${problem.message}. ${advice}`);
  if (code !== 'invalid-date-time') return problem;
  // The range is left out, to tell whether the explanation brings its own.
  const { message, start, end } = withSpellingNamed(
    { code, message: problem.message, start: 0, end: 0 },
    literal.text,
  );
  return reworded(problem, message, end > 0 ? literal.rangeOf(start, end) : problem);
}

function reworded(problem: TypeProblem, message: string, { start, end }: OffsetRange = problem): TypeProblem {
  const { code, severity, declaration } = problem;
  return { code, message, start, end, severity, declaration };
}

/** Nobody chose a schema that was merely found, so the reader has to be able to doubt it. */
function withWhoSaysSo({ binding }: Literal, problem: TypeProblem): Described {
  const { isFound, mayBeOtherRelease, name } = binding!.source;
  if (!isFound) return problem;
  const isDoubtful = mayBeOtherRelease && /^(facet-enumeration|fixed-value)$/.test(problem.code);
  const doubt = isDoubtful ? ' and may be of another release' : '';
  const message = `${problem.message} (according to ${name}, which was found in the workspace${doubt})`;
  return { ...problem, message, severity: isDoubtful ? 'info' : problem.severity };
}

function inViewOf(excuse: AppliedExcuse, problem: Described): Described[] {
  const { code, message, standing, firstExcused, hidden } = excuse;
  const remark = { code, message, start: problem.start, end: problem.end, onceKey: 'excuse' };
  if (problem.code === 'placeholder') return [code === 'placeholder' ? remark : problem];
  const key = faultKey(problem);
  return standing.has(key) ? [problem] : key === firstExcused ? [remark, ...hidden] : [];
}

/** White space and line wrapping alone earn no hint. */
function hintFor(document: TypedDocument, literal: Literal): Problem | undefined {
  const code = 'non-canonical';
  const hexMessage = 'Canonical hex has upper-case digits';
  if (literal instanceof LongLiteral) {
    if (literal.summary.isCanonical || literal.binding.keepsSpelling) return undefined;
    return { code, message: hexMessage, start: literal.start, end: literal.end };
  }
  const builtIn = literal.atomicType?.builtIn;
  if (builtIn === 'base64Binary') return undefined;
  const canonical = canonicalText(document, literal, false);
  if (canonical === undefined || canonical === withoutSpace(trimXmlSpace(literal.text))) return undefined;
  const shown = canonical.length > LONGEST_VALUE_SHOWN ? 'spelled differently' : canonical;
  const [start, end] = trimmedBounds(literal.text);
  const message = builtIn === 'hexBinary' ? hexMessage : `The canonical form is ${shown}`;
  return placed(literal, { code, message, start, end });
}

function placed(literal: Literal, { code, message, start, end, severity }: Problem): Problem {
  const range = literal.rangeOf(start, end);
  return { code, message, start: range.start, end: range.end, severity };
}

/** A finding that can be kept: without its literal, which holds text and is void after an edit. */
export function moved<Kept extends SourceFinding>(finding: Kept, shift: number): Kept {
  const { start, end, related } = finding;
  return {
    ...finding,
    start: start + shift,
    end: end + shift,
    related: related && { ...related, start: related.start + shift, end: related.end + shift },
    literal: undefined,
  };
}
