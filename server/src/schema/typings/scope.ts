import type { ExpandedName } from '../../xml/namespaces.js';
import type { Site } from '../components/definitions.js';
import type { Space } from '../documents/schema-node.js';
import type { Schema } from '../components/schema.js';
import { detach } from '../../../../shared/src/text/detach.js';
import { shorten, type Fault } from '../fault.js';
import type { Loaded, SchemaFinder } from '../finding/finder.js';
import { readHints, type Hint } from '../finding/hints.js';
import { isFor, isSource, type Source } from '../finding/locator.js';
import { Limit } from '../limits.js';
import { identityKey } from './identity.js';

/** A top-level definition in one of a document's schemas. */
export interface Global {
  readonly schema: Schema;
  readonly site: Site;
}

/** What the scopes of one root element have met so far. */
export class Usage {
  /** Files that could not be had, and other trouble with finding schemas. */
  readonly faults = new Set<Fault>();
  readonly loaded = new Set<Loaded>();
  /** The schemas that gave a type to something. */
  readonly used = new Set<Loaded>();
  hintCount = 0;
}

/**
 * The schemas in force at a place in a document. Hints make a new scope for their element and its content,
 * so that what is known at a place depends on its ancestors alone, and not on how the document was scanned.
 */
export class Scope {
  private readonly interned = new Map<string, unknown>();
  private readonly hinted = new Map<string, Scope>();

  private constructor(
    readonly finder: SchemaFinder,
    readonly usage: Usage,
    private readonly configured: readonly Source[],
    /** Innermost first. */
    private readonly hints: readonly (readonly Source[])[],
  ) {}

  /** The scope outside the root element: the settings, then `xml-model` instructions. */
  static outermost(finder: SchemaFinder, modelHrefs: readonly string[]): Scope {
    const usage = new Usage();
    const keep = (results: readonly (Source | Fault)[]) => {
      for (const found of results) if (!isSource(found)) usage.faults.add(found);
      return results.filter(isSource);
    };
    const configured = keep(finder.configured());
    return new Scope(finder, usage, configured, [keep(finder.models(modelHrefs))]).loadNamed();
  }

  /** Follows `xsi:schemaLocation` and `xsi:noNamespaceSchemaLocation`. */
  withHints(pairs: string | undefined, noNamespaceLocation: string | undefined): Scope {
    if (pairs === undefined && noNamespaceLocation === undefined) return this;
    const key = `${pairs ?? ''}\0${noNamespaceLocation ?? ''}`;
    let scope = this.hinted.get(key);
    if (!scope) {
      if (this.usage.hintCount >= Limit.Hints) return this;
      const hints = readHints(detach(pairs ?? ''), detach(noNamespaceLocation ?? ''));
      this.hinted.set(detach(key), (scope = this.follow(hints)));
    }
    return scope;
  }

  /**
   * The definitions of a name: in the schema at hand, the named schemas, the catalogs or the workspace.
   * There are several only when several versions of a schema are equally likely to be meant.
   */
  find(space: Space, name: ExpandedName, owner: Schema | undefined): Global[] {
    const site = owner?.definitions.find(space, name);
    if (owner && site) return [{ schema: owner, site }];
    let isCovered = false;
    for (const sources of [this.configured, ...this.hints]) {
      const all = sources.map((source) => this.load(source));
      const defining = all.filter(({ schema }) => schema.definitions.find(space, name));
      const own = defining.filter(({ source }) => isFor(name.namespace, source));
      if (defining.length > 0) return this.use(own.length > 0 ? own : defining.slice(0, 1), space, name);
      isCovered ||= all.some(({ schema }) => schema.definitions.covers(name.namespace));
    }
    if (isCovered) return [];
    const found = this.finder.byNamespace(space, name);
    for (const fault of found) if (!isSource(fault)) this.usage.faults.add(fault);
    const loaded = found.filter(isSource).map((source) => this.finder.load(source, []));
    for (const each of loaded) this.usage.loaded.add(each);
    const defining = loaded.filter(({ schema }) => schema.definitions.find(space, name));
    return this.use(defining, space, name);
  }

  /** One value for each list of objects, for as long as the scope lives. */
  intern<T>(label: string, objects: readonly (object | undefined)[], make: () => T): T {
    const key = `${label} ${identityKey(objects)}`;
    if (!this.interned.has(key)) this.interned.set(key, make());
    return this.interned.get(key) as T;
  }

  private follow(hints: readonly Hint[]): Scope {
    const sources: Source[] = [];
    const named = [this.configured, ...this.hints].flat();
    const covers = (source: Source, namespace: string) =>
      this.load(source).schema.definitions.covers(namespace);
    const failures: (Fault & Hint)[] = [];
    for (const hint of hints) {
      const { namespace, location } = hint;
      if (namespace && this.configured.some((source) => covers(source, namespace))) continue;
      const found = this.finder.hinted(location);
      if (!isSource(found)) failures.push({ ...found, ...hint });
      else if (![...named, ...sources].some(({ file }) => file === found.file)) sources.push(found);
    }
    this.usage.hintCount += Math.max(hints.length, 1);
    if (this.usage.hintCount >= Limit.Hints) {
      this.usage.faults.add({ message: `Schema hints after the first ${Limit.Hints} are not followed` });
    }
    const scope =
      sources.length === 0
        ? this
        : new Scope(this.finder, this.usage, this.configured, [sources, ...this.hints]).loadNamed();
    for (const failure of failures) {
      const { namespace, remoteUrl } = failure;
      const others = [scope.configured, ...scope.hints].flat();
      if (others.some((source) => scope.load(source).schema.definitions.covers(namespace))) continue;
      if (!this.finder.hasSubstitute(namespace, remoteUrl !== undefined)) this.usage.faults.add(failure);
    }
    return scope;
  }

  /** What is missing from a schema that was asked for by name is worth saying even if nothing uses it. */
  private loadNamed(): this {
    for (const source of [this.configured, ...this.hints].flat()) this.usage.loaded.add(this.load(source));
    return this;
  }

  private load(source: Source): Loaded {
    return this.intern('schema', [source.file], () =>
      this.finder.load(source, [this.configured, ...this.hints].flat()),
    );
  }

  private use(versions: readonly Loaded[], space: Space, name: ExpandedName): Global[] {
    const globals = versions.map(({ schema }) => ({ schema, site: schema.definitions.find(space, name)! }));
    if (versions.length > Limit.Versions) {
      const message = `More than ${Limit.Versions} schemas define the ${space} ${shorten(name.localName)}: name the one to use`;
      this.usage.faults.add(this.intern(`${space} versions`, [globals[0].site], () => ({ message })));
      return [];
    }
    for (const loaded of versions) {
      loaded.schema.audit();
      this.usage.used.add(loaded);
    }
    return globals;
  }
}
