import {
  type CancellationToken,
  type Connection,
  DidChangeWatchedFilesNotification,
  FileChangeType,
  type FileSystemWatcher,
  type InitializeParams,
  ResponseError,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  TextDocumentSyncKind,
  WatchKind,
} from 'vscode-languageserver';
import {
  type Outcome,
  type CheckFilesParams,
  type FileContent,
  FileMethod,
  Method,
  PART_SCHEME,
  type RunCommandParams,
  ServerCommand,
  type SourceChangeParams,
  type ValueKind,
  type ValueKindParams,
} from '../../../shared/src/protocol.js';
import { Base64BinaryValue } from '../../../shared/src/values/index.js';
import type { Host } from '../project/host.js';
import { SETTINGS_FILE } from '../project/settings.js';
import { systemZone } from '../dates/zones.js';
import { Client } from './client.js';
import { runDocumentCommand, runServerCommand } from './commands/index.js';
import { Invocation } from './invocation.js';
import { textOfPart } from './features/archive-parts.js';
import { ActionKind, CodeActions, type Deferred } from './features/code-actions.js';
import { COMPLETION_TRIGGERS, completionsAt } from './features/completion.js';
import { diagnosticsOf, isHoldingBack, pullDiagnostics, SOURCE } from './features/diagnostics.js';
import { DiskChecks } from './features/disk-checks.js';
import { foldingRangesOf } from './features/folding.js';
import { HoverImages } from './features/hover-images.js';
import { hoverAt } from './features/hover.js';
import { inlayHintsIn } from './features/inlay-hints.js';
import { sendStatus } from './features/status.js';
import { typeDefinitionAt } from './features/type-definition.js';
import { valueKindsAt } from './features/value-kind.js';
import { contentModified } from './requests.js';
import type { OpenDocument } from './workspace/open-document.js';
import { Workspace } from './workspace/workspace.js';

/** Schemas, catalogs and settings, and new folders. */
const WATCHERS: FileSystemWatcher[] = [
  { globPattern: '**/*.{xsd,XSD,wsdl,xml,cat,xcat}' },
  { globPattern: `**/${SETTINGS_FILE}` },
  { globPattern: '**/*', kind: WatchKind.Create },
];
const WARM_UP_DELAY_MS = 100;

export function serve(connection: Connection, host: Host): void {
  connection.onInitialize((params) => ({
    capabilities: new Server(connection, host, params).capabilities,
    serverInfo: { name: SOURCE },
  }));
  connection.listen();
}

