import { expect, test } from 'vitest';
import { mayHoldPlaceholder, placeholderIn } from '../../../server/src/rules/placeholders.js';
import { toCodes } from '../../../shared/src/text/codes.js';

test.each([
  'on «{{ when }}» or {{ then }}',
  'on «{% now "c" %}».',
  'on «<%= when %>».',
  'on «${build.time}».',
  'on «#{when}».',
  'on «$(BuildDate)».',
  'on «@build.time@».',
  'on «@format(when)@».',
  'on «@!when!@».',
  'on «$!when!$».',
  'on «%(when)s».',
  'on «$version$».',
  'on «%DATE%».',
  '« $when »',
  '«{when}»',
])('the placeholder in %s', (marked) => {
  const text = marked.replace(/[«»]/g, '');
  expect(placeholderIn(text)).toEqual({ start: marked.indexOf('«'), end: marked.indexOf('»') - 1 });
  expect(mayHoldPlaceholder(toCodes(text), 0, text.length)).toBe(true);
});

test.each([
  '$5',
  '5%',
  'a@example.org',
  '{1}',
  'on {when}',
  '$when or so',
  '${}',
  'QQ%2Bab%3D',
  '%ab%cd',
  `$apr1$salt$${'a'.repeat(22)}`,
])('%s has none', (text) => expect(placeholderIn(text)).toBeUndefined());

test('the fast path looks only within its bounds', () => {
  expect(mayHoldPlaceholder(toCodes('$abc$'), 1, 4)).toBe(false);
});
