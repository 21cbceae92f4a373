import { dayOfWeek, WEEKDAY_NAMES } from '../../../../shared/src/values/gregorian.js';
import { MONTH_NAMES } from '../../../../shared/src/values/lexical/calendar-fault.js';
import { dateSpelling } from './dates.js';

const ISO_OR_SQL = /^(\d{4})-(\d\d?)-(\d\d?)[T ](\d\d?)(:\d\d(?::\d\d)?)(?:\.\d+)? ?(Z|[+-]\d\d:?\d\d)?$/;

export const rfc822Date = dateSpelling({
  name: 'RFC 822 date',
  layout: '[Weekday,[ ]]Day Month Year hh:mm[:ss] Zone[ Comment]',
  example: 'Fri, 31 May 2024 09:30:00 GMT',
  respell: (literal) => [fromIso(literal) ?? literal.replace(/(:\d\d) ?([+-]\d\d):?(\d\d)$/, '$1 $2$3')],
});

/** Feeds often have Atom's dates, or their database's. */
function fromIso(literal: string): string | undefined {
  const match = ISO_OR_SQL.exec(literal);
  const monthName = match && MONTH_NAMES[Number(match[2]) - 1];
  if (!monthName) return undefined;
  const [, year, month, day, hour, rest, zone = 'Z'] = match;
  const weekday =
    WEEKDAY_NAMES[dayOfWeek({ year: Number(year), month: Number(month), day: Number(day) }) - 1];
  const date = `${weekday.slice(0, 3)}, ${day.padStart(2, '0')} ${monthName.slice(0, 3)} ${year}`;
  return `${date} ${hour.padStart(2, '0')}${rest} ${zone === 'Z' ? 'GMT' : zone.replace(':', '')}`;
}
