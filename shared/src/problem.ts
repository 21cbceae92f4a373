export type Severity = 'error' | 'warning' | 'info' | 'hint';

/** Every finding's code, with its default severity. docs/diagnostics.md has an entry for each. */
export const DEFAULT_SEVERITY = {
  'invalid-date-time': 'error',
  'invalid-duration': 'error',
  'invalid-base64': 'error',
  'invalid-hex': 'error',
  'invalid-number': 'error',
  'invalid-boolean': 'error',
  'invalid-value': 'error',
  'facet-enumeration': 'error',
  'facet-pattern': 'error',
  'facet-length': 'error',
  'facet-range': 'error',
  'facet-digits': 'error',
  'facet-timezone': 'error',
  'fixed-value': 'error',
  'format-rule': 'warning',
  'value-order': 'warning',
  'unlikely-value': 'warning',
  'suspect-value': 'warning',
  'long-year': 'warning',
  'double-encoded': 'warning',
  'media-type-mismatch': 'warning',
  'digest-length': 'warning',
  'certificate-problem': 'warning',
  'certificate-expired': 'info',
  'certificate-expiring': 'info',
  'metadata-expired': 'info',
  placeholder: 'info',
  'partly-checked': 'info',
  'non-canonical': 'hint',
  'schema-problem': 'warning',
  'schema-remote': 'info',
  'xml-syntax': 'error',
  'xml-unclosed': 'error',
  'xml-entity': 'error',
  'xml-namespace': 'warning',
  'xml-limit': 'error',
  'xml-encoding': 'error',
  'xml-unreadable': 'error',
  'encoding-mismatch': 'warning',
} as const satisfies Record<string, Severity>;

export type ProblemCode = keyof typeof DEFAULT_SEVERITY;

/** What is wrong with a piece of text. `start` and `end` bound the offending part of it. */
export interface Problem {
  readonly code: ProblemCode;
  readonly message: string;
  readonly start: number;
  readonly end: number;
  /** Where this finding is surer, or less sure, than its code's default. The user's `severity` still wins. */
  readonly severity?: Severity;
}
