import type { ExpandedName } from '../../xml/namespaces.js';
import type { DefinitionSite } from '../components/definitions.js';
import type { Space } from '../documents/schema-node.js';
import type { Schema } from '../components/schema.js';
import { detach } from '../../../../shared/src/text/detach.js';
import { asWarning, describeNamespace, shorten, type SchemaFault } from '../fault.js';
import type { Loaded, SchemaFinder } from '../locating/finder.js';
import { readHints, type Hint } from '../locating/hints.js';
import { isFor, isSource, type Source } from '../locating/locator.js';
import { fileName } from '../locations.js';
import { SchemaLimit } from '../limits.js';
import { identityKey } from './identity.js';

/** A top-level definition in one of a document's schemas. */
export interface Global {
  readonly schema: Schema;
  readonly site: DefinitionSite;
}

/** What the scopes of one root element have met so far. */
class Usage {
  /** Trouble with finding schemas, other than by hints. */
  readonly faults = new Set<SchemaFault>();
  /** The schemas that gave a type to something. */
  readonly used = new Set<Loaded>();
  /** Those of them that came from the workspace. */
  readonly found = new Set<Schema>();
  /** The declarations and types that gave a type to something. */
  readonly sites = new Map<Schema, Set<DefinitionSite>>();
  readonly resolvedHints: ResolvedHints[] = [];
  scopeCount = 0;

  /** `recent` collects the faulty hints below the root as they are met. */
  constructor(readonly recent: Set<ResolvedHints>) {}

  note(schema: Schema, site: DefinitionSite): void {
    if (!this.sites.get(schema)?.add(site)) this.sites.set(schema, new Set([site]));
  }
}

/** What came of the hints in a start tag, or of the version that it states. */
export interface ResolvedHints {
  readonly scope: Scope;
  readonly faults: readonly SchemaFault[];
}

const TOO_MANY_HINTS: SchemaFault = {
  message: 'The document has too many different schema hints to follow them all',
  isWarning: true,
};

/**
 * The schemas in force at a place in a document. Schema hints make a new scope for their element and its content,
 * so that what is known at a place depends on its ancestors alone, and not on how the document was scanned.
 */
export class Scope {
  private readonly interned = new Map<string, unknown>();
  private readonly hinted = new Map<string, ResolvedHints>();

  private constructor(
    readonly finder: SchemaFinder,
    readonly usage: Usage,
    private readonly configured: readonly Source[],
    /** Innermost first. */
    private readonly hints: readonly (readonly Source[])[],
  ) {}

  /** The scope outside the root element: the settings, then `xml-model` instructions. */
  static outermost(
    finder: SchemaFinder,
    modelHrefs: readonly string[],
    recent = new Set<ResolvedHints>(),
  ): Scope {
    const usage = new Usage(recent);
    const models = modelHrefs.slice(0, SchemaLimit.Hints).map((href) => finder.hinted(href));
    const configured = finder.configured();
    const scope = new Scope(finder, usage, configured.filter(isSource), [models.filter(isSource)]);
    const faultsOf = (found: Source | SchemaFault) => (isSource(found) ? scope.load(found).faults : [found]);
    for (const fault of configured.flatMap(faultsOf)) usage.faults.add(asWarning(fault));
    for (const fault of models.flatMap(faultsOf)) usage.faults.add(fault);
    return scope;
  }

  /** Follows `xsi:schemaLocation` and `xsi:noNamespaceSchemaLocation`. */
  withHints(pairs: string | undefined, noNamespaceLocation: string | undefined): ResolvedHints | undefined {
    if (pairs === undefined && noNamespaceLocation === undefined) return undefined;
    const key = `${pairs ?? ''}\0${noNamespaceLocation ?? ''}`;
    const { resolvedHints, faults } = this.usage;
    let resolved = this.hinted.get(key);
    if (!resolved && resolvedHints.length >= SchemaLimit.HintedTags) faults.add(TOO_MANY_HINTS);
    else if (!resolved) {
      resolved = this.follow(readHints(detach(pairs ?? ''), detach(noNamespaceLocation ?? '')));
      this.hinted.set(detach(key), resolved);
      resolvedHints.push(resolved);
    }
    return resolved;
  }

  /**
   * The definitions of a name: in the schema at hand, the named schemas, the catalogs or the workspace.
   * There are several only when several versions of a schema are equally likely to be meant.
   * With too many of them the answer is `undefined`. The schemas that are used, and any faults, go into `usage`.
   */
  resolve(space: Space, name: ExpandedName, owner: Schema | undefined): Global[] | undefined {
    const site = owner?.definitions.find(space, name);
    if (owner && site) {
      this.usage.note(owner, site);
      return [{ schema: owner, site }];
    }
    const defines = ({ schema }: Loaded) => schema.definitions.find(space, name);
    for (const sources of [this.configured, ...this.hints]) {
      const defining = sources.map((source) => this.load(source)).filter(defines);
      const own = defining.filter(({ source }) => isFor(name.namespace, source));
      if (defining.length > 0) return this.use(own.length > 0 ? own : defining.slice(0, 1), space, name);
    }
    if (this.covers(this.named(), name.namespace)) return [];
    const found = this.finder.byNamespace(space, name);
    const loaded = found.filter(isSource).map((source) => this.finder.load(source, []));
    for (const fault of [...found, ...loaded.flatMap(({ faults }) => faults)]) {
      if (!isSource(fault)) this.usage.faults.add(fault);
    }
    return this.use(loaded.filter(defines), space, name);
  }

