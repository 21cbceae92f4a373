import type { ContentModel } from '../components/content-model.js';
import type { Group, Leaf, Particle } from '../components/particles.js';

/** What may still follow in a content model. Equal expressions are one object, which makes them states. */
export type Rest = { readonly id: number; readonly mayEnd: boolean } & Shape;

type Shape =
  | { readonly kind: 'end' }
  | { readonly kind: 'leaf'; readonly leaf: Leaf }
  | { readonly kind: 'then'; readonly first: Rest; readonly next: Rest }
  | { readonly kind: 'choice' | 'all'; readonly members: readonly Rest[] }
  | { readonly kind: 'repeat'; readonly body: Rest; readonly min: number; readonly max: number };

interface OrderStep {
  /** The particles that take the child. */
  readonly leaves: readonly Leaf[];
  readonly rest: Rest;
}

/** Counters and `xs:all` can have very many states. Past this size, ambiguous names go unchecked. */
const MAX_SIZE = 50_000;
const END: Rest = { id: 0, mayEnd: true, kind: 'end' };

/** Follows the children of an ambiguous content model by Brzozowski derivatives, built as they are met. */
export class ChildOrder {
  readonly start: Rest;
  private readonly known = new Map<string, Rest>();
  private readonly terms = new Map<Leaf | Group, Rest>();
  private size = 0;

  constructor(private readonly model: ContentModel) {
    this.start = model.particle ? this.fromParticle(model.particle) : END;
  }

  /** `undefined` when none of `candidates` may come here. A declaration wins over a wildcard, as in XSD 1.1. */
  step(from: Rest, candidates: readonly Leaf[]): OrderStep | undefined {
    if (this.size > MAX_SIZE) return undefined;
    for (const kind of ['element', 'wildcard']) {
      const wanted = new Set(candidates.filter((leaf) => leaf.kind === kind));
      const taken = new Set<Leaf>();
      const rest = wanted.size > 0 && this.derive(from, { wanted, taken, done: new Map() });
      if (rest) return this.size > MAX_SIZE ? undefined : { leaves: [...taken], rest };
    }
    const open = this.model.openContent;
    if (!open || !candidates.includes(open.wildcard)) return undefined;
    return { leaves: [open.wildcard], rest: open.isSuffix ? END : from };
  }

  private derive(from: Rest, search: Search): Rest | undefined {
    if (this.size > MAX_SIZE) return undefined;
    if (!search.done.has(from)) search.done.set(from, this.choice(this.derivatives(from, search)));
    return search.done.get(from);
  }

  private derivatives(from: Rest, search: Search): (Rest | undefined)[] {
    switch (from.kind) {
      case 'end':
        return [];
      case 'leaf':
        if (!search.wanted.has(from.leaf)) return [];
        search.taken.add(from.leaf);
        return [END];
      case 'then': {
        const results = [];
        let link: Rest = from;
        for (; link.kind === 'then'; link = link.next) {
          results.push(this.then(this.derive(link.first, search), link.next));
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
        return [rest && this.then(rest, this.repeat(from.body, Math.max(from.min - 1, 0), from.max - 1))];
      }
    }
  }

  private fromParticle({ term, min, max }: Particle): Rest {
    if (!term) return END;
    if (!this.terms.has(term)) this.terms.set(term, this.fromTerm(term));
    return this.repeat(this.terms.get(term)!, min, max);
  }

  private fromTerm(term: Leaf | Group): Rest {
    if (term.kind === 'element' || term.kind === 'wildcard') {
      return this.intern(`#${this.known.size}`, false, { kind: 'leaf', leaf: term });
    }
    const members = term.particles.map((particle) => this.fromParticle(particle));
    if (term.kind === 'sequence') return members.reduceRight((next, first) => this.then(first, next)!, END);
    return members.length === 0 ? END : this.group(term.kind, members);
  }

  private then(first: Rest | undefined, next: Rest): Rest | undefined {
    if (!first || next === END) return first;
    if (first === END) return next;
    return this.intern(`${first.id},${next.id}`, first.mayEnd && next.mayEnd, { kind: 'then', first, next });
  }

  private choice(options: (Rest | undefined)[]): Rest | undefined {
    const flat = options.flatMap((option) => (option?.kind === 'choice' ? option.members : (option ?? [])));
    const members = [...new Set(flat)].sort((a, b) => a.id - b.id);
    return members.length > 1 ? this.group('choice', members) : members[0];
  }

  private group(kind: 'choice' | 'all', members: Rest[]): Rest {
    const mayEnd = members[kind === 'all' ? 'every' : 'some']((member) => member.mayEnd);
    return this.intern(`${kind} ${members.map(({ id }) => id).join()}`, mayEnd, { kind, members });
  }

  private repeat(body: Rest, min: number, max: number): Rest {
    if (max === 0 || body === END) return END;
    if (min === 1 && max === 1) return body;
    return this.intern(`${body.id}{${min},${max}`, min === 0 || body.mayEnd, {
      kind: 'repeat',
      body,
      min,
      max,
    });
  }

  private intern(key: string, mayEnd: boolean, shape: Shape): Rest {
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
  readonly done: Map<Rest, Rest | undefined>;
}
