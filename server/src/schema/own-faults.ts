import type { Problem } from '../../../shared/src/problem.js';
import type { Declaration } from '../datatypes/simple-type.js';
import { XSD_NAMESPACE } from '../xml/namespaces.js';
import { offsetFinder } from '../xml/offsets.js';
import type { TextSource } from '../xml/text-source.js';
import type { Schema } from './components/schema.js';
import type { SchemaFile } from './documents/schema-file.js';
import { targetNamespaceOf } from './documents/schema-node.js';
import { lineStartsOf } from './documents/schema-text.js';
import { asWarning, type SchemaFault } from './fault.js';
import type { SchemaFinder } from './locating/finder.js';
import { urlKey } from './locations.js';
import { isSource } from './locating/locator.js';

const TAG_NAME = /<[^\s/>]*/y;

/** Which of a schema document's faults to report, and with what severity. */
export function judgeOwnFaults(
  faults: readonly SchemaFault[],
  file: SchemaFile,
  finder: SchemaFinder,
): SchemaFault[] {
  return faults.flatMap((fault) => {
    const { location, remoteUrl, undefinedName } = fault;
    // A missing file is only an info, since it may be there where the schema is deployed.
    if (location !== undefined) return remoteUrl === undefined && finder.request.trusted ? fault : [];
    if (!undefinedName || undefinedName.namespace === XSD_NAMESPACE) return asWarning(fault);
    // A part of a schema may rely on whatever the whole defines, and services are often joined from parts.
    const others = finder.byNamespace(undefinedName.space, undefinedName).filter(isSource);
    if (others.some((other) => urlKey(other.baseUrl!) !== urlKey(file.url!))) return [];
    if (finder.loadReferrers().some((whole) => defines(whole, undefinedName))) return [];
    const isOwn = file.schemas.some((schema) => targetNamespaceOf(schema) === undefinedName.namespace);
    return isOwn && /\.xsd$/i.test(file.url!) ? asWarning(fault) : fault;
  });
}

/** A part without a target namespace takes that of the file which includes it. */
function defines({ definitions }: Schema, name: NonNullable<SchemaFault['undefinedName']>): boolean {
  const namespaces = definitions.namespacesOf(name.space, name.localName);
  return name.namespace === '' ? namespaces.length > 0 : namespaces.includes(name.namespace);
}

/** A schema document's faults, each on the name in the start tag that it is about. */
export function placeOwnFaults(faults: readonly SchemaFault[], source: TextSource): Problem[] {
  if (faults.length === 0) return [];
  const window = source.read(0, source.length);
  const text = window.text(0, window.length);
  const lineStarts = lineStartsOf(text);
  const indexOf = ({ line, column }: Declaration) => lineStarts[line] + column;
  const placed = faults.map((fault) => ({ fault, index: indexOf(fault.declaration!) }));
  const offsetOf = offsetFinder(source);
  return placed
    .sort((a, b) => a.index - b.index)
    .map(({ fault: { message, isWarning }, index }) => {
      TAG_NAME.lastIndex = index;
      const start = offsetOf(index);
      // An ASCII character is one unit in every encoding.
      const length = TAG_NAME.exec(text)?.[0].replace(/[^!-~].*/, '').length ?? 0;
      return {
        code: 'schema-problem',
        severity: isWarning ? 'warning' : 'info',
        message,
        start,
        end: start + length,
      };
    });
}
