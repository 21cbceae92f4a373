import { dateSyntax, isSomeDate, type DateSyntax } from '../types/dates.js';
import { range } from '../types/facets.js';
import type { Vocabulary } from '../vocabulary.js';

const TIME: DateSyntax = { name: 'Evernote time', layout: 'YYYYMMDDThhmmssZ', example: '20240531T093000Z' };
/** The last day that JavaScript has, 13 September 275760, which exports hold as a task's due date. */
const NEVER = /^2757600913T000000Z$/;
const ATTRIBUTES = '(note-attributes|resource-attributes)';

export const evernote: Vocabulary = {
  title: 'Evernote',
  namespaces: { '': '' },
  roots: 'en-export',
  fields: () => [
    {
      type: dateSyntax(TIME),
      allowsEmpty: true,
      paths: '/en-export/@export-date (note|task)/(created|updated)',
    },
    // Importers can do without these.
    {
      type: dateSyntax({ ...TIME, blanks: NEVER, isTolerated: isSomeDate }),
      allowsEmpty: true,
      paths: `${ATTRIBUTES}/(subject-date|reminder-time|reminder-done-time|timestamp) task/dueDate`,
    },
    { type: range('double', -90, 90), allowsEmpty: true, paths: `${ATTRIBUTES}/latitude` },
    { type: range('double', -180, 180), allowsEmpty: true, paths: `${ATTRIBUTES}/longitude` },
    { type: 'double', allowsEmpty: true, paths: `${ATTRIBUTES}/altitude` },
    { type: 'integer', allowsEmpty: true, paths: 'resource/(width|height|duration)' },
    { type: 'base64Binary', paths: 'resource/(data|alternate-data)' },
  ],
};
