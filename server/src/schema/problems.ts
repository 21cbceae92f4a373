import type { Severity } from '../../../shared/src/problem.js';
import type { Declaration } from '../datatypes/simple-type.js';
import type { MovedSchema, SchemaFault } from './fault.js';
import { fileName } from './locations.js';

export interface SchemaProblem {
  readonly code: 'schema-problem' | 'schema-remote';
  readonly severity: Severity;
  readonly message: string;
  /** What to download. */
  readonly remoteUrls?: string[];
  readonly declaration?: Declaration;
  /** On an info: the location, in a hint or an import, that led to no schema. */
  readonly unusedHint?: string;
  /** The workspace's files that stale hints may mean. */
  readonly moved?: MovedSchema[];
}

/** At most one problem for what a download would cure, and one for all else, each worded after its most severe fault. */
export function summarize(faults: readonly SchemaFault[]): SchemaProblem[] {
  const ordered = [...new Set(faults)].sort(
    (a, b) => Number(b.isWarning ?? false) - Number(a.isWarning ?? false),
  );
  const local = ordered.filter(({ remoteUrl }) => !remoteUrl);
  const remote = ordered.filter(({ remoteUrl }) => remoteUrl);
  const problems: SchemaProblem[] = [];
  if (local.length > 0) {
    const moved = local.flatMap((fault) => fault.moved ?? []);
    problems.push({ ...detailsOf(local[0]), code: 'schema-problem', message: describeFaults(local), moved });
  }
  if (remote.length > 0) {
    const remoteUrls = [...new Set(remote.map(({ remoteUrl }) => remoteUrl!))];
    const message = remote[0].message + more(remoteUrls.length - 1, 'remote schema');
    problems.push({ ...detailsOf(remote[0]), code: 'schema-remote', message, remoteUrls });
  }
  return problems;
}

/** The first of some faults with its place, and how many others there are. */
export function describeFaults(faults: readonly SchemaFault[]): string {
  const [first, ...others] = new Set(faults.map(describe));
  return first + more(others.length, 'problem');
}

/** Leaves out references to what a missing file would define. */
export function unexplained(faults: readonly SchemaFault[], missing: readonly SchemaFault[]): SchemaFault[] {
  const lacking = new Set(missing.map(({ namespace }) => namespace));
  return faults.filter(({ namespace }) => namespace === undefined || !lacking.has(namespace));
}

function detailsOf({ isWarning, declaration, location }: SchemaFault) {
  return isWarning
    ? { severity: 'warning' as const, declaration }
    : { severity: 'info' as const, declaration, unusedHint: location };
}

function describe({ message, declaration }: SchemaFault): string {
  return declaration ? `${message} (${fileName(declaration.url)}, line ${declaration.line + 1})` : message;
}

function more(count: number, noun: string): string {
  return count === 0 ? '' : `, and there ${count === 1 ? `is 1 more ${noun}` : `are ${count} more ${noun}s`}`;
}
