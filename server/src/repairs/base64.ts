import { completeness, isPrintableAscii, octetsOf } from '../payloads/signatures.js';
import { withoutInvisibles, withoutQuotes } from '../datatypes/plain-text.js';
import { MAY_BE_CUT, type Reading } from '../datatypes/reading.js';
import { firstCertificateIn, fromHex, joinedBase64, withoutLeftoverBits } from './recode.js';

const NOT_BASE64 = /[^A-Za-z\d+/=\s]/g;
const PEM_BLOCK = /-{3,9} ?BEGIN ([A-Z\d ]{1,40}?) ?-{3,9}/;
const PEM_END = /-{3,9} ?END ([A-Z\d ]{1,40}?) ?-{3,9}/;
const WORDS =
  /^(?:[A-Z]?[a-z]{2,}|(?:[A-Z]?[a-z]+|[A-Z]+|\d+)(?:[-_/ ](?:[A-Z]?[a-z]+|[A-Z]+|\d+))+|NULL|TODO|TBD)$/;
const URI_OR_FILE_NAME = /^[a-z]+:|\.[a-z][a-z\d]{1,4}$/;
const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
/** Keys, digests and short strings are often written unpadded. Longer values lose their end by accident. */
const LONGEST_UNPADDED = 128;
const SHORTEST_WITH_STRAY_CHARACTERS = 16;
const MOST_STRAY_CHARACTERS = 3;

/** A value under repair, with the actions taken so far and their doubts. */
class Draft {
  readonly actions: string[] = [];
  readonly doubts: string[] = [];

  constructor(public text: string) {}

  change(action: string, text: string, doubt?: string): boolean {
    if (text === this.text) return false;
    this.text = text;
    this.actions.push(action);
    if (doubt) this.doubts.push(doubt);
    return true;
  }
}

