import {
  type CancellationToken,
  type Position,
  type Range,
  type TextDocumentContentChangeEvent,
  type TextEdit,
} from 'vscode-languageserver';
import type { LargeStringBuffer } from '../../../../shared/src/text/large-string-buffer.js';
import {
  type Edit,
  IncrementalAnalysis,
  type Literal,
  type OffsetRange,
  type Report,
  TypedDocument,
} from '../../analysis/index.js';
import type { ResolvedSettings } from '../../project/settings.js';
import type { DocumentSchemas } from '../../schema/index.js';
import { StringSource } from '../../xml/text-source.js';
import { contentModified, Slices, throwIfCancelled } from '../requests.js';
import { TypingTracker } from './typing-tracker.js';

/** VS Code shows 1,000 diagnostics for a file, and one of those tells of the rest. */
export const MOST_FINDINGS = 999;
/** Text scanned between looks at the clock. */
const SCAN_STEP = 32 << 10;

export interface DocumentHost {
  typesFor(uri: string): Promise<{ settings: ResolvedSettings; schemas: DocumentSchemas }>;
  /** Set while files are loading. If one arrives that the scan lacked, the document is invalidated. */
  readonly loadingFiles: Promise<void> | undefined;
  /** The analysis is complete, or has failed. */
  settled(document: OpenDocument): void;
  typingStopped(document: OpenDocument): void;
  failed(error: unknown): void;
}

export interface Analysed {
  readonly analysis: IncrementalAnalysis;
  readonly settings: ResolvedSettings;
}

export interface EditListener {
  /** `text` does not have the edit yet. */
  willEdit(text: LargeStringBuffer, edit: OffsetRange, inserted: string): void;
  /** All the edits of one change, such as the two halves of a move, have been made. */
  didChange(): void;
}

/** Makes the edits of one change, and tells the document's listeners. */
export function applyChanges(
  { text, editListeners }: Pick<OpenDocument, 'text' | 'editListeners'>,
  changes: readonly TextDocumentContentChangeEvent[],
  didEdit?: (edit: OffsetRange, inserted: string) => void,
): void {
  for (const change of changes) {
    const edit =
      'range' in change && change.range ? offsetsIn(text, change.range) : { start: 0, end: text.length };
    for (const listener of editListeners) listener.willEdit(text, edit, change.text);
    text.replace(edit.start, edit.end, change.text);
    didEdit?.(edit, change.text);
  }
  for (const listener of editListeners) listener.didChange();
}

export function offsetsIn(text: LargeStringBuffer, range: Range): OffsetRange {
  const [from, to] = [range.start, range.end].map(({ line, character }) => text.offsetAt(line, character));
  return { start: Math.min(from, to), end: Math.max(from, to) };
}

let lastStamp = 0;

/** A document in the editor, with its analysis, which it keeps up to date in slices. */
export class OpenDocument {
  /** Identifies this text. Unlike `version`, it is never used twice, even if the document is reopened. */
  stamp = ++lastStamp;
  /** Missing while the settings and schemas are being fetched. */
  current: Analysed | undefined = undefined;
  /** A fault of ours has stopped the analysis. The next edit starts it afresh. */
  hasFailed = false;
  readonly editListeners = new Set<EditListener>();
  readonly typing = new TypingTracker(() => this.host.typingStopped(this));
  private isComplete = false;
  private wasEverComplete = false;
  private isScanning = false;
  private isClosed = false;
  private loading: object | undefined = undefined;
  private lastReport: Report | undefined = undefined;
  private waiting: (() => void)[] = [];

  constructor(
    readonly uri: string,
    public version: number,
    readonly text: LargeStringBuffer,
    private readonly host: DocumentHost,
  ) {}

  /** Only while the analysis is complete. */
  get report(): Report | undefined {
    return this.isComplete ? (this.lastReport ??= this.current?.analysis.report(MOST_FINDINGS)) : undefined;
  }

  change(changes: readonly TextDocumentContentChangeEvent[], version: number): void {
    this.version = version;
    this.stamp = ++lastStamp;
    this.isComplete = false;
    this.lastReport = undefined;
    applyChanges(this, changes, ({ start, end }, inserted) => {
      this.current?.analysis.edit(start, end, inserted.length);
      this.typing.edited(start, end, inserted);
    });
    if (this.hasFailed) this.invalidate();
    this.analyse();
  }

