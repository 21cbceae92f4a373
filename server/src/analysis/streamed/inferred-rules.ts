import { ruleProblem } from '../../vocabularies/user-rules.js';
import type { ExpandedName } from '../../xml/namespaces.js';
import { listed } from './listings.js';
import type { Literal } from '../literals/literal.js';
import type { ScannedChunk } from '../document/steps.js';
import type { TypedDocument } from '../document/typed-document.js';

/** An entry for `xsdlens.types`. */
export interface InferredRule {
  readonly path: string;
  readonly type: string;
  /** How many of the document's values it types. */
  readonly count: number;
}

interface RulesChunk extends ScannedChunk {
  /** Only in the last chunk, in document order. */
  readonly rules?: InferredRule[];
  /** How many fields with inferred values no rule fits, as they also hold blanks or other kinds of value. */
  readonly passedOver?: number;
  /** Both spellings of the path of each field that gets no rule. A rule from another document must avoid these. */
  readonly unfitPaths?: string[];
}

interface FieldUse {
  /** Matches its names in any namespace. */
  readonly path: string;
  readonly exactPath: string;
  type: string | undefined;
  count: number;
  /** It has a value that a rule would turn into an error, or would take its type from. */
  isMixed: boolean;
}

/** No rule's path could be this long. */
const DEEPEST = 2000;

/** The inferred types as rules. They make errors of outliers, and of no others. */
export function* inferredRules(document: TypedDocument): Generator<RulesChunk> {
  const fields = new Map<number, FieldUse>();
  const leftOut = { isAny: false };
  const take = (literal: Literal) => {
    // No rule reaches an element that says `xsi:nil` or `xsi:type`.
    const { attribute, element } = literal.site;
    if (!attribute && (element.data.isNil || literal.binding?.source.kind === 'document')) return;
    let use = fields.get(literal.site.field);
    if (!use && (fields.size === document.sizes.fields || element.depth > DEEPEST)) {
      leftOut.isAny = true;
      return;
    }
    if (!use) fields.set(literal.site.field, (use = newUse(literal)));
    const type = literal.isInferred ? `xs:${literal.binding!.type.builtIn}` : undefined;
    use.type ??= type;
    if (type !== undefined && type === use.type) use.count++;
    else use.isMixed = true;
  };
  const all = () => true;
  for (const { scanned, literals } of listed(document, all, all)) {
    literals.forEach(take);
    yield { scanned };
  }
  yield { scanned: document.source.length, ...rulesFor([...fields.values()], leftOut.isAny) };
}

function rulesFor(uses: readonly FieldUse[], needsExactPaths: boolean) {
  const namesakes = new Map<string, number>();
  for (const { path } of uses) namesakes.set(path, (namesakes.get(path) ?? 0) + 1);
  const inferred = uses.filter(({ type }) => type !== undefined);
  const rules = inferred
    .filter(({ isMixed }) => !isMixed)
    .map(({ path, exactPath, type, count }) => {
      return { path: needsExactPaths || namesakes.get(path)! > 1 ? exactPath : path, type: type!, count };
    })
    .filter(({ path }) => ruleProblem(path) === undefined);
  const unfitPaths = uses
    .filter(({ isMixed }) => isMixed)
    .flatMap(({ path, exactPath }) => [path, exactPath]);
  return { rules, passedOver: inferred.length - rules.length, unfitPaths };
}

function newUse(literal: Literal): FieldUse {
  const { attribute, element } = literal.site;
  const { path: elements } = literal;
  const pathBy = (spell: (name: ExpandedName) => string) => {
    const steps = elements.map((name) => `/${spell(name)}`).join('');
    if (!attribute) return steps;
    const namespace = attribute.prefix === '' ? '' : attribute.namespaceIn(element.namespaces);
    return `${steps}/@${spell({ namespace, localName: attribute.localName })}`;
  };
  const path = pathBy(({ localName }) => localName);
  const exactPath = pathBy(({ namespace, localName }) => `Q{${namespace}}${localName}`);
  return { path, exactPath, type: undefined, count: 0, isMixed: false };
}
