import { DocumentCommand, type DocumentStatus, Method } from '../../../../shared/src/protocol.js';
import { counted, listedWithAnd } from '../../../../shared/src/words.js';
import type { TypedDocument } from '../../analysis/index.js';
import { shorten } from '../../schema/fault.js';
import { fileName } from '../../schema/locations.js';
import type { TypeSource } from '../../typing/typing.js';
import type { Client } from '../client.js';
import type { OpenDocument } from '../workspace/open-document.js';

/** The label names the first kind that is in use. */
const KINDS: readonly TypeSource['kind'][] = ['schema', 'vocabulary', 'rule', 'document'];
const MOST_NAMED = 8;

const lastSent = new WeakMap<OpenDocument, string>();

/** Tells the client what has been checked in a document that has settled, if that has changed. */
export function sendStatus(client: Client, document: OpenDocument): void {
  if (!client.takesStatus) return;
  const status = statusOf(document, client.isTrusted);
  const json = JSON.stringify(status);
  if (lastSent.get(document) === json) return;
  lastSent.set(document, json);
  void client.connection.sendNotification(Method.status, status);
}

/** Completes "The type comes from …". */
export function describeSource({ kind, name }: TypeSource): string {
  if (kind === 'schema') return `the schema ${name}`;
  if (kind === 'vocabulary') return `the built-in ${name} vocabulary`;
  return kind === 'rule' ? `the xsdlens.types rule ${name}` : name;
}

function statusOf({ uri, current, report }: OpenDocument, isTrusted: boolean): DocumentStatus {
  if (!current || !report)
    return { uri, label: 'Not checked', detail: 'The check failed: see the log.', schemas: [], actions: [] };
  const { literalCount, inferredCount } = report;
  const { schemas } = current.analysis.document;
  const sources = sourcesOf(current.analysis.document);
  const problems = isTrusted ? schemas.problems() : [];
  const unusedHints = problems.flatMap(({ unusedHint }) => unusedHint ?? []);
  const lines = [
    sources.length > 0 && `Checked ${counted(literalCount, 'value')}. Types come from ${inWords(sources)}.`,
    sources.length === 0 && 'No schema, vocabulary or rule gives a value here its type.',
    inferredCount > 0 &&
      `Inferred the type of ${counted(inferredCount, 'value')} from the document itself, which gives only warnings.`,
    ...unusedHints.map((location) => `The schema ${shorten(location)} is not at hand, so it is not used.`),
    ...schemas.faultsOfSchemas().map((fault) => `A schema has a fault: ${fault}.`),
    !isTrusted && 'Schemas are not read until you trust the workspace.',
    'Values with no known type, and the structure, are not checked.',
  ];
  const offers = [
    problems.some(({ remoteUrls }) => remoteUrls) && ACTIONS.download,
    inferredCount > 0 && ACTIONS.saveInferred,
    isTrusted && ACTIONS.assignSchema,
    ACTIONS.assignType,
  ];
  return {
    uri,
    label: labelOf(sources, inferredCount > 0) + (unusedHints.length > 0 ? ', schema not used' : ''),
    detail: lines.filter(Boolean).join('\n'),
    schemas: schemas.usedUrls(),
    actions: offers.filter((offer) => offer !== false),
  };
}

const ACTIONS = {
  download: { title: 'Download the remote schemas', command: DocumentCommand.fetchSchemas },
  saveInferred: { title: 'Save the inferred types as rules', command: DocumentCommand.saveInferredTypes },
  assignSchema: { title: 'Choose a schema for this file…', command: DocumentCommand.assignSchema },
  assignType: { title: 'Give the value at the cursor a type…', command: DocumentCommand.assignType },
};

/** People know a set of schemas by its main file, which may declare no type itself. */
function sourcesOf({ usedSources, schemas }: TypedDocument): TypeSource[] {
  const urls = schemas.usedUrls();
  return [
    ...urls.map((url) => ({ kind: 'schema' as const, name: fileName(url) })),
    ...KINDS.slice(urls.length > 0 ? 1 : 0).flatMap((wanted) =>
      usedSources.filter(({ kind }) => kind === wanted),
    ),
  ];
}

function labelOf(sources: readonly TypeSource[], hasInferred: boolean): string {
  if (sources.length === 0) return hasInferred ? 'Inferred types' : 'No types';
  const first = sources[0].kind === 'rule' ? 'Rules' : sources[0].name;
  return first + (sources.length > 1 ? ` +${sources.length - 1}` : '') + (hasInferred ? ', inferred' : '');
}

function inWords(sources: readonly TypeSource[]): string {
  const described = sources.slice(0, MOST_NAMED).map(describeSource);
  if (sources.length > MOST_NAMED) described.push(`${sources.length - MOST_NAMED} more`);
  return listedWithAnd(described);
}
