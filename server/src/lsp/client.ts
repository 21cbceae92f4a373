import {
  type ClientCapabilities,
  type Connection,
  type InitializeParams,
  MessageType,
  ShowMessageNotification,
} from 'vscode-languageserver/node';
import type { InitializationOptions } from '../../../shared/src/protocol.js';

/** The editor at the other end: what it can do, and how to tell its user something. */
export class Client {
  readonly capabilities: ClientCapabilities;
  /** It is our own extension, or one that has registered the same commands. */
  readonly hasDocumentCommands: boolean;
  isTrusted: boolean;

  constructor(
    readonly connection: Connection,
    params: InitializeParams,
  ) {
    const options = (params.initializationOptions ?? {}) as InitializationOptions;
    this.capabilities = params.capabilities ?? {};
    this.hasDocumentCommands = options.documentCommands === true;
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
    this.connection.console.error(error instanceof Error ? (error.stack ?? error.message) : String(error));
  }
}
