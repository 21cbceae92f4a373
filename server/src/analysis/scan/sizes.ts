/** How a document is cut up, in its own units. None of this changes a result; tests make it tiny to show that. */
export interface Sizes {
  /** One step of a streamed pass. */
  readonly chunk: number;
  /** What an open document's results are kept by, and so about what a keystroke rescans. */
  readonly block: number;
  /** A longer binary value is summarized piece by piece and never held. */
  readonly longValue: number;
  /** How many fields have their values compared. Unlike the others, this is a limit. */
  readonly fields: number;
  /** How far the scanner reads beyond a step, in place of its own choice. */
  readonly margin?: number;
  /** How many unknown tags the scanner reads for each one that it learns, in place of its own choice. */
  readonly learningCost?: number;
}

export const DEFAULT_SIZES: Sizes = { chunk: 512 << 10, block: 8 << 10, longValue: 32 << 10, fields: 20_000 };
