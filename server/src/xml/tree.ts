import type { Cursor } from './cursor.js';
import type { ScanHandler } from './handler.js';
import type { ExpandedName } from './namespaces.js';
import { Scanner } from './scanner.js';
import { initialState } from './state.js';
import type { Tag } from './tag.js';
import { StringSource } from './text-source.js';

/** An element without its text. Its strings may be slices that pin the source. */
export interface XmlElement extends ExpandedName {
  readonly attributes: readonly (ExpandedName & { readonly value: string })[];
  readonly children: readonly XmlElement[];
}

/** Reads a catalog as a tree. Documents that are checked are never read this way. */
export function readTree(text: string): { root: XmlElement | undefined; isWellFormed: boolean } {
  const builder = new TreeBuilder();
  const roots: XmlElement[] = [];
  new Scanner(new StringSource(text), builder).step(0, text.length, initialState(roots));
  return { root: roots.at(0), isWellFormed: builder.isWellFormed };
}

export function attributeOf(element: XmlElement, localName: string, namespace = ''): string | undefined {
  return element.attributes.find((each) => each.localName === localName && each.namespace === namespace)
    ?.value;
}

/** With each open element, it keeps the list of its children. */
class TreeBuilder implements ScanHandler<XmlElement[]> {
  readonly wantsAllText = false;
  isWellFormed = true;

  problem(): void {
    this.isWellFormed = false;
  }

  startElement(cursor: Cursor<XmlElement[]>, tag: Tag): XmlElement[] {
    const attributes = tag.attributes.slice(0, tag.attributeCount).flatMap((attribute) => {
      const { localName, declaredPrefix } = attribute.name;
      const value = declaredPrefix === undefined ? tag.valueOf(attribute) : undefined;
      return value === undefined ? [] : { namespace: tag.namespaceOf(attribute), localName, value };
    });
    const children: XmlElement[] = [];
    cursor.open.data.push({ namespace: tag.namespace, localName: tag.localName, attributes, children });
    return children;
  }

  text(): void {}

  reference(): void {}
}
