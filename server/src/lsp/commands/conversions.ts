import type { Outcome } from '../../../../shared/src/protocol.js';
import { trimmedBounds } from '../../../../shared/src/text/characters.js';
import type { BinaryType } from '../../../../shared/src/values/lexical/alphabets.js';
import { base64ToHex, hexToBase64, rewrapBase64 } from '../../conversions/binary.js';
import {
  addDuration,
  convertTimezone,
  dateTimeToEpoch,
  difference,
  epochToDateTime,
} from '../../conversions/calendar.js';
import type { Conversion } from '../../conversions/conversion.js';
import { systemZone } from '../../dates/zones.js';
import type { PreviewOptions } from '../../previews/index.js';
import { decodeInPlace, encodeInPlace } from '../payloads/recoding.js';
import { Refusal } from '../requests.js';
import type { Command, Invocation } from '../invocation.js';
import { type Selected, Word } from '../selections/index.js';
import { fittedToField, xsdTextOf } from './typed-values.js';

type Convert = (
  value: Selected,
  options: PreviewOptions,
  answer: string,
  invocation: Invocation,
) => Conversion;

type ConvertText = (text: string, options: PreviewOptions, answer: string) => Conversion;

interface ConversionCommand {
  readonly word: RegExp;
  readonly convert: Convert;
  /** The result may have no clear end, so it is left selected for the command that undoes this one. */
  readonly selects?: boolean;
  /** The value keeps its type, so the result gets that type's spelling, and has to be valid for it. */
  readonly keepsType?: boolean;
  readonly question?: (options: PreviewOptions) => Outcome;
}

/** The commands that put one value in the place of another. */
export const CONVERSIONS = {
  encodeBase64: encoding('base64Binary'),
  encodeHex: encoding('hexBinary'),
  decodeBase64: decoding('base64Binary'),
  decodeHex: decoding('hexBinary'),
  base64ToHex: converting({ word: Word.binary, convert: keepingOuterSpace(base64ToHex) }),
  hexToBase64: converting({ word: Word.binary, convert: keepingOuterSpace(hexToBase64) }),
  epochToDateTime: converting({
    word: Word.calendar,
    convert: keepingOuterSpace(epochToDateTime),
  }),
  dateTimeToEpoch: converting({
    word: Word.calendar,
    convert: onDate(dateTimeToEpoch),
  }),
  convertTimezone: converting({
    word: Word.calendar,
    convert: onDate((text, options, zone) => convertTimezone(text, zone, options)),
    keepsType: true,
    question: ({ timeZones = [] }) => {
      const local = systemZone();
      const zones = new Set(['UTC', local, ...timeZones, ...Intl.supportedValuesOf('timeZone')]);
      const choices = [...zones].map((value) => ({
        value,
        description: value === local ? 'Local time' : undefined,
      }));
      const none = { value: 'none', description: 'Remove the timezone, and keep the time as written' };
      choices.splice(local === 'UTC' ? 1 : 2, 0, none);
      return { kind: 'ask', prompt: 'Pick a timezone, or type an offset such as +05:30', choices };
    },
  }),
  addDuration: converting({
    word: Word.calendar,
    convert: onDate((text, options, duration) => addDuration(text, duration, options)),
    keepsType: true,
    question: () =>
      ask('Pick a duration to add, or type one such as P1DT12H or -PT30M', [
        ['PT1H', 'An hour'],
        ['P1D', 'A day'],
        ['P7D', 'A week'],
        ['P1M', 'A month'],
        ['P1Y', 'A year'],
        ['-P1D', 'A day earlier'],
      ]),
  }),
  rewrapBase64: converting({
    word: Word.binary,
    convert: (value, options, answer, invocation) => {
      const width = /^\s*\d+\s*$/.test(answer) ? Number(answer) : NaN;
      if (width > 0 && value.literal?.site.isAttribute) {
        return {
          ok: false,
          message: 'An attribute cannot be wrapped, as XML reads its line breaks as spaces',
        };
      }
      const wrapping = { width, separator: `\n${indentOf(value)}` };
      return keepingOuterSpace((text) => rewrapBase64(text, wrapping))(value, options, answer, invocation);
    },
    keepsType: true,
    question: () =>
      ask('Pick a line width, or type one', [
        ['76', 'As in MIME'],
        ['64', 'As in PEM'],
        ['0', 'One line'],
      ]),
  }),
};

export async function tellDifference(invocation: Invocation): Promise<Outcome> {
  const values = await invocation.values(Word.calendar);
  if (values.length !== 2) throw new Refusal('Select two values, or put a cursor in each');
  const result = difference(xsdTextOf(values[0]), xsdTextOf(values[1]), await invocation.options());
  if (!result.ok) throw new Refusal(result.message);
  return { kind: 'inform', message: `${result.note} (${result.text})`, copyable: result.text };
}

function encoding(type: BinaryType): Command {
  return converting({
    word: Word.any,
    convert: (value, _, __, invocation) => encodeInPlace(invocation, value, type),
  });
}

function decoding(type: BinaryType): Command {
  return converting({
    word: Word.binary,
    convert: (value, _, __, invocation) => decodeInPlace(invocation, value, type),
    selects: true,
  });
}

/** All selections change, or none does. */
function converting({ word, convert, keepsType, question, selects }: ConversionCommand): Command {
  return async (invocation) => {
    const options = await invocation.options();
    const values = await invocation.values(word);
    const { answer } = invocation;
    if (question && answer === undefined) return question(options);
    const typed = invocation.document?.current?.analysis.document;
    const notes = new Set<string>();
    const edits = values.flatMap((value) => {
      const refuse = (reason: string) =>
        new Refusal(values.length > 1 ? `${reason} (line ${value.range.start.line + 1})` : reason);
      const result = convert(value, options, answer ?? '', invocation);
      if (!result.ok) throw refuse(result.message);
      const fitted = keepsType ? fittedToField(value, result.text, typed) : result;
      if (!fitted.ok) throw refuse(fitted.message);
      for (const { note } of [result, fitted]) if (note) notes.add(note);
      return value.replace(fitted.text);
    });
    const outcome = invocation.edited(edits, [...notes]);
    const isSelected = selects && values.every(({ literal }) => !literal);
    return isSelected && outcome.kind === 'edit' ? { ...outcome, selects } : outcome;
  };
}

function onDate(convert: ConvertText): Convert {
  return (value, ...rest) => keepingOuterSpace(convert)({ ...value, text: xsdTextOf(value) }, ...rest);
}

/** White space that was selected along with a value stays where it is. */
function keepingOuterSpace(convert: ConvertText): Convert {
  return ({ text }, options, answer) => {
    const [start, end] = trimmedBounds(text);
    const result = convert(text.slice(start, end), options, answer);
    return result.ok ? { ...result, text: text.slice(0, start) + result.text + text.slice(end) } : result;
  };
}

const INDENT_SEARCH = 1024;

/** The indentation after the value's first line break. */
function indentOf({ literal, text }: Selected): string {
  return /\n([ \t]*)\S/.exec(literal?.head(INDENT_SEARCH) ?? text.slice(0, INDENT_SEARCH))?.[1] ?? '';
}

function ask(prompt: string, choices: readonly [value: string, description: string][]): Outcome {
  return { kind: 'ask', prompt, choices: choices.map(([value, description]) => ({ value, description })) };
}
