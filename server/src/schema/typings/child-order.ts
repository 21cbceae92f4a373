import type { ContentModel } from '../components/content-model.js';
import type { Group, Leaf, Particle } from '../components/particles.js';

/** What may still follow in a content model, as an expression. Equal expressions are one object. */
export type ModelState = { readonly id: number; readonly mayEnd: boolean } & Shape;

type Shape =
  | { readonly kind: 'end' }
  | { readonly kind: 'leaf'; readonly leaf: Leaf }
  | { readonly kind: 'sequence'; readonly first: ModelState; readonly next: ModelState }
  | { readonly kind: 'choice' | 'all'; readonly members: readonly ModelState[] }
  | { readonly kind: 'repeat'; readonly body: ModelState; readonly min: number; readonly max: number };

interface OrderStep {
  /** The particles that take the child. */
  readonly leaves: readonly Leaf[];
  readonly state: ModelState;
}

/** Counters and `xs:all` can have very many states. Past this size, ambiguous names go unchecked. */
const MAX_SIZE = 50_000;
const END: ModelState = { id: 0, mayEnd: true, kind: 'end' };

/** Follows the children of an ambiguous content model by Brzozowski derivatives, built as they are met. */
export class ChildOrder {
  readonly start: ModelState;
  private readonly known = new Map<string, ModelState>();
  private readonly terms = new Map<Leaf | Group, ModelState>();
  private size = 0;

  constructor(private readonly model: ContentModel) {
    this.start = model.particle ? this.fromParticle(model.particle) : END;
  }

  /** `undefined` when none of `candidates` may come here. A declaration wins over a wildcard, as in XSD 1.1. */
  step(from: ModelState, candidates: readonly Leaf[]): OrderStep | undefined {
    if (this.size > MAX_SIZE) return undefined;
    for (const kind of ['element', 'wildcard']) {
      const wanted = new Set(candidates.filter((leaf) => leaf.kind === kind));
      const taken = new Set<Leaf>();
      const rest = wanted.size > 0 && this.derive(from, { wanted, taken, done: new Map() });
      if (rest) return this.size > MAX_SIZE ? undefined : { leaves: [...taken], state: rest };
    }
    const open = this.model.openContent;
    if (!open || !candidates.includes(open.wildcard)) return undefined;
    return { leaves: [open.wildcard], state: open.isSuffix ? END : from };
  }

  private derive(from: ModelState, search: Search): ModelState | undefined {
    if (this.size > MAX_SIZE) return undefined;
    if (!search.done.has(from)) search.done.set(from, this.choice(this.derivatives(from, search)));
    return search.done.get(from);
  }

  private derivatives(from: ModelState, search: Search): (ModelState | undefined)[] {
    switch (from.kind) {
      case 'end':
        return [];
      case 'leaf':
        if (!search.wanted.has(from.leaf)) return [];
        search.taken.add(from.leaf);
        return [END];
      case 'sequence': {
        const results = [];
        let link: ModelState = from;
        for (; link.kind === 'sequence'; link = link.next) {
          results.push(this.sequence(this.derive(link.first, search), link.next));
          if (!link.first.mayEnd) return results;
        }
        return [...results, this.derive(link, search)];
      }
      case 'choice':
        return from.members.map((member) => this.derive(member, search));
      case 'all':
        return from.members.map((member, index) => {
          const rest = this.derive(member, search);
          return rest && this.group('all', from.members.with(index, rest));
        });
      case 'repeat': {
        const rest = this.derive(from.body, search);
        return [rest && this.sequence(rest, this.repeat(from.body, Math.max(from.min - 1, 0), from.max - 1))];
      }
    }
  }

  private fromParticle({ term, min, max }: Particle): ModelState {
    if (!term) return END;
    if (!this.terms.has(term)) this.terms.set(term, this.fromTerm(term));
    return this.repeat(this.terms.get(term)!, min, max);
  }

  private fromTerm(term: Leaf | Group): ModelState {
    if (term.kind === 'element' || term.kind === 'wildcard') {
      return this.intern(`#${this.known.size}`, false, { kind: 'leaf', leaf: term });
    }
    const members = term.particles.map((particle) => this.fromParticle(particle));
    if (term.kind === 'sequence')
      return members.reduceRight((next, first) => this.sequence(first, next)!, END);
    return members.length === 0 ? END : this.group(term.kind, members);
  }

  private sequence(first: ModelState | undefined, next: ModelState): ModelState | undefined {
    if (!first || next === END) return first;
    if (first === END) return next;
    return this.intern(`${first.id},${next.id}`, first.mayEnd && next.mayEnd, {
      kind: 'sequence',
      first,
      next,
    });
  }

  private choice(options: (ModelState | undefined)[]): ModelState | undefined {
    const flat = options.flatMap((option) => (option?.kind === 'choice' ? option.members : (option ?? [])));
    const members = [...new Set(flat)].sort((a, b) => a.id - b.id);
    return members.length > 1 ? this.group('choice', members) : members[0];
  }

  private group(kind: 'choice' | 'all', members: ModelState[]): ModelState {
    const mayEnd = members[kind === 'all' ? 'every' : 'some']((member) => member.mayEnd);
    return this.intern(`${kind} ${members.map(({ id }) => id).join()}`, mayEnd, { kind, members });
  }

  private repeat(body: ModelState, min: number, max: number): ModelState {
    if (max === 0 || body === END) return END;
    if (min === 1 && max === 1) return body;
    return this.intern(`${body.id}{${min},${max}`, min === 0 || body.mayEnd, {
      kind: 'repeat',
      body,
      min,
      max,
    });
  }

  private intern(key: string, mayEnd: boolean, shape: Shape): ModelState {
    let rest = this.known.get(key);
    if (!rest) {
      this.known.set(key, (rest = { id: this.known.size + 1, mayEnd, ...shape }));
      this.size += 'members' in shape ? shape.members.length : 1;
    }
    return rest;
  }
}

interface Search {
  readonly wanted: ReadonlySet<Leaf>;
  readonly taken: Set<Leaf>;
  readonly done: Map<ModelState, ModelState | undefined>;
}
