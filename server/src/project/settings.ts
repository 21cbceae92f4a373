import { parse, type ParseError, printParseErrorCode } from 'jsonc-parser';
import { DEFAULT_SETTINGS, type FileAssociation, type Settings } from '../../../shared/src/protocol.js';
import type { FileText } from '../schema/files.js';
import { type CheckedSettings, checkSettings, isObject } from './check-settings.js';
import type { FileSystem } from './host.js';
import { locationUrl, parentUrl } from './locations.js';

export const SETTINGS_FILE = '.xsdlens.json';

/** Settings from one origin: the editor, a settings file or the command line. */
export interface SettingsLayer {
  readonly settings: Partial<Settings>;
  /** The folder that its relative paths and patterns start from. */
  readonly baseUrl: string | undefined;
  /** The folder that `~/` stands for. */
  readonly homeUrl?: string;
  /** Where schemas are looked for by their namespace. */
  readonly searchFolders?: readonly string[];
}

export interface SettingsFile extends SettingsLayer, CheckedSettings {
  readonly url: string;
  /** What its user calls it. */
  readonly path: string;
}

/** Every location in these is an absolute URL. */
export interface ResolvedSettings extends Settings {
  readonly fileAssociations: readonly (FileAssociation & { readonly baseUrl: string })[];
  readonly searchFolders: readonly string[];
}

/** Finds and reads settings files, each of them once until `clear` is called. */
export class SettingsFiles {
  private readonly byFolder = new Map<string, SettingsFile | undefined>();

  constructor(private readonly files: FileSystem) {}

  /** The `.xsdlens.json` in this folder, whose URL ends in a slash, or in the nearest one above it. */
  forFolder(url: string): SettingsFile | undefined {
    if (!this.byFolder.has(url)) this.byFolder.set(url, this.find(url));
    return this.byFolder.get(url);
  }

  clear(): void {
    this.byFolder.clear();
  }

  private find(baseUrl: string): SettingsFile | undefined {
    const { files } = this;
    const url = baseUrl + SETTINGS_FILE;
    if (files.version(url) === undefined) {
      const parent = parentUrl(baseUrl);
      return parent === undefined ? undefined : this.forFolder(parent);
    }
    const place = { url, path: files.nameOf(url), baseUrl, homeUrl: files.homeUrl, searchFolders: [baseUrl] };
    return { ...place, ...parseSettingsFile(files.readText(url, MAX_SETTINGS_BYTES)) };
  }
}

/** A later layer wins: its values replace others, and its schemas, catalogs and associations come first. */
export function mergeSettings(layers: readonly (SettingsLayer | undefined)[]): ResolvedSettings {
  let merged: ResolvedSettings = { ...DEFAULT_SETTINGS, fileAssociations: [], searchFolders: [] };
  for (const layer of layers) {
    if (!layer) continue;
    const { settings, baseUrl, homeUrl, searchFolders = [] } = layer;
    const urls = (locations: readonly string[] = []) =>
      locations.flatMap((location) => locationUrl(location, baseUrl, homeUrl) ?? []);
    const associations = (settings.fileAssociations ?? []).flatMap(({ pattern, systemId }) =>
      urls([systemId]).map((url) => ({ pattern, systemId: url, baseUrl: baseUrl ?? 'file:///' })),
    );
    merged = {
      ...merged,
      ...settings,
      // Spread twice, to put the later layer's rules first and let its values win.
      types: { ...settings.types, ...merged.types, ...settings.types },
      severity: { ...merged.severity, ...settings.severity },
      schemas: [...new Set([...urls(settings.schemas), ...merged.schemas])],
      catalogs: [...new Set([...urls(settings.catalogs), ...merged.catalogs])],
      fileAssociations: [...associations, ...merged.fileAssociations],
      fileEndings: [...(settings.fileEndings ?? []), ...merged.fileEndings],
      searchFolders: [...new Set([...searchFolders, ...merged.searchFolders])],
    };
  }
  return merged;
}

const MAX_SETTINGS_BYTES = 4 * 1024 * 1024;

function parseSettingsFile(file: FileText): CheckedSettings {
  const refuse = (problem: string) => ({ settings: {}, problems: [problem] });
  if (!file.ok) return refuse(file.reason);
  // JSON does not say its encoding, and a wrong guess would silently change the names in its paths.
  if (file.warning !== undefined)
    return refuse('It is not in UTF-8, but in a code page such as windows-1252: save it as UTF-8');

  const errors: ParseError[] = [];
  const raw: unknown = parse(file.text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors.length > 0) {
    const line = file.text.slice(0, errors[0].offset).split(/\r\n?|\n/).length;
    const fault = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, ' $&');
    return refuse(`Line ${line} is not valid JSON: ${fault.toLowerCase()}`);
  }
  if (!isObject(raw)) return checkSettings(raw);
  if (raw.version !== undefined && raw.version !== 1) {
    return refuse('The key "version" must be 1: a later format needs a later xsdlens');
  }
  const entries = Object.entries(raw).filter(([key]) => key !== 'version' && key !== '$schema');
  return checkSettings(Object.fromEntries(entries), 'report');
}
