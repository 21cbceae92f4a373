import { trimXmlSpace } from '../../../../shared/src/text/characters.js';
import { toCodes } from '../../../../shared/src/text/codes.js';
import { counted } from '../../../../shared/src/words.js';
import { isDamagedBase64, LONG_BASE64, looksEncoded, SAMPLE_LENGTH } from '../../inference/base64.js';
import { hasKind } from '../../inference/evidence.js';
import { Kind, kindOfText } from '../../inference/kinds.js';
import { guessBinding, inferredBinding } from '../../inference/shapes.js';
import { shortName } from '../../xml/messages.js';
import type { OffsetRange } from '../../xml/value-edits.js';
import type { Census } from './census.js';
import { isIgnored } from '../types/context.js';
import { fieldOfKey, kindOfKey, tallyKey } from '../scan/tallies.js';
import { asFindings, type SourceFinding } from '../findings/findings.js';
import type { HeldLiteral, Literal } from '../literals/literal.js';
import type { TypedDocument } from '../document/typed-document.js';
import { odditiesOf } from '../findings/verdict.js';

/** A `suspect-value`. What it says of the value's peers is added when it is shown, as any edit can change that. */
export interface Outlier extends SourceFinding {
  readonly peers?: { readonly key: number; readonly fieldName: string };
}

interface Inference {
  readonly literal: Literal;
  readonly isOutlier: boolean;
  /** The tally key of the valid values that it was held against. */
  readonly peerKey?: number;
}

/** Gives a value that has no type the one that the document does, or failing that perhaps its shape's. */
export function withInferredType(
  document: TypedDocument,
  census: Census,
  literal: HeldLiteral,
  withShapes: boolean,
): Literal {
  if (literal.binding) return literal;
  const inferred = infer(document, census, literal)?.literal;
  const guess =
    !inferred && withShapes ? guessBinding(literal.text, document.settings.xsdVersion) : undefined;
  return inferred ?? (guess ? literal.withBinding(guess) : literal);
}

export function outliersAmong(
  document: TypedDocument,
  census: Census,
  literals: readonly HeldLiteral[],
): Outlier[] {
  return literals.flatMap((untyped) => {
    const { literal, isOutlier, peerKey } = infer(document, census, untyped) ?? {};
    if (!literal || !isOutlier) return [];
    const peers = peerKey === undefined ? undefined : { key: peerKey, fieldName: fieldNameOf(literal) };
    return outlierFindings(document, literal).map((finding) => ({ ...finding, peers }));
  });
}

/** For an inferred literal that is not as it should be. */
export function outlierFindings(document: TypedDocument, literal: Literal): SourceFinding[] {
  const code = 'suspect-value';
  const problem = literal.problem ?? oddityOf(document, literal);
  if (!problem || isIgnored(literal.ignored, code)) return [];
  const { message, start, end } = problem;
  return asFindings(document, { code, message, start, end }, literal);
}

/** Gives what completes a finding. `firstPeer` tells where the first value with a key starts. */
export function peerDescriber(
  document: TypedDocument,
  census: Census,
  firstPeer: (key: number) => number,
): (outlier: Outlier) => SourceFinding {
  const sentences = new Map<number, string>();
  const sentenceOn = (key: number, fieldName: string) => {
    const kind = kindOfKey(key);
    const evidence = census.evidenceFor(fieldOfKey(key), kind);
    const count = evidence.countOf(kind);
    const areAll = count + 1 === evidence.total;
    const values = areAll ? `The other ${counted(count, 'value')}` : counted(count, 'other value');
    const example = exampleAt(document, firstPeer(key), kind);
    return `${values} of ${fieldName} ${count === 1 ? 'is' : 'are'} written like ${example}`;
  };
  return (outlier) => {
    if (!outlier.peers) return outlier;
    const { key, fieldName } = outlier.peers;
    if (!sentences.has(key)) sentences.set(key, sentenceOn(key, fieldName));
    return { ...outlier, message: `${outlier.message}. ${sentences.get(key)}` };
  };
}

