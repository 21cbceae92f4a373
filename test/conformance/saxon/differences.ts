import { parseValue } from '../../../shared/src/values/index.js';
import { type Operation, perform } from '../value-operations.js';

interface Difference {
  /** As docs/library.md names it. */
  name: string;
  explains(operation: Operation, ours: string, saxons: string): boolean;
}

const isError = (answer: string) => answer.startsWith('!');
const literals = ({ a, b }: Operation) => (b ? [a, b] : [a]);
const parsed = (operation: Operation, text: string) =>
  perform({ ...operation, op: 'parse', a: { ...operation.a, text } });

function offsetOf(text: string): number | undefined {
  const match = /Z$|([+-])(\d\d):(\d\d)$/.exec(text);
  if (!match) return undefined;
  return match[1] ? Number(`${match[1]}1`) * (Number(match[2]) * 60 + Number(match[3])) : 0;
}

/** Where the library departs from Saxon-HE 9.9 on purpose. Each test is as narrow as its cause. */
export const DIFFERENCES: Difference[] = [
  {
    name: 'Long fractions',
    explains: (operation, ours, saxons) =>
      operation.op === 'parse' &&
      /\.\d{10}/.test(operation.a.text) &&
      saxons === parsed(operation, operation.a.text.replace(/(\.\d{9})\d+/, '$1')) &&
      !isError(ours),
  },
  {
    name: 'Long numbers in a duration',
    explains: ({ op, a }, ours, saxons) =>
      op === 'parse' &&
      saxons === '!FODT0002' &&
      (ours === '!FODT0001' || (a.text.match(/\d+/g) ?? []).some((digits) => Number(digits) >= 2 ** 31)),
  },
  {
    name: 'Misspelt and too large',
    explains: ({ op, a }, ours, saxons) =>
      op === 'parse' && /\d{10}/.test(a.text) && ours === '!FORG0001' && saxons === '!FODT0001',
  },
  {
    name: 'Canonical dates',
    explains: (operation, ours) => {
      const offset = offsetOf(operation.a.text) ?? 0;
      const isMoved = operation.a.type === 'date' && (offset > 720 || offset <= -720);
      return operation.op === 'canonical' && isMoved && ours === parsed(operation, operation.a.text);
    },
  },
  {
    name: 'Offsets past 14:00',
    explains: (operation, ours, saxons) =>
      operation.op === 'parse' &&
      ours === '!FORG0001' &&
      /[+-]14:(?!00)[0-5]\d$/.test(saxons) &&
      parsed(operation, operation.a.text.replace(/\d\d(?=\s*$)/, '00')) === saxons.replace(/\d\d$/, '00'),
  },
  {
    name: 'Malformed durations',
    explains: ({ op, a }, ours, saxons) =>
      op === 'parse' && /^\s*-?P.*T.*(T|\.\s*$)/.test(a.text) && ours === '!FORG0001' && !isError(saxons),
  },
  {
    name: 'A zero duration',
    explains: ({ op, to }, ours, saxons) =>
      op === 'cast' && to === 'duration' && ours === 'PT0S' && saxons === 'P0M',
  },
  {
    name: 'Distant years',
    explains: (operation, ours, saxons) =>
      ['add', 'subtract', 'julian', 'epoch'].includes(operation.op) &&
      !isError(ours) &&
      !isError(saxons) &&
      [...literals(operation).map(({ text }) => text), ours].some(
        (text) => Number(/^-(\d+)-/.exec(text)?.[1]) >= 4712,
      ),
  },
  {
    name: 'Shifts of a day or more',
    explains: ({ op, a, b }, ours, saxons) => {
      if (op !== 'adjust' || !b || isError(ours) || Math.abs(offsetOf(ours)! - offsetOf(a.text)!) < 1440)
        return false;
      return /(^|T)24:/.test(saxons) || !parseValue(a.type, saxons).ok;
    },
  },
  {
    name: 'Map keys',
    explains: (operation, ours) =>
      operation.op === 'sameKey' &&
      ours === 'false' &&
      !operation.a.type.startsWith('dateTime') &&
      literals(operation).every(({ text }) => offsetOf(text) !== undefined) &&
      perform({ ...operation, op: 'eq' }) === 'false',
  },
  {
    name: 'A time minus a date',
    explains: ({ op, a }, ours, saxons) =>
      op === 'subtract' && a.type === 'time' && ours === '!XPTY0004' && saxons === '!unknown',
  },
];
