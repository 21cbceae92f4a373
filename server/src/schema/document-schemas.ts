import { BoundedCache } from '../../../shared/src/bounded-cache.js';
import type { Problem } from '../../../shared/src/problem.js';
import { XSI_NAMESPACE, type ExpandedName } from '../xml/namespaces.js';
import type { TextSource } from '../xml/text-source.js';
import type { SchemaFault } from './fault.js';
import { placeOwnFaults } from './own-faults.js';
import { detach } from '../../../shared/src/text/detach.js';
import type { Catalogs } from './locating/catalogs.js';
import type { SchemaFinder } from './locating/finder.js';
import { folderKey, urlKey } from './locations.js';
import { isSchemaFileName } from './locating/workspace.js';
import { examineSchemaDocument } from './own-literals.js';
import { describeFaults, summarize, unexplained, type SchemaProblem } from './problems.js';
import type { SimpleType } from '../datatypes/simple-type.js';
import type { Binding, ElementTyping, StartTag } from '../typing/typing.js';
import type { Typing } from './typings/agreement.js';
import { typingByName, XSLT } from './typings/schema-typing.js';
import { Scope, type ResolvedHints } from './typings/scope.js';

/** Few, because each key press in a root's schema hint makes a new entry. */
const CACHED_ROOTS = 4;

/** The schemas of one document, as the files were when it first needed each. After a file changes, ask the store again. */
export class DocumentSchemas {
  private readonly documentTypings = new BoundedCache<string, ElementTyping>(CACHED_ROOTS);
  private readonly rootScopes = new BoundedCache<string, Scope>(CACHED_ROOTS);
  private readonly recentHints = new Set<ResolvedHints>();
  /** The scope of the root element that was met last. */
  private rootScope: Scope | undefined;
  /** The name of that element, if no schema was there to declare it. */
  untypedRoot: ExpandedName | undefined;
  /** The root got no typing: its schema is for another version, say. */
  private isRootSetAside = false;
  /** Of the document itself, if it is a schema. */
  private ownFaults: readonly SchemaFault[] = [];
  /** For types that are asked for by name, whatever the document holds. */
  private settingsScope: Scope | undefined;

  constructor(
    private readonly finder: SchemaFinder,
    private readonly catalogs: Catalogs,
  ) {}

  /** The typing of the document itself. `modelHrefs` are from its `xml-model` instructions. */
  typing(modelHrefs: readonly string[]): ElementTyping {
    const key = JSON.stringify(modelHrefs);
    let typing = this.documentTypings.get(key);
    if (!typing) {
      const hrefs = modelHrefs.map(detach);
      // The root's hints come before any search by namespace, so its typing waits for its attributes.
      const root: ElementTyping = { ...EMPTY_TYPING, refine: (tag) => this.rootTyping(hrefs, tag) };
      typing = { ...EMPTY_TYPING, child: () => root };
    }
    return this.documentTypings.set(key, typing);
  }

  /** Follows a start tag's `xsi:type` and schema hints. Call it after `child`, for a tag with any `xsi:` attribute. */
  withAttributes(typing: ElementTyping | undefined, tag: StartTag): ElementTyping | undefined {
    const isRoot = typing !== undefined && !('scope' in typing);
    let result = (isRoot ? typing.refine?.(tag) : typing) as Typing | undefined;
    if (!result) return undefined;
    const resolved = isRoot ? undefined : result.scope.withHints(...hintsOf(tag));
    if (resolved?.faults.length) this.recentHints.add(resolved);
    if (resolved && resolved.scope !== result.scope) result = result.inScope(resolved.scope, tag);
    const qName = tag.attribute(XSI_NAMESPACE, 'type');
    return qName === undefined ? result : result?.withXsiType(tag, qName.trim());
  }

  /** A simple type, or the simple content of a complex one, from the settings, the catalogs or the workspace. */
  namedType(namespace: string, localName: string): SimpleType | undefined {
    this.settingsScope ??= Scope.outermost(this.finder, []);
    const [found] = this.settingsScope.resolve('type', { namespace, localName }, undefined) ?? [];
    return found?.schema.types.at(found.site).text;
  }

