/** V8 copies shorter slices; from this length on, a slice points into its parent and keeps all of it alive. */
const SHORTEST_SHARED_SLICE = 13;
const BEYOND_LATIN_1 = /[\u0100-\uffff]/;

const encoder = new TextEncoder();
const decoder = new TextDecoder();

/** An equal string that does not keep `text`'s parent alive, in one byte per character where that is enough. */
export function detach(text: string): string {
  if (text.length < SHORTEST_SHARED_SLICE) return text;
  // A slice is as wide as its parent, whatever it holds. Decoding picks the width afresh.
  return needsTwoBytes(text) ? copyAtSameWidth(text) : decoder.decode(encoder.encode(text));
}

/** The copy that V8 keeps of a property's name. Comparing two such strings takes no call. */
export function intern(text: string): string {
  return Object.keys({ __proto__: null, [text]: 0 })[0];
}

/** V8 makes one flat string of the two parts, which the slice then points into. */
function copyAtSameWidth(text: string): string {
  return (' ' + text).slice(1);
}

/** Takes no time for a string that is stored in one byte per character. */
function needsTwoBytes(text: string): boolean {
  return BEYOND_LATIN_1.test(text);
}
