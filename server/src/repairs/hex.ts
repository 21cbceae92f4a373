import { withoutInvisibles, withoutLookAlikes, withoutQuotes } from '../datatypes/plain-text.js';
import { MAY_BE_CUT, type Reading } from '../datatypes/reading.js';
import { fromBase64 } from './recode.js';

const NOT_HEX = /[^\da-f]/i;
const PREFIX = /(?<![\da-f])0x|\\x|%(?=[\da-f]{2})|^[#$]|^&h/gi;
const SEPARATOR = /[\s:,;.-]+/;
const TIME_OR_RANGE = /^\d+(?:[:-]\d+){1,2}$/;

export function readHex(source: string, withGuesses: boolean): Reading[] {
  const actions: string[] = [];
  let text = withoutInvisibles(source);
  if (text !== source) actions.push('remove the invisible characters');
  const step = (action: string, next: string) => {
    if (next !== text) actions.push(action);
    text = next;
  };
  step('replace the look-alike characters', withoutLookAlikes(text));
  step('remove the quotes', withoutQuotes(text.replace(/^x(?='.*'$)/i, '')));
  step('remove the brackets', /^(?:\{[^]*\}|\[[^]*\])$/.test(text) ? text.slice(1, -1).trim() : text);
  const unmarked = text.replace(PREFIX, ' ').replace(/(?<=[\da-f])h$/i, '');
  const isMarked = unmarked !== text;
  step(/h$/i.test(text) ? 'remove the suffix' : 'remove the prefix', unmarked.trim());

  const groups = text.split(SEPARATOR);
  const digits = groups.join('');
  if (digits === '') return [];
  if (NOT_HEX.test(digits))
    return withGuesses ? [...withDigitsForLetters(digits), ...fromBase64(source)] : [];
  if (/[:,;.-]/.test(text)) actions.push('remove the separators');
  else if (groups.length > 1 && (!isMarked || /\s/.test(source))) actions.push('remove the white space');

  const doubts = groups.length > 1 ? doubtsAboutGroups(groups, text, isMarked) : [];
  const padded = (padding: string, hex: string) => ({
    text: hex,
    doubts: [MAY_BE_CUT],
    actions: [...actions, padding],
  });
  if (
    groups.length > 1 &&
    groups.some((group) => group.length === 1) &&
    groups.every((group) => group.length <= 2)
  ) {
    return [
      padded('give each byte two digits', groups.map((group) => group && group.padStart(2, '0')).join('')),
    ];
  }
  if (digits.length % 2 === 0) return [{ text: digits, doubts, actions }];
  return [padded('add a zero at the start', `0${digits}`), padded('add a zero at the end', `${digits}0`)];
}

function doubtsAboutGroups(groups: readonly string[], text: string, isMarked: boolean): string[] {
  const width = groups[0].length;
  const last = groups[groups.length - 1];
  if (width === 0 || last === '') return [MAY_BE_CUT];
  const isWrapped = !/[:,;.-]/.test(text);
  const isEven = groups.every(
    (group, index) =>
      group.length === width || (isWrapped && index === groups.length - 1 && group.length < width),
  );
  if (!isEven || width % 2 === 1) return ['though the groups are uneven'];
  if (isMarked && width > 2) return ['highest byte first'];
  if (/[:,;.-] *[:,;.-]/.test(text)) return ['though a group may be missing'];
  if (!isMarked && TIME_OR_RANGE.test(text)) return ['though it may be a time, a date or a range'];
  const mayBeDecimal = !isMarked && /[,;.]/.test(text) && !/[a-f]/i.test(text);
  return mayBeDecimal ? ['though the numbers may be decimal'] : [];
}

/** Only where the slips are few: a word is not a mistyped number. */
function withDigitsForLetters(digits: string): Reading[] {
  const text = digits.replace(/o/gi, '0').replace(/[lI]/g, '1');
  if (NOT_HEX.test(text) || digits.replace(/[^olI]/gi, '').length * 3 > digits.length) return [];
  return [{ text, doubts: ['a guess'], actions: ['read O as 0 and l as 1'] }];
}
