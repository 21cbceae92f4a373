import type { Context } from '../types/context.js';
import { isSameSlot, type Slot } from '../types/slot.js';

/** The codes that an `xsdlens-ignore` comment silences; none means all. */
export type Ignored = readonly string[];

/** What the analysis keeps with an open element. Immutable. */
export class ElementData {
  constructor(
    readonly context: Context,
    /** The type of its content. */
    readonly slot: Slot | undefined,
    readonly ignored: Ignored | undefined = undefined,
    readonly ignoredInNextChild: Ignored | undefined = undefined,
    /** For the document itself: what its `xml-model` instructions name. */
    readonly models: readonly string[] | undefined = undefined,
  ) {}

  get isNil(): boolean {
    return this === this.context.nilData;
  }
}

export function isSameElementData(first: ElementData, second: ElementData): boolean {
  const remarks = ({ ignored, ignoredInNextChild, models }: ElementData) =>
    JSON.stringify([ignored, ignoredInNextChild, models]);
  return (
    first === second ||
    (first.context === second.context &&
      first.isNil === second.isNil &&
      isSameSlot(first.slot, second.slot) &&
      remarks(first) === remarks(second))
  );
}

export function isIgnored(ignored: Ignored | undefined, code: string): boolean {
  return ignored !== undefined && (ignored.length === 0 || ignored.includes(code));
}
