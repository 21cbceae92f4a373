import { w3cDate } from '../spellings/dates.js';
import { rfc822Date } from '../spellings/rfc-822.js';
import type { Vocabulary } from '../vocabulary.js';

export const rss: Vocabulary = {
  title: 'RSS',
  namespaces: {
    '': ['', 'http://backend.userland.com/rss2'],
    rss1: 'http://purl.org/rss/1.0/',
    dc: 'http://purl.org/dc/elements/1.1/',
    sy: 'http://purl.org/rss/1.0/modules/syndication/',
  },
  fields: [
    {
      type: rfc822Date,
      paths: '/rss/channel/(pubDate|lastBuildDate) /rss/channel/item/(pubDate|expirationDate)',
    },
    {
      type: w3cDate,
      paths: '/rss/channel/dc:date /rss/channel/item/dc:date rss1:(channel|item)/dc:date sy:updateBase',
    },
  ],
};
