import type { PayloadOutcome, PayloadParams } from './payload-protocol.js';
import type { ProblemCode, Severity } from './problem.js';

export type { PayloadEntry, PayloadTab, SourceChangeParams } from './payload-protocol.js';

/** The `xsdlens.*` settings, which `.xsdlens.json` holds too. */
export interface Settings {
  /** Paths such as `//order/@placed`, each with a type such as `xs:dateTime`. */
  readonly types: Readonly<Record<string, string>>;
  readonly schemas: readonly string[];
  readonly catalogs: readonly string[];
  readonly fileAssociations: readonly FileAssociation[];
  /** More endings, such as `.arxml`, of the files that a folder check takes for XML. */
  readonly fileEndings: readonly string[];
  readonly xsdVersion: '1.0' | '1.1';
  readonly canonicalHints: 'off' | 'hint' | 'warning';
  readonly severity: Readonly<Partial<Record<ProblemCode, Severity | 'off'>>>;
  /** IANA names or offsets that a hover shows a time in. */
  readonly timeZones: readonly string[];
  readonly 'inlayHints.binary': boolean;
  readonly 'inlayHints.localTime': boolean;
}

export interface FileAssociation {
  readonly pattern: string;
  readonly systemId: string;
}

export const DEFAULT_SETTINGS: Settings = {
  types: {},
  schemas: [],
  catalogs: [],
  fileAssociations: [],
  fileEndings: [],
  xsdVersion: '1.1',
  canonicalHints: 'hint',
  severity: {},
  timeZones: [],
  'inlayHints.binary': true,
  'inlayHints.localTime': true,
};

/** Commands that the client registers, and forwards to the server in a `Method.runCommand` request. */
export const DocumentCommand = {
  /** Replaces text with the base64 of its UTF-8. */
  encodeBase64: 'xsdlens.encodeBase64',
  /** Replaces base64 with the text that it holds. */
  decodeBase64: 'xsdlens.decodeBase64',
  /** Replaces text with the hex of its UTF-8. */
  encodeHex: 'xsdlens.encodeHex',
  /** Replaces hex with the text that it holds. */
  decodeHex: 'xsdlens.decodeHex',
  /** Spells the same bytes in hex. */
  base64ToHex: 'xsdlens.base64ToHex',
  /** Spells the same bytes in base64. */
  hexToBase64: 'xsdlens.hexToBase64',
  /** Asks for a width and breaks base64 into lines of it. */
  rewrapBase64: 'xsdlens.rewrapBase64',
  /** Opens the XML in a URL-encoded, deflated SAML message. */
  decodeSamlRedirect: 'xsdlens.decodeSamlRedirect',
  /** Opens a binary value's content in a tab. */
  openDecoded: 'xsdlens.openDecoded',
  /** Saves a binary value's content as a file. */
  saveDecoded: 'xsdlens.saveDecoded',
  /** Copies the text that a binary value holds. */
  copyDecoded: 'xsdlens.copyDecoded',
  /** Asks for a file and makes it the content of the value at the cursor. */
  replaceFromFile: 'xsdlens.replaceFromFile',
  /** Lists the certificates, attachments and images of a document. XML only; reports progress. */
  goToPayload: 'xsdlens.goToPayload',
  /** Asks for a file and inserts it as base64. */
  insertFileAsBase64: 'xsdlens.insertFileAsBase64',
  /** Asks for a file and inserts it as hex. */
  insertFileAsHex: 'xsdlens.insertFileAsHex',
  /** Asks for an offset or an IANA name and spells the same instant there. */
  convertTimezone: 'xsdlens.convertTimezone',
  /** Asks for a duration and adds it. */
  addDuration: 'xsdlens.addDuration',
  /** Tells the duration between two selected values. */
  difference: 'xsdlens.difference',
  /** Replaces a count of seconds (or finer units) since 1970 with a dateTime. */
  epochToDateTime: 'xsdlens.epochToDateTime',
  /** Replaces a dateTime with its seconds since 1970. */
  dateTimeToEpoch: 'xsdlens.dateTimeToEpoch',
  /** Inserts the current dateTime; in an empty field, in that field's spelling. */
  insertNow: 'xsdlens.insertNow',
  /** Asks for a type and writes an `xsdlens.types` rule for the value at the cursor. XML only. */
  assignType: 'xsdlens.assignType',
  /** Asks for a schema, and writes a file association for the document. XML only. */
  assignSchema: 'xsdlens.assignSchema',
  /** Writes the types that the document's own values suggest as `xsdlens.types` rules. XML only. */
  saveInferredTypes: 'xsdlens.saveInferredTypes',
  /** Selects every value of the field that the cursor is in. XML only. */
  selectField: 'xsdlens.selectField',
  /** Gives every valid literal its canonical form. XML only; reports progress. */
  canonicalizeDocument: 'xsdlens.canonicalizeDocument',
  /** The same, but a time keeps its offset from UTC. */
  canonicalizeKeepingOffsets: 'xsdlens.canonicalizeKeepingOffsets',
  /** Applies every safe repair. XML only; reports progress. */
  fixAll: 'xsdlens.fixAll',
  /** Downloads the remote schemas that the document names. XML only; reports progress. */
  fetchSchemas: 'xsdlens.fetchSchemas',
} as const;

