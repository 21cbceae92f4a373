import { W3C_TIMEZONE, w3cDate } from '../types/dates.js';
import { list, matching, oneOf, range, text } from '../types/facets.js';
import { period } from '../types/fields.js';
import type { Vocabulary } from '../vocabulary.js';

const GOOGLE = 'http://www.google.com/schemas';
const GENRE = '(PressRelease|Satire|Blog|OpEd|Opinion|UserGenerated)';

export const sitemap: Vocabulary = {
  title: 'Sitemap',
  namespaces: {
    '': ['http*://www.sitemaps.org/schemas/sitemap/0.9', `${GOOGLE}/sitemap/0.*`],
    video: `${GOOGLE}/sitemap-video/*`,
    news: `${GOOGLE}/sitemap-news/*`,
  },
  fields: () => {
    const date = {
      type: w3cDate,
      isLenient: true,
      demands: [W3C_TIMEZONE, { rule: 'written-seconds', by: 'the sitemap schema' }],
    } as const;
    return [
      { ...date, paths: 'lastmod news:publication_date video:premier_date' },
      ...period(date, {
        name: 'video',
        up: 1,
        start: 'video:publication_date',
        end: 'video:expiration_date',
      }),
      { type: text(12, 2048, 'token'), paths: '(url|sitemap)/loc' },
      { type: oneOf('always hourly daily weekly monthly yearly never'), paths: 'changefreq' },
      { type: range('decimal', 0, 1), paths: 'priority' },

      { type: text(0, 100, 'token'), paths: 'video:video/video:title' },
      { type: text(0, 256, 'token'), paths: 'video:category' },
      { type: text(0, 2048, 'token'), paths: 'video:description' },
      { type: range('integer', 0, 28_800), paths: 'video:duration video:content_segment_loc/@duration' },
      { type: range('decimal', 0, 5), paths: 'video:rating' },
      { type: 'nonNegativeInteger', paths: 'video:view_count' },
      { type: 'positiveInteger', paths: 'video:(season_number|episode_number)' },
      {
        type: oneOf('yes no Yes No YES NO'),
        paths: 'video:(family_friendly|requires_subscription|live) video:player_loc/@allow_embed',
      },
      { type: oneOf('allow deny'), paths: 'video:(restriction|platform)/@relationship' },
      { type: matching('([A-Z]{2}( [A-Z]{2})*)?', 'token', 'list of countries'), paths: 'video:restriction' },
      { type: list(oneOf('web mobile tv')), paths: 'video:platform' },
      {
        type: matching('[A-Z]{3}', 'token', 'currency code'),
        demands: [{ rule: 'currency', by: 'A video sitemap' }],
        paths: 'video:price/@currency',
      },
      { type: oneOf('purchase rent PURCHASE RENT'), paths: 'video:price/@type' },
      { type: oneOf('sd hd SD HD'), paths: 'video:price/@resolution' },
      { type: oneOf('full preview clip interview news other'), paths: 'video:video_type' },
      {
        type: oneOf('tms:series tms:program rovi:series rovi:program freebase url'),
        paths: 'video:id/@type',
      },

      { type: matching('zh-cn|zh-tw|[a-z]{2,3}', 'token', 'news language'), paths: 'news:language' },
      { type: oneOf('Subscription Registration'), paths: 'news:access' },
      { type: matching(`${GENRE}(, ?${GENRE})*`, 'token', 'list of genres'), paths: 'news:genres' },
      {
        type: matching(String.raw`(\w+:\w+(, ?\w+:\w+){0,4})?`, 'token', 'list of stock tickers'),
        paths: 'news:stock_tickers',
      },
    ];
  },
};