  /** Reports a fault if no schema declares the root element, but one that was named has its name in another namespace. */
  reportWrongNamespace(root: ExpandedName): void {
    if (this.resolve('element', root, undefined)?.length !== 0) return;
    for (const source of this.named().filter(({ isFound }) => !isFound)) {
      const other = this.load(source).schema.definitions.namespacesOf('element', root.localName).at(0);
      if (other === undefined) continue;
      const message =
        `<${shorten(root.localName)}> is in ${describeNamespace(root.namespace)}, but the schema ` +
        `${shorten(fileName(source.baseUrl!))} declares it in ${describeNamespace(other)}, and so does not check it`;
      this.usage.faults.add({ message: detach(message), isWarning: this.isConfigured(source) });
      return;
    }
  }

  /** Reports a fault as a hint's is reported, so that it goes when the current start tag is corrected. */
  reportAtTag(fault: SchemaFault): void {
    const { resolvedHints, recent } = this.usage;
    let resolved = this.hinted.get(fault.message);
    if (!resolved && resolvedHints.length < SchemaLimit.HintedTags) {
      const message = detach(fault.message);
      this.hinted.set(message, (resolved = { scope: this, faults: [{ message }] }));
      resolvedHints.push(resolved);
    }
    if (resolved) recent.add(resolved);
  }

  isConfigured({ file }: Source): boolean {
    return this.configured.some((source) => source.file === file);
  }

  /** Whether nobody named a schema that `resolve` has given. */
  isFound(schema: Schema): boolean {
    const isNamed = () =>
      this.named().some((source) => !source.isFound && this.load(source).schema === schema);
    return this.usage.found.has(schema) && this.intern('found', [schema], () => !isNamed());
  }

  /** One value for each list of objects, for as long as the scope lives. */
  intern<T>(label: string, objects: readonly (object | undefined)[], make: () => T): T {
    const key = `${label} ${identityKey(objects)}`;
    if (!this.interned.has(key)) this.interned.set(key, make());
    return this.interned.get(key) as T;
  }

  private follow(hints: readonly Hint[]): ResolvedHints {
    const sources: Source[] = [];
    const failures: SchemaFault[] = [];
    const known = new Map(this.named().map((source) => [source.file, source]));
    const add = (source: Source) => {
      const same = known.get(source.file);
      if (same && (source.isFound || !same.isFound)) return;
      known.set(source.file, source);
      sources.push(source);
    };
    const unfollowed: [Hint, SchemaFault][] = [];
    for (const hint of hints.slice(0, SchemaLimit.Hints)) {
      if (hint.namespace && this.covers(this.configured, hint.namespace)) continue;
      const found = this.finder.hinted(hint.location);
      if (isSource(found)) add(found);
      else unfollowed.push([hint, found]);
    }
    const followed = this.extendedBy([...sources]);
    for (const [hint, failure] of unfollowed) {
      if (!followed || followed.covers(followed.named(), hint.namespace)) continue;
      const { standIns, fault } = this.finder.recover(hint, failure);
      standIns.forEach(add);
      if (fault) failures.push(fault);
    }
    const scope = this.extendedBy(sources);
    if (!scope) return { scope: this, faults: [TOO_MANY_HINTS] };
    const faults = [
      ...failures,
      ...sources.flatMap((source) => scope.load(source).faults),
      ...(hints.length > SchemaLimit.Hints ? [TOO_MANY_HINTS] : []),
    ];
    return { scope, faults };
  }

  private extendedBy(sources: readonly Source[]): Scope | undefined {
    if (sources.length === 0) return this;
    const { finder, usage, configured, hints } = this;
    const make = () =>
      ++usage.scopeCount > SchemaLimit.Hints
        ? undefined
        : new Scope(finder, usage, configured, [sources, ...hints]);
    return this.intern(
      `scope ${sources.map(({ isFound }) => isFound).join()}`,
      sources.map(({ file }) => file),
      make,
    );
  }

  private named(): Source[] {
    return [this.configured, ...this.hints].flat();
  }

  private covers(sources: readonly Source[], namespace: string): boolean {
    return sources.some((source) => this.load(source).schema.definitions.covers(namespace));
  }

  private load(source: Source): Loaded {
    return this.intern(source.isFound ? 'stand-in' : 'schema', [source.file], () =>
      this.finder.load(source, this.named()),
    );
  }

  private use(versions: readonly Loaded[], space: Space, name: ExpandedName): Global[] | undefined {
    const globals = versions.map(({ schema }) => ({ schema, site: schema.definitions.find(space, name)! }));
    if (versions.length > SchemaLimit.Versions) {
      const message = `More than ${SchemaLimit.Versions} schemas define the ${space} ${shorten(name.localName)}: name the one to use`;
      this.usage.faults.add(this.intern(`${space} versions`, [globals[0].site], () => ({ message })));
      return undefined;
    }
    for (const loaded of versions) {
      this.usage.used.add(loaded);
      if (loaded.source.isFound) this.usage.found.add(loaded.schema);
    }
    for (const { schema, site } of globals) this.usage.note(schema, site);
    return globals;
  }
}
