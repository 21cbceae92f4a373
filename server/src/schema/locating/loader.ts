import { formatCount } from '../../xml/limits.js';
import { XML_NAMESPACE, XSD_NAMESPACE, XSI_NAMESPACE } from '../../xml/namespaces.js';
import type { SchemaPart } from '../components/definitions.js';
import type { SchemaFile } from '../documents/schema-file.js';
import { COMPOSITIONS, targetNamespaceOf } from '../documents/schema-node.js';
import { xmlNamespaceSchema } from '../documents/xml-namespace.js';
import { describeNamespace, shorten, type SchemaFault } from '../fault.js';
import { SchemaLimit } from '../limits.js';
import { importableSources } from './candidates.js';
import { isFor, isSource, type Locator, type Source } from './locator.js';

interface LoadedParts {
  readonly parts: readonly SchemaPart[];
  readonly faults: readonly SchemaFault[];
  /** Equal for assemblies of the same states of the same files, joined in the same way. */
  readonly key: string;
  readonly nodeCount: number;
}

/** Gathers all that a schema includes and imports. `peers`, the document's other schemas, serve imports that name no usable file. */
export function assemble(source: Source, locator: Locator, peers: readonly Source[]): LoadedParts {
  return new Loader(locator, peers).load(source);
}

interface Visit {
  readonly part: SchemaPart;
  readonly source: Source;
  readonly depth: number;
}

interface OpenImport {
  readonly namespace: string;
  readonly from: Visit;
  readonly fault: SchemaFault | undefined;
}

/** Breadth first, so that a file's depth is its shortest distance from the first. */
class Loader {
  private readonly visits: Visit[] = [];
  private readonly parts = new Map<string, SchemaPart>();
  private readonly files = new Set<SchemaFile>();
  private readonly namespaces = new Set<string>();
  private readonly openImports: OpenImport[] = [];
  private readonly faults: SchemaFault[] = [];
  private readonly steps: string[] = [];
  private nodeCount = 0;

  constructor(
    private readonly locator: Locator,
    private readonly peers: readonly Source[],
  ) {}

  load(source: Source): LoadedParts {
    this.add(source, 0);
    let visited = 0;
    let imported = 0;
    while (visited < this.visits.length || imported < this.openImports.length) {
      if (visited < this.visits.length) this.visit(this.visits[visited++]);
      else this.importByNamespace(this.openImports[imported++]);
    }
    const { faults, nodeCount } = this;
    return { parts: [...this.parts.values()], faults, key: this.steps.join('\n'), nodeCount };
  }

  private visit(from: Visit): void {
    for (const [index, directive] of from.part.root.children.entries()) {
      const isImport = directive.kind === 'import';
      if (!isImport && !COMPOSITIONS.includes(directive.kind)) continue;
      const { schemaLocation } = directive.attributes;
      const namespace = isImport ? (directive.attributes.namespace ?? '') : from.part.namespace;
      const found = schemaLocation ? this.locator.follow(schemaLocation, from.source.baseUrl) : undefined;
      const place = { declaration: directive.declaration, namespace };
      if (!isSource(found)) {
        const fault = found && { ...place, ...found };
        if (isImport) this.openImports.push({ namespace, from, fault });
        else
          this.faults.push(fault ?? { ...place, message: `An xs:${directive.kind} has no schemaLocation` });
        continue;
      }
      const parts = this.add(found, from.depth + 1, isImport ? '' : namespace);
      const part = parts.find((added) => added.namespace === namespace);
      if (part && !isImport) {
        from.part.composed.push({ directive, part });
        this.steps.push(`${from.source.file.id}/${index}>${found.file.id}`);
      } else if (!part && parts.length > 0) {
        const message = `The schema ${shorten(schemaLocation!)} is not for ${namespace ? '' : 'names in '}${describeNamespace(namespace)}`;
        this.faults.push({ ...place, message });
      }
    }
  }

  /** Runs once every named file is in, since one of those may have brought the namespace. */
  private importByNamespace({ namespace, from, fault }: OpenImport): void {
    if (namespace === XSD_NAMESPACE || namespace === XSI_NAMESPACE || this.namespaces.has(namespace)) return;
    const cataloged = this.locator.inCatalogs(namespace);
    let sources = this.peers.filter((peer) => isFor(namespace, peer));
    if (sources.length === 0 && isSource(cataloged)) sources = [cataloged];
    if (sources.length === 0 && namespace === XML_NAMESPACE)
      sources = [{ file: xmlNamespaceSchema(), baseUrl: undefined }];
    if (sources.length === 0) sources = importableSources(namespace, from.source.baseUrl, this.locator);
    for (const source of sources) this.add(source, from.depth + 1);
    const cause = fault ?? (isSource(cataloged) ? undefined : cataloged);
    if (cause && !this.namespaces.has(namespace)) this.faults.push({ ...cause, namespace });
  }

  private add(source: Source, depth: number, includerNamespace = ''): SchemaPart[] {
    const { file } = source;
    const isNew = !this.files.has(file);
    if (isNew) {
      if (!this.tryReserve(depth, file.nodeCount)) return [];
      this.files.add(file);
      if (file.fault) this.faults.push(file.fault);
    }
    const parts = file.schemas.flatMap((root, index) => {
      const namespace = targetNamespaceOf(root) || includerNamespace;
      const key = `${file.id}.${index} ${namespace}`;
      const known = this.parts.get(key);
      if (known) return known;
      if (!isNew && !this.tryReserve(depth, file.nodeCount)) return [];
      const part: SchemaPart = { root, namespace, composed: [] };
      this.parts.set(key, part);
      this.namespaces.add(namespace);
      this.steps.push(key);
      this.visits.push({ part, source, depth });
      return part;
    });
    for (const location of isNew ? file.serviceImports : []) {
      const found = this.locator.follow(location, source.baseUrl);
      if (isSource(found)) this.add(found, depth + 1);
      else this.faults.push(found);
    }
    return parts;
  }

  /** Counts a file towards the limits, or reports the one that it would pass. */
  private tryReserve(depth: number, nodeCount: number): boolean {
    const excess =
      (depth > SchemaLimit.ImportDepth &&
        `includes and imports files more than ${SchemaLimit.ImportDepth} deep`) ||
      (this.files.size >= SchemaLimit.Files && `has more than ${formatCount(SchemaLimit.Files)} files`) ||
      (this.nodeCount + nodeCount > SchemaLimit.Nodes &&
        `has more than ${formatCount(SchemaLimit.Nodes)} elements`);
    if (excess) this.faults.push({ message: `The schema ${excess}, and the rest of it is not read` });
    else this.nodeCount += nodeCount;
    return !excess;
  }
}
