import { detach } from '../../../../shared/src/text/detach.js';
import { OptimizeStrings } from '../../../../shared/src/text/optimize-strings.js';
import type { XsdVersion } from '../../datatypes/simple-type.js';
import { formatCount } from '../../xml/limits.js';
import { NO_PROLOG } from '../../xml/prolog.js';
import { initialState, Mode, type OpenElement } from '../../xml/state.js';
import { shorten, type SchemaFault } from '../fault.js';
import type { Files } from '../files.js';
import { SchemaLimit } from '../limits.js';
import { fileName } from '../locations.js';
import { type Frame, NodeBuilder } from './node-builder.js';
import { addPlainDefinitions } from './plain-definitions.js';
import { scannerOf } from './scanning.js';
import type { NodeDraft, SchemaNode } from './schema-node.js';
import { SchemaText } from './schema-text.js';

/** One state of an .xsd or WSDL file. */
export interface SchemaFile {
  readonly id: number;
  /** `undefined` for a schema that is built in, or not yet saved. */
  readonly url: string | undefined;
  /** Its `xs:schema` elements: a WSDL may have several, or none. */
  readonly schemas: readonly SchemaNode[];
  /** The locations of a WSDL's own imports. */
  readonly serviceImports: readonly string[];
  readonly nodeCount: number;
  readonly isUsable: boolean;
  /** Why it is of no use, or may be of use only in part. */
  readonly fault: SchemaFault | undefined;
}

/** The scan stops this often, to see whether it should go on. A window of this size fits the source's reused memory. */
const SLICE = 30 << 10;
/** Text that is kept counts towards the limit on nodes, so that it bounds the memory too. */
const CHARACTERS_PER_NODE = 1000;
let lastId = 0;

export function readSchemaFile(files: Files, url: string, version: XsdVersion): SchemaFile {
  const result = files.readText(url, SchemaLimit.FileBytes);
  if (!result.ok) return unusable(url, `cannot be read. ${result.reason}`);
  if (!/\S/.test(result.text)) return unusable(url, 'is empty');
  const file = parseSchemaFile(result.text, url, version);
  if (file.fault || result.warning === undefined) return file;
  return { ...file, fault: { message: `${subject(url)} may be misread. ${result.warning}` } };
}

/**
 * Any file can be named as a schema, so the fault of one that is not a schema does not quote its content.
 * `postpones` leaves plainly written definitions unread until they are needed; the nodes are the same either way.
 */
export function parseSchemaFile(
  text: string,
  url: string | undefined,
  version: XsdVersion,
  postpones = true,
): SchemaFile {
  const file = new SchemaText(text, url);
  const builder = new NodeBuilder(file, version);
  scan(file, builder, postpones);
  if (builder.root !== 'schema') return unusable(url, 'is not an XML Schema');
  if (builder.isFull) {
    return unusable(
      url,
      `has more than ${formatCount(SchemaLimit.Nodes)} elements, or entities that are too large`,
    );
  }
  const { firstProblem, schemas, serviceImports, nodes } = builder;
  const keepsText = builder.postponedCount > 0;
  if (!keepsText) releaseText(file, nodes);
  const nodeCount =
    1 + Math.max(builder.nodeCount, keepsText ? Math.floor(text.length / CHARACTERS_PER_NODE) : 0);
  const fault = firstProblem && {
    message: detach(`${subject(url)} is not well-formed. ${firstProblem.message}`),
    declaration: file.declarationAt(firstProblem.start),
  };
  return { id: ++lastId, url, schemas, serviceImports, nodeCount, isUsable: true, fault };
}

function scan(file: SchemaText, builder: NodeBuilder, postpones: boolean): void {
  const { text } = file;
  const scanner = scannerOf(text, builder);
  let state = initialState<Frame>('document');
  for (let offset = 0; offset < text.length && builder.root !== 'other' && !builder.isFull;) {
    const { open, mode, prolog } = state;
    const mayPostpone = postpones && prolog === NO_PROLOG;
    if (mayPostpone && mode === Mode.Content && isSchema(open.data)) {
      const { end, nodeCount } = addPlainDefinitions(open.data, open.name.prefix, file, offset);
      offset = end;
      builder.postponedCount += nodeCount;
    }
    const stop = mayPostpone ? nextStop(text, offset, open) : offset + SLICE;
    ({ end: offset, state } = scanner.step(offset, stop, state));
  }
  file.prolog = state.prolog;
}

function isSchema(frame: Frame): frame is NodeDraft {
  return typeof frame === 'object' && frame.kind === 'schema';
}

/** Where the scanner may be back among a schema's children: after the child that it is in, or else after one tag. */
function nextStop(text: string, offset: number, open: OpenElement<Frame>): number {
  let child = open;
  while (child.parent && child.depth <= SchemaLimit.Nesting && !isSchema(child.parent.data))
    child = child.parent;
  const closer = child.parent ? `</${child.name.text}>` : '>';
  const ahead = text.slice(offset, offset + SLICE);
  const opener = ahead.indexOf('<');
  const found = opener < 0 ? -1 : ahead.indexOf(closer, opener);
  return offset + (found < 0 ? SLICE : found + closer.length);
}

/** Moves names and values into storage of their own, since a slice would keep the whole text alive. */
function releaseText(file: SchemaText, nodes: readonly NodeDraft[]): void {
  const strings = new OptimizeStrings();
  for (const { attributes } of nodes) strings.add(Object.values(attributes));
  strings.optimize();
  for (const node of nodes) {
    const { attributes } = node;
    for (const name in attributes) attributes[name] = strings.getString<never>(attributes[name]);
    node.name = attributes.name;
    // An array that has grown has room to spare.
    node.children = node.children.slice();
  }
  file.release(nodes.map(({ declaration }) => declaration));
}

function unusable(url: string | undefined, predicate: string): SchemaFile {
  const fault = { message: `${subject(url)} ${predicate}` };
  return { id: ++lastId, url, schemas: [], serviceImports: [], nodeCount: 1, isUsable: false, fault };
}

function subject(url: string | undefined): string {
  return url === undefined ? 'The file' : `The file ${shorten(fileName(url))}`;
}
