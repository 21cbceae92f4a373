import type { InitializeParams, WorkspaceFoldersChangeEvent } from 'vscode-languageserver';
import { CONFIGURATION_SECTIONS, PART_SCHEME, PAYLOAD_SCHEME } from '../../../../shared/src/protocol.js';
import { checkSettings, isObject } from '../../project/check-settings.js';
import type { DownloadOptions } from '../../project/host.js';
import { parentUrl, urlParts, withSlash } from '../../project/locations.js';
import {
  mergeSettings,
  type ResolvedSettings,
  SETTINGS_FILE,
  type SettingsFile,
  SettingsFiles,
  type SettingsLayer,
} from '../../project/settings.js';
import { folderKey, urlKey } from '../../schema/locations.js';
import type { Client } from '../client.js';
import { withVariablesExpanded } from './variables.js';
import type { WorkspaceFiles } from './workspace-files.js';

/** DTDs, entities and templates: editors call them XML, but they need not be well-formed documents. */
const FRAGMENT_ENDINGS = /\.(dtd|ent|mod|ascx|cpt|dtml|isml|pt)$/i;
const FRAGMENT_LAYER: SettingsLayer = {
  settings: {
    severity: {
      'xml-syntax': 'off',
      'xml-unclosed': 'off',
      'xml-entity': 'off',
      'xml-namespace': 'off',
      'partly-checked': 'off',
    },
  },
  baseUrl: undefined,
};

/** Documents of these schemes have the path of a file on disk. */
const ON_DISK = ['git:', `${PART_SCHEME}:`, `${PART_SCHEME}://`];

/** A document that has not been saved, and the text of a payload, lie in no folder. */
export function hasPlace(uri: string): boolean {
  return !uri.startsWith('untitled:') && !uri.startsWith(`${PAYLOAD_SCHEME}:`);
}

/** A document's settings: Red Hat XML's, then the editor's, then `.xsdlens.json`; the later ones win. */
export class Configuration {
  /** URLs that end in a slash. */
  private folders: string[];
  private readonly settingsFiles: SettingsFiles;
  private readonly editorLayers = new Map<string | undefined, Promise<SettingsLayer[]>>();
  /** From a client that sends its settings and cannot be asked for them. */
  private pushed: Record<string, unknown> = {};
  private readonly reported = new Set<string>();

