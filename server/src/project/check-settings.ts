import { DEFAULT_SEVERITY } from '../../../shared/src/problem.js';
import type { FileAssociation, Settings } from '../../../shared/src/protocol.js';
import { quote } from '../../../shared/src/values/messages.js';
import { ruleProblem } from '../vocabularies/user-rules.js';

export interface CheckedSettings {
  /** The valid settings, and the valid items of a setting that is partly wrong. */
  readonly settings: Partial<Settings>;
  /** Each names its key. */
  readonly problems: readonly string[];
}

/**
 * Takes settings as JSON from any origin. Keys may carry the `xsdlens.` prefix, and may be nested at their
 * dots. An editor keeps keys of its own beside ours, so only a settings file has unknown ones reported.
 */
export function checkSettings(raw: unknown, unknownKeys: 'report' | 'ignore' = 'ignore'): CheckedSettings {
  if (raw === undefined || raw === null) return { settings: {}, problems: [] };
  if (!isObject(raw)) return { settings: {}, problems: ['The settings must be a JSON object'] };
  const settings: Record<string, unknown> = {};
  const problems: string[] = [];
  for (const { key, value } of writtenSettings(raw)) {
    const report = (fault: string) => {
      problems.push(`The setting ${quote(`xsdlens.${key}`)} ${fault}`);
      return undefined;
    };
    if (Object.hasOwn(READERS, key)) {
      const checked =
        value === null || value === undefined ? undefined : READERS[key as keyof Settings](value, report);
      if (checked !== undefined) settings[key] = checked;
    } else if (unknownKeys === 'report') {
      report(`does not exist; the settings are ${Object.keys(READERS).join(', ')}`);
    }
  }
  return { settings, problems };
}

interface WrittenSetting {
  /** Without the prefix, as in `Settings`. */
  readonly key: string;
  /** The JSON keys that lead to it. */
  readonly path: readonly string[];
  readonly value: unknown;
}

/** Every setting, whether prefixed or nested, in the order of the text. Of two with one key, the later counts. */
export function writtenSettings(
  raw: Record<string, unknown>,
  outer: readonly string[] = [],
): WrittenSetting[] {
  return Object.entries(raw).flatMap(([name, value]) => {
    const path = [...outer, name];
    const key = path.join('.').replace(/^(xsdlens\.)+/, '');
    const isGroup = (key === 'xsdlens' && outer.length === 0) || key === 'inlayHints';
    return isGroup && isObject(value) ? writtenSettings(value, path) : { key, path, value };
  });
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

type SettingReader<T> = (value: unknown, report: (fault: string) => undefined) => T | undefined;

const SEVERITIES = ['error', 'warning', 'info', 'hint', 'off'];

const flag: SettingReader<boolean> = (value, report) =>
  typeof value === 'boolean' ? value : report('must be true or false');

const READERS: { readonly [Key in keyof Settings]: SettingReader<Settings[Key]> } = {
  types: mapOf((path, type) => {
    if (!isText(type)) return 'The type must be a name such as "xs:dateTime"';
    return ruleProblem(path);
  }),
  schemas: arrayOf(isText, 'paths'),
  catalogs: arrayOf(isText, 'paths'),
  fileAssociations: arrayOf(isAssociation, 'objects with a "pattern" and a "systemId"'),
  fileEndings: arrayOf(isEnding, 'endings such as ".arxml", with the dot, or "*"'),
  xsdVersion: choiceOf('1.0', '1.1'),
  canonicalHints: choiceOf('off', 'hint', 'warning'),
  severity: mapOf((code, severity) => {
    if (!Object.hasOwn(DEFAULT_SEVERITY, code)) return 'No finding has this code';
    return SEVERITIES.includes(severity as string) ? undefined : `It must be ${choices(SEVERITIES)}`;
  }),
  timeZones: arrayOf(isTimeZone, 'IANA names such as "Europe/Paris" or offsets such as "+05:30"'),
  'inlayHints.binary': flag,
  'inlayHints.localTime': flag,
};

function choiceOf<T extends string>(...allowed: T[]): SettingReader<T> {
  return (value, report) =>
    allowed.find((choice) => choice === value) ?? report(`must be ${choices(allowed)}`);
}

function arrayOf<T>(isItem: (item: unknown) => item is T, description: string): SettingReader<T[]> {
  return (value, report) => {
    if (!Array.isArray(value)) return report(`must be an array of ${description}`);
    const wrong = value.findIndex((item) => !isItem(item));
    if (wrong >= 0) report(`takes ${description}, and item ${wrong + 1} is none`);
    return value.filter(isItem);
  };
}

function mapOf<T>(
  faultOf: (key: string, value: unknown) => string | undefined,
): SettingReader<Record<string, T>> {
  return (value, report) => {
    if (!isObject(value)) return report('must be an object');
    const entries = Object.entries(value).filter(([key, item]) => {
      const fault = faultOf(key, item);
      if (fault !== undefined) report(`has a fault at ${quote(key)}. ${fault}`);
      return fault === undefined;
    });
    return Object.fromEntries(entries) as Record<string, T>;
  };
}

function choices(allowed: readonly string[]): string {
  const quoted = allowed.map((choice) => `"${choice}"`);
  return `${quoted.slice(0, -1).join(', ')} or ${quoted.at(-1)}`;
}

function isText(value: unknown): value is string {
  return typeof value === 'string' && value !== '';
}

function isEnding(value: unknown): value is string {
  return isText(value) && /^(\*|\.[^\s/\\*?,]+)$/.test(value);
}

function isAssociation(value: unknown): value is FileAssociation {
  return isObject(value) && isText(value.pattern) && isText(value.systemId);
}

function isTimeZone(value: unknown): value is string {
  if (!isText(value)) return false;
  if (/^(Z|[+-]((0\d|1[0-3]):[0-5]\d|14:00))$/.test(value)) return true;
  try {
    new Intl.DateTimeFormat('en', { timeZone: value });
    return true;
  } catch {
    return false;
  }
}
