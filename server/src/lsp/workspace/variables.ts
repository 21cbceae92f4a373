import { parentUrl, urlParts } from '../../project/locations.js';
import type { SettingsLayer } from '../../project/settings.js';
import { fileName } from '../../schema/locations.js';

/** Expands the three variables that Red Hat XML allows in a file association. One with no value stays. */
export function withVariablesExpanded(layer: SettingsLayer, documentUrl: string): SettingsLayer {
  const { settings, baseUrl } = layer;
  if (!settings.fileAssociations) return layer;
  const values: Record<string, string | undefined> = {
    workspaceFolder: pathOfFolder(baseUrl),
    fileDirname: pathOfFolder(parentUrl(documentUrl)),
    fileBasenameNoExtension: fileName(documentUrl).replace(/(?<=.)\.[^.]*$/, ''),
  };
  const expanded = (text: string, escape: (value: string) => string) =>
    text.replace(/\$\{(workspaceFolder|fileDirname|fileBasenameNoExtension)\}/g, (whole, name: string) =>
      values[name] === undefined ? whole : escape(values[name]),
    );
  const fileAssociations = settings.fileAssociations.map(({ pattern, systemId }) => ({
    pattern: expanded(pattern, asGlob),
    systemId: expanded(systemId, (value) => value),
  }));
  return { ...layer, settings: { ...settings, fileAssociations } };
}

/** A pattern that matches the path. A backslash separates folders there, so it cannot escape a character. */
export function asGlob(path: string): string {
  return path.replace(/[*[\](){}!+@|]/g, '?');
}

function pathOfFolder(url: string | undefined): string | undefined {
  return url && urlParts(url).path.replace(/\/$/, '').split('/').map(fileName).join('/');
}
