/** After this long without a key, the value counts as finished. */
const IDLE_MS = 10_000;

/** Follows where somebody is typing, so that a value is not judged before it is finished. */
export class TypingTracker {
  /** The offset just after the last key, while the typing goes on. */
  caret: number | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** `onStop` is called when the typing ends by anything but an edit. */
  constructor(private readonly onStop: () => void) {}

  /** A single character starts or continues typing, and so does a backspace that follows one. */
  edited(start: number, end: number, text: string): void {
    const isKey = text.length === 1 || (text === '' && end === this.caret && end - start === 1);
    this.forget();
    if (!isKey) return;
    this.caret = start + text.length;
    this.timer = setTimeout(() => this.stop(), IDLE_MS);
  }

  movedTo(offset: number): void {
    if (offset !== this.caret) this.stop();
  }

  stop(): void {
    if (this.caret === undefined) return;
    this.forget();
    this.onStop();
  }

  forget(): void {
    clearTimeout(this.timer);
    this.caret = undefined;
  }
}
