import { describe, expect, test } from 'vitest';
import { codeIn } from '../../../server/src/analysis/document/excuses/template-code.js';
import { findingsIn } from './documents.js';

const brief = async (text) =>
  (await findingsIn(text))
    .map(({ severity }) => severity)
    .sort()
    .join();
const found = (text) => codeIn(text).map(({ start, end, role }) => `${role} ${text.slice(start, end)}`);

describe('a piece of code', () => {
  const PIECES = {
    silent: [
      '{# a } b #}',
      '{#- a -#}',
      '{#a#}',
      '{% comment %}</x>{% endcomment %}',
      '{%-comment%}a{%endcomment -%}',
      '{{! a }}',
      '{{~ ! a }}',
      '{{- /* a */ }}',
      '<%-- </a> --%>',
      '<%# a %>',
      '<#-- a > b -->',
      '#* a *#',
      '#** a *#',
      '@* a *@',
    ],
    statement: [
      '{% a %}',
      '{%a%}',
      '{%- a %}',
      '{%+  a %}',
      '{%~ a "%}" %}',
      '{{#a}}',
      '{{^a}}',
      '{{~  /a}}',
      '{{- $name  := 1 }}',
      '{{$a=1}}',
      ...['if', 'else', 'end', 'range', 'with', 'define', 'block'].map((word) => `{{ ${word} }}`),
      '<% a %>',
      '<%A%>',
      '<%}%>',
      '<%- a %>',
      '<%@ a %>',
      '<%! a %>',
      '<%_ a _%>',
      '<?php\n\n$a = "?>"; ?>',
      '<?php echoes() ?>',
      '<#a>',
      '</#a>',
      '<@A ">"/>',
      '</@a>',
      ...['if', 'elseif', 'foreach', 'set', 'macro', 'parse'].flatMap((word) => [
        `#${word}(a(")"))`,
        `#${word} (a)`,
      ]),
      '#else',
      '#end',
    ],
    expression: [
      '{{a}}',
      '{{ iffy }}',
      '{{ $a }}',
      '{{{ a }}}',
      "{{ '}}' }}",
      '{{ "\\"}}" }}',
      '<%= a %>',
      '<%: a %>',
      '<?= $a ?>',
      '<?php  echo $a ?>',
      '<?php print $a ?>',
      '${a}',
      '$!{a}',
      '${ {a} }',
      '@a.b-c@',
      '@{ return 1 }',
      '@{ a(); }',
      '@(a + (1))',
      '@(@")\n""" + 1)',
      '@(a // )\n)',
    ],
  };
  const rows = Object.entries(PIECES).flatMap(([role, pieces]) => pieces.map((piece) => [piece, role]));

  test.each(rows)('%j is a %s', (piece, role) =>
    expect(found(`<a>${piece} text</a>`)).toEqual([`${role} ${piece}`]),
  );

  test.each([
    ['## a', 'silent'],
    ...['@if (a) {', '@for(a) {', '@foreach (a) {', '@model A', '@using A', '@inherits A', '@page'].map(
      (line) => [line, 'statement'],
    ),
  ])('%j is one only as a line', (line, role) => {
    expect(found(`<a>\n \t${line}\n</a>`)).toEqual([`${role} ${line}`]);
    expect(found(`<a>b ${line}\n</a>`)).toEqual([]);
  });

  test.each([
    '{% 1 %}',
    '{#a}',
    '<%1%>',
    '<?phpa ?>',
    '<#1>',
    '#*a*#',
    '#iffy(a)',
    '#ending',
    '\n@models',
    '@{a}',
    '@{a &amp; b}',
    '@(Item)',
    '@(a.b -> "c")',
    '@(a-&gt;"c")',
    "@(a, ';')",
    'b @(a + 1)',
    'b @{ return 1 }',
    '{{ a </b> }}',
    '${a',
    '\n---\na\n---',
    '<!-- {{a}} -->',
    '<![CDATA[{{a}}]]>',
    '<!-- {{a}}',
  ])('%j is none', (text) => expect(found(`<a>${text}</a>`)).toEqual([]));

  test('knows its place and depth', () => {
    const text = `--- \r\na\n---<?x {{1}}?><!DOCTYPE a><a {{2}} b="'>{{3}}" c='{{4}}'><e/>1 < 2 > {{5}}<e>"{{6}}</e>{{7}}</a>{{8}}`;
    expect(
      codeIn(text)
        .map(({ place, depth }) => `${place} ${depth}`)
        .join(', '),
    ).toBe('text 0, tag 0, tag 0, attribute-value 0, attribute-value 0, text 1, text 2, text 1, text 0');
  });
});

