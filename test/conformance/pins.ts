import { readFileSync } from 'node:fs';
import type { Finding } from '../../server/src/index.js';

/** Why some findings are expected. */
export interface Reason {
  /** They are noise or false alarms, which are known and counted. */
  readonly isNeedless: boolean;
  readonly text: string;
}

/** One error or warning that a public file is expected to get. */
export interface Pin extends Pick<Finding, 'file' | 'line' | 'severity' | 'code'> {
  /** The only way of checking in which it is expected, if not in all. */
  readonly mode: string | undefined;
  readonly reason: Reason;
}

export interface Comparison {
  /** The pins that a finding met. */
  readonly met: Pin[];
  /** A line for each finding that has no pin, and for each pin that has no finding. */
  readonly differences: string[];
}

const REASON = /^(Deserved|Needless): (.+)$/;
const PINS = /^ {2}(error|warning) ([a-z\d-]+) (\d+(?:,\d+)*) (?:\[([a-z]+)\] )?(.+)$/;

/**
 * Reads pins/`suite`.txt. Under each reason stand rows of `SEVERITY CODE LINES [MODE] FILE`.
 * A line is listed once for each finding on it.
 */
export function readPins(suite: string): Pin[] {
  const pins: Pin[] = [];
  let reason: Reason | undefined;
  for (const row of readFileSync(new URL(`pins/${suite}.txt`, import.meta.url), 'utf8').split(/\r?\n/)) {
    if (row === '' || row.startsWith('#')) continue;
    const heading = REASON.exec(row);
    if (heading) {
      reason = { isNeedless: heading[1] === 'Needless', text: heading[2] };
      continue;
    }
    const [, severity, code, lines, mode, file] = PINS.exec(row) ?? [];
    if (!file || !reason) throw new Error(`pins/${suite}.txt has a row that cannot be read: ${row}`);
    for (const line of lines.split(','))
      pins.push({ file, line: Number(line), severity, code, mode, reason } as Pin);
  }
  return pins;
}

export function isAlarm({ severity }: Finding): boolean {
  return severity === 'error' || severity === 'warning';
}

/** Pairs findings with pins, one to one. A finding's `file` has to be its path in the sample. */
export function compare(findings: readonly Finding[], pins: readonly Pin[], mode: string): Comparison {
  const unmet = pins.filter((pin) => (pin.mode ?? mode) === mode);
  const met: Pin[] = [];
  const unpinned: string[] = [];
  for (const finding of findings) {
    const index = unmet.findIndex((pin) => describe(pin) === describe(finding));
    if (index >= 0) met.push(...unmet.splice(index, 1));
    else unpinned.push(`NOT PINNED ${describe(finding)}: ${finding.message}`);
  }
  return { met, differences: [...unpinned, ...unmet.map((pin) => `GONE ${describe(pin)}`)] };
}

/** How many findings and files each reason has. The files with needless findings are named. */
export function summaryOf(pins: readonly Pin[]): string[] {
  return [...new Set(pins.map(({ reason }) => reason))].flatMap((reason) => {
    const own = pins.filter((pin) => pin.reason === reason);
    const files = [...new Set(own.map(({ file }) => file))];
    const count = `${own.length} in ${files.length} ${files.length === 1 ? 'file' : 'files'}`;
    return reason.isNeedless
      ? [`NEEDLESS, ${count}: ${reason.text}`, ...files.map((file) => `  ${file}`)]
      : [`Deserved, ${count}: ${reason.text}`];
  });
}

function describe({ file, line, severity, code }: Finding | Pin): string {
  return `${file}:${line} ${severity} ${code}`;
}
