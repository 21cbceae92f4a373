import { describe, expect, it } from 'vitest';
import { nameOfValue } from '../../../server/src/lsp/payloads/value-names.js';
import { LargeStringBuffer } from '../../../shared/src/text/index.js';
import { unmarked } from './marked.js';

/** A text that starts with `<` is XML. */
function nameIn(marked) {
  const { text, ...range } = unmarked(marked);
  return nameOfValue(new LargeStringBuffer(text), range, text.startsWith('<'));
}

it.each([
  ['<r><p:data>«v»</p:data></r>', 'data'],
  ['<r><a ID="one">«v»</a></r>', 'a-one'],
  ['<r name="outer"><a xml:id="own">«v»</a></r>', 'a-own'],
  ['<r key="outer"><a id="">«v»</a></r>', 'a-outer'],
  ['<r key="far"><s><a>«v»</a></s></r>', 'a'],
  ['<a valid="1" names="2">«v»</a>', 'a'],
  ['<r><key>old</key><key> k </key><b>x</b><a>«v»</a></r>', 'a-k'],
  ['<key>k</key></r><a>«v»</a>', 'a'],
  ['<key>k</key><a>«v»</a>', 'a-k'],
  [`<r><key>${'k'.repeat(64)}</key><a>«v»</a></r>`, `a-${'k'.repeat(64)}`],
  [`<r><key>${'k'.repeat(65)}</key><a>«v»</a></r>`, 'a'],
  [`<a id="${'k'.repeat(64)}">«v»</a>`, `a-${'k'.repeat(64)}`],
  [`<a id="${'k'.repeat(65)}">«v»</a>`, 'a'],
  ['<r><add value="«v»" key="after"/><b id="next"/></r>', 'add-after'],
  ['<a><b id="x"/><!-- <c> --><![CDATA[<d>«v»]]></a>', 'a'],
  ['<a>«v»<b id="next">', 'a'],
  ['db.pass-wört = «v»', 'db.pass-wört'],
  ['{"a": 1, "b" : "«v»"}', 'b'],
  ['icon: data:image/png;base64,«v»', 'icon'],
  ['outer:\n  "inner" : |\n\n    «v»', 'inner'],
  ['[section] \n«v»', '[section]'],
  ['- name: TOKEN \r\n  value: «v»', 'TOKEN'],
  ['  "Key" : "a b",\n  "Data": "«v»"', 'a b'],
  ["id='x'\ncontent=«v»", 'x'],
  ['name: TOKEN\nvalues: «v»', 'values'],
  ['name: TOKEN\nmetadata: «v»', 'metadata'],
  ['name: TOKEN\n  value: «v»', 'value'],
  ['surname: x\nvalue: «v»', 'value'],
  ['«v»', ''],
])('the value of %j has the title %j', (marked, title) => expect(nameIn(marked).title).toBe(title));

describe('two values', () => {
  it.each([
    ['<r><a>«v»</a></r>', '<r>\n  <b/><c id="x">y</c>\n  <a>«w»</a></r>'],
    ['<r><a>«v»</a></r>', '<s><t><a xmlns="u" xmlns:p="w">«v»</a></t></s>'],
    ['<r id="1"><s><t><u><a>«v»', '<r id="2"><s><t><u><a>«v»'],
    ['<a b="«v»" c="1"/>', "<a  b='«w»' c='1'></a>"],
    ['a:\n  x: 1\n  k: «v»', 'z: 0\na:\n\n    k: «w»'],
    ['[old]\n[s]\nk=«v»', '[s]\nj=1\nk=«v»'],
    ['x [a]\n[b] x\nk=«v»', 'k=«v»'],
  ])('have one label: %j and %j', (first, second) => expect(nameIn(first).label).toBe(nameIn(second).label));

  it.each([
    ['<a>«v»</a>', '<b>«v»</b>'],
    ['<a b="«v»" c=""/>', '<a b="" c="«v»"/>'],
    ['<a b="«v»" c="1"/>', '<a b="«v»" c="2"/>'],
    ['<r env="1"><s><t><a>«v»', '<r env="2"><s><t><a>«v»'],
    ['<r><name>1</name><s><a>«v»', '<r><name>2</name><s><a>«v»'],
    ['a:\n  b:\n    k: «v»', 'c:\n  b:\n    k: «v»'],
    ['[a]\nk=«v»', '[b]\nk=«v»'],
    ['- name: a\n  value: «v»', '- name: b\n  value: «v»'],
  ])('have two labels: %j and %j', (first, second) =>
    expect(nameIn(first).label).not.toBe(nameIn(second).label),
  );
});

it('keeps the form of labels, since their hashes are stored in the tickets of open tabs', () => {
  expect(['<r id="1"><a>«v»</a></r>', 'a:\n  k: «v»'].map((marked) => nameIn(marked).label)).toEqual([
    '["",{"name":"r","attributes":[["id","1"]]},{"name":"a","attributes":[]}]',
    '[null,"k","a"]',
  ]);
});
