import { MAY_BE_CUT } from '../../datatypes/reading.js';
import { twoDigits, type DateReading } from '../fields.js';

const HALF_DAY = String.raw`(?: ?(?<half>[ap])\.? ?m(?![a-y])\.?)`;
const BASIC_DATE = String.raw`(?:18|19|20|21)\d{6}`;

/** The ways to write a time of day, the least ambiguous first. Each is found wherever it stands in the text. */
const CLOCKS = [
  // 9:05, 09:05:00,5 and SQL Server's 9:05:00:123AM; not an offset, nor Exif's 2020:01:02
  String.raw`(?<![\d+.]|[^\d]-|^-|\d:\d\d:|^\d{4}:)(?<!\d:\d\d?-|(?:^|\D)\d\d?:)(?<hour>\d\d?):(?<minute>\d\d?)(?::(?<second>\d\d?)(?:(?<mark>[.,:])(?<fraction>\d*))?)?(?!\d)${HALF_DAY}?`,
  // Oracle's and Db2's 10.00.00.000000, and a file name's 10-00-00
  String.raw`(?<=\d[ T_]|\d{4}-\d\d-\d\d-)(?<hour>\d\d?)(?<separator>[.-])(?<minute>\d\d)\k<separator>(?<second>\d\d)(?:[.,](?<fraction>\d+))?(?!\d)${HALF_DAY}?`,
  // 10h30 and 10時30分15秒
  String.raw`(?<!\d)(?<hour>\d\d?) ?[h時时시] ?(?<minute>\d\d?)(?:[m分분] ?(?:(?<second>\d\d?)[s秒초])?)?(?!\d)`,
  // Basic ISO: T1030, T103015.5, and after a basic date with no T
  String.raw`(?<=(?:^|\d)T|^(?:D:)?${BASIC_DATE}[ _-]?|^\d{4}-\d\d-\d\d )(?<hour>\d\d)(?<minute>\d\d)(?:(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?(?![\d:])`,
  // 10 AM and 10.30 pm
  String.raw`(?<![\d.:/-])(?<hour>\d\d?)(?:\.(?<minute>\d\d))?${HALF_DAY}`,
  // An hour alone
  String.raw`(?<=\dT)(?<hour>\d\d)(?![\d:.,])`,
];
/** Where only a time is wanted, bare digits are one too. */
const BARE_CLOCK = String.raw`^(?!\d{4}-\d\d-)(?<hour>\d\d?)(?<separator>[.-]?)(?<minute>\d\d)(?:\k<separator>(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?(?![\d.:/])`;
/** A date and a serial number: four digits joined to it, or a count that is padded with zeros. */
const MAY_BE_SERIAL = /^\d{8}[_-]\d{4}$|^[\d-]{8,10}[ _-](?!0+$)(?:00\d\d|000\d{3})$/;

let patterns: readonly RegExp[] | undefined;
let bareClock: RegExp | undefined;

/** A text without its time of day: what is left of it is the zone and the date. */
interface Cut {
  readonly time: DateReading;
  readonly zoneText: string;
  readonly dateText: string;
}

