import { withoutInvisibles } from '../datatypes/plain-text.js';
import { doubting, reading, type Reading } from '../datatypes/reading.js';
import { safeTextAmong } from './index.js';

const ITEM = /[^ \t\r\n]+/g;
/** Inside an item, any of these may belong to a number or may part two items. */
const POSSIBLE_SEPARATOR = /[,;]|[^\S \t\r\n]/;
const COMMA_SEPARATED = /^[^\s,;]+(?:[,;][ \t\r\n]+[^\s,;]+)+$/;
const LONGEST_LIST = 100_000;

/** `readItem` gives the readings that the item type accepts; a valid item is its own reading. */
export function readList(text: string, readItem: (item: string) => Reading[]): Reading[] {
  if (text.length > LONGEST_LIST) return [];
  const readings = readItems(text, readItem);
  if (POSSIBLE_SEPARATOR.test(text)) {
    const spaced = withoutInvisibles(text).replace(/[,;](?=\s|$)/g, '');
    const parted = readItems(spaced.replace(/[,;]/g, ' ').trim(), readItem);
    if (COMMA_SEPARATED.test(text)) return parted;
    readings.push(...parted.map((list) => doubting(list, 'as separate items')));
  }
  if (/\s/.test(text)) {
    const single = readItem(text).filter((item) => item.doubts.length === 0 && !/\s/.test(item.text));
    // "2020-01-02 10:00:00" may be one item or two.
    if (single.length > 0) {
      return [
        ...readings.map((list) => doubting(list, 'as separate items')),
        ...single.map((item) => doubting(item, 'as one item')),
      ];
    }
  }
  return readings;
}

/** Takes each item's best reading, and keeps the white space between items. */
function readItems(text: string, readItem: (item: string) => Reading[]): Reading[] {
  const doubts = new Set<string>();
  let isReadable = true;
  const repaired = text.replace(ITEM, (item) => {
    const readings = isReadable ? readItem(item) : [];
    const best = readings.find((each) => each.doubts.length === 0) ?? readings.at(0);
    if (!best) isReadable = false;
    if (!best || best.text === item) return item;
    if (safeTextAmong(readings) === undefined) doubts.add(best.doubts.at(0) ?? 'one of several readings');
    if (POSSIBLE_SEPARATOR.test(item)) doubts.add('keeping the number of items');
    return best.text;
  });
  return isReadable ? [reading(repaired, ...[...doubts].slice(0, 2))] : [];
}
