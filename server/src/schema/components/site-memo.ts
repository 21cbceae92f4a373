import type { SchemaNode } from '../documents/schema-node.js';
import { shorten } from '../fault.js';
import { SchemaLimit } from '../limits.js';
import type { DefinitionContext, DefinitionSite } from './definitions.js';

interface MemoEntry<T> {
  readonly value: T | undefined;
  /** The length of the longest chain of definitions that starts here; infinite while it is being built. */
  readonly height: number;
}

const IN_PROGRESS: MemoEntry<never> = { value: undefined, height: Infinity };

/**
 * Memoizes what is compiled from each definition. One that depends on a cycle, or on too long a chain, gives
 * `undefined`. That holds wherever the cycle or chain is entered, so no result depends on the order of the calls.
 */
export class SiteMemo<T> {
  private readonly entries = new Map<DefinitionContext, Map<SchemaNode, MemoEntry<T>>>();
  private depth = 0;
  /** The greatest height among the dependencies of the definition that is being built. */
  private maxHeight = 0;
  /** Past the depth limit: unwind without caching the results in between. */
  private isUnwinding = false;

  constructor(
    private readonly build: (site: DefinitionSite) => T | undefined,
    private readonly report?: (site: DefinitionSite, message: string) => void,
  ) {}

  get(site: DefinitionSite): T | undefined {
    this.isUnwinding ||= this.depth > SchemaLimit.Nesting;
    if (this.isUnwinding) return undefined;
    let byNode = this.entries.get(site.context);
    if (!byNode) this.entries.set(site.context, (byNode = new Map<SchemaNode, MemoEntry<T>>()));
    const entry = byNode.get(site.node) ?? this.make(site, byNode);
    if (entry === IN_PROGRESS)
      this.report?.(site, `${describeDefinition(site)} is defined in terms of itself`);
    this.maxHeight = Math.max(this.maxHeight, entry.height);
    return entry.value;
  }

  private make(site: DefinitionSite, byNode: Map<SchemaNode, MemoEntry<T>>): MemoEntry<T> {
    const outerMaxHeight = this.maxHeight;
    this.maxHeight = 0;
    byNode.set(site.node, IN_PROGRESS);
    this.depth++;
    const value = this.build(site);
    this.depth--;
    const height = this.isUnwinding ? SchemaLimit.Nesting + 1 : this.maxHeight + 1;
    this.maxHeight = outerMaxHeight;
    const entry = { value: height <= SchemaLimit.Nesting ? value : undefined, height };
    if (this.isUnwinding && this.depth > 0) byNode.delete(site.node);
    else {
      this.isUnwinding = false;
      byNode.set(site.node, entry);
      if (height === SchemaLimit.Nesting + 1) this.report?.(site, tooDeep(site));
    }
    return entry;
  }
}

export function describeDefinition({ node }: DefinitionSite): string {
  const { name } = node.attributes;
  return name === undefined ? `An xs:${node.kind}` : `The ${node.kind} ${shorten(name)}`;
}

function tooDeep(site: DefinitionSite): string {
  return `${describeDefinition(site)} is part of a chain of more than ${SchemaLimit.Nesting} definitions`;
}
