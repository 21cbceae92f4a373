import { ValueError } from '../../../shared/src/value-error.js';

/** A command's new text, or why there is none. `note` is a sentence for the user: what was assumed or found. */
export type Conversion =
  | { readonly ok: true; readonly text: string; readonly note?: string }
  | { readonly ok: false; readonly message: string };

export function converted(text: string, note?: string): Conversion {
  return note === undefined ? { ok: true, text } : { ok: true, text, note };
}

export function refused(message: string): Conversion {
  return { ok: false, message };
}

/** Turns what the value classes throw at bad input into a refusal. */
export function attempted(convert: () => Conversion): Conversion {
  try {
    return convert();
  } catch (error) {
    if (error instanceof ValueError) return refused(error.message);
    throw error;
  }
}
