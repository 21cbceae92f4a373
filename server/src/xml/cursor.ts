import type { ProblemCode } from '../../../shared/src/problem.js';
import type { Fault } from '../../../shared/src/values/messages.js';
import { withForbiddenMarked } from './forbidden-characters.js';
import type { Cause, ScanHandler } from './handler.js';
import { withLineEnds } from './line-ends.js';
import { windowIndexFinder } from './offsets.js';
import { NO_PROLOG } from './prolog.js';
import { Mode, openElement, type OpenElement, type ScanState } from './state.js';
import { characterEndIn, type TextWindow } from './text-source.js';

/** What a token's reader returns in place of its end when the window is too short. Nothing has changed then. */
export const enum Read {
  NeedMore = -1,
}

const NO_CODES = new Uint8Array(0);
const NO_WORDS = new DataView(NO_CODES.buffer);

/** The scanner's working state, which the readers of each kind of token share. Indexes are in `window`. */
export class Cursor<Data> {
  window!: TextWindow;
  codes: Uint8Array = NO_CODES;
  /** The same codes, for reading four at a time. */
  words: DataView = NO_WORDS;
  length = 0;
  /** The window reaches the end of the source. V8 drops optimized code when a field first changes, so this does early. */
  isLast = true;

  mode = Mode.Content;
  flags = 0;
  open!: OpenElement<Data>;
  prolog = NO_PROLOG;

  /** The handler is told of text and references. */
  emitsText = false;
  /** The furthest source offset that has been looked at. An edit before it can change this step's results. */
  lookedUpTo = 0;
  /** How many more characters entities may expand to. */
  expansionBudget = 0;
  /** The source offset at which it last gave up. */
  stoppedAt = 0;
  /** How many faults have been reported. */
  reportCount = 0;

  private readonly keysInStep = new Set<string>();

  constructor(readonly handler: ScanHandler<Data>) {}

  restore({ mode, flags, open, prolog }: ScanState<Data>): void {
    this.mode = mode;
    this.flags = flags;
    this.open = open;
    this.prolog = prolog;
    if (this.keysInStep.size > 0) this.keysInStep.clear();
  }

  snapshot(): ScanState<Data> {
    return { mode: this.mode, flags: this.flags, open: this.open, prolog: this.prolog };
  }

  enter(window: TextWindow, sourceLength: number): void {
    this.isLast = window.start + window.length >= sourceLength;
    this.view(window);
  }

  /** The rest of this window, too, is read by XML 1.1's rules. */
  startXml11(): void {
    if (this.prolog.isXml11) return;
    this.prolog = { ...this.prolog, isXml11: true };
    this.view(this.window);
  }

  private view(written: TextWindow): void {
    const window = withLineEnds(withForbiddenMarked(written, this.prolog), this.prolog);
    this.window = window;
    this.codes = window.codes;
    this.words = new DataView(window.codes.buffer, window.codes.byteOffset, window.length);
    this.length = window.length;
  }

  /** Whether the text before `index` is needed and has not been read yet. */
  lacks(index: number): boolean {
    return index > this.length && !this.isLast;
  }

  lookAt(index: number): void {
    this.lookedUpTo = Math.max(this.lookedUpTo, this.window.start + index);
  }

  characterEnd(index: number): number {
    return characterEndIn(this.window, index);
  }

  /** Changes what the handler keeps with the open element. */
  replaceData(data: Data): void {
    const { parent, name, namespaces, isBroken } = this.open;
    this.open = openElement(parent, name, namespaces, isBroken, data);
  }

  report(code: ProblemCode, message: string, from: number, to: number, cause?: Cause): void {
    const { start } = this.window;
    this.reportCount++;
    this.handler.problem({ code, message, start: start + from, end: start + to, cause });
  }

  /** For a fault that is said once in a document. Many of them in one step cost no more than one. */
  reportOnce(onceKey: string, code: ProblemCode, message: string, from: number, to: number): void {
    const { start } = this.window;
    this.reportCount++;
    if (this.keysInStep.has(onceKey)) return;
    this.keysInStep.add(onceKey);
    this.handler.problem({ code, message, start: start + from, end: start + to, onceKey });
  }

  /** Reports a fault whose offsets count in the text that starts at `from`. */
  reportInText(code: ProblemCode, { message, start, end }: Fault, from: number): void {
    const indexOf = windowIndexFinder(this.window, from);
    this.report(code, message, indexOf(start), indexOf(end));
  }

  /** Reports a fault after which the rest is not read. Returns where to go on skipping. */
  giveUp(code: ProblemCode, message: string, from: number, to: number): number {
    this.report(code, message, from, to);
    this.mode = Mode.Stopped;
    this.stoppedAt = this.window.start + to;
    return to;
  }
}
