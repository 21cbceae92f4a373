import type { DateSyntax } from './dates.js';

/** The dates of email, which RSS and some test reports borrow. */
export const RFC_822: DateSyntax = {
  name: 'RFC 822 date',
  layout: 'Weekday, DD Month YYYY hh:mm:ss Zone',
  alsoReads: ['[Weekday,[ ]]Day Month Year hh:mm[:ss] Zone[ Comment]'],
  example: 'Fri, 31 May 2024 09:30:00 GMT',
};
