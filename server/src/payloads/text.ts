import { stringOfUnits } from '../../../shared/src/text/units.js';
import { legacyEncoding } from '../xml/encodings/legacy.js';
import { utf8Of } from './bytes.js';

/** Control characters and non-characters: XML has no place for most, and no editor shows them. */
const NOT_TEXT = /[^\P{Cc}\t\n\r]|[\ufffe\uffff]/u;
const DECLARATION = /^<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)/;
const BYTE_ORDER_MARK = '\ufeff';

/** How a text is turned into bytes. */
export interface TextEncoding {
  readonly encoding: string;
  readonly hasByteOrderMark: boolean;
}

export interface DecodedText extends TextEncoding {
  /** Without a byte-order mark. */
  readonly text: string;
  /** Nothing names the encoding: it is the one in which the bytes read best. */
  readonly isGuess: boolean;
}

/** The text that bytes hold, without a byte-order mark; `undefined` unless they are text. */
export function bytesToText(bytes: Uint8Array): string | undefined {
  return decodeText(bytes, true)?.text;
}

/** Unless `isWhole`, the bytes may stop in the middle of a character. */
export function decodeText(bytes: Uint8Array, isWhole: boolean): DecodedText | undefined {
  for (const encoding of evidentEncodings(bytes)) {
    const marked = decodeIn(bytes, encoding, isWhole);
    if (marked === undefined || NOT_TEXT.test(marked)) continue;
    const hasByteOrderMark = marked.startsWith(BYTE_ORDER_MARK);
    return { text: marked.slice(hasByteOrderMark ? 1 : 0), encoding, hasByteOrderMark, isGuess: false };
  }
  return guessedText(bytes, isWhole);
}

/** With any byte-order mark; `undefined` if the bytes are not in that encoding, or it is unknown. */
export function decodeIn(bytes: Uint8Array, encoding: string, isWhole = true): string | undefined {
  if (!isUnicode(encoding)) {
    const text = legacyEncoding(encoding)?.decode(bytes);
    const whole = isWhole ? text : text?.replace(/\ufffd$/, '');
    return whole?.includes('\ufffd') ? undefined : whole;
  }
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes, { stream: !isWhole });
  } catch {
    return undefined;
  }
}

/** The bytes, or else the first character that the encoding does not have. */
export function encodeIn(text: string, { encoding, hasByteOrderMark }: TextEncoding): Uint8Array | string {
  const half = /\p{Cs}/u.exec(text);
  if (half) return half[0];
  if (!isUnicode(encoding)) return legacyBytesOf(text, encoding);
  const marked = hasByteOrderMark ? BYTE_ORDER_MARK + text : text;
  if (encoding === 'UTF-8') return utf8Of(marked);
  const view = new DataView(new ArrayBuffer(marked.length * 2));
  for (let index = 0; index < marked.length; index++) {
    view.setUint16(index * 2, marked.charCodeAt(index), encoding === 'UTF-16LE');
  }
  return new Uint8Array(view.buffer);
}

function isUnicode(encoding: string): boolean {
  return encoding.startsWith('UTF-');
}

/** Nearly any bytes pass for UTF-16 or a legacy encoding, so here those are tried only on evidence. */
function evidentEncodings(bytes: Uint8Array): string[] {
  const head = stringOfUnits(bytes.subarray(0, 100));
  if (head.startsWith('\xff\xfe') || /^(?:[ -~]\0){4}/.test(head)) return ['UTF-16LE'];
  if (head.startsWith('\xfe\xff') || /^(?:\0[ -~]){4}/.test(head)) return ['UTF-16BE'];
  const declared = DECLARATION.exec(head)?.[1];
  return declared && !/^utf/i.test(declared) ? [declared, 'UTF-8'] : ['UTF-8'];
}

/** Encodings to guess, each with its usual non-ASCII characters and how many of those count as evidence. */
const GUESSES: readonly (readonly [encoding: string, usual: RegExp, fewest: number])[] = [
  ['windows-1252', /(?<![^\0-\x7f]{3})[À-ÿŒœŠšŽž€£§°«»¿¡–—‘’“”„…\xa0©®µ²³½](?![^\0-\x7f]{3})/g, 1],
  ['Shift_JIS', /[\u3000-\u30ff\u4e00-\u9fff\uff01-\uff5e]/g, 8],
  ['EUC-KR', /[\uac00-\ud7a3]/g, 8],
  ['windows-1251', /(?<![а-яё])[А-ЯЁ]|[а-яё«»–—№]/g, 8],
  ['GBK', /[\u3000-\u303f\u4e00-\u9fff\uff01-\uff5e“”]/g, 16],
];
/** Fewer than one in ten thousand random runs of this length have no control character. */
const LONGEST_TEXT_BY_CHANCE = 80;
const GUESS_SAMPLE = 4096;

function guessedText(bytes: Uint8Array, isWhole: boolean): DecodedText | undefined {
  const sample = bytes.subarray(0, GUESS_SAMPLE);
  if (sample.some((byte) => byte < 0x20 && byte !== 9 && byte !== 10 && byte !== 13)) return undefined;
  const best = GUESSES.find(([encoding, usual, fewest]) => {
    const text = decodeIn(sample, encoding, isWhole && sample.length === bytes.length) ?? '';
    const count = text.match(usual)?.length ?? 0;
    const foreign = text.replace(/[\0-\x7f]+/g, '').length;
    return count >= fewest && count >= foreign * 0.95 && (fewest > 1 || readsAsWords(text, foreign));
  });
  const encoding = best?.[0] ?? (bytes.length > LONGEST_TEXT_BY_CHANCE ? GUESSES[0][0] : undefined);
  const text = encoding && decodeIn(bytes, encoding, isWhole);
  if (!encoding || !text || NOT_TEXT.test(text)) return undefined;
  return { text, encoding, hasByteOrderMark: false, isGuess: true };
}

/** In a language that is written in Latin letters, most of them are ASCII, and words do not change case. */
function readsAsWords(text: string, foreign: number): boolean {
  if (text.length > LONGEST_TEXT_BY_CHANCE) return foreign * 3 <= text.length;
  const plain = text.replace(/[^A-Za-z\d\s.,;:]/g, '').length;
  return (
    plain * 5 >= text.length * 3 &&
    /[A-Za-z]{2}/.test(text) &&
    !/\p{Ll}\p{Lu}\p{Lu}|\p{Ll}[À-Þ]|[\\^`|~]/u.test(text)
  );
}

/** The platform only decodes these, so the way back is found by decoding every byte and every pair. */
function legacyBytesOf(text: string, name: string): Uint8Array | string {
  const encoding = legacyEncoding(name)!;
  const codes = new Map<string, number[]>();
  const learn = (...code: number[]) => {
    const character = encoding.decode(Uint8Array.from(code));
    if (character === '\ufffd' || [...character].length !== 1) return false;
    if (!codes.has(character)) codes.set(character, code);
    return true;
  };
  for (let first = 0; first < 0x100; first++) {
    if (!learn(first)) for (let second = 0x40; second < 0x100; second++) learn(first, second);
  }
  const bytes = new Uint8Array(text.length * 2);
  let length = 0;
  for (const character of text) {
    const code = codes.get(character);
    if (!code) return character;
    for (const byte of code) bytes[length++] = byte;
  }
  return bytes.subarray(0, length);
}
