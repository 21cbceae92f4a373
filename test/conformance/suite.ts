export interface SuiteResult {
  /** Whether the suite reached its bar. */
  passed: boolean;
  /** The figures, then each miss with its reason. */
  lines: string[];
}
