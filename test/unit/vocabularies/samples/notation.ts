// Samples of the values in each format, one place to a line:
//
//   @ urn:default p=urn:other /root &id=7   What follows has these namespaces, lies under /root, and comes after <id>7</id>.
//   order[kind=gift]/@sent 1 !x ?0          1 gets no finding there, x an error, and 0 a warning or an info.
//   stay/from<stay/to 2023 2024             A period: these values may come in this order only.
//
// In a value, ∅ is nothing, ␣ a space, and a×3 is aaa. `:date` stands for the samples in KINDS, and `:≤9` for a text of
// nine characters at most. `+kept`, `+lenient`, `+certificate`, `+digest` and `+named` (as a file) are said of the
// place's binding. The step `a[.=1]` is an element with the text 1.

const KINDS = {
  free: 'n/a',
  boolean: 'true 0 !yes',
  integer: '-12 !1.5',
  count: '0 !-1',
  positive: '1 !0',
  decimal: '-1.5 !1e3',
  double: '1e3 !1,5',
  date: '2024-05-31 !2024-02-30',
  dateTime: '2024-05-31T09:30:00Z !2024-05-31',
  time: '09:30:00 !9:30',
  duration: 'PT20M !20',
  base64: 'QUJD !QU*D',
  hex: '0A1B !0G',
  name: '_a1 !1:a',
  language: 'en-GB !en_GB',
  dataUri: 'photo.png data:;base64,QUJD !data:;base64,QU*D',
  cssUri: 'red url(data:;base64,QUJD) !url(data:;base64,QU*D)',
  xpath: "xs:date('2024-05-31') !xs:date('2024-02-30')",
  iban: 'DE89370400440532013000 ?DE89370400440532013100',
};

interface Step {
  readonly name: string;
  readonly attributes: Record<string, string>;
}

export interface Row {
  readonly line: string;
  /** The steps to the place, or to the start of the period. An attribute's name starts with @. */
  readonly steps: Step[];
  readonly namespaces: Record<string, string>;
  readonly traits: string[];
  readonly cases: { label: string; text?: string; xml: string; verdict: 'sound' | 'error' | 'warning' }[];
}

export function rowsIn(table: string): Row[] {
  const rows: Row[] = [];
  let [namespaces, root, preamble] = [{}, '', [] as string[][]];
  for (const line of table.split('\n').map((each) => each.trim())) {
    const [path, ...words] = line.split(/ +/);
    if (path === '@') {
      const declared = words.filter((word) => !/^[/&]/.test(word));
      namespaces = Object.fromEntries(
        declared.map((word) => /^(?:(\w+)=)?(.*)/.exec(word)!).map(([, prefix = '', uri]) => [prefix, uri]),
      );
      root = words.find((word) => word.startsWith('/'))?.slice(1) ?? '';
      preamble = words.filter((word) => word.startsWith('&')).map((word) => word.slice(1).split('='));
    } else if (path) {
      const stepsTo = (place: string) => stepsOf(root ? `${root}/${place}` : place);
      const places = path.split('<');
      const documentOf = (...values: string[]) =>
        xmlOf(
          [...preamble, ...places.map((place, index) => [place, values[index]])].map(([place, value]) => [
            stepsTo(place),
            textOf(value),
          ]),
          namespaces,
        );
      const samples = words.filter((word) => !/^\+[a-z]+$/.test(word)).flatMap(expand);
      const cases: Row['cases'] =
        places.length > 1
          ? [
              { label: 'in order', xml: documentOf(...samples), verdict: 'sound' },
              { label: 'reversed', xml: documentOf(...samples.toReversed()), verdict: 'warning' },
            ]
          : samples.map((label) => ({
              label,
              text: textOf(label.replace(/^[!?]/, '')),
              xml: documentOf(label.replace(/^[!?]/, '')),
              verdict: label[0] === '!' ? 'error' : label[0] === '?' ? 'warning' : 'sound',
            }));
      const traits = words.filter((word) => /^\+[a-z]+$/.test(word)).map((word) => word.slice(1));
      rows.push({ line, steps: stepsTo(places[0]), namespaces, traits, cases });
    }
  }
  return rows;
}

function expand(word: string): string[] {
  if (word.startsWith(':≤')) return [`A×${word.slice(2)}`, `!A×${Number(word.slice(2)) + 1}`];
  return /^:[a-z]/.test(word) ? KINDS[word.slice(1)].split(' ') : [word];
}

function textOf(sample: string): string {
  return sample
    .replace('∅', '')
    .replaceAll('␣', ' ')
    .replace(/(.)×(\d+)/g, (_, character, count) => character.repeat(count));
}

function stepsOf(path: string): Step[] {
  return [...path.matchAll(/([^/[]+)((?:\[[^\]]*\])*)/g)].map(([, name, conditions]) => ({
    name,
    attributes: Object.fromEntries(
      [...conditions.matchAll(/\[([^=]*)=([^\]]*)/g)].map((each) => each.slice(1)),
    ),
  }));
}

/** The one element in which each path leads to its text. */
function xmlOf(values: [Step[], string][], namespaces: Record<string, string> = {}): string {
  const [[[step]]] = values;
  const { name } = step;
  const { '.': ownText = '', ...attributes } = step.attributes;
  const written = Object.entries(namespaces).map(([prefix, uri]) => [`xmlns${prefix && ':'}${prefix}`, uri]);
  const children = new Map<string, [Step[], string][]>();
  let content = ownText;
  for (const [[, ...below], text] of values) {
    const next = below.at(0)?.name;
    if (next === undefined) content += text;
    else if (next.startsWith('@')) written.push([next.slice(1), text]);
    else children.set(next, [...(children.get(next) ?? []), [below, text]]);
  }
  for (const child of children.values()) content += xmlOf(child);
  const list = [...written, ...Object.entries(attributes)].map(([key, value]) => ` ${key}="${value}"`);
  return `<${name}${list.join('')}>${content}</${name}>`;
}