  /**
   * What a scan has met so far: at most one problem of each code. A scan of text that is edited passes the
   * faulty hints that the text still has, since those that were met may since have been put right.
   */
  problems(faultyHints?: readonly ResolvedHints[]): SchemaProblem[] {
    if (!this.rootScope) return [];
    const { faults, resolvedHints } = this.rootScope.usage;
    const hinted = (faultyHints ?? resolvedHints).flatMap((resolved) => resolved.faults);
    return summarize([...this.catalogs.faults, ...faults, ...hinted]);
  }

  /** A line for each schema that the settings name, if it is faulty where the document uses it. Those are findings on the schema alone. */
  faultsOfSchemas(): string[] {
    const used = [...(this.rootScope?.usage.used ?? [])];
    return used
      .filter(({ source }) => this.rootScope!.isConfigured(source))
      .flatMap(({ schema, faults }) => {
        const sites = this.rootScope!.usage.sites.get(schema) ?? [];
        const own = unexplained(schema.audit.faultsBehind(sites), faults);
        return own.length > 0 ? describeFaults(own) : [];
      });
  }

  /** The faulty hints below the root element that were met since the last call. */
  takeFaultyHints(): ResolvedHints[] {
    const resolvedHints = [...this.recentHints];
    this.recentHints.clear();
    return resolvedHints;
  }

  /** The main files of the schemas that gave a type to something. */
  usedUrls(): string[] {
    const used = this.isRootSetAside ? [] : [...(this.rootScope?.usage.used ?? [])];
    return [...new Set(used.flatMap(({ source }) => source.file.url ?? []))];
  }

  /** Whether a change to this file, or its coming or going, could change the document's types. */
  dependsOn(url: string): boolean {
    const { locator, request } = this.finder;
    if (locator.hasLookedAt(url)) return true;
    const isSearched = (folder: string) => urlKey(url).startsWith(folderKey(folder));
    return locator.hasSearchedWorkspace && isSchemaFileName(url) && request.searchFolders.some(isSearched);
  }

  /** For an .xsd or WSDL: facet, default and fixed attributes, by the offset of their value's first character. */
  ownLiterals(text: string): Map<number, Binding> {
    const { literals, faults } = examineSchemaDocument(text, this.finder);
    this.ownFaults = faults;
    return literals;
  }

  /** The other faults of the text that `ownLiterals` was last given, at their offsets in its source. */
  ownProblems(source: TextSource): Problem[] {
    return placeOwnFaults(this.ownFaults, source);
  }

  private rootTyping(modelHrefs: readonly string[], tag: StartTag): Typing | undefined {
    const hints = hintsOf(tag);
    const key = JSON.stringify([modelHrefs, hints, tag.namespace, tag.localName]);
    // A literal result element that is a whole stylesheet holds templates, and its hints are for its output.
    const isStylesheet = tag.attribute(XSLT, 'version') !== undefined;
    this.rootScope = this.untypedRoot = undefined;
    if (isStylesheet) return undefined;
    this.rootScope = this.rootScopes.get(key);
    if (!this.rootScope) {
      const outermost = Scope.outermost(this.finder, modelHrefs, this.recentHints);
      const resolved = outermost.withHints(...hints);
      for (const fault of resolved?.faults ?? []) outermost.usage.faults.add(fault);
      this.rootScope = resolved?.scope ?? outermost;
      this.rootScope.reportWrongNamespace(tag);
    }
    this.rootScopes.set(key, this.rootScope);
    const named = typingByName(this.rootScope, tag);
    if (this.rootScope.usage.used.size === 0 && this.finder.request.trusted) {
      this.untypedRoot = { namespace: detach(tag.namespace), localName: tag.localName };
    }
    const typing = named?.refine ? named.refine(tag) : named;
    this.isRootSetAside = typing === undefined;
    return typing;
  }
}

const EMPTY_TYPING: ElementTyping = {
  content: undefined,
  attribute: () => undefined,
  child: () => undefined,
};

function hintsOf(tag: StartTag): [string | undefined, string | undefined] {
  return [
    tag.attribute(XSI_NAMESPACE, 'schemaLocation'),
    tag.attribute(XSI_NAMESPACE, 'noNamespaceSchemaLocation'),
  ];
}
