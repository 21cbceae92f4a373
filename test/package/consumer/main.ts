import { Decimal } from 'decimal.js';
import { checkFile, checkText } from 'xsdlens';
import { LargeStringBuffer } from 'xsdlens/text';
import { DateTimeValue } from 'xsdlens/values';

const HEX = `<a xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:type="xs:hexBinary">0G</a>`;

const noon = DateTimeValue.parse('2024-02-29T12:00:00+01:00');
const buffer = new LargeStringBuffer();
buffer.append('xsd');
buffer.append('lens');

console.log(
  JSON.stringify({
    inFile: (await checkFile('track.gpx')).map((finding) => finding.message),
    inText: (await checkText(HEX)).map((finding) => finding.code),
    canonical: noon.toCanonicalString(),
    sharesDecimal: noon.toJulianInstant() instanceof Decimal,
    text: buffer.toString(),
  }),
);

// Each of these would compile if its entry point's types had decayed to `any`.
// @ts-expect-error A finding's line is a number.
export const line: string = (await checkText(HEX))[0].line;
// @ts-expect-error A value is not a string.
export const value: string = noon;
// @ts-expect-error A length is a number.
export const length: string = buffer.length;
