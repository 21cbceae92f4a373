import type { Demand } from '../../typing/demands.js';
import { dateSyntax, W3C_TIMEZONE, w3cDate } from '../types/dates.js';
import { RFC_822 } from '../types/rfc-822.js';
import type { Vocabulary } from '../vocabulary.js';

const WEEKDAY: readonly Demand[] = [{ rule: 'weekday', by: 'RFC 822' }];

export const rss: Vocabulary = {
  title: 'RSS',
  namespaces: {
    '': ['', 'http://backend.userland.com/rss2'],
    rss1: 'http://purl.org/rss/1.0/',
    dc: 'http://purl.org/dc/elements/1.1/',
    sy: 'http://purl.org/rss/1.0/modules/syndication/',
    wp: ['http://wordpress.org/export/*', 'https://wordpress.org/export/*'],
  },
  roots: 'rss',
  fields: () => [
    // A WordPress export gives a draft no date, or the one that PHP makes of 0000-00-00.
    {
      type: dateSyntax({ ...RFC_822, blanks: /^\w{3}, 30 Nov -0001 00:00:00 [+-]\d{4}$/ }),
      allowsEmpty: true,
      isLenient: true,
      demands: WEEKDAY,
      paths: '/rss/channel/wp:wxr_version~item/pubDate',
    },
    {
      type: dateSyntax(RFC_822),
      isLenient: true,
      demands: WEEKDAY,
      paths: '/rss/channel/(pubDate|lastBuildDate) /rss/channel/item/(pubDate|expirationDate)',
    },
    {
      type: w3cDate,
      demands: [W3C_TIMEZONE],
      paths: '/rss/channel/dc:date /rss/channel/item/dc:date rss1:(channel|item)/dc:date sy:updateBase',
    },
  ],
};
