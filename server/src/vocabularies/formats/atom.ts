import { W3C_TIMEZONE, w3cDate } from '../types/dates.js';
import type { Vocabulary } from '../vocabulary.js';

export const atom: Vocabulary = {
  title: 'Atom',
  namespaces: {
    '': 'http://www.w3.org/2005/Atom',
    atom03: 'http://purl.org/atom/ns#',
    app: 'http://www.w3.org/2007/app',
    at: 'http://purl.org/atompub/tombstones/1.0',
    thr: 'http://purl.org/syndication/thread/1.0',
  },
  fields: () => [
    {
      type: 'dateTime',
      demands: [{ rule: 'timezone', wants: 'required', by: 'Atom (RFC 3339)', isFatal: true }],
      paths: '(updated|published) app:edited at:deleted-entry/@when link/@thr:updated',
    },
    { type: w3cDate, demands: [W3C_TIMEZONE], paths: 'atom03:modified' },
    { type: w3cDate, paths: 'atom03:(issued|created)' },
    // Content is base64 unless its media type is one of text or of XML.
    { paths: "content[@src] content[@type='*xml'] content[@type='image/svg*']" },
    {
      type: 'base64Binary',
      declared: ['mediaType', '@type'],
      paths: `content[@type='image/*'] content[@type='audio/*'] content[@type='video/*']
        content[@type='application/pdf'] content[@type='application/zip']
        content[@type='application/octet-stream'] atom03:content[@mode='base64']`,
    },
  ],
};
