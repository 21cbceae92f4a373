import { applyEdits, type JSONPath, modify, parse, type ParseError } from 'jsonc-parser';
import { DEFAULT_SETTINGS, type FileAssociation, type Settings } from '../../../shared/src/protocol.js';
import { isObject, writtenSettings } from './check-settings.js';
import { FileError } from './file-errors.js';
import type { FileSystem } from './host.js';
import { SETTINGS_FILE } from './settings.js';
import { utf8Text } from './strict-utf8.js';

// Each of these makes the settings file if there is none, and rejects with what `fileErrorMessage` explains.

export function writeTypeRules(
  files: FileSystem,
  settingsUrl: string,
  rules: Settings['types'],
): Promise<void> {
  return editSetting(files, settingsUrl, 'types', () =>
    Object.entries(rules).map(([path, type]) => ({ step: path, value: type })),
  );
}

/** It takes the place of an association with the same pattern, and else comes first. */
export function writeAssociation(
  files: FileSystem,
  settingsUrl: string,
  added: FileAssociation,
): Promise<void> {
  return editSetting(files, settingsUrl, 'fileAssociations', (present) => {
    const isSame = (item: unknown) => isObject(item) && item.pattern === added.pattern;
    const index = Array.isArray(present) ? present.findIndex(isSame) : -1;
    return [{ step: Math.max(0, index), value: added, isArrayInsertion: index < 0 }];
  });
}

interface SettingChange {
  /** The key or index inside the setting. */
  readonly step: string | number;
  readonly value: unknown;
  readonly isArrayInsertion?: boolean;
}

type ChangesTo = (present: unknown) => SettingChange[];

function editSetting(
  files: FileSystem,
  url: string,
  name: keyof Settings,
  changesTo: ChangesTo,
): Promise<void> {
  return files.update(url, (content) => {
    const json = content ? utf8Text(content) : '{}\n';
    if (json === undefined) throw new FileError(`${SETTINGS_FILE} is not in UTF-8: save it as UTF-8 first`);
    const mark = json.startsWith('\ufeff') ? '\ufeff' : '';
    return new TextEncoder().encode(mark + edited(json.slice(mark.length), name, changesTo));
  });
}

/** Comments, layout and the file's own spelling of the key stay. */
function edited(json: string, name: keyof Settings, changesTo: ChangesTo): string {
  const errors: ParseError[] = [];
  const root: unknown = parse(json, errors, { allowTrailingComma: true, allowEmptyContent: true }) ?? {};
  const refusal = new FileError(`Nothing was written, as ${SETTINGS_FILE} has a fault: correct that first`);
  if (errors.length > 0 || !isObject(root)) throw refusal;
  const written = writtenSettings(root).filter(({ key }) => key === name);
  // A second spelling of the key would hide all that the first one holds.
  const present = written.findLast(({ value }) => value !== null) ?? written.at(-1);
  const path = present?.path ?? (isObject(root.xsdlens) ? ['xsdlens', name] : [name]);
  const indent = /^[ \t]+(?=")/m.exec(json)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: indent[0] === ' ', tabSize: indent.length };
  const set = (text: string, keys: JSONPath, value: unknown, isArrayInsertion?: boolean) =>
    applyEdits(text, modify(text, keys, value, { formattingOptions, isArrayInsertion }));
  try {
    return changesTo(present?.value).reduce(
      (text, { step, value, isArrayInsertion }) => set(text, [...path, step], value, isArrayInsertion),
      present?.value === null ? set(json, [...path], DEFAULT_SETTINGS[name]) : json,
    );
  } catch {
    // The setting is there, but has another shape.
    throw refusal;
  }
}
