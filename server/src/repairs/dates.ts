import { followedBy, gathered } from '../../../shared/src/lists.js';
import type { Reading } from '../datatypes/reading.js';
import { NO_PREFIXES, type SimpleType } from '../datatypes/simple-type.js';
import { FIELD_NAMES, isZeroOffset, NO_ZONE, withDoubt, type DateReading } from '../dates/fields.js';
import { layoutsToWrite, writtenDate } from '../dates/layouts/index.js';
import type { Layout } from '../dates/layouts/layout.js';
import { LayoutType } from '../dates/layouts/layout-type.js';
import { inLikelyZones, inUtc, inZone } from '../dates/moving.js';
import { readAnySpelling } from '../dates/reading/index.js';
import { WITHOUT_ZONE, writeDate, writeExactly } from '../dates/writing.js';
import { systemZone } from '../dates/zones.js';

interface ZoneAction {
  readonly title: string;
  readonly text: string;
}

/** One reading serves the whole type: it is a date or a time, or a union of these whose members have no facets. */
export function isDateType(type: SimpleType): boolean {
  if (type instanceof LayoutType) return true;
  return (
    type.memberTypes?.every((member) => member.facets.length === 0 && isDateType(member)) ??
    layoutsToWrite(type).length > 0
  );
}

/** What a misspelt date or time may have meant, in the type's own spelling. */
export function dateReadings(type: SimpleType, text: string, withGuesses: boolean): Reading[] {
  const layouts = layoutsToWrite(type);
  const dates = readAnySpelling(text, layouts);
  if (!withGuesses && dates.length === 1) return writeExactly(dates[0], layouts);
  return gathered(dates, (date) => {
    const spellings = writeDate(date, layouts);
    const isMended = spellings.some((each) => isExactFor(type, each));
    return isMended ? spellings : followedBy(spellings, withoutFaultyOffset(date, layouts, text));
  });
}

/** Whether all these types find the same date or time in a text, as they do not in 231201. */
export function hasOneMeaning(types: readonly SimpleType[], text: string): boolean {
  const dates = types.flatMap((type) => readAnySpelling(text, layoutsToWrite(type)));
  return dates.every((date) => FIELD_NAMES.every((name) => date[name] === dates[0][name]));
}

/** A pattern says what it wants only by accepting it, so this tries the usual ways in which valid dates differ. */
export function dateRespellings(type: SimpleType, text: string): Reading[] {
  const written = writtenDate(type, text);
  if (!written) return [];
  const { date, layouts } = written;
  const utc = date.hour && date.zone ? inUtc(date) : undefined;
  const variants = [
    ...(isZeroOffset(date)
      ? [
          { ...date, zone: 'Z' },
          { ...date, zone: '+00:00' },
        ]
      : []),
    ...(utc ? [withDoubt(utc, 'in UTC')] : []),
    ...withOtherZone(date),
    withDoubt({ ...date, fraction: undefined }, 'dropping the fraction'),
  ];
  const spellings = variants.flatMap((variant) => writeExactly(variant, layouts));
  // The value's meaning is known, so nothing need be dropped where another spelling will do.
  const exact = spellings.find((each) => isExactFor(type, each));
  return exact ? [exact] : spellings;
}

function isExactFor(type: SimpleType, { text, doubts }: Reading): boolean {
  return doubts.length === 0 && !type.check(text, NO_PREFIXES);
}

/** For a value that lacks the timezone that a facet needs, or has one that it prohibits. */
export function dateReadingsForZoneFacet(type: SimpleType, text: string): Reading[] {
  const written = writtenDate(type, text);
  return written ? withOtherZone(written.date).flatMap((date) => writeExactly(date, written.layouts)) : [];
}

/** For a valid literal: removing its timezone, or adding one. Its clock stays as it is, and each result is valid. */
export function zoneActions(type: SimpleType, text: string): ZoneAction[] {
  const written = layoutsToWrite(type).length > 0 ? writtenDate(type, text) : undefined;
  if (!written) return [];
  const { date, layouts } = written;
  const titles =
    (date.zone ?? date.zoneName)
      ? ['Remove the timezone']
      : ['Add the timezone UTC', `Add the local timezone (${systemZone()})`];
  return withOtherZone(date).flatMap((changed, index) => {
    const [valid] = validSpellings(type, changed, layouts);
    return valid ? [{ title: titles[index], text: valid.text }] : [];
  });
}

/**
 * Reads a time that has no timezone, valid or plainly misspelt, as one in a zone: an IANA name or an offset.
 * Each value takes the offset that the zone had on its own day.
 */
export function readInZone(type: SimpleType, text: string, zone: string): Reading | undefined {
  const written = writtenDate(type, text);
  const layouts = written?.layouts ?? layoutsToWrite(type);
  const dates = written ? [written.date] : readAnySpelling(text, layouts);
  const date = dates.length === 1 && dates[0].doubts.length === 0 ? dates[0] : undefined;
  const zoned = date?.hour && !(date.zone ?? date.zoneName) ? inZone(date, zone) : undefined;
  return zoned && validSpellings(type, withDoubt(zoned, `if it is in ${zone}`), layouts).at(0);
}

function withOtherZone(date: DateReading): DateReading[] {
  return (date.zone ?? date.zoneName)
    ? [withDoubt({ ...date, ...NO_ZONE }, WITHOUT_ZONE)]
    : inLikelyZones(date);
}

/** Some patterns refuse the letter Z. */
function validSpellings(type: SimpleType, date: DateReading, layouts: readonly Layout[]): Reading[] {
  return (date.zone === 'Z' ? [date, { ...date, zone: '+00:00' }] : [date])
    .flatMap((each) => writeExactly(each, layouts))
    .filter(({ text }) => !type.check(text, NO_PREFIXES));
}

/** For an offset that no other spelling makes valid. */
function withoutFaultyOffset(date: DateReading, layouts: readonly Layout[], text: string): Reading[] {
  const offsetAt = date.doubts.length === 0 && date.hour ? text.search(/[+-][\d:]+$/) : -1;
  if (offsetAt < 0) return [];
  const bare = writeExactly(withDoubt({ ...date, ...NO_ZONE }, WITHOUT_ZONE), layouts);
  return bare.filter((reading) => reading.text === text.slice(0, offsetAt));
}
