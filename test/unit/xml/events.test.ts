// The scanner tells of each element's start and end, whether it reads the tags or predicts them.
import { expect, test } from 'vitest';
import { IGNORES_CONTENT } from '../../../server/src/xml/handler.js';
import { Scanner } from '../../../server/src/xml/scanner.js';
import { initialState } from '../../../server/src/xml/state.js';
import { StringSource } from '../../../server/src/xml/text-source.js';

function eventsOf(text: string, learningCost = Infinity, size = Infinity) {
  const events = [];
  let predicted = 0;
  const values = {
    holdLimit: () => -1,
    remember: (_tag, { data }) => ({
      start: () => void (predicted++, events.push(`<${data}`)),
      attribute() {},
      tryTakeValue: () => true,
      absentValue() {},
    }),
  };
  const handler = {
    ...IGNORES_CONTENT,
    values,
    startElement: (_cursor, { localName }) => (events.push(`<${localName}`), localName),
    endElement: ({ window }, name, depth, end) => events.push(`${name}> ${depth} ${window.start + end}`),
  };
  const scanner = new Scanner(new StringSource(text), handler, undefined, learningCost);
  for (let end = 0, state = initialState(''); end < text.length;)
    ({ end, state } = scanner.step(end, end + size, state));
  return { events, predicted };
}

test('each element ends once, past its last tag', () => {
  expect(eventsOf('<a><b/><c>1</c><d>&lt;</d ></a>').events).toEqual([
    '<a',
    '<b',
    'b> 2 7',
    '<c',
    'c> 2 15',
    '<d',
    'd> 2 27',
    'a> 1 31',
  ]);
});

test('an end tag also ends the elements that were left open inside, innermost first', () => {
  expect(eventsOf('<a><b><c><d/></a>').events.slice(-3)).toEqual(['c> 3 17', 'b> 2 17', 'a> 1 17']);
});

test('a misspelt end tag ends its element', () => {
  expect(eventsOf('<a><b>1</x></a>').events).toEqual(['<a', '<b', 'b> 2 11', 'a> 1 15']);
});

test.each([Infinity, 100, 7])('predicted tags give the same events, in steps of %d', (size) => {
  const text = `<a>${'\n <b x="1">\n  <c>1</c><d/>\n </b>'.repeat(50)}</a>`;
  const { events, predicted } = eventsOf(text, 0, size);
  expect(events).toEqual(eventsOf(text).events);
  if (size >= 100) expect(predicted).toBeGreaterThan(100);
});