  constructor(
    private readonly client: Client,
    private readonly files: WorkspaceFiles,
    { workspaceFolders, rootUri }: InitializeParams,
  ) {
    this.settingsFiles = new SettingsFiles(files);
    this.folders = (workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : [])).map(withSlash);
  }

  /** With `isFragment`, the document need not be well-formed, whatever its ending. */
  async settingsFor(uri: string, isFragment = false): Promise<ResolvedSettings> {
    const url = this.originalOf(uri);
    const folder = this.folderOf(url);
    // A document outside the workspace, or with no name yet, gets the settings of the first folder.
    const layers = await this.editorLayersFor(folder ?? this.folders.at(0));
    const editor = layers.map((layer) => withVariablesExpanded(layer, url));
    const file = await this.files.whenLoaded(() => this.settingsFileFor(uri));
    for (const problem of file?.problems ?? []) this.report(`${problem} (${file!.path})`);
    const searchFolders = [...(folder ? [folder] : []), ...this.folders];
    const fragment = isFragment || FRAGMENT_ENDINGS.test(url) ? FRAGMENT_LAYER : undefined;
    return mergeSettings([...editor, { settings: {}, baseUrl: undefined, searchFolders }, file, fragment]);
  }

  /** A document that is in no folder takes the workspace's. */
  settingsFileFor(uri: string): SettingsFile | undefined {
    const folder = (hasPlace(uri) ? parentUrl(this.originalOf(uri)) : undefined) ?? this.homeOf(uri);
    return folder === undefined ? undefined : this.settingsFiles.forFolder(folder);
  }

  /** The settings file that governs a document, or else the place for a new one. */
  async settingsUrlFor(uri: string): Promise<string | undefined> {
    this.forgetSettingsFiles();
    const file = await this.files.whenLoaded(() => this.settingsFileFor(uri));
    const home = this.homeOf(uri);
    return file?.url ?? (home && home + SETTINGS_FILE);
  }

  private homeOf(uri: string): string | undefined {
    const url = this.originalOf(uri);
    return this.folderOf(url) ?? (hasPlace(uri) ? parentUrl(url) : this.folders.at(0));
  }

  /**
   * The file that a document is a version of. The old side of a diff has a scheme such as `git:`, with the
   * file's own path, and has to find the same schemas and settings.
   */
  originalOf(uri: string): string {
    const { origin, path } = urlParts(uri);
    if (origin.startsWith('file:') || this.folderOf(uri)) return uri;
    const inFolders = this.folders.map((folder) => urlParts(folder).origin + path);
    return inFolders.find((url) => this.folderOf(url)) ?? (ON_DISK.includes(origin) ? `file://${path}` : uri);
  }

  /** VS Code's own settings for downloads. */
  async proxy(): Promise<Pick<DownloadOptions, 'proxy' | 'noProxy' | 'proxyAuthorization'>> {
    const [http] = await this.ask(['http'], undefined);
    const { proxy, noProxy, proxyAuthorization } = isObject(http) ? http : {};
    return {
      proxy: typeof proxy === 'string' && proxy !== '' ? proxy : undefined,
      noProxy: Array.isArray(noProxy) ? noProxy.map(String) : undefined,
      proxyAuthorization: typeof proxyAuthorization === 'string' ? proxyAuthorization : undefined,
    };
  }

  settingsChanged(pushed: unknown): void {
    if (isObject(pushed)) this.pushed = pushed;
    this.editorLayers.clear();
    this.reported.clear();
  }

  forgetSettingsFiles(): void {
    this.settingsFiles.clear();
  }

  foldersChanged({ added, removed }: WorkspaceFoldersChangeEvent): void {
    const kept = this.folders.filter((folder) => !removed.some(({ uri }) => withSlash(uri) === folder));
    this.folders = [...kept, ...added.map(({ uri }) => withSlash(uri))];
  }

  private folderOf(uri: string): string | undefined {
    return this.folders
      .filter((folder) => urlKey(uri).startsWith(folderKey(folder)))
      .sort((first, second) => second.length - first.length)
      .at(0);
  }

  private editorLayersFor(folder: string | undefined): Promise<SettingsLayer[]> {
    const layers = this.editorLayers.get(folder) ?? this.readEditorLayers(folder);
    this.editorLayers.set(folder, layers);
    return layers;
  }

  private async readEditorLayers(baseUrl: string | undefined): Promise<SettingsLayer[]> {
    const answers = await this.ask(CONFIGURATION_SECTIONS, baseUrl?.slice(0, -1));
    const [ours, redHats] = CONFIGURATION_SECTIONS.map((name, index) => answers[index] ?? this.pushed[name]);
    const { catalogs, fileAssociations } = isObject(redHats) ? redHats : {};
    // Lua has one empty table for both, so Neovim sends an empty array for no settings.
    const { settings, problems } = checkSettings(Array.isArray(ours) && ours.length === 0 ? {} : ours);
    for (const problem of problems) this.report(problem);
    const { homeUrl } = this.files;
    // Faults in another extension's settings are for it to report.
    return [
      { settings: checkSettings({ catalogs, fileAssociations }).settings, baseUrl, homeUrl },
      { settings, baseUrl, homeUrl },
    ];
  }

  private async ask(sections: readonly string[], scopeUri: string | undefined): Promise<unknown[]> {
    const { capabilities, connection } = this.client;
    if (!capabilities.workspace?.configuration) return [];
    const items = sections.map((section) => ({ section, scopeUri }));
    return connection.workspace.getConfiguration(items).catch(() => []);
  }

  private report(problem: string): void {
    if (!this.reported.has(problem)) this.client.warn(problem);
    this.reported.add(problem);
  }
}
