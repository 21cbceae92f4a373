import type { Declaration } from '../../datatypes/simple-type.js';
import { XSD_NAMESPACE, type ExpandedName } from '../../xml/namespaces.js';
import {
  childOf,
  spaceOf,
  targetNamespaceOf,
  type SchemaNode,
  type Space,
} from '../documents/schema-node.js';
import { shorten, type SchemaFault } from '../fault.js';

/** One `xs:schema` element in one namespace: a file without a target namespace takes each includer's. */
export interface SchemaPart {
  readonly root: SchemaNode;
  readonly namespace: string;
  /** Its includes, redefines and overrides that were found. */
  readonly composed: { readonly directive: SchemaNode; readonly part: SchemaPart }[];
}

/** A schema node in its context. A node has several sites when its file is included into several namespaces. */
export interface DefinitionSite {
  readonly node: SchemaNode;
  readonly context: DefinitionContext;
}

export interface DefinitionContext {
  readonly part: SchemaPart;
  /** Inside a redefinition: the nodes whose reference to its own name means the original. */
  readonly redefined?: {
    readonly original: DefinitionSite | undefined;
    readonly name: ExpandedName;
    readonly by: Set<SchemaNode>;
  };
}

export function within({ context }: DefinitionSite, node: SchemaNode): DefinitionSite {
  return { node, context };
}

/** A schema's top-level definitions by name, with redefinitions and overrides in place. */
export class Definitions {
  /** Every top-level definition in force, and those that a redefinition builds on. */
  readonly all = new Set<DefinitionSite>();
  /** The faults found so far, by the declaration that each is about. Definitions are compiled lazily, so this grows. */
  readonly faults = new Map<Declaration | undefined, SchemaFault[]>();
  private readonly byNamespace = new Map<string, Map<Space, Map<string, DefinitionSite>>>();

  constructor(parts: readonly SchemaPart[]) {
    const rank = ({ root }: SchemaPart) => (root.isFallback ? 1 : 0);
    for (const part of parts.toSorted((a, b) => rank(a) - rank(b))) {
      const context = { part };
      for (const node of part.root.children) this.define({ node, context });
    }
    const done = new Set<SchemaPart>();
    for (const part of parts) this.replaceFor(part, done);
  }

  covers(namespace: string): boolean {
    return this.byNamespace.has(namespace);
  }

  find(space: Space, { namespace, localName }: ExpandedName): DefinitionSite | undefined {
    return this.byNamespace.get(namespace)?.get(space)?.get(localName);
  }

  /** The namespaces that have a definition of this name. */
  namespacesOf(space: Space, localName: string): string[] {
    return [...this.byNamespace.keys()].filter((namespace) => this.find(space, { namespace, localName }));
  }

  /** The name that a QName in one of a site's attributes stands for. */
  nameIn({ node, context: { part } }: DefinitionSite, qName: string): ExpandedName | undefined {
    const name = node.namespaces.expand(qName);
    const isChameleon = name?.namespace === '' && targetNamespaceOf(part.root) === '';
    return isChameleon ? { namespace: part.namespace, localName: name.localName } : name;
  }

  resolve(space: Space, site: DefinitionSite, qName: string): DefinitionSite | undefined {
    const name = this.nameIn(site, qName);
    if (!name) return undefined;
    const { redefined } = site.context;
    const isOwnName =
      name.localName === redefined?.name.localName && name.namespace === redefined.name.namespace;
    return isOwnName && redefined.by.has(site.node) ? redefined.original : this.find(space, name);
  }

  /** The local name of the built-in type that a QName names, if it is in XSD's namespace. */
  builtInName(site: DefinitionSite, qName: string): string | undefined {
    const name = this.nameIn(site, qName);
    return name?.namespace === XSD_NAMESPACE ? name.localName : undefined;
  }

  report({ node }: DefinitionSite, message: string, undefinedName?: SchemaFault['undefinedName']): void {
    const namespace = undefinedName?.namespace;
    this.add({ message, declaration: node.declaration, namespace, undefinedName });
  }

  add(fault: SchemaFault, about = fault.declaration): void {
    if (!this.faults.get(about)?.push(fault)) this.faults.set(about, [fault]);
  }

  /** The first wins. Sets of schemas often hold two copies of one file, so only a clash within a file is a fault. */
  private define(site: DefinitionSite): void {
    const { space, name } = identify(site);
    if (!space) return;
    const known = this.find(space, name);
    if (!known) this.put(space, name, site);
    else if (known.context === site.context) {
      const message = `The ${space} ${shorten(name.localName)} is defined twice`;
      this.add({ message, declaration: site.node.declaration }, known.node.declaration);
    }
  }

  /** Inner replacements come first, so that a chain of them builds up in order. */
  private replaceFor(part: SchemaPart, done: Set<SchemaPart>): void {
    if (done.has(part)) return;
    done.add(part);
    for (const composed of part.composed) this.replaceFor(composed.part, done);
    const found = new Set(part.composed.map(({ directive }) => directive));
    for (const directive of part.root.children) {
      if (directive.kind !== 'redefine' && directive.kind !== 'override') continue;
      for (const node of directive.children) {
        const { space, name } = identify({ node, context: { part } });
        if (!space) continue;
        const original = this.find(space, name);
        if (directive.kind === 'redefine') {
          const redefined = { original, name, by: new Set(selfReferences(node)) };
          this.put(space, name, { node, context: { part, redefined } });
        } else if (original && found.has(directive)) {
          // An override acts as if it were written in the file that it overrides, under that file's defaults.
          this.all.delete(original);
          this.put(space, name, { node, context: { part: original.context.part } });
        }
      }
    }
  }

  private put(space: Space, { namespace, localName }: ExpandedName, site: DefinitionSite): void {
    let spaces = this.byNamespace.get(namespace);
    if (!spaces) this.byNamespace.set(namespace, (spaces = new Map<Space, Map<string, DefinitionSite>>()));
    if (!spaces.get(space)?.set(localName, site)) spaces.set(space, new Map([[localName, site]]));
    this.all.add(site);
  }
}

/** The name of a local element or attribute declaration. */
export function localNameOf({ node, context: { part } }: DefinitionSite): ExpandedName {
  const { name = '', form, targetNamespace } = node.attributes;
  const formDefault = part.root.attributes[`${node.kind}FormDefault`];
  const namespace = targetNamespace ?? ((form ?? formDefault) === 'qualified' ? part.namespace : '');
  return { namespace, localName: name };
}

function identify({ node, context }: DefinitionSite): { space: Space | undefined; name: ExpandedName } {
  const localName = node.name;
  const space = localName === undefined ? undefined : spaceOf(node);
  return { space, name: { namespace: context.part.namespace, localName: localName ?? '' } };
}

function selfReferences(definition: SchemaNode): SchemaNode[] {
  if (spaceOf(definition) === 'type') {
    const content = childOf(definition, 'simpleContent', 'complexContent') ?? definition;
    return content.children.filter(({ kind }) => kind === 'restriction' || kind === 'extension');
  }
  const search = (node: SchemaNode): SchemaNode[] =>
    node.children.flatMap((child) =>
      child.kind === definition.kind ? [child] : child.kind === 'element' ? [] : search(child),
    );
  return search(definition);
}
