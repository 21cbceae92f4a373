import type { Problem } from '../../../shared/src/problem.js';
import type { Cursor } from './cursor.js';
import type { ScanHandler } from './handler.js';
import type { NamespaceScope } from './namespaces.js';
import { Scanner } from './scanner.js';
import { initialState } from './state.js';
import type { Tag } from './tag.js';
import { StringSource } from './text-source.js';

/** An element of a schema or catalog. Its strings may be slices that pin the source text. */
export interface XmlElement {
  readonly namespace: string;
  readonly localName: string;
  readonly namespaces: NamespaceScope;
  /** The offset of its `<`. */
  readonly start: number;
  readonly attributes: readonly XmlAttribute[];
  readonly children: readonly XmlElement[];
  /** Its text and its child elements, in order. */
  readonly content: readonly (XmlElement | string)[];
}

export interface XmlAttribute {
  readonly namespace: string;
  readonly localName: string;
  readonly value: string;
  /** The offset just after the opening quote. */
  readonly valueStart: number;
}

/** Reads a supporting file as a tree. Documents that are checked are never read this way. */
export function readTree(text: string): { root: XmlElement | undefined; problems: Problem[] } {
  const builder = new TreeBuilder();
  const document: Parent = { children: [], content: [] };
  new Scanner(new StringSource(text), builder).step(0, text.length, initialState(document));
  return { root: document.children.at(0), problems: builder.problems };
}

export function attributeOf(element: XmlElement, localName: string, namespace = ''): string | undefined {
  return element.attributes.find((each) => each.localName === localName && each.namespace === namespace)
    ?.value;
}

/** All the text in an element and below it. */
export function textOf(element: XmlElement): string {
  let text = '';
  const pending = element.content.toReversed();
  for (let part = pending.pop(); part !== undefined; part = pending.pop()) {
    if (typeof part === 'string') text += part;
    else for (const inner of part.content.toReversed()) pending.push(inner);
  }
  return text;
}

interface Parent {
  readonly children: XmlElement[];
  readonly content: (XmlElement | string)[];
}

const PROBLEMS_KEPT = 100;

class TreeBuilder implements ScanHandler<Parent> {
  readonly wantsAllText = true;
  readonly problems: Problem[] = [];

  problem(problem: Problem): void {
    if (this.problems.length < PROBLEMS_KEPT) this.problems.push(problem);
  }

  startElement(cursor: Cursor<Parent>, tag: Tag): Parent {
    const attributes: XmlAttribute[] = [];
    for (let order = 0; order < tag.attributeCount; order++) {
      const attribute = tag.attributes[order];
      const value = attribute.name.declaredPrefix === undefined ? tag.valueOf(attribute) : undefined;
      if (value === undefined) continue;
      const { name, valueStart } = attribute;
      attributes.push({
        namespace: tag.namespaceOf(attribute),
        localName: name.localName,
        value,
        valueStart,
      });
    }
    const { namespace, localName, namespaces, start } = tag;
    const element = { namespace, localName, namespaces, start, attributes, children: [], content: [] };
    cursor.open.data.children.push(element);
    cursor.open.data.content.push(element);
    return element;
  }

  text(cursor: Cursor<Parent>, from: number, to: number): void {
    cursor.open.data.content.push(cursor.window.text(from, to));
  }

  reference(cursor: Cursor<Parent>, _from: number, _to: number, text = ''): void {
    cursor.open.data.content.push(text);
  }
}
