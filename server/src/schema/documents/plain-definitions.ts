// A document uses few of a large schema's definitions, and the scanner is slow until V8 has optimized it. A regular
// expression is quick from the start. So one passes over the definitions that are plainly written, and each is read
// when it is first needed. Whatever it does not match is left to the scanner.
import { remembered } from '../../../../shared/src/remembered.js';
import type { Declaration } from '../../datatypes/simple-type.js';
import type { NamespaceScope } from '../../xml/namespaces.js';
import { keepAttribute, newNode, type NodeDraft, type SchemaNode, UNUSED_KINDS } from './schema-node.js';
import type { SchemaText } from './schema-text.js';

const enum PlainLimit {
  Depth = 12,
  /** Each attribute of a tag is compared with those that follow it. */
  Attributes = 16,
  /** A regular expression keeps backtracking state for each tag that it passes, and its stack is small. */
  Length = 1 << 20,
}

/** Each has a grammar of its own, which takes milliseconds to compile. */
const USUAL_PREFIXES = ['', 'xs', 'xsd', 's'];

const SPACE = String.raw`[ \t\r\n]`;
const VALUE = String.raw`[^"<&\0-\x1f]*`;
const ATTRIBUTE = `${SPACE}+(?!xmlns)[A-Za-z]+="${VALUE}"`;
const COMMENT = '<!--[^-]*(?:-[^-]+)*-->';

const ANY_ATTRIBUTE = String.raw`\s+[\w:.-]+="[^"<]*"`;
/** Starts between two attributes, so it passes quickly over the many tags that have only one. */
const REPEATED_ATTRIBUTE = new RegExp(
  String.raw`"(?=\s+[\w:.-]+=)(?<=\s([\w:.-]+)="[^"<]*")` +
    String.raw`(?:(?:${ANY_ATTRIBUTE}){0,${PlainLimit.Attributes}}?\s+\1=|(?:${ANY_ATTRIBUTE}){${PlainLimit.Attributes}})`,
);

/** For the prefix of the schema language, with its colon. */
const grammarFor = remembered((prefix: string) => {
  const annotation = String.raw`<${prefix}annotation>[^<]*(?:<(?![!?]|/?${prefix}annotation)[^<]*)*</${prefix}annotation>`;
  const kind = `<${prefix}(?!annotation)([A-Za-z]+)`;
  // Groups 1 and 2 are the definition's kind and name, and each level below it has one more.
  const afterKind = (group: number, depth: number): string => {
    const child = depth < PlainLimit.Depth ? `${kind}${afterKind(depth + 2, depth + 1)}|` : '';
    const content = `[^<]*(?:(?:${child}${annotation}|${COMMENT})[^<]*)*`;
    return `(?:${ATTRIBUTE})*${SPACE}*(?:/>|>${content}</${prefix}\\${group}>)`;
  };
  const ownName = `(?:(?=(?:${ATTRIBUTE})*?${SPACE}+name="(${VALUE})")|)`;
  return {
    item: new RegExp(`^${SPACE}*(?:${kind}${ownName}${afterKind(1, 1)}|${annotation}|${COMMENT})`),
    node: new RegExp(`<(?=${prefix}(?!(?:${[...UNUSED_KINDS].join('|')})\\b)[A-Za-z]+[ \\t\\r\\n/>])`, 'g'),
    annotationEnd: `</${prefix}annotation>`,
    prefix,
  };
});

/** What the children of one `xs:schema` element have in common. */
interface SchemaContext {
  readonly file: SchemaText;
  readonly namespaces: NamespaceScope;
  readonly grammar: ReturnType<typeof grammarFor>;
}

/** Adds the plain children of a schema that follow `start`. Gives where they end, and how many nodes they hold. */
export function addPlainDefinitions(
  schema: NodeDraft,
  prefix: string,
  file: SchemaText,
  start: number,
): { end: number; nodeCount: number } {
  if (!USUAL_PREFIXES.includes(prefix)) return { end: start, nodeCount: 0 };
  const grammar = grammarFor(prefix && `${prefix}:`);
  const context = { file, namespaces: schema.namespaces, grammar };
  const { text } = file;
  let end = start;
  for (
    let item;
    (item = grammar.item.exec(text.slice(end, end + PlainLimit.Length))) && !REPEATED_ATTRIBUTE.test(item[0]);
    end += item[0].length
  ) {
    const kind = item[1] as string | undefined;
    if (kind !== undefined && !UNUSED_KINDS.has(kind))
      schema.children.push(new PlainDefinition(kind, (item[2] as string | undefined)?.trim(), context, end));
  }
  return { end, nodeCount: text.slice(start, end).match(grammar.node)?.length ?? 0 };
}

class PlainDefinition implements SchemaNode {
  private node: SchemaNode | undefined = undefined;

  constructor(
    readonly kind: string,
    readonly name: string | undefined,
    private readonly context: SchemaContext,
    /** Only white space lies between this and its start tag. */
    private readonly offset: number,
  ) {}

  get namespaces(): NamespaceScope {
    return this.context.namespaces;
  }

  get attributes(): SchemaNode['attributes'] {
    return this.read().attributes;
  }

  get children(): readonly SchemaNode[] {
    return this.read().children;
  }

  get declaration(): Declaration | undefined {
    return this.read().declaration;
  }

  get literalStart(): number {
    return this.read().literalStart;
  }

  private read(): SchemaNode {
    return (this.node ??= readPlainElement(this.context, this.offset));
  }
}

const TAG_NAME = /[^\s/>]+/y;
const NEXT_ATTRIBUTE = /\s+(\w+)="([^"]*)"/y;
const REST_OF_TAG = /[^">]*(?:"[^"]*"[^">]*)*/y;

/** The grammar has matched this element, so its tags are whole and nest. */
function readPlainElement({ file, namespaces, grammar }: SchemaContext, offset: number): SchemaNode {
  const { text } = file;
  // An element of no use has no node, and neither has anything inside it.
  const open: (NodeDraft | undefined)[] = [];
  for (let at = offset; ;) {
    const start = text.indexOf('<', at);
    const second = text[start + 1];
    at = start + 1;
    if (second === '!') {
      at = text.indexOf('-->', start + '<!--'.length);
      continue;
    }
    if (second !== '/') {
      const nameEnd = endOf(TAG_NAME, text, at);
      const kind = text.slice(at + grammar.prefix.length, nameEnd);
      if (kind === 'annotation') {
        at = text.indexOf(grammar.annotationEnd, nameEnd) + 1;
        continue;
      }
      const isOfUse = open.length === 0 || (open[open.length - 1] !== undefined && !UNUSED_KINDS.has(kind));
      const node = isOfUse ? newNode(kind, namespaces, file.declarationAt(start)) : undefined;
      at = endOf(REST_OF_TAG, text, node ? readAttributes(node, text, nameEnd) : nameEnd);
      open.push(node);
      if (text[at - 1] !== '/') continue;
    }
    const closed = open.pop();
    if (open.length === 0) return closed!;
    if (closed) open[open.length - 1]!.children.push(closed);
  }
}

function readAttributes(node: NodeDraft, text: string, start: number): number {
  let end = (NEXT_ATTRIBUTE.lastIndex = start);
  for (let found; (found = NEXT_ATTRIBUTE.exec(text));) {
    end = NEXT_ATTRIBUTE.lastIndex;
    keepAttribute(node, found[1], found[2], end - 1 - found[2].length);
  }
  return end;
}

function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  pattern.test(text);
  return pattern.lastIndex;
}