/** Whether a value without a type that was too long to hold is base64, or was meant to be. Its peers have no say. */
export function isLongBase64(literal: Literal): boolean {
  const head = literal.head(2 * SAMPLE_LENGTH).trimStart();
  if (!looksEncoded(toCodes(head), 0, head.length, LONG_BASE64)) return false;
  return !literal.problem || isDamaged(literal, head, literal.problem);
}

function infer(document: TypedDocument, census: Census, untyped: HeldLiteral): Inference | undefined {
  const { field } = untyped.site;
  const kind = kindOfText(untyped.text);
  const evidence = census.evidenceFor(field, kind);
  const typed = (as: Kind) => {
    const hasPeers = hasKind(evidence.family, as) && evidence.peers > 1;
    const grounds = hasPeers ? `${counted(evidence.peers, 'value')} of ${fieldNameOf(untyped)}` : undefined;
    return untyped.withBinding(inferredBinding(as, document.settings.xsdVersion, grounds));
  };
  if (hasKind(evidence.inferred, kind)) return { literal: typed(kind), isOutlier: false };
  if (!hasKind(evidence.candidates, kind)) return undefined;
  const text = trimXmlSpace(untyped.text);
  if (kind === Kind.DamagedBase64) {
    const literal = typed(Kind.Base64);
    return literal.problem && isDamaged(literal, text, literal.problem)
      ? { literal, isOutlier: true }
      : undefined;
  }
  const intended = evidence.intendedKind(kind, text, untyped.localName);
  if (intended === undefined) return undefined;
  const literal = typed(intended);
  if (!literal.problem && !oddityOf(document, literal)) return undefined;
  const restsOnPeers = kind === Kind.Near || kind === Kind.DateShapedCode;
  return { literal, isOutlier: true, peerKey: restsOnPeers ? tallyKey(field, intended) : undefined };
}

/** A year of five digits is valid, but among others of four it is a slip. */
function oddityOf(
  document: TypedDocument,
  literal: Literal,
): (OffsetRange & { message: string }) | undefined {
  const oddity = literal.isLong ? undefined : odditiesOf(document, literal).at(0);
  return oddity && { message: oddity.message, ...literal.rangeOf(oddity.start, oddity.end) };
}

function isDamaged(literal: Literal, head: string, fault: OffsetRange): boolean {
  const window = literal.site.source.read(
    fault.start,
    Math.min(fault.start + 4 * SAMPLE_LENGTH, literal.end),
  );
  const rest = window
    .text(0, window.length)
    .slice(0, SAMPLE_LENGTH)
    .replace(/(?!^)(&#\w*;?|<!\[CDATA\[|\]\]>|&$)/g, '')
    .replace(/^&#?\w+;/, '&');
  return isDamagedBase64({ head: head.slice(0, SAMPLE_LENGTH), rest, octets: literal.octets ?? 0 });
}

function fieldNameOf({ name, site }: Literal): string {
  return site.attribute ? shortName(name) : `<${shortName(name)}>`;
}

const EXAMPLES: Partial<Record<Kind, string>> = {
  [Kind.Date]: '2024-05-31',
  [Kind.DateTime]: '2024-05-31T09:30:00',
  [Kind.Time]: '09:30:00',
  [Kind.Duration]: 'PT1H30M',
};
const EXAMPLE_REACH = 256;

/** The value as it stands in the source, unless references or comments hide it. */
function exampleAt({ source }: TypedDocument, offset: number, kind: Kind): string {
  const window = source.read(offset, Math.min(offset + EXAMPLE_REACH, source.length));
  const match = /^\s*(?:<!\[CDATA\[\s*)?([\w:.+-]{1,48})(?:[\s"'\]]|<\/)/.exec(window.text(0, window.length));
  return match && kindOfText(match[1]) === kind ? match[1] : EXAMPLES[kind]!;
}
