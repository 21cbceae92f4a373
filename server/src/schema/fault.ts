import type { Declaration } from '../datatypes/simple-type.js';
import type { ExpandedName } from '../xml/namespaces.js';
import type { Space } from './documents/schema-node.js';

/** Something wrong with a schema, or with finding it. */
export interface SchemaFault {
  readonly message: string;
  readonly declaration?: Declaration;
  /** Set when a download would cure it. */
  readonly remoteUrl?: string;
  /** The namespace whose definitions are lacking. */
  readonly namespace?: string;
  readonly undefinedName?: ExpandedName & { readonly space: Space };
  /** The location that led to no schema. */
  readonly location?: string;
  readonly moved?: readonly MovedSchema[];
  /** The user asked for what failed, or a limit was passed. Any other fault only means that less is checked. */
  readonly isWarning?: boolean;
}

/** A file in the workspace that has the name, and the namespace, that a stale hint gives. */
export interface MovedSchema {
  /** As the hint has it. */
  readonly location: string;
  readonly url: string;
  /** The location that leads from the document to the file. It is not escaped for XML. */
  readonly replacement: string;
}

export function asWarning(fault: SchemaFault): SchemaFault {
  return { ...fault, isWarning: true };
}

/** A location or a name, cut in the middle to fit into a message. */
export function shorten(text: string): string {
  return text.length <= 120 ? text : `${text.slice(0, 60)}…${text.slice(-59)}`;
}

export function describeNamespace(namespace: string): string {
  return namespace === '' ? 'no namespace' : `the namespace ${shorten(namespace)}`;
}
