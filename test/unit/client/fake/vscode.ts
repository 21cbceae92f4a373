// Stands in for the `vscode` module, as far as the client uses it. It follows @types/vscode and VS Code's source.
import { QuickPick } from './dialogs.js';
import type { Document } from './documents.js';
import type { FileSystem } from './files.js';
import { CancellationTokenSource, Disposable, Uri, type WorkspaceEdit } from './types.js';
import type { Workbench } from './workbench.js';

export * from './types.js';

export let commands: ReturnType<typeof commandsOf>;
export let env: ReturnType<typeof envOf>;
export let languages: ReturnType<typeof languagesOf>;
export let window: ReturnType<typeof windowOf>;
export let workspace: ReturnType<typeof workspaceOf>;

/** From now on the API is that of this window. */
export function connect(workbench: Workbench) {
  commands = commandsOf(workbench);
  env = envOf(workbench);
  languages = languagesOf(workbench);
  window = windowOf(workbench);
  workspace = workspaceOf(workbench);
}

const commandsOf = (workbench: Workbench) => ({
  executeCommand: (command: string, ...args: unknown[]) => workbench.run(command, ...args),
  registerCommand(command: string, run: () => unknown) {
    workbench.commands.set(command, run);
    return new Disposable(() => workbench.commands.delete(command));
  },
});

const envOf = (workbench: Workbench) => ({
  ...workbench.env,
  clipboard: { writeText: async (text: string) => void (workbench.clipboard = text) },
  openExternal: (uri: Uri) => workbench.openExternal(uri),
});

const languagesOf = (workbench: Workbench) => ({
  match: (filters: { language: string }[], { languageId }: Document) =>
    filters.some(({ language }) => language === languageId) ? 10 : 0,
  setTextDocumentLanguage: (document: Document, id: string) => workbench.setLanguage(document, id),
  registerHoverProvider(_: unknown, provider: { provideHover(): unknown }) {
    workbench.hoverProviders.add(provider);
    return new Disposable(() => workbench.hoverProviders.delete(provider));
  },
});

type DialogOptions = { title: string; openLabel?: string; defaultUri?: Uri };

function windowOf(workbench: Workbench) {
  const { events, statusItem, log } = workbench;
  const message =
    (severity: 'information' | 'warning') =>
    (text: string, ...rest: (string | { modal?: boolean })[]) => {
      const buttons = rest.filter((each) => typeof each === 'string');
      return workbench.showMessage(severity, text, buttons, typeof rest[0] === 'object' && rest[0].modal);
    };
  const fileDialog = ({ title, openLabel, defaultUri }: DialogOptions) =>
    new Promise<Uri | undefined>((resolve) => {
      const choose = (uri?: string) => resolve(uri === undefined ? undefined : Uri.parse(uri));
      workbench.fileDialog = { title, openLabel, proposed: defaultUri?.toString(), choose };
    });
  return {
    get activeTextEditor() {
      return workbench.activeEditor;
    },
    get visibleTextEditors() {
      return workbench.editors;
    },
    tabGroups: {
      get activeTabGroup() {
        return { activeTab: workbench.activeTab };
      },
      onDidChangeTabs: events.changeTabs.event,
      onDidChangeTabGroups: events.changeTabGroups.event,
    },
    onDidChangeActiveTextEditor: events.changeActiveEditor.event,
    onDidChangeTextEditorSelection: events.changeSelection.event,
    onDidChangeTextEditorVisibleRanges: events.scroll.event,
    showTextDocument: workbench.show.bind(workbench),
    showInformationMessage: message('information'),
    showWarningMessage: message('warning'),
    setStatusBarMessage: (text: string) => void workbench.statusMessages.push(text),
    showSaveDialog: fileDialog,
    showOpenDialog: (options: DialogOptions) => fileDialog(options).then((uri) => uri && [uri]),
    createQuickPick: () => (workbench.picker = new QuickPick()),
    showQuickPick(
      items: QuickPick['items'],
      options: { placeHolder?: string; matchOnDescription?: boolean },
    ) {
      const { placeHolder: placeholder, matchOnDescription } = options;
      const picker = (workbench.picker = Object.assign(new QuickPick(), {
        items,
        placeholder,
        matchOnDescription,
      }));
      picker.show();
      return new Promise((resolve) => {
        picker.onDidAccept(() => picker.hide());
        picker.onDidHide(() => resolve(picker.selectedItems[0]));
      });
    },
    createStatusBarItem() {
      const hide = () => (statusItem.isVisible = false);
      return Object.assign(statusItem, { show: () => (statusItem.isVisible = true), hide, dispose: hide });
    },
    createOutputChannel: (name: string) =>
      Object.assign(log, { name, show: () => (log.isShown = true), dispose: () => (log.isDisposed = true) }),
    async withProgress(
      { title, cancellable }: { title: string; cancellable?: boolean },
      task: (progress: object, token: object) => unknown,
    ) {
      const button = new CancellationTokenSource();
      const bar = { title, percentage: 0, cancel: cancellable ? () => button.cancel() : undefined };
      const report = ({ message, increment = 0 }: { message?: string; increment?: number }) =>
        Object.assign(bar, { message, percentage: bar.percentage + increment });
      workbench.progressBars.add(bar);
      try {
        return await task({ report }, button.token);
      } finally {
        workbench.progressBars.delete(bar);
      }
    },
  };
}

