import type { Fault } from './messages.js';

/**
 * XPath's codes. FORG0001: not a value of the type. FORG0008: a date and a time in different timezones.
 * FODT0001: overflow. FODT0003: a bad or missing timezone. XPTY0004: an operation that the types do not have.
 */
export type ValueErrorCode = 'FORG0001' | 'FORG0008' | 'FODT0001' | 'FODT0003' | 'XPTY0004';

/** What every value class throws. */
export class ValueError extends Error {
  override readonly name = 'ValueError';

  /** `start` and `end` bound the offending part of a text that is not a value. */
  constructor(
    readonly code: ValueErrorCode,
    message: string,
    readonly start?: number,
    readonly end?: number,
  ) {
    super(message);
  }
}

export function lexicalError({ message, start, end }: Fault): ValueError {
  return new ValueError('FORG0001', message, start, end);
}

/** Guards the parsers against callers that the compiler has not checked. */
export function requireText(text: unknown): void {
  if (typeof text !== 'string') throw new ValueError('XPTY0004', 'Only a string can be parsed');
}