export function cutTime(source: string, wanted: string): Cut | undefined {
  // A program that pads the hour even when it has two digits.
  const text = source.replace(/(?<=^|[T ])0(?=\d\d:\d\d)/, '');
  const doubts = text === source ? [] : ["dropping the hour's leading zero"];
  let match = findClock(text);
  if (!match && wanted === 't') {
    match = (bareClock ??= new RegExp(BARE_CLOCK)).exec(text);
    if (!/^\d{6}(?!\d)/.test(text)) doubts.push('as a time of day');
  }
  if (!match?.groups) return undefined;

  const before = text.slice(0, match.index);
  const after = text.slice(match.index + match[0].length);
  const time = readClock(match.groups, after, doubts);
  if (!time) return undefined;
  if (/^\d{12}$/.test(text)) doubts.push('with a four-digit year');
  if (MAY_BE_SERIAL.test(text)) doubts.push('as a time of day');
  if (mayBeRange(before, match.groups, after)) doubts.push('though it may be a range of times');

  // The date, or its year alone, may follow: "10:00 GMT 22 March 2017", "Wed Mar 22 10:00:00 CET 2017".
  const late = /\d/.test(before)
    ? /^[a-z]{3}.* \d\d? $/i.test(before) && !/\d{4}/.test(before) && /^(.*) (\d{4})$/.exec(after)
    : /^( ?(?:Z|UTC?|GMT|[A-Z]{1,3}[SDE]T)?(?: ?[+-][\d:]+)?),? (?:on )?(.*\d{4}.*)$/.exec(after);
  const dateText = before
    .replace(/(?<=^|\d| )T ?$|(?: at| um| à| -)? $|(?<=\w)[_:,-]$/i, '')
    .replace(/[ ,]+$/, '');
  if (late) return { time, zoneText: late[1].trim(), dateText: `${dateText} ${late[2]}`.trim() };
  return { time, zoneText: after.trim(), dateText };
}

function findClock(text: string): RegExpExecArray | null {
  // A date with an offset, 2020-01-02-05:00, and Apache's 10/Oct/2000:13:55:36 would mislead the patterns.
  if (/^[^ :T]+[+-]\d\d?:\d\d$/i.test(text) && /[-/.].*[-/.]/.test(text)) return null;
  const masked = text.replace(/:(?<=(?:\/\d{4}|^\d{4}-\d\d-\d\d):)/, ' ');
  patterns ??= CLOCKS.map((source) => new RegExp(source, 'i'));
  for (const pattern of patterns) {
    const match = pattern.exec(masked);
    if (match) return match;
  }
  return null;
}

function readClock(
  { hour, minute, second, mark, fraction, half }: Record<string, string | undefined>,
  after: string,
  doubts: string[],
): DateReading | undefined {
  let hours = Number(hour);
  if (half) {
    const isAfternoon = half.toLowerCase() === 'p';
    if (isAfternoon ? hours === 0 : hours > 12) return undefined;
    if (hours <= 12) hours = (hours % 12) + (isAfternoon ? 12 : 0);
  } else if (minute === undefined) doubts.push('on the hour');

  const last = second ?? minute;
  const endsInHalfAField =
    last?.length === 1 && last < '6' && hour?.length === 2 && (!second || minute?.length === 2);
  if (fraction === '' || (endsInHalfAField && !half && !fraction && after === '')) doubts.push(MAY_BE_CUT);
  const isUneven = minute?.length !== second?.length;
  if (isUneven && /^(?:0\d:\d|\d:0\d)$/.test(`${minute}:${second}`))
    doubts.push('though a digit may be missing');
  // After a colon, other digits than milliseconds are likely to be video frames, or an offset without its sign.
  if (mark === ':' && fraction?.length !== 3) doubts.push('as a fraction of a second');

  const isLeapSecond = second === '60' && Number(minute) % 15 === 14;
  if (isLeapSecond) doubts.push('the second before the leap second');
  return {
    hour: twoDigits(hours),
    minute: twoDigits(minute ?? ''),
    second: isLeapSecond ? '59' : second && twoDigits(second),
    fraction: isLeapSecond || fraction === '' ? undefined : fraction,
    doubts,
  };
}

/** 09:00-10:00 is more often an hour's meeting than nine o'clock in Hawaii, and 22:00-06:00 a night shift. */
function mayBeRange(
  before: string,
  { hour, minute, second }: Record<string, string | undefined>,
  after: string,
): boolean {
  // No offset has a space after its sign.
  if (/^ ?- \d/.test(after)) return true;
  if (second !== undefined) return /^ ?- ?\d\d?:\d\d:00$/.test(after);
  const end = /T$/i.test(before) ? null : /^ ?- ?(\d\d?)(?:(:?)(\d\d))?$/.exec(after);
  if (!end) return false;
  return (
    end[2] === ':' || Number(end[1]) * 60 + Number(end[3] ?? 0) > Number(hour) * 60 + Number(minute ?? 0)
  );
}
