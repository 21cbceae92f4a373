import { doubtAboutName, isUtc, offsetsNamed } from '../abbreviations.js';
import { isZero, twoDigits, withDoubt, type DateReading } from '../fields.js';
import { inZone } from '../moving.js';
import { offsetInSeconds } from '../offset-in-seconds.js';

const OFFSET = /^(?:(?:UTC?|GMT) ?)?([+-]|\+-) ?(\d\d?)(?:([:'.]?)(\d\d)(?::00|')?)?(?!\d)/i;
const NAME = /^(?:\(|\[!?)?([A-Za-z][\w +/:-]*)[)\]]?$/;
export const AS_OFFSET = 'as an offset';
const IN_UTC: DateReading = { zone: 'Z', doubts: [] };

/** Splits a text that has no time of day into its date and its zone. */
export function cutZone(text: string): [date: string, zone: string] {
  const start = text.search(/(?<=\d)(?: ?(?:Z|UTC|GMT)\b| ?\+|(?: -|-(?=\d\d?:)|(?<=^\d{4}-\d\d-\d\d)-)\d)/i);
  return start < 0 ? [text, ''] : [text.slice(0, start), text.slice(start).trim()];
}

/** Every offset that the text after a date or a time may stand for; none if it is not a zone. */
export function readZone(text: string, date: DateReading): DateReading[] {
  if (isUtc(text)) return [IN_UTC];
  const counted = offsetInSeconds(text);
  if (counted) return [{ zone: counted, doubts: ['with the offset in seconds'] }];
  const offset = OFFSET.exec(text);
  if (offset)
    return withSuffix(readOffset(offset, date.hour !== undefined), text.slice(offset[0].length).trim());

  const afterUtc = /^(?:Z|UTC|GMT) ?(?=[[(])|^Z ?(?=[+-])/i.exec(text);
  if (afterUtc) return withSuffix(IN_UTC, text.slice(afterUtc[0].length));
  // Decoding a URL turns the plus into a space.
  if (/^\d\d:\d\d$/.test(text)) return [{ zone: `+${text}`, doubts: ['with a plus before the offset'] }];
  return readName(NAME.exec(text)?.[1] ?? '', date);
}

function readOffset([, sign, hours, mark, minutes]: RegExpExecArray, followsTime: boolean): DateReading {
  const doubts = sign === '+-' ? ['behind UTC'] : [];
  // +5.30 may be decimal hours, +330 and +0120 may be minutes, +0 may be cut short, and a date's -07 anything.
  const isUnclear =
    minutes === undefined
      ? hours === '0' || !followsTime
      : mark === '.' || (mark === '' && (hours.length === 1 || Number(minutes) % 15 !== 0));
  if (isUnclear) doubts.push(AS_OFFSET);
  return { zone: `${sign.slice(-1)}${twoDigits(hours)}:${minutes ?? '00'}`, doubts };
}

/** Java, Go and JavaScript name the zone after its offset. The name says more than the offset does. */
function withSuffix(first: DateReading, suffix: string): DateReading[] {
  if (suffix === '') return [first];
  const offset = OFFSET.exec(suffix);
  const named = isUtc(NAME.exec(suffix)?.[1] ?? '') ? 'Z' : undefined;
  const zone = offset?.[0] === suffix ? readOffset(offset, true).zone : named;
  if (zone === undefined) {
    const isName = /^(?:\[.+\]|\(.+\)|[A-Z]{2,5}|\w+\/[\w/+-]+)$/.test(suffix);
    return isName ? [withDoubt(first, "dropping the zone's name")] : [];
  }
  if (zone === first.zone || isZero(zone + first.zone!)) return [first];
  return [
    withDoubt(first, 'the first of two zones'),
    withDoubt({ ...first, zone }, 'the second of two zones'),
  ];
}

function readName(name: string, date: DateReading): DateReading[] {
  if (isUtc(name)) return [IN_UTC];
  const place = name.includes('/') && date.year ? inZone(date, name) : undefined;
  if (place) return [{ zone: place.zone, doubts: [`with the offset of ${name}`] }];
  const offsets = offsetsNamed(name);
  if (offsets.length === 0) return /^[A-Z]{3,5}$/.test(name) ? [{ doubts: [`dropping ${name}`] }] : [];
  // A layout that keeps a name would give it one meaning, whichever was chosen.
  const zoneName = offsets.length === 1 ? name : undefined;
  return offsets.map((zone) => ({ zone, zoneName, doubts: [doubtAboutName(name, zone)] }));
}