function workspaceOf(workbench: Workbench) {
  const { events, fileSystems } = workbench;
  const folderOf = (uri: Uri) => workbench.folders?.find((folder) => `${uri}/`.startsWith(`${folder}/`));
  return {
    get textDocuments() {
      return [...workbench.documents];
    },
    get workspaceFolders() {
      return workbench.folders?.map((folder) => ({ uri: Uri.parse(folder) }));
    },
    get isTrusted() {
      return workbench.isTrusted;
    },
    onDidOpenTextDocument: events.openDocument.event,
    onDidCloseTextDocument: events.closeDocument.event,
    onDidChangeTextDocument: events.changeDocument.event,
    onWillSaveTextDocument: events.willSave.event,
    onDidSaveTextDocument: events.didSave.event,
    onWillRenameFiles: events.willRename.event,
    onDidRenameFiles: events.didRename.event,
    onDidGrantWorkspaceTrust: events.grantTrust.event,
    openTextDocument: (uri: Uri) => workbench.load(uri),
    getWorkspaceFolder: (uri: Uri) => folderOf(uri) && { uri: Uri.parse(folderOf(uri)!) },
    asRelativePath: (uri: Uri) =>
      uri.path.slice(folderOf(uri) ? Uri.parse(folderOf(uri)!).path.length + 1 : 0),
    getConfiguration: (section?: string, scope?: Document | Uri) => ({
      get: (name: string, otherwise?: unknown) =>
        workbench.setting(section ? `${section}.${name}` : name, scope) ?? otherwise,
    }),
    async applyEdit({ byUri }: WorkspaceEdit) {
      for (const [uri, edits] of byUri) {
        const document = workbench.documentAt(uri) ?? (await workbench.load(Uri.parse(uri)));
        if (!(await workbench.applyEdits(document, edits))) return false;
      }
      return true;
    },
    registerFileSystemProvider(scheme: string, provider: FileSystem, options: object) {
      fileSystems.set(scheme, { provider, ...options });
      const listener = provider.onDidChangeFile((changes) =>
        changes.forEach(({ uri }) => workbench.reload(uri)),
      );
      return Disposable.from(listener, new Disposable(() => fileSystems.delete(scheme)));
    },
    fs: {
      isWritableFileSystem: (scheme: string) =>
        fileSystems.has(scheme) ? !fileSystems.get(scheme)!.isReadonly : undefined,
      // For a scheme without a provider, VS Code waits for an extension to register one.
      stat: async (uri: Uri) =>
        fileSystems.has(uri.scheme) ? workbench.providerOf(uri).stat(uri) : new Promise(() => {}),
      readFile: async (uri: Uri) => workbench.providerOf(uri).readFile(uri),
      readDirectory: async (uri: Uri) => workbench.providerOf(uri).readDirectory(uri),
      writeFile: async (uri: Uri, content: Uint8Array) => workbench.providerOf(uri).writeFile(uri, content),
    },
  };
}