  /** The settings or schemas have changed. The next request, or `analyse`, fetches the new ones. */
  invalidate(): void {
    this.current = this.loading = this.lastReport = undefined;
    this.isComplete = this.wasEverComplete = this.hasFailed = false;
    this.wake();
  }

  close(): void {
    this.isClosed = true;
    this.typing.forget();
    this.invalidate();
  }

  /** Starts whatever work is left. The first slice of a scan is done at once. */
  analyse(): void {
    if (this.isClosed || this.isComplete || this.hasFailed) return;
    const work = this.current ? this.scan() : this.load();
    work.catch((error: unknown) => {
      this.invalidate();
      this.hasFailed = true;
      this.host.failed(error);
      this.host.settled(this);
    });
  }

  /** Waits until the newest text has been scanned to its end, or the analysis has failed. */
  async settle(token: CancellationToken): Promise<void> {
    while (!this.isComplete && !this.hasFailed) await this.progress(token);
  }

  /** The complete analysis of the text as it is now; rejects if that changes first. */
  complete(token: CancellationToken): Promise<Analysed> {
    return this.until(() => this.isComplete, token);
  }

  /**
   * Does not wait for a rescan, unless that has yet to come near the offset. A long value with no type has to
   * be read whole to be guessed at, so a `quick` search skips it.
   */
  async literalAt(
    offset: number,
    token: CancellationToken,
    search: 'quick' | 'thorough' = 'thorough',
  ): Promise<Analysed & { literal?: Literal }> {
    const find = ({ analysis }: Analysed) =>
      search === 'quick' ? analysis.literalsIn(offset, offset).at(0) : analysis.literalAt(offset);
    const reached = await this.until(({ analysis }) => analysis.hasReached(offset), token);
    const literal = find(reached);
    if (literal || this.wasEverComplete) return { ...reached, literal };
    // A long value is known only once the scan has come to its end.
    const whole = await this.complete(token);
    return { ...whole, literal: find(whole) };
  }

  /** Gives a check for after each `await`: it throws if the request or the text is no longer the same. */
  guard(token: CancellationToken): () => void {
    const { stamp } = this;
    return () => {
      throwIfCancelled(token);
      if (this.stamp !== stamp || this.isClosed) throw contentModified();
    };
  }

  offsetAt({ line, character }: Position): number {
    return this.text.offsetAt(line, character);
  }

  offsetsOf(range: Range): OffsetRange {
    return offsetsIn(this.text, range);
  }

  rangeOf({ start, end }: OffsetRange): Range {
    return { start: this.text.positionAt(start), end: this.text.positionAt(end) };
  }

  textEditOf(edit: Edit): TextEdit {
    return { range: this.rangeOf(edit), newText: edit.text };
  }

  private async load(): Promise<void> {
    if (this.loading) return;
    const attempt = (this.loading = {});
    const { settings, schemas } = await this.host.typesFor(this.uri);
    if (this.loading !== attempt) return;
    const typed = new TypedDocument(new StringSource(this.text), schemas, settings);
    this.current = { analysis: new IncrementalAnalysis(typed), settings };
    this.analyse();
  }

  private async scan(): Promise<void> {
    if (this.isScanning) return;
    this.isScanning = true;
    try {
      for (const slices = new Slices(); this.current; await slices.next()) {
        const { analysis } = this.current;
        do this.isComplete = analysis.advance(SCAN_STEP);
        while (!this.isComplete && !slices.isOver);
        // Reporting may be the first to look for a schema.
        if (this.isComplete && !this.wasEverComplete) void this.report;
        if (this.host.loadingFiles) {
          this.isComplete = false;
          this.lastReport = undefined;
          await this.host.loadingFiles;
          continue;
        }
        this.wake();
        if (!this.isComplete) continue;
        this.wasEverComplete = true;
        return this.host.settled(this);
      }
    } finally {
      this.isScanning = false;
    }
  }

  private async until(isReady: (current: Analysed) => boolean, token: CancellationToken): Promise<Analysed> {
    const check = this.guard(token);
    for (; ; await this.progress(token)) {
      check();
      if (this.hasFailed) throw new Error(`The analysis of ${this.uri} has failed`);
      if (this.current && isReady(this.current)) return this.current;
    }
  }

  private async progress(token: CancellationToken): Promise<void> {
    if (this.isClosed) throw contentModified();
    await new Promise<void>((resolve) => {
      this.waiting.push(resolve);
      this.analyse();
    });
    throwIfCancelled(token);
  }

  private wake(): void {
    for (const resolve of this.waiting.splice(0)) resolve();
  }
}
