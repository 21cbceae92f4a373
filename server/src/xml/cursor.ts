import type { ProblemCode } from '../../../shared/src/problem.js';
import { Char } from '../../../shared/src/text/characters.js';
import type { ScanHandler } from './handler.js';
import { withLineEnds } from './line-ends.js';
import { NO_PROLOG } from './prolog.js';
import { Mode, openElement, type OpenElement, type ScanState } from './state.js';
import type { TextWindow } from './text-source.js';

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
  /** The furthest source offset that a decision has rested on. */
  lookedUpTo = 0;
  /** How many more characters entities may expand to. */
  expansionBudget = 0;
  /** How many faults have been reported. */
  reportCount = 0;

  constructor(readonly handler: ScanHandler<Data>) {}

  restore({ mode, flags, open, prolog }: ScanState<Data>): void {
    this.mode = mode;
    this.flags = flags;
    this.open = open;
    this.prolog = prolog;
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
    const window = withLineEnds(written, this.prolog);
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
    return this.codes[index] < Char.FirstNonAscii ? index + 1 : this.window.characterEnd(index);
  }

  /** Changes what the handler keeps with the open element. */
  replaceData(data: Data): void {
    const { parent, name, namespaces, isBroken } = this.open;
    this.open = openElement(parent, name, namespaces, isBroken, data);
  }

  report(code: ProblemCode, message: string, from: number, to: number): void {
    const { start } = this.window;
    this.reportCount++;
    this.handler.problem({ code, message, start: start + from, end: start + to });
  }

  /** Reports a fault after which the rest is not read. Returns where to go on skipping. */
  giveUp(code: ProblemCode, message: string, from: number, to: number): number {
    this.report(code, message, from, to);
    this.mode = Mode.Stopped;
    return to;
  }
}
