export const XSD_NAMESPACE = 'http://www.w3.org/2001/XMLSchema';
export const XSI_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';
export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
export const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';
/** Stands for a declared namespace whose text is unknown, so that its names match nothing. */
export const UNREADABLE_NAMESPACE = 'unreadable:';

export interface ExpandedName {
  readonly namespace: string;
  readonly localName: string;
}

/** The prefixes in force at an element. Immutable. */
export class NamespaceScope {
  static readonly INITIAL = new NamespaceScope(
    undefined,
    new Map([
      ['', ''],
      ['xml', XML_NAMESPACE],
    ]),
  );

  constructor(
    private readonly parent: NamespaceScope | undefined,
    private readonly declared: ReadonlyMap<string, string>,
  ) {}

  /** The empty prefix gives the default namespace, which is '' when there is none. */
  resolve(prefix: string): string | undefined {
    let namespace = this.declared.get(prefix);
    for (let scope = this.parent; namespace === undefined && scope; scope = scope.parent) {
      namespace = scope.declared.get(prefix);
    }
    return namespace === '' && prefix !== '' ? undefined : namespace;
  }

  /** A QName in a value, such as `xs:date`; `undefined` when its prefix is not declared. */
  expand(qualifiedName: string): ExpandedName | undefined {
    const name = qualifiedName.trim();
    const colon = name.indexOf(':');
    const namespace = this.resolve(colon < 0 ? '' : name.slice(0, colon));
    return namespace === undefined ? undefined : { namespace, localName: name.slice(colon + 1) };
  }

  /** Whether both declare the same, whatever they inherit. */
  declaresSame(other: NamespaceScope): boolean {
    if (this === other) return true;
    if (this.declared.size !== other.declared.size) return false;
    return [...this.declared].every(([prefix, namespace]) => other.declared.get(prefix) === namespace);
  }
}
