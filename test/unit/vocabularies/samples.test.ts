import { describe, expect, it } from 'vitest';
import { NO_PREFIXES } from '../../../server/src/datatypes/index.js';
import type { SimpleType } from '../../../server/src/datatypes/simple-type.js';
import { LayoutType } from '../../../server/src/dates/layouts/layout-type.js';
import type { Binding } from '../../../server/src/typing/typing.js';
import { VOCABULARIES } from '../../../server/src/vocabularies/formats/index.js';
import { vocabularyTyping } from '../../../server/src/vocabularies/index.js';
import { typeFor } from '../../../server/src/vocabularies/types/xsd-types.js';
import { Project } from '../schema/support.js';
import { COMMERCE } from './samples/commerce.js';
import { DEVICES } from './samples/devices.js';
import { rowsIn, type Row } from './samples/notation.js';
import { OFFICE } from './samples/office.js';
import { RECORDS } from './samples/records.js';
import { SECURITY } from './samples/security.js';

/** It has no schemas. The library's check would also look for repairs, which takes most of the time. */
const project = new Project({});

async function verdictOn(xml: string): Promise<string> {
  const severities = (await project.check(xml)).findings.map(({ severity }) => severity);
  if (severities.includes('error')) return 'error';
  return severities.some((severity) => severity !== 'hint') ? 'warning' : 'sound';
}

function verdictOfType(type: SimpleType, text: string): string {
  const problem = type.check(text, NO_PREFIXES);
  return problem ? (problem.severity ?? 'error') : 'sound';
}

function bindingAt({ steps, namespaces }: Row): Binding | undefined {
  const expand = (name: string, unprefixed: string): [string, string] => {
    const [localName, prefix] = name.split(':').reverse();
    return [prefix ? namespaces[prefix] : unprefixed, localName];
  };
  const tagOf = (name: string, attributes = {}) => {
    const [namespace, localName] = expand(name, namespaces[''] ?? '');
    const attribute = (...wanted: string[]) =>
      attributes[Object.keys(attributes).find((key) => expand(key, '').join() === wanted.join())!];
    return { namespace, localName, namespaces: NO_PREFIXES, attribute };
  };
  let typing = vocabularyTyping('1.1');
  for (const { name, attributes } of steps) {
    if (name.startsWith('@')) return typing.attribute(...expand(name.slice(1), ''));
    const tag = tagOf(name, attributes);
    typing = typing.child(tag.namespace, tag.localName)!;
    typing = typing.refine?.(tag) ?? typing;
  }
  return typing.content;
}

describe('a sample of a format', () => {
  const tables = Object.entries({ ...COMMERCE, ...DEVICES, ...OFFICE, ...RECORDS, ...SECURITY });

  it.each(tables)('gets its verdict in %s', async (_format, table) => {
    const wrong: string[] = [];
    for (const row of rowsIn(table)) {
      const [place] = row.line.split(' ');
      const binding = bindingAt(row);
      const hasTypeAlone = binding && !binding.demands && !binding.embedded && !binding.payload;
      for (const { label, text, xml, verdict } of row.cases) {
        // Checking a whole document takes far longer, and adds nothing where the type alone decides.
        const found = hasTypeAlone && text ? verdictOfType(binding.type, text) : await verdictOn(xml);
        if (found !== verdict) wrong.push(`${place} ${label}: ${found}`);
      }
      const traits = [
        binding?.keepsSpelling && 'kept',
        binding?.isLenient && 'lenient',
        binding?.payload?.role,
        binding?.payload?.fileName && 'named',
      ];
      for (const trait of row.traits) if (!traits.includes(trait)) wrong.push(`${place}: not ${trait}`);
    }
    expect(wrong).toEqual([]);
  });
});

describe.each(VOCABULARIES)('the table of $title', ({ title, fields }) => {
  const withParts = (type: SimpleType): SimpleType[] => [
    type,
    ...(type.memberTypes ?? []).flatMap(withParts),
  ];
  const demands = () => fields().flatMap((field) => field.demands ?? []);
  const types = () =>
    [
      ...fields().flatMap(({ type }) => (type === undefined ? [] : typeFor(type, '1.1'))),
      ...demands().flatMap((demand) => (demand.rule === 'narrower' ? demand.type() : [])),
    ].flatMap(withParts);

  it('has all the words that messages and hovers are made of', () => {
    const words = [
      title,
      ...types().map(({ name }) => name),
      ...demands().flatMap((demand) => [demand.by, ...(demand.rule === 'narrower' ? [demand.why] : [])]),
      ...fields().flatMap(({ period }) => period?.name ?? []),
    ];
    expect(words.filter((word) => !/^\w/.test(word ?? ''))).toEqual([]);
  });

  it('shows only valid examples of its dates', () => {
    for (const type of types().filter((each) => each instanceof LayoutType)) {
      for (const example of type.syntax.example.split(/ or |, (?=\d{4}-)/))
        expect(type.check(example, NO_PREFIXES), `${type.name}: ${example}`).toBeUndefined();
    }
  });

  it('gives each period a start and an end', () => {
    const namesOf = (wanted: string) =>
      new Set(fields().flatMap(({ period }) => (period?.endpoint === wanted ? period.name : [])));
    expect(namesOf('start')).toEqual(namesOf('end'));
  });
});
