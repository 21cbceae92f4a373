export type { CharSequence, TextWriter } from './char-sequence.js';
export { FastStringBuffer } from './fast-string-buffer.js';
export { LargeStringBuffer } from './large-string-buffer.js';
export { OptimizeStrings, type StringLocation } from './optimize-strings.js';
export { UnicodeBuilder } from './unicode-builder.js';
