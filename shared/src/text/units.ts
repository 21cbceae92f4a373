/** Well below the number of arguments that overflows the stack. */
const UNITS_PER_CALL = 8192;

/** The string of these code units. Unlike TextDecoder, it keeps lone surrogates. */
export function stringOfUnits(units: Uint8Array | Uint16Array): string {
  let text = '';
  for (let start = 0; start < units.length; start += UNITS_PER_CALL) {
    const piece = units.length > UNITS_PER_CALL ? units.subarray(start, start + UNITS_PER_CALL) : units;
    text += Reflect.apply(String.fromCharCode, undefined, piece) as string;
  }
  return text;
}
