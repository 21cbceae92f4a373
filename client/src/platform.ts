import type { Uri } from 'vscode';
import type { BaseLanguageClient, LanguageClientOptions } from 'vscode-languageclient';

/** What differs between the desktop and the browser. */
export interface Platform {
  newClient(options: LanguageClientOptions): BaseLanguageClient;
  /** The server is a worker, which has no disk and downloads nothing. */
  readonly isBrowser?: boolean;
  /** The first bytes of a file on disk. VS Code's own file system reads only whole files. */
  readonly headOf?: (uri: Uri) => Promise<Uint8Array>;
}