/** Routes LSP's messages to the workspace and the features. */
class Server {
  private readonly client: Client;
  private readonly workspace: Workspace;
  private readonly diskChecks: DiskChecks;
  private warmUp: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly host: Host,
    params: InitializeParams,
  ) {
    const client = (this.client = new Client(connection, params));
    this.workspace = new Workspace(host, client, params, {
      settled: (document) => this.announce(document),
      typingStopped: (document) => this.revealHeldBack(document),
      refreshed: () => this.askToRefresh(),
    });
    this.diskChecks = new DiskChecks(this.workspace);
    this.followDocuments();
    this.followWorkspace();
    this.answerFeatures();
    this.answerCommands();
  }

  get capabilities(): ServerCapabilities {
    const pull = { identifier: SOURCE, interFileDependencies: false, workspaceDiagnostics: false };
    return {
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
      diagnosticProvider: this.client.pullsDiagnostics ? pull : undefined,
      hoverProvider: true,
      completionProvider: { triggerCharacters: COMPLETION_TRIGGERS },
      codeActionProvider: { codeActionKinds: Object.values(ActionKind), resolveProvider: true },
      inlayHintProvider: true,
      foldingRangeProvider: true,
      typeDefinitionProvider: true,
      executeCommandProvider: { commands: Object.values(ServerCommand) },
      workspace: {
        workspaceFolders: { supported: true, changeNotifications: true },
        textDocumentContent: { schemes: [PART_SCHEME] },
      },
    };
  }

  private followDocuments(): void {
    const { connection, workspace } = this;
    connection.onDidOpenTextDocument(({ textDocument }) => {
      this.diskChecks.clear(textDocument.uri);
      workspace.open(textDocument);
    });
    connection.onDidChangeTextDocument((params) => workspace.change(params));
    connection.onNotification(Method.didChangeSource, (params: SourceChangeParams) =>
      workspace.sources.change(params),
    );
    connection.onDidSaveTextDocument(({ textDocument: { uri } }) => {
      workspace.get(uri)?.typing.stop();
      workspace.changedOnDisk(uri);
    });
    connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
      workspace.close(uri);
      if (!this.client.pullsDiagnostics) void connection.sendDiagnostics({ uri, diagnostics: [] });
    });
  }

  private followWorkspace(): void {
    const { client, connection, workspace } = this;
    connection.onInitialized(() => {
      const { workspaceFolders, didChangeWatchedFiles } = client.capabilities.workspace ?? {};
      if (didChangeWatchedFiles?.dynamicRegistration) {
        void connection.client.register(DidChangeWatchedFilesNotification.type, { watchers: WATCHERS });
      }
      if (!workspaceFolders) return;
      connection.workspace.onDidChangeWorkspaceFolders((event) => {
        workspace.configuration.foldersChanged(event);
        workspace.refresh();
      });
    });
    connection.onDidChangeConfiguration(({ settings }) => {
      workspace.configuration.settingsChanged(settings);
      workspace.refresh();
    });
    connection.onDidChangeWatchedFiles(({ changes }) => {
      for (const { uri, type } of changes) {
        this.diskChecks.clear(uri);
        workspace.changedOnDisk(uri);
        if (type === FileChangeType.Created) void workspace.created(uri);
      }
    });
    connection.onNotification(Method.didGrantTrust, () => {
      client.isTrusted = true;
      workspace.refresh();
    });
  }

  private answerFeatures(): void {
    const { client, connection, workspace } = this;
    const images = new HoverImages(this.host.temporaryFiles);
    connection.languages.diagnostics.on(
      this.forDocument({ kind: 'full', items: [] }, (document, { previousResultId }, token) =>
        pullDiagnostics(this.host, document, previousResultId, token),
      ),
    );
    connection.onHover(
      this.forDocument(null, (document, { position }, token) =>
        hoverAt(client, images, document, position, token),
      ),
    );
    connection.onCompletion(
      this.forDocument(null, (document, { position }, token) => completionsAt(document, position, token)),
    );
    connection.onRequest<ValueKind[], unknown>(
      Method.valueKinds,
      this.forDocument<ValueKindParams, ValueKind[]>([], valueKindsAt),
    );
    connection.onTypeDefinition(
      this.forDocument(null, (document, { position }, token) => typeDefinitionAt(document, position, token)),
    );
    connection.languages.inlayHint.on(
      this.forDocument([], (document, { range }, token) => inlayHintsIn(document, range, token)),
    );
    connection.onFoldingRanges(
      this.forDocument(null, (document, _, token) => foldingRangesOf(document, token)),
    );
    connection.onCodeAction(
      this.forDocument([], (document, params, token) =>
        new CodeActions(client, document, token, this.host).provide(params),
      ),
    );
    connection.onCodeActionResolve((action, token) => {
      const deferred = action.data as Deferred | undefined;
      if (!deferred) return action;
      const document = workspace.get(deferred.uri);
      if (!document) throw contentModified();
      return this.logged(new CodeActions(client, document, token, this.host).resolve(action, deferred));
    });
  }

  private answerCommands(): void {
    const { connection, workspace } = this;
    connection.onRequest<Outcome, unknown>(
      Method.runCommand,
      (params: RunCommandParams, token: CancellationToken) =>
        this.logged(runDocumentCommand(new Invocation(workspace, params, token))),
    );
    connection.onRequest<Outcome, unknown>(
      Method.checkFiles,
      (params: CheckFilesParams, token: CancellationToken) =>
        this.logged(this.diskChecks.check(params, token)),
    );
    connection.onRequest(FileMethod.readTemporary, ({ uri }: { uri: string }): FileContent | null => {
      const content = this.host.temporaryFiles.contentOf?.(uri);
      return content ? { base64: Base64BinaryValue.encode(content) } : null;
    });
    connection.workspace.textDocumentContent.on(({ uri }) => this.logged(textOfPart(workspace, uri)));
    connection.onExecuteCommand((params, token) => this.logged(runServerCommand(workspace, params, token)));
  }

  private announce(document: OpenDocument): void {
    const { uri, version } = document;
    if (!this.client.pullsDiagnostics) {
      void this.connection.sendDiagnostics({ uri, version, diagnostics: diagnosticsOf(this.host, document) });
    }
    sendStatus(this.client, document);
    // Loading the time zones would delay the first hover, so it is done ahead, once the first diagnostics are out.
    this.warmUp ??= setTimeout(systemZone, WARM_UP_DELAY_MS);
  }

  private revealHeldBack(document: OpenDocument): void {
    if (!isHoldingBack(document)) return;
    if (this.client.pullsDiagnostics) void this.connection.languages.diagnostics.refresh();
    else if (document.report) this.announce(document);
  }

  private askToRefresh(): void {
    const { inlayHint } = this.client.capabilities.workspace ?? {};
    if (this.client.pullsDiagnostics) void this.connection.languages.diagnostics.refresh();
    if (inlayHint?.refreshSupport) void this.connection.languages.inlayHint.refresh();
  }

  /** A request about a document that is not open gets the answer `nothing`. */
  private forDocument<Params extends { textDocument: TextDocumentIdentifier }, Result>(
    nothing: NoInfer<Result>,
    answer: (document: OpenDocument, params: Params, token: CancellationToken) => Promise<Result>,
  ): (params: Params, token: CancellationToken) => Result | Promise<Result> {
    return (params, token) => {
      const document = this.workspace.get(params.textDocument.uri);
      return document ? this.logged(answer(document, params, token)) : nothing;
    };
  }

  /** An exception fails its own request only. The response has no room for the stack, so the log gets that. */
  private logged<Result>(work: Promise<Result>): Promise<Result> {
    return work.catch((error: unknown) => {
      if (!(error instanceof ResponseError)) this.client.logFailure(error);
      throw error;
    });
  }
}