export type DocumentCommand = (typeof DocumentCommand)[keyof typeof DocumentCommand];

/** Commands that the client carries out itself. */
export const ClientCommand = {
  /** Sends `Method.checkFiles` for the active tab's file, or for the URI given; it may be too large to open. */
  checkFile: 'xsdlens.checkFile',
  /** Sends `Method.checkFiles` for the workspace's folders. */
  checkWorkspace: 'xsdlens.checkWorkspace',
  /** Behind the status item: lists the `schemas` and `actions` of the `DocumentStatus`. */
  showSchemas: 'xsdlens.showSchemas',
  /** Opens the palette on our commands, for one that the context menu has left out. */
  showCommands: 'xsdlens.showCommands',
  /** Stops the server and starts a new one. */
  restartServer: 'xsdlens.restartServer',
} as const;

/** What code actions run by `workspace/executeCommand`, in any editor. The LSP client registers these itself. */
export const ServerCommand = {
  /** Takes a document's URI, and downloads the remote schemas that it names. */
  downloadSchemas: 'xsdlens.server.downloadSchemas',
  /** Takes a document's URI, a path and a type, and writes that rule into `.xsdlens.json`. */
  writeTypeRule: 'xsdlens.server.writeTypeRule',
} as const;

/** The only commands that a hover links to, and so the only ones that the client trusts there. */
export const HOVER_COMMANDS: readonly DocumentCommand[] = [
  DocumentCommand.openDecoded,
  DocumentCommand.saveDecoded,
  DocumentCommand.copyDecoded,
  DocumentCommand.replaceFromFile,
  DocumentCommand.rewrapBase64,
  DocumentCommand.convertTimezone,
  DocumentCommand.addDuration,
  DocumentCommand.dateTimeToEpoch,
];

/** Our additions to LSP. */
export const Method = {
  /** Request: `RunCommandParams` to `Outcome`. It can be cancelled. */
  runCommand: 'xsdlens/runCommand',
  /** Request: `CheckFilesParams` to `Outcome`. It can be cancelled; findings come by `publishDiagnostics`. */
  checkFiles: 'xsdlens/checkFiles',
  /** Request: `ValueKindParams` to `ValueKind[]`. */
  valueKinds: 'xsdlens/valueKinds',
  /** Notification from the server, with a `DocumentStatus`, whenever that changes for an open document. */
  status: 'xsdlens/status',
  /** Notification from the client, with no parameters: the user now trusts the workspace. */
  didGrantTrust: 'xsdlens/didGrantTrust',
  /** Notification from the client, with `SourceChangeParams`. */
  didChangeSource: 'xsdlens/didChangeSource',
} as const;

/** Requests about files that are not on the server's disk. A failure is an error response. */
export const FileMethod = {
  /** From the server: `{ uri, maxBytes }` to `FileContent`, or to `null` if there is no such file. */
  read: 'xsdlens/readFile',
  /** From the server: `{ uri }` to `FolderEntry[]`, or to `null` if there is no such folder. */
  list: 'xsdlens/readFolder',
  /** From the server: `{ uri, base64 }` to `null`. */
  write: 'xsdlens/writeFile',
  /** From the client: `{ uri }` of `TEMPORARY_SCHEME` to `FileContent`, or to `null` if it has gone. */
  readTemporary: 'xsdlens/readTemporaryFile',
} as const;

/** Decoded content that a server in a browser holds in its memory. */
export const TEMPORARY_SCHEME = 'xsdlens-temporary';

/** A tab that shows a payload's text. The client provides these files. */
export const PAYLOAD_SCHEME = 'xsdlens-payload';

/** A part of an archive. An editor that opens one asks for its text, by `workspace/textDocumentContent`. */
export const PART_SCHEME = 'xsdlens-archive';

export interface FileContent {
  /** Missing if the file is larger than was asked for. */
  readonly base64?: string;
}

export interface FolderEntry {
  readonly name: string;
  readonly isFolder: boolean;
}

/** Judges a file by its first bytes, for when neither its ending nor its language can tell. */
export function startsLikeXml(head: Uint8Array): boolean {
  // Without zero bytes and a byte-order mark, ASCII reads the same in UTF-16 as in UTF-8.
  const text = String.fromCharCode(...head).replace(/[^\t-~]/g, '');
  return /^\s*<(?!(!doctype )?html)([?!]|[a-z_][\w.:-]*(\s|\/?>))/i.test(text);
}

