import {
  applyEdits,
  findNodeAtLocation,
  type FormattingOptions,
  type JSONPath,
  modify,
  parse,
  type ParseError,
  parseTree,
} from 'jsonc-parser';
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
  return editSetting(files, settingsUrl, 'types', (json, setting) => withProperties(json, setting, rules));
}

/** It takes the place of an association with the same pattern, and else comes first. */
export function writeAssociation(
  files: FileSystem,
  settingsUrl: string,
  added: FileAssociation,
): Promise<void> {
  return editSetting(files, settingsUrl, 'fileAssociations', (json, { path, present, formattingOptions }) => {
    const isSame = (item: unknown) => isObject(item) && item.pattern === added.pattern;
    const index = Array.isArray(present) ? present.findIndex(isSame) : -1;
    const options = { formattingOptions, isArrayInsertion: index < 0 };
    return applyEdits(json, modify(json, [...path, Math.max(0, index)], added, options));
  });
}

/** A setting in its file. */
interface Setting {
  readonly path: JSONPath;
  readonly present: unknown;
  readonly formattingOptions: FormattingOptions;
}

/** Gives the file's new text, and throws if the setting has another shape. */
type Change = (json: string, setting: Setting) => string;

/** Each `modify` parses the whole file, so to stay linear it places only the first new property, and the rest follow it. */
function withProperties(
  json: string,
  { path, formattingOptions }: Setting,
  values: Settings['types'],
): string {
  const propertiesIn = (text: string) => {
    const root = parseTree(text, [], { allowTrailingComma: true });
    const object = root && findNodeAtLocation(root, path);
    return object?.type === 'object' ? object.children!.map((property) => property.children!) : [];
  };
  const written = new Set(propertiesIn(json).map(([key]) => key.value as string));
  const [first, ...others] = Object.keys(values).filter((key) => !written.has(key));
  if (first !== undefined)
    json = applyEdits(json, modify(json, [...path, first], values[first], { formattingOptions }));

  const pieces: string[] = [];
  let copied = 0;
  for (const [key, value] of propertiesIn(json)) {
    const name = key.value as string;
    if (!Object.hasOwn(values, name)) continue;
    pieces.push(json.slice(copied, value.offset), JSON.stringify(values[name]));
    copied = value.offset + value.length;
    if (name !== first) continue;
    const space = json.slice(json.slice(0, key.offset).trimEnd().length, key.offset);
    for (const other of others)
      pieces.push(`,${space}${JSON.stringify(other)}: ${JSON.stringify(values[other])}`);
  }
  return pieces.join('') + json.slice(copied);
}

function editSetting(files: FileSystem, url: string, name: keyof Settings, change: Change): Promise<void> {
  return files.update(url, (content) => {
    const json = content ? utf8Text(content) : '{}\n';
    if (json === undefined) throw new FileError(`${SETTINGS_FILE} is not in UTF-8: save it as UTF-8 first`);
    const mark = json.startsWith('\ufeff') ? '\ufeff' : '';
    return new TextEncoder().encode(mark + edited(json.slice(mark.length), name, change));
  });
}

/** Comments, layout and the form of the key (prefixed or nested) stay. */
function edited(json: string, name: keyof Settings, change: Change): string {
  const errors: ParseError[] = [];
  const root: unknown = parse(json, errors, { allowTrailingComma: true, allowEmptyContent: true }) ?? {};
  const refusal = new FileError(`Nothing was written, as ${SETTINGS_FILE} has a fault: correct that first`);
  if (errors.length > 0 || !isObject(root)) throw refusal;
  const written = writtenSettings(root).filter(({ key }) => key === name);
  // Adding the key in a second form would override all that the first one holds.
  const present = written.findLast(({ value }) => value !== null) ?? written.at(-1);
  const path = present?.path ?? (isObject(root.xsdlens) ? ['xsdlens', name] : [name]);
  const indent = /^[ \t]+(?=")/m.exec(json)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: indent[0] === ' ', tabSize: indent.length };
  try {
    const filled =
      present?.value === null
        ? applyEdits(json, modify(json, [...path], DEFAULT_SETTINGS[name], { formattingOptions }))
        : json;
    return change(filled, { path: [...path], present: present?.value, formattingOptions });
  } catch {
    // The setting is there, but has another shape.
    throw refusal;
  }
}
