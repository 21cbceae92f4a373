import fc from 'fast-check';

export const RUNS = { seed: 20240229, numRuns: 300 };

/** Text in which line breaks and surrogate pairs form and part as it is edited. */
export const awkwardText = (maxLength = 24) =>
  fc.string({
    unit: fc.constantFrom('a', 'b', 'é', '€', '\n', '\r', '\r\n', '😀', '\ud83d', '\ude00', '\ufeff'),
    maxLength,
    size: 'max',
  });

export function javaHash(text: string) {
  return text.split('').reduce((hash, unit) => (hash * 31 + unit.charCodeAt(0)) | 0, 0);
}
