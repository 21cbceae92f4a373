import { w3cDate } from '../spellings/dates.js';
import type { Vocabulary } from '../vocabulary.js';

export const sitemap: Vocabulary = {
  title: 'Sitemap',
  namespaces: {
    '': ['http*://www.sitemaps.org/schemas/sitemap/0.9', 'http://www.google.com/schemas/sitemap/0.*'],
    video: 'http://www.google.com/schemas/sitemap-video/*',
    news: 'http://www.google.com/schemas/sitemap-news/*',
  },
  fields: [
    {
      type: w3cDate,
      paths: 'lastmod news:publication_date video:(publication_date|expiration_date|premier_date)',
    },
  ],
};