describe.each([
  ['{% if a %}', '{% elsif b %}', '{% endif %}'],
  ['{%- unless a -%}', '{%- else -%}', '{%- endunless -%}'],
  ['{% if a %}', '{% elif b %}', '{% endif %}'],
  ['{{#if a}}', '{{else}}', '{{/if}}'],
  ['{{~ ^a}}', '{{else}}', '{{~ /a}}'],
  ['{{ with .A }}', '{{ else }}', '{{ end }}'],
  ['<% if a %>', '<% elsif b %>', '<% end %>'],
  ['<% case a when 1 %>', '<% when 2 %>', '<% end %>'],
  ['<% a.each do |b, c| -%>', '<% else %>', '<% end %>'],
  ['<% a.each do %>', '<% else %>', '<% end %>'],
  ['<%_ a(() => { _%>', '<%_ } else { _%>', '<%_ } _%>'],
  ['<?php if ($a): ?>', '<?php elseif ($b): ?>', '<?php endif; ?>'],
  ['<#list a as b>', '<#else>', '</#list>'],
  ['#if($a)', '#elseif($b)', '#end'],
])('a block of %s', (open, next, close) => {
  const root = (...lines) => `<a>\n${lines.join('\n')}\n</a>`;

  test('may open an element in each branch', async () => {
    expect(await brief(root(open, '<e>', next, '<e>', close, '</e>'))).toBe('info');
    expect(await brief(root(open, '<e>', next, '<e>', close))).toContain('error');
  });

  test('may open an element that a later block closes', async () => {
    expect(await brief(root(open, '<e>', next, '<f>', close, open, '</e>', next, '</f>', close))).toBe(
      'info',
    );
  });

  test('may not leave one open for good', async () => {
    expect(await brief(root(open, '<e>', close))).toContain('error');
  });
});

test('a block whose start is in another file may be the one that closes an element', async () => {
  expect(await brief('<a>\n<% end %>\n<% if a %><e><% end %>\n</a>')).toBe('info');
});

test.each([
  ['<a><%= a %></a>', '<%='],
  ['---\n---\n<a/>', '---'],
  ['<a {%  if b %}c="1"{% endif %}/>', '{%'],
])('the info on %j names its code', async (text, code) => {
  const message = `This file is a template or holds code ("${code}"), so its code and placeholders are not checked`;
  expect(await findingsIn(text)).toMatchObject([{ message }]);
});

test('a file of more than 1 MB is no template', async () => {
  const sized = (length) => '<a><%= a %></a>'.padEnd(length);
  expect([await brief(sized(2 ** 20)), await brief(sized(2 ** 20 + 1))]).toEqual(['info', 'error']);
});

describe('a part of a DocBook book', () => {
  test.each([
    'simpara',
    'sect5',
    'refsection',
    'itemizedlist',
    'informalexample',
    'glossentry',
    'legalnotice',
  ])('may be made of <%s>', async (name) => {
    expect(await findingsIn(`<${name}/><${name}/>`)).toMatchObject([
      { message: expect.stringMatching(/^This is a part of a DocBook/) },
    ]);
  });

  test.each(['chapter', 'abstract', 'glossary', 'row'])(
    'may be made of <%s> only if it has more of DocBook',
    async (name) => {
      expect(await brief(`<${name}><para/></${name}><${name}/>`)).toBe('info');
      expect(await brief(`<${name}/><${name}/>`)).toBe('error');
    },
  );

  test.each([
    ['\ufeff\n <para/><para/>', 'info'],
    ["\ufeff<?xml  encoding = 'ISO-8859-1' ?><para/><para/>", 'info'],
    ['<?xml encoding="UTF-8"?><para/><para/>', 'info'],
    ['<?xml encoding="8"?><para/><para/>', 'error,info'],
    ['<?xml encoding="UTF-8" standalone="yes"?><para/><para/>', 'error,info'],
    ['\n<?xml encoding="UTF-8"?><para/><para/>', 'error,info'],
  ])('%j gets %s', async (text, severities) => expect(await brief(text)).toBe(severities));
});
