import type { SchemaFile } from '../documents/schema-file.js';
import { COMPOSITIONS, spaceOf, targetNamespaceOf, type SchemaNode } from '../documents/schema-node.js';
import { isSource, type Locator, type Source } from './locator.js';
import { isNarrowedCopy } from './narrowed-copies.js';

/** A schema in the workspace that no other schema there includes. */
export interface Candidate {
  readonly source: Source;
  /** Its top-level definitions, with those of the files that it includes, by symbol space and name. */
  readonly definitions: ReadonlyMap<string, SchemaNode>;
  /** Part of it is missing or unreadable, so it may define more. */
  readonly isPartial: boolean;
}

/** The workspace's schemas for a namespace: one for each version, or for each independent part. */
export function candidatesFor(namespace: string, locator: Locator): Candidate[] {
  const bySize = locator
    .inWorkspace(namespace)
    .map((source) => ({ source, included: composedFiles(source, namespace, locator, ['include']).files }))
    .sort((a, b) => b.included.size - a.included.size);
  const covered = new Set<SchemaFile>();
  const candidates: Candidate[] = [];
  for (const { source, included } of bySize) {
    if (covered.has(source.file)) continue;
    for (const file of included) covered.add(file);
    // A document may be written for a redefined schema or for its original, so both stay candidates.
    const { files, isPartial } = composedFiles(source, namespace, locator, COMPOSITIONS);
    const definitions = [...files]
      .flatMap((file) => schemasFor(namespace, file))
      .flatMap((schema) => schema.children.filter((node) => node.name !== undefined))
      .map((node) => [`${spaceOf(node)} ${node.name}`, node] as const);
    candidates.push({ source, definitions: new Map(definitions), isPartial });
  }
  return candidates;
}

/** What an import without a usable location gets from the workspace: nothing, where that would be a guess. */
export function importableSources(
  namespace: string,
  importerUrl: string | undefined,
  locator: Locator,
): Source[] {
  const all = candidatesFor(namespace, locator);
  const folder = (url: string | undefined) => url?.slice(0, url.lastIndexOf('/'));
  const siblings = all.filter(({ source }) => folder(source.baseUrl) === folder(importerUrl));
  const general = all.filter(({ definitions }) => !isNarrowedCopy(namespace, definitions));
  // A narrowed copy belongs to the schemas beside it.
  const choices = general.length === all.length ? [all, siblings] : [siblings, general];
  const chosen = choices.find((choice) => choice.length > 0 && areCompatible(choice)) ?? [];
  return chosen.map(({ source }) => source);
}

function areCompatible(candidates: readonly Candidate[]): boolean {
  const byName = new Map<string, SchemaNode>();
  for (const [key, node] of candidates.flatMap(({ definitions }) => [...definitions])) {
    if ((byName.get(key) ?? node) !== node) return false;
    byName.set(key, node);
  }
  return true;
}

function composedFiles(start: Source, namespace: string, locator: Locator, directives: string[]) {
  let isPartial = false;
  const sources = new Map([[start.file, start]]);
  for (const { file, baseUrl } of sources.values()) {
    isPartial ||= file.fault !== undefined;
    for (const node of schemasFor(namespace, file).flatMap((schema) => schema.children)) {
      const location = directives.includes(node.kind) ? node.attributes.schemaLocation : undefined;
      if (location === undefined) continue;
      const found = locator.follow(location, baseUrl);
      if (!isSource(found)) isPartial = true;
      else if (!sources.has(found.file)) sources.set(found.file, found);
    }
  }
  return { files: new Set(sources.keys()), isPartial };
}

function schemasFor(namespace: string, file: SchemaFile): SchemaNode[] {
  return file.schemas.filter((schema) => [namespace, ''].includes(targetNamespaceOf(schema)));
}
