// What a client needs to edit inside a payload. The server opens no tab, and launches nothing, unless the client
// has set `InitializationOptions.payloads`.
import type { Range, TextEdit } from './protocol.js';

/** The part of `RunCommandParams` that tabs need. */
export interface PayloadParams {
  /** A document that the server does not hold, whole. Commands then see wrapped blocks and JSON's strings. */
  readonly source?: { readonly languageId: string; readonly text: string };
  /** With `openDecoded`, in place of selections: read a tab's value again, or with `text`, save into it. */
  readonly tab?: { readonly ticket: string; readonly text?: string };
}

/**
 * A change to a document that has tabs and that the server does not hold, with its edits as in LSP's `didChange`.
 * Without these, a tab cannot follow a value that has neither a name nor a content of its own.
 */
export interface SourceChangeParams {
  readonly uri: string;
  readonly changes: readonly { readonly range: Range; readonly text: string }[];
}

/** The kinds of `Outcome` that the commands on payloads have. */
export type PayloadOutcome =
  | ({ readonly kind: 'tab' } & PayloadTab)
  /** Apply in one undo step, unless the document's version has changed; from then on the tab has `ticket`. */
  | { readonly kind: 'tabSaved'; readonly edits: readonly TextEdit[]; readonly ticket: string }
  /** Hand this private temporary file to the system's viewer. Where there is none, do as for `save`. */
  | { readonly kind: 'launch'; readonly uri: string; readonly fileName: string }
  /** Let the user pick one, and put the cursor there. */
  | { readonly kind: 'goTo'; readonly prompt: string; readonly entries: readonly PayloadEntry[] };

/** Decoded text, to be shown in a tab of its own. */
export interface PayloadTab {
  /** Stays the same for as long as the tab shows the same value. It has only letters and digits. */
  readonly id: string;
  /** Its ending tells the language. */
  readonly fileName: string;
  readonly text: string;
  /** The text describes the content, and cannot be saved back. */
  readonly isReadOnly: boolean;
  /** Lets any server find the value again, so the client keeps it across reloads. It is opaque. */
  readonly ticket: string;
}

export interface PayloadEntry {
  /** What it is, such as "PDF document, 12 KB". Plain text, as is `description`. */
  readonly label: string;
  /** Where it is. */
  readonly description: string;
  readonly range: Range;
}
