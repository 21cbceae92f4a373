import type { MarkupProblem } from '../../../xml/handler.js';
import type { TextSource } from '../../../xml/text-source.js';
import { excuseAsDeclarations } from './declarations.js';
import { excuseAsDocBookPart } from './docbook-part.js';
import { markupFaults, type Excuse } from './excuse.js';
import { excuseAsTemplate } from './template.js';

export { EXCUSABLE_CODES } from './excuse.js';

/** A longer file is judged as a plain document, because an excuse takes two more scans after every edit. */
const LONGEST_EXCUSED = 1 << 20;

/** An excuse, as it bears on the faults that a plain scan of the file reports. */
export interface AppliedExcuse extends Pick<Excuse, 'code' | 'message'> {
  /** By `faultKey`: those that stand. */
  readonly standing: ReadonlySet<string>;
  /** The key of the first that does not. */
  readonly firstExcused: string | undefined;
  /** Faults that the plain scan misses, because what is excused has led it astray. */
  readonly hidden: readonly MarkupProblem[];
}

export function excuseFor(source: TextSource, head: string): AppliedExcuse | undefined {
  if (source.length > LONGEST_EXCUSED) return undefined;
  const excuse =
    excuseAsTemplate(source, head) ?? excuseAsDeclarations(source, head) ?? excuseAsDocBookPart(source, head);
  if (!excuse) return undefined;
  const { code, message, faults } = excuse;
  const plain = new Set(markupFaults(source).map(faultKey));
  const standing = new Set(faults.map(faultKey));
  const firstExcused = [...plain].find((key) => !standing.has(key));
  return {
    code,
    message,
    standing,
    firstExcused,
    hidden: faults.filter((fault) => !plain.has(faultKey(fault))),
  };
}

export function faultKey({ start, message }: MarkupProblem): string {
  return `${start} ${message}`;
}

/** Whether both lead to the same findings. */
export function isSameExcuse(first: AppliedExcuse | undefined, second: AppliedExcuse | undefined): boolean {
  const summary = (excuse: AppliedExcuse | undefined) =>
    JSON.stringify(excuse && [excuse.message, excuse.firstExcused, [...excuse.standing], excuse.hidden]);
  return summary(first) === summary(second);
}
