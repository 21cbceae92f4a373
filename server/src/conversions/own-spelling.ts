import type { SimpleType } from '../datatypes/simple-type.js';
import { isZeroOffset, readingOf } from '../dates/fields.js';
import { writtenDate, xsdLayouts } from '../dates/layouts/index.js';
import { writeExactly } from '../dates/writing.js';
import { converted, refused, type Conversion } from './conversion.js';

/** Spells an XSD date or time as a format does, in the same way as its valid value `model`. */
export function inOwnSpelling(xsdText: string, type: SimpleType, model: string): Conversion {
  const written = writtenDate(type, model);
  const fields = ['dateTime', 'date', 'time', 'gYearMonth', 'gYear']
    .flatMap(xsdLayouts)
    .map((layout) => layout.read(xsdText))
    .find(Boolean);
  if (written && fields) {
    // A zone that has not changed keeps its name, such as GMT.
    const { zone, zoneName } = written.date;
    const isSameZone = zone === fields.zone || (isZeroOffset(written.date) && isZeroOffset(fields));
    const date = readingOf(isSameZone ? { ...fields, zone, zoneName } : fields);
    const reading = writeExactly(date, written.layouts).at(0);
    if (reading) return converted(reading.text);
  }
  return refused(`The result, ${xsdText}, cannot be written as this field's ${type.name}`);
}
