import {
  Disposable,
  EventEmitter,
  languages,
  type TextDocument,
  type TextDocumentChangeEvent,
  window,
  workspace,
} from 'vscode';
import {
  type BaseLanguageClient,
  CloseAction,
  type CloseHandlerResult,
  ErrorAction,
  type LanguageClientOptions,
  MessageType,
  RevealOutputChannelOn,
  ShowMessageNotification,
  State,
} from 'vscode-languageclient';
import {
  type CheckFilesParams,
  CONFIGURATION_SECTIONS,
  DocumentCommand,
  type DocumentStatus,
  HOVER_COMMANDS,
  type InitializationOptions,
  Method,
  type Outcome,
  type RunCommandParams,
  type SourceChangeParams,
  type ValueKind,
  type ValueKindParams,
} from '../../shared/src/protocol.js';
import { inform, warn } from './messages.js';
import type { Platform } from './platform.js';
import { requestWithProgress } from './progress.js';
import { plainRange } from './ranges.js';
import { serveWorkspaceFiles, showTemporaryFiles } from './served-files.js';

/** VS Code has the first two; other extensions claim the last two for their files. */
const XML_DOCUMENTS = ['xml', 'xsl', 'svg', 'plist'].map((language) => ({ language }));

const MAX_CRASHES = 5;
const CRASH_WINDOW_MINUTES = 3;

/** The language server's process or worker, kept alive, and our own requests to it. */
export class ServerProcess {
  private readonly statusReceived = new EventEmitter<DocumentStatus>();
  private readonly stateChanged = new EventEmitter<void>();
  readonly documents = XML_DOCUMENTS;
  readonly onStatus = this.statusReceived.event;
  readonly onDidChangeState = this.stateChanged.event;

  private readonly log = window.createOutputChannel('xsdlens', { log: true });
  private readonly client: BaseLanguageClient;
  private readonly registrations: Disposable;
  private crashTimes: number[] = [];
  private restarting: Promise<void> | undefined;

  constructor(platform: Platform) {
    this.client = platform.newClient(this.options());
    serveWorkspaceFiles(this.client);
    this.client.onDidChangeState(() => this.stateChanged.fire());
    this.client.onNotification(Method.status, (status: DocumentStatus) => {
      const actions = status.actions.filter(
        ({ command }) => !platform.isBrowser || command !== DocumentCommand.fetchSchemas,
      );
      this.statusReceived.fire({ ...status, actions });
    });
    // The stock handler would turn links in a message into live ones.
    this.client.onNotification(ShowMessageNotification.type, ({ type, message }) => {
      void (type <= MessageType.Warning ? warn : inform)(message);
    });
    this.registrations = Disposable.from(
      showTemporaryFiles(this.client),
      workspace.onDidGrantWorkspaceTrust(() => {
        if (!this.isStopped) void this.client.sendNotification(Method.didGrantTrust);
      }),
    );
  }

  get isStopped(): boolean {
    return this.client.state === State.Stopped || this.client.state === State.StartFailed;
  }

  /** Whether the server has this document's text. */
  holds(document: TextDocument): boolean {
    return languages.match(XML_DOCUMENTS, document) > 0;
  }

  /** Starts the server, and first stops it if it is running. */
  restart(): Promise<void> {
    this.restarting ??= this.stopAndStart().finally(() => (this.restarting = undefined));
    return this.restarting;
  }

  /** Gives nothing if the user cancels. A server that has stopped is started first. */
  async request(
    method: typeof Method.runCommand | typeof Method.checkFiles,
    params: RunCommandParams | CheckFilesParams,
  ): Promise<Outcome | undefined> {
    await (this.isStopped ? this.restart() : this.restarting);
    return requestWithProgress<Outcome>(this.client, method, params);
  }

  /** Sends the edits of a document that the server does not hold, so that its tabs can follow their values. */
  reportChange({ document, contentChanges }: TextDocumentChangeEvent): void {
    if (contentChanges.length === 0 || !this.client.isRunning()) return;
    const params: SourceChangeParams = {
      uri: document.uri.toString(),
      changes: contentChanges.map(({ range, text }) => ({ range: plainRange(range), text })),
    };
    void this.client.sendNotification(Method.didChangeSource, params);
  }

  /** Gives none where the server cannot tell. */
  async valueKinds(
    document: TextDocument,
    params: Omit<ValueKindParams, 'textDocument'>,
  ): Promise<ValueKind[]> {
    if (!this.holds(document) || !this.client.isRunning()) return [];
    const textDocument = { uri: document.uri.toString() };
    return this.client
      .sendRequest<ValueKind[]>(Method.valueKinds, { ...params, textDocument })
      .catch(() => []);
  }

  async dispose(): Promise<void> {
    this.registrations.dispose();
    if (this.client.isRunning()) await this.client.dispose();
    this.log.dispose();
  }

  private options(): LanguageClientOptions {
    return {
      documentSelector: XML_DOCUMENTS,
      initializationOptions: (): InitializationOptions => ({
        trusted: workspace.isTrusted,
        documentCommands: true,
        files: true,
        payloads: true,
      }),
      synchronize: { configurationSection: [...CONFIGURATION_SECTIONS] },
      markdown: { isTrusted: { enabledCommands: HOVER_COMMANDS } },
      outputChannel: this.log,
      // Requests fail in numbers when the server dies, and `afterCrash` says that once.
      revealOutputChannelOn: RevealOutputChannelOn.Never,
      errorHandler: {
        error: () => ({ action: ErrorAction.Continue, handled: true }),
        closed: () => this.afterCrash(),
      },
    };
  }

  private async stopAndStart(): Promise<void> {
    this.crashTimes = [];
    // A server that does not answer makes `stop` throw, and is killed all the same.
    if (this.client.isRunning()) await this.client.stop().catch(() => undefined);
    await this.client.start();
  }

  private afterCrash(): CloseHandlerResult {
    const now = Date.now();
    this.crashTimes = [...this.crashTimes.filter((time) => now - time < CRASH_WINDOW_MINUTES * 60_000), now];
    const restarts = this.crashTimes.length < MAX_CRASHES;
    void this.reportCrash(
      restarts
        ? 'The xsdlens server stopped unexpectedly and was restarted'
        : `The xsdlens server stopped ${MAX_CRASHES} times in ${CRASH_WINDOW_MINUTES} minutes, ` +
            'so values are not being checked. Click the status item to start it again',
    );
    return { action: restarts ? CloseAction.Restart : CloseAction.DoNotRestart, handled: true };
  }

  private async reportCrash(message: string): Promise<void> {
    if (await warn(message, 'Show Log')) this.log.show(true);
  }
}
