import type { ProblemCode, Severity } from './problem.js';

/** The `xsdlens.*` settings, which `.xsdlens.json` holds too. */
export interface Settings {
  /** Paths such as `//order/@placed`, each with a type such as `xs:dateTime`. */
  readonly types: Readonly<Record<string, string>>;
  readonly schemas: readonly string[];
  readonly catalogs: readonly string[];
  readonly fileAssociations: readonly FileAssociation[];
  readonly xsdVersion: '1.0' | '1.1';
  readonly canonicalHints: 'off' | 'hint' | 'warning';
  readonly severity: Readonly<Partial<Record<ProblemCode, Severity | 'off'>>>;
  /** IANA names or offsets that a hover shows a time in. */
  readonly timeZones: readonly string[];
  readonly 'inlayHints.binary': boolean;
  readonly 'inlayHints.localTime': boolean;
}

export interface FileAssociation {
  readonly pattern: string;
  readonly systemId: string;
}

export const DEFAULT_SETTINGS: Settings = {
  types: {},
  schemas: [],
  catalogs: [],
  fileAssociations: [],
  xsdVersion: '1.1',
  canonicalHints: 'hint',
  severity: {},
  timeZones: [],
  'inlayHints.binary': true,
  'inlayHints.localTime': true,
};
