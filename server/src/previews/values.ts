import {
  CalendarValue,
  DurationValue,
  parseValue,
  TimeValue,
  ValueError,
} from '../../../shared/src/values/index.js';
import { isBinaryType } from '../../../shared/src/values/lexical/alphabets.js';
import { calendarPreview, localTime } from './calendar.js';
import { durationPreview } from './duration.js';
import type { Preview, PreviewOptions } from './preview.js';

/** A fraction of a second may have any length, and nobody wants to see a page of it. */
const LONGEST_LITERAL = 200;

interface ValuePreviewOptions extends PreviewOptions {
  /** The text was translated from a format's own spelling, where XSD's canonical form has no place. */
  readonly isOwnSpelling?: boolean;
}

/** For a valid calendar or duration literal; `undefined` for any other, and for one beyond the library's range. */
export function previewValue(
  builtIn: string,
  text: string,
  options: ValuePreviewOptions,
): Preview | undefined {
  const literal = text.trim();
  return withValue(builtIn, text, options, (value) => {
    if (!(value instanceof CalendarValue || value instanceof DurationValue)) return undefined;
    const preview =
      value instanceof CalendarValue ? calendarPreview(value, options) : durationPreview(value, literal);
    const canonical =
      options.isOwnSpelling || crossesMidnight(value, literal) ? literal : value.toCanonicalString();
    if (canonical === literal) return preview;
    return { ...preview, rows: [...preview.rows, { label: 'Canonical', value: canonical, isCode: true }] };
  });
}

/** For an inlay: a dateTime or time on the user's own clock, unless that would only repeat the literal. */
export function localTimeLabel(builtIn: string, text: string, options: PreviewOptions): string | undefined {
  return withValue(builtIn, text, options, (value) =>
    value instanceof CalendarValue ? localTime(value, options) : undefined,
  );
}

/** A time's date is usually in another element, so a canonical form on another day would mislead. */
function crossesMidnight(value: CalendarValue | DurationValue, literal: string): boolean {
  if (!(value instanceof TimeValue)) return false;
  const start = value.toDateTime();
  return literal.startsWith('24') || start.adjustTimezone(0).day !== start.day;
}

function withValue<T>(
  builtIn: string,
  text: string,
  { xsdVersion }: PreviewOptions,
  use: (value: unknown) => T | undefined,
): T | undefined {
  if (isBinaryType(builtIn) || text.trim().length > LONGEST_LITERAL) return undefined;
  const parsed = parseValue(builtIn, text, { xsdVersion });
  try {
    return parsed.ok ? use(parsed.value) : undefined;
  } catch (error) {
    // The last year that a value can have overflows in a zone further east.
    if (error instanceof ValueError) return undefined;
    throw error;
  }
}
