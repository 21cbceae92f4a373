import type { Problem } from '../../../shared/src/problem.js';
import { TypedDocument } from '../analysis/index.js';
import type { SchemaStore } from '../schema/index.js';
import type { TextSource } from '../xml/text-source.js';
import { LineCursor } from './line-cursor.js';
import type { ResolvedSettings } from './settings.js';
import { nextTurn } from './turns.js';

export interface DocumentText {
  /** What findings call it. */
  readonly name: string;
  readonly url: string | undefined;
  /** Set if its encoding declaration contradicts its bytes. */
  readonly problem: Problem | undefined;
  /** A source with a read buffer of its own, so that it can be used during a scan. */
  newSource(): TextSource;
}

export interface DocumentOptions {
  readonly store: SchemaStore;
  readonly settings: ResolvedSettings;
  /** The URLs of the schema files that are checked together with it. */
  readonly checkedSchemas?: readonly string[];
  /** Without trust, no schema is read. */
  readonly trusted: boolean;
  /** Once it is aborted, a pass rejects with its reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (fraction: number) => void;
}

export interface Span {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

const SLICE_MS = 8;
let sliceEnd = 0;

/** A document that is read from start to end, a chunk at a time, and never held. */
export class StreamedDocument {
  private cursor: LineCursor | undefined;

  static async of(text: DocumentText, options: DocumentOptions): Promise<StreamedDocument> {
    const { store, settings, trusted, checkedSchemas } = options;
    const schemas = await store.forDocument({
      ...settings,
      url: text.url,
      version: settings.xsdVersion,
      trusted,
      checkedSchemas,
    });
    return new StreamedDocument(text, new TypedDocument(text.newSource(), schemas, settings), options);
  }

  private constructor(
    readonly text: DocumentText,
    readonly typed: TypedDocument,
    private readonly options: DocumentOptions,
  ) {}

  /** Drives one of the analysis's passes, and lets other work run between its chunks. */
  async run<Chunk extends { readonly scanned: number }>(
    pass: Iterable<Chunk>,
    take: (chunk: Chunk) => void | Promise<void>,
  ): Promise<void> {
    const { signal, onProgress } = this.options;
    for (const chunk of pass) {
      await take(chunk);
      if (Date.now() >= sliceEnd) {
        onProgress?.(chunk.scanned / Math.max(1, this.typed.source.length));
        await nextTurn();
        sliceEnd = Date.now() + SLICE_MS;
      }
      signal?.throwIfAborted();
    }
  }

  spanOf(start: number, end: number): Span {
    this.cursor ??= new LineCursor(this.text.newSource());
    const { line, column } = this.cursor.positionAt(start);
    const { line: endLine, column: endColumn } = this.cursor.positionAt(end);
    return { line, column, endLine, endColumn };
  }
}
