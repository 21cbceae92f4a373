import type { ExpandedName } from '../../xml/namespaces.js';
import { nameKey } from '../names.js';
import type { ElementTerm, Group, Particle } from './particles.js';
import type { Wildcard } from './wildcard.js';

/** XSD 1.1's wildcard for children that the model itself does not take. */
export interface OpenContent {
  readonly wildcard: Wildcard;
  readonly isSuffix: boolean;
}

/** Which children a complex type allows, in whatever order. */
export class ContentModel {
  readonly wildcards: Wildcard[] = [];
  /** False when part of the model is missing: any name might then be declared there. */
  isComplete = true;
  private readonly elements = new Map<string, ElementTerm[]>();

  constructor(
    readonly particle: Particle | undefined,
    readonly openContent?: OpenContent,
  ) {
    if (particle) this.collect(particle, new Set());
    if (openContent) this.wildcards.push(openContent.wildcard);
  }

  named(name: ExpandedName): readonly ElementTerm[] {
    return this.elements.get(nameKey(name)) ?? [];
  }

  /** Whether some name has two meanings here, so that only its place among its siblings can tell its type. */
  isAmbiguous(areAlike: (a: ElementTerm, b: ElementTerm) => boolean): boolean {
    if (this.wildcards.some(({ skips }) => skips !== this.wildcards[0].skips)) return true;
    for (const terms of this.elements.values()) {
      if (terms.some((term) => term !== terms[0] && !areAlike(term, terms[0]))) return true;
      const isLocal = terms.some((term) => !term.isGlobal);
      if (this.wildcards.some((any) => (any.skips || isLocal) && any.allows(terms[0], true))) return true;
    }
    return false;
  }

  private collect({ term, max }: Particle, seen: Set<Group>): void {
    if (max === 0) return;
    if (!term) this.isComplete = false;
    else if (term.kind === 'wildcard') this.wildcards.push(term);
    else if (term.kind === 'element') {
      const key = nameKey(term);
      if (!this.elements.get(key)?.push(term)) this.elements.set(key, [term]);
    } else if (!seen.has(term)) {
      seen.add(term);
      for (const particle of term.particles) this.collect(particle, seen);
    }
  }
}