/** Line breaks and indentation inside the value stay where they are. */
export function readBase64(source: string, withGuesses: boolean): Reading[] {
  const draft = new Draft(source);
  draft.change('remove the invisible characters', withoutInvisibles(source));
  draft.change('remove the quotes', withoutQuotes(draft.text.replace(/^b(?='[^']*'$)/, '')));
  draft.change('undo the escaping', unescaped(draft.text));
  draft.change('remove the data: prefix', draft.text.replace(/^data:[^,\s]{0,200};base64,\s*/i, ''));
  removeArmour(draft);
  if (draft.text === '' || isSomethingElse(draft.text)) return [];

  const certificate = firstCertificateIn(draft.text);
  if (certificate) {
    draft.change(certificate.action, certificate.text, certificate.doubt);
    return [draft];
  }

  const asHex = fromHex(draft.text);
  if (asHex.length > 0) draft.doubts.push('though it looks like hex');
  else if (/^-?\d+$/.test(draft.text)) draft.doubts.push('though it looks like a number');
  const isUrlSafe =
    !/[+/]/.test(draft.text) &&
    draft.change('convert from base64url', draft.text.replaceAll('-', '+').replaceAll('_', '/'));
  if (!removeStrayCharacters(draft)) return asHex;
  if (!withGuesses && draft.doubts.length > 0) return [];
  return [...asHex, ...withPlusesForSpaces(draft), ...withRightEnd(draft, isUrlSafe)];
}

/** The repair for a certificate that was encoded as PEM or base64, and then as base64 again. */
export function decodedOnce(text: string): Reading[] {
  const inner = new Draft(octetsOf(text.replace(/\s+/g, '')).trim());
  removeArmour(inner);
  return [{ text: inner.text, doubts: ['the value changes', ...inner.doubts], actions: ['decode it once'] }];
}

/** Escapes of JSON, URLs and XML that were never undone. */
function unescaped(text: string): string {
  return text
    .replace(/(?:\\r)?\\n|(?:%0D)?%0A|&#(?:10|xA);/gi, '\n')
    .replace(/\\r|&#(?:13|xD);/gi, '')
    .replace(/(?:%|\\u00)(2B|2F|3D)/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .replaceAll('\\/', '/')
    .trim();
}

function removeArmour(draft: Draft): void {
  const { text } = draft;
  const [begin, end] = [PEM_BLOCK.exec(text), PEM_END.exec(text)];
  if (!begin && !end) return;
  const body = text.slice(begin ? begin.index + begin[0].length : 0, end?.index).trim();
  const after = end ? text.slice(end.index + end[0].length) : '';
  let doubt: string | undefined;
  if (!begin || !end || begin[1] !== end[1]) doubt = MAY_BE_CUT;
  else if (PEM_BLOCK.test(after)) doubt = 'keeping only the first block';
  else if (begin.index > 0 || after !== '') doubt = 'dropping the text around it';
  draft.change('remove the PEM armour', body, doubt);
}

/** A placeholder, a path or an identifier, which would become valid and stay wrong. */
function isSomethingElse(text: string): boolean {
  return (
    text.length <= LONGEST_UNPADDED &&
    (UUID.test(text) ||
      URI_OR_FILE_NAME.test(text) ||
      (WORDS.test(text) && !isPrintableAscii(octetsOf(text))))
  );
}

/** Whether only base64's own characters are left. */
function removeStrayCharacters(draft: Draft): boolean {
  const first = draft.text.search(NOT_BASE64);
  if (first < 0) return true;
  if (draft.text.length < SHORTEST_WITH_STRAY_CHARACTERS) return false;
  const rest = draft.text.replace(NOT_BASE64, '');
  // Unless what is left comes out even, the stray characters have replaced real ones.
  if (draft.text.length - rest.length > MOST_STRAY_CHARACTERS || rest.replace(/\s+/g, '').length % 4 !== 0)
    return false;
  return draft.change('remove the stray characters', rest.trim(), 'though the data may be damaged');
}

/** Decoding a URL or a form turns each + into a space, and base64 passes over spaces. */
function withPlusesForSpaces(draft: Draft): Reading[] {
  const { text, actions, doubts } = draft;
  if (/[+\r\n]/.test(text) || !text.includes(' ')) return [];
  const lines = text.split(' ').slice(0, -1);
  if (lines.every((line) => line.length === lines[0].length && line.length % 4 === 0)) return [];
  const restored = {
    text: text.replaceAll(' ', '+'),
    actions: [...actions, 'restore + for each space'],
    doubts: [...doubts, 'a guess'],
  };
  draft.doubts.push('ignoring the spaces');
  return [restored];
}

function withRightEnd(draft: Draft, isUrlSafe: boolean): Reading[] {
  const compact = draft.text.replace(/\s+/g, '');
  const firstPad = compact.indexOf('=');
  const data = firstPad < 0 ? compact : compact.slice(0, firstPad);
  const padding = compact.slice(data.length);
  if (/[^=]/.test(padding)) {
    // A file that is whole does not go on in the next part.
    if (completeness(data) === 'whole') return [];
    draft.change('join the parts into one value', joinedBase64(draft.text), 'if they belong together');
    return [draft];
  }
  if (data === '' || data.length % 4 === 1) return [];

  const needed = '='.repeat(-data.length & 3);
  const state = completeness(data);
  if (state === 'cut') draft.doubts.push('though the content is cut short');
  if (padding !== needed) {
    const isSure = state !== 'unknown' || endsOnPurpose(data, padding !== '', isUrlSafe);
    const body = padding === '' ? draft.text : draft.text.slice(0, draft.text.indexOf('=')).trimEnd();
    const action = padding === '' ? 'add the missing padding' : 'correct the padding';
    draft.change(action, body + needed, isSure ? undefined : MAY_BE_CUT);
  }
  draft.change(
    'clear the leftover bits',
    withoutLeftoverBits(draft.text, needed.length),
    'though the data may be damaged',
  );
  return [draft];
}

/** For content of no known format. Padding of the wrong length suggests that a character was lost or gained. */
function endsOnPurpose(data: string, hasWrongPadding: boolean, isUrlSafe: boolean): boolean {
  if (isUrlSafe && !hasWrongPadding) return true;
  if (data.length > LONGEST_UNPADDED) return false;
  const octets = octetsOf(data);
  if (isPrintableAscii(octets)) return true;
  const hasUsualSize = octets.length <= 16 || octets.length % 4 === 0;
  return hasUsualSize && !hasWrongPadding;
}