/**
 * The sections that the server asks for by `workspace/configuration`, for each document; of Red Hat XML's it
 * reads `catalogs` and `fileAssociations`. The client sends `didChangeConfiguration` when either changes.
 * The server registers its own file watchers.
 */
export const CONFIGURATION_SECTIONS = ['xsdlens', 'xml'] as const;

export interface InitializationOptions {
  /** Workspace Trust. A client that does not say is trusted. */
  readonly trusted?: boolean;
  /** The client has registered every `DocumentCommand`, so hovers and code actions may name them. */
  readonly documentCommands?: boolean;
  /** The client knows the parameters and outcomes of payload-protocol.ts. */
  readonly payloads?: boolean;
  /** Whether to send `Method.status`. Every client but Emacs's lsp-mode gets it unless it says otherwise. */
  readonly status?: boolean;
  /** The client answers the requests of `FileMethod`. */
  readonly files?: boolean;
}

/** The argument of a `DocumentCommand` that comes from a hover or a code action. It stands for the selections. */
export interface CommandTarget {
  readonly uri: string;
  readonly position: Position;
}

export interface RunCommandParams extends PayloadParams {
  readonly command: DocumentCommand;
  readonly uri: string;
  readonly version: number;
  /** An empty selection means the value at the cursor. */
  readonly selections: readonly Range[];
  /** Only for a document that the server does not hold: each selection's text, or its line's if it is empty. */
  readonly texts?: readonly string[];
  /** The answers to this command's questions so far, in order. */
  readonly answers?: readonly string[];
  /** For LSP's `$/progress`, which the server begins only when the work takes a while. */
  readonly workDoneToken?: string | number;
}

export interface ValueKindParams {
  readonly textDocument: { readonly uri: string };
  readonly position: Position;
  /** The cursor is there, and not just the pointer, so a value that was being typed elsewhere is finished. */
  readonly isCursor?: boolean;
  /** What is on screen. If no value is at the position, the next click may be on any value here. */
  readonly visible?: Range;
}

/** What is at a position, as far as it decides which commands fit. `none` is markup. */
export type ValueKind = 'base64' | 'hex' | 'calendar' | 'duration' | 'epoch' | 'text' | 'empty' | 'none';

export interface CheckFilesParams {
  /** Files and folders on disk. */
  readonly uris: readonly string[];
  readonly workDoneToken?: string | number;
}

/** What the client does next. After a question it repeats the request with one more answer, unless dismissed. */
export type Outcome =
  | PayloadOutcome
  /**
   * Apply in one undo step, unless the document's version has changed; then show `message`, if any.
   * With `selects`, select the new text.
   */
  | {
      readonly kind: 'edit';
      readonly edits: readonly TextEdit[];
      readonly message?: string;
      readonly selects?: boolean;
    }
  /** Open this private temporary file, in whichever editor suits it. */
  | { readonly kind: 'open'; readonly uri: string }
  /** Ask where to save, proposing `fileName`, and copy this private temporary file there. */
  | { readonly kind: 'save'; readonly uri: string; readonly fileName: string }
  /** Make these the selections, unless the document's version has changed. */
  | { readonly kind: 'select'; readonly ranges: readonly Range[] }
  /** Put `text` on the clipboard. */
  | { readonly kind: 'copy'; readonly text: string }
  /** Show the message, with a button that copies `copyable` if that is given. */
  | { readonly kind: 'inform'; readonly message: string; readonly copyable?: string }
  /** Nothing was changed: show why, as a warning. If a tab's value `isLost`, the user may open another for it. */
  | { readonly kind: 'refuse'; readonly message: string; readonly isLost?: boolean }
  /** Question: the answer is a choice's `value`, or whatever the user types instead. */
  | { readonly kind: 'ask'; readonly prompt: string; readonly choices: readonly Choice[] }
  /** Question: the answer is the URI of a file that the user picks. */
  | { readonly kind: 'askFile'; readonly prompt: string }
  /** Question: a modal warning with one button, `action`, which is also the answer. */
  | { readonly kind: 'confirm'; readonly message: string; readonly action: string };

export interface Choice {
  readonly value: string;
  readonly description?: string;
}

export interface DocumentStatus {
  readonly uri: string;
  /** A few words for the status item: the schema or vocabulary in use. Plain text, as is `detail`. */
  readonly label: string;
  /** For its tooltip: what was checked and what was not, a line for each thing to say. */
  readonly detail: string;
  /** The URLs of the schema documents in use. */
  readonly schemas: readonly string[];
  /** What would have more of its values checked. */
  readonly actions: readonly { readonly title: string; readonly command: DocumentCommand }[];
}

/** As in LSP, like `Range` and `TextEdit`: 0-based, in UTF-16 code units. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

export interface Range {
  readonly start: Position;
  readonly end: Position;
}

export interface TextEdit {
  readonly range: Range;
  readonly newText: string;
}
