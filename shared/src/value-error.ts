/**
 * XPath's codes. FORG0001: not a value of the type. FORG0008: a date and a time in different timezones.
 * FODT0001: overflow. FODT0003: a bad or missing timezone. XPTY0004: an argument of the wrong type, or an
 * operation that the types do not have.
 */
export type ValueErrorCode = 'FORG0001' | 'FORG0008' | 'FODT0001' | 'FODT0003' | 'XPTY0004';

/** What the value classes throw, and the text classes too for an argument of the wrong type. */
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

export function lexicalError(fault: { message: string; start: number; end: number }): ValueError {
  return new ValueError('FORG0001', fault.message, fault.start, fault.end);
}
