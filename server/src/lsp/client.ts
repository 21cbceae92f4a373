import {
  type ClientCapabilities,
  type Connection,
  type InitializeParams,
  MessageType,
  ShowMessageNotification,
} from 'vscode-languageserver';
import type { InitializationOptions } from '../../../shared/src/protocol.js';

/** The editor at the other end: what it can do, and how to tell its user something. */
export class Client {
  readonly capabilities: ClientCapabilities;
  /** It is our own extension, or one that has registered the same commands. */
  readonly hasDocumentCommands: boolean;
  /** It can edit inside payloads: see payload-protocol.ts. */
  readonly hasPayloadCommands: boolean;
  /** It answers the requests of `FileMethod`. */
  readonly servesFiles: boolean;
  /** It asks for diagnostics, and can be told to ask again. Any other client is sent them. */
  readonly pullsDiagnostics: boolean;
  /** Emacs's lsp-mode warns its user of every notification that it does not know. */
  readonly takesStatus: boolean;
  isTrusted: boolean;

  constructor(
    readonly connection: Connection,
    params: InitializeParams,
  ) {
    const options = (params.initializationOptions ?? {}) as InitializationOptions;
    this.capabilities = params.capabilities ?? {};
    this.hasDocumentCommands = options.documentCommands === true;
    this.hasPayloadCommands = options.payloads === true;
    this.servesFiles = options.files === true;
    this.pullsDiagnostics =
      this.capabilities.textDocument?.diagnostic !== undefined && canRefresh(this.capabilities);
    this.takesStatus = options.status ?? params.clientInfo?.name !== 'emacs';
    this.isTrusted = options.trusted !== false;
  }

  inform(message: string): void {
    void this.connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Info, message });
  }

  warn(message: string): void {
    void this.connection.sendNotification(ShowMessageNotification.type, {
      type: MessageType.Warning,
      message,
    });
  }

  logFailure(error: unknown): void {
    logFailure(this.connection, error);
  }
}

/** Helix calls this capability `diagnostic`, without the "s". */
function canRefresh(capabilities: ClientCapabilities): boolean {
  const workspace = capabilities.workspace ?? {};
  const { diagnostics, diagnostic } = workspace as typeof workspace & {
    diagnostic?: typeof workspace.diagnostics;
  };
  return (diagnostics ?? diagnostic)?.refreshSupport === true;
}

export function logFailure(connection: Connection, error: unknown): void {
  connection.console.error(error instanceof Error ? (error.stack ?? error.message) : String(error));
}
