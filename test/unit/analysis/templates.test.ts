import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bulkEdited, checkMarked, findingsIn, opened, XS } from './documents.js';

const brief = (findings) => findings.map(({ severity, code }) => `${severity} ${code}`);
const track = (time: string) =>
  `<gpx xmlns="http://www.topografix.com/GPX/1/1"><metadata><time>${time}</time></metadata></gpx>`;
const PLACEHOLDERS = [
  '{{ page.date | date_to_xmlschema }}',
  '${now}',
  '@TIME@',
  '@matchesDatePattern(yyyy)@',
  '&lt;%= time %&gt;',
  '$(BUILD_TIME)',
  '%TIME%',
  '${year}-01-01T00:00:00Z',
];

describe('a placeholder', () => {
  test.each(PLACEHOLDERS)('%s is an info where a vocabulary gives the type', async (text) => {
    expect(brief(await findingsIn(track(text)))).toEqual(['info placeholder']);
    expect(await bulkEdited(track(text), { kind: 'repair' })).toBe(track(text));
  });

  test.each([
    ['xsi:type', `<v ${XS} xsi:type="xs:dateTime">\${now}</v>`, undefined],
    ['a rule', '<t>${now}</t>', undefined],
    ['a named schema', '<v>${now}</v>', `<xs:schema ${XS}><xs:element name="v" type="xs:date"/></xs:schema>`],
  ])('stays an error under %s', async (_, text, schema) => {
    expect(brief(await findingsIn(text, { schema }))).toEqual(['error invalid-date-time']);
  });

  test.each(['2024-05-31T09%3A30%3A00Z', 'me@example.org', '$100', '{', '50%'])(
    '%s is none',
    async (text) => {
      expect(brief(await findingsIn(track(text)))).toEqual(['error invalid-date-time']);
    },
  );
});

describe('a template', () => {
  const TEMPLATES = {
    'front matter': `---\nlayout: null\n---\n<?xml version="1.0"?>\n${track('{{ now }}')}`,
    Liquid: '<a>{% if x %}<e x="1">{% else %}<e>{% endif %}</e><c {% if y %}d="1"{% endif %}/></a>',
    Mustache: '<a>{{#x}}<e>{{/x}}{{^x}}<e>{{/x}}</e></a>',
    'a variable among attributes': '<a><e c="1" {{ more }}/><e {{ more }}/></a>',
    'quotes in a variable': '<a b="{{ f "x" }}" c="{{ f "y" }}"></a>',
    ERB: '<a><% xs.each do |x| %><e><%= x %></e><% end %></a>',
    PHP: '<a b="<?php echo $b ?>" c="<?= $c ?>"></a>',
    'a name that is a variable': '<a><{{ tag }} c={{ v }}>text</{{tag}}></a>',
    'an attribute in each branch': '<a {% if x %}b="1"{% else %}b="2"{% endif %}/>',
    'a root in each branch': '{% if x %}<a/>{% else %}<c/>{% endif %}',
    "the root's start tag in each branch": '{% if x %}<a c="1">{% else %}<a>{% endif %}</a>',
    'a loop inside a branch':
      '<a>{% if x %}<e>{% for y in z %}<f/>{% endfor %}{% else %}<e>{% endif %}</e></a>',
    "the root's start tag in another file": '<%- include("head") -%>\n<e/><e/></a>',
    'a comparison': '<a>\n  {% if x < 1 %}<e/>{% endif %}\n</a>',
    'a comment before the declaration': '{# a < b #}\n<?xml version="1.0"?><a/>',
    Go: '{{ printf "<?xml version=\\"1.0\\"?>" }}<a>{{ range .Pages }}<e>{{ f "</e>" }}</e>{{ end }}</a>',
    'code in a path': '<a><e><%= home %>/logs</e><e>Hello <%= name %></e></a>',
    'PHP that writes the declaration': `<?php echo '<?xml version="1.0"?>'; ?><a><?php if ($x) { ?><e><?php } else { ?><e><?php } ?></e></a>`,
    FreeMarker: '<a><#if (x < 1)><e c="1"><#else><e></#if></e><@m x=1/></a>',
    Velocity: '<a>\n#if($x < 1 && f($y))\n<e>\n#else\n<e>\n#end\n</e></a>',
    Razor: '@model List<Page>\n<a>\n@foreach (var p in Model.Where(x => x.N < 1)) {\n<e/>\n}\n</a>',
    'tags in a string of C#': '<a><d>@{ return "<p:x></d>"; // it\'s <b\n }</d></a>',
    'a wrapper that two branches open and close':
      '<a>{% set n = 1 %}<c>{% for x in xs %}{% if x %}<e>{% else %}<f>{% endif %}{% if x %}</e>{% else %}</f>{% endif %}{% endfor %}</c></a>',
    'an end tag in each branch': '<a>{% set n = 1 %}<e>{% if x %}</e>{% else %}</e>{% endif %}</a>',
    'branches that come in another order at their end':
      '<a>{% if x < 1 %}<e>{% else %}<f>{% endif %}{% if x >= 1 %}</f>{% else %}</e>{% endif %}</a>',
    'a block inside one statement':
      '<a><% if (x) { %><e><% if (y) { f() } %><% } else { %><e><% } %></e></a>',
    'a variable for its encoding': '<?xml version="1.0" encoding="${project.encoding}"?><a/>',
    "Ant's token for its version": '<?xml version="@XML_VERSION@"?><a/>',
    'a variable for its licence': '<?xml version="1.0"?>\n${license}\n<a/>',
    "a variable for an entity's name": '<a>{% if x %}<e>&{{ n }};&#x{{ h }};</e>{% endif %}</a>',
    "Liquid's comment": '<a>{%- comment -%} Q&A <e> {%- endcomment -%}</a>',
    "Twig's comment without spaces": '{#note#}<?xml version="1.0"?><a/>',
    "Velocity's comments": '#* Q&A *#\n## a < b\n<a>\n## <e>\n</a>',
    'quotes in a variable of FreeMarker': '<a b="${x!"none"}"/>',
    'a class in ERB': '<a><%Page.each do%><e/><%end%></a>',
    'C#': '<a><e c="@(f<bool>("x") && true)"/><d>@{ return a < b; }</d></a>',
  };

  test.each(Object.entries(TEMPLATES))('with %s gets one info', async (_, text) => {
    expect(brief(await findingsIn(text))).toEqual(['info placeholder']);
    const { analysis } = await opened(text, { sizes: { block: 8 } });
    expect(analysis.report(10)).toMatchObject({
      findings: [{ code: 'placeholder' }],
      counts: { error: 0, info: 1 },
    });
  });

  test('that is well-formed gets nothing', async () => {
    expect(await findingsIn('<a>{% for x in xs %}<e>{{ x }}</e>{% endfor %}</a>')).toEqual([]);
  });

  test('that is cut off is still an error', async () => {
    expect(brief(await findingsIn('<a>{% if x %}<e>text'))).toEqual(['error xml-unclosed']);
  });

  test.each([
    ['a variable in a value', '<a><e>{{ x }}</e><c></a>'],
    ['code in a comment', '<a><!-- {% if x %} --><c></a>'],
    ['code in CDATA', '<a><![CDATA[<?php ?>]]><c></a>'],
    ["MSBuild's item", '<a><e Include="@(Compile)"/><c></a>'],
    ['a fault before the code', '<a><e><c></e><d>{% if x %}</d></a>'],
  ])('is not made by %s', async (_, text) => {
    expect(brief(await findingsIn(text))).toEqual(['error xml-unclosed']);
  });

  test.each([
    ['a statement in a sentence', '<a><e>Using {% if x %} in Jinja</e><e>Q«&A»</e></a>'],
    ['a sentence about ERB', '<a><e>Write «<»%= x %> there</e><v>${version}</v></a>'],
    ['a percentage', '<a><e>«<»%18</e><e>20%></e></a>'],
    ['an opener that no closer follows in its element', '<a><e>«<»% of</e><e>all %></e></a>'],
    ["Markdown's heading", '<a>\n## Q«&A»\n</a>'],
    ["a line that starts like Razor's", '<a>\n@for R«&D»\n@page R&amp;D\n</a>'],
    ["Spring's default value", '<a b="${url:http://x?a=1«&b»=2}"/>'],
    ["Android's binding", '<a b="@{x &amp;&amp; y «<» 1}"/>'],
    ['front matter that does not end', '«-»--\nkey: value\n<a/>'],
  ])('is not made by %s', async (_, document) => {
    const { findings, marked } = await checkMarked(document);
    expect(marked).toBe(document);
    expect(findings).toMatchObject([{ severity: 'error' }]);
  });

  test.each([
    ['a bare &', '<a>«<»% if x %><e>Q«&A»</e><% end %></a>'],
    ['a bare & before a variable', '<a>«<»% if x %><e u="?a=1«&b»=<%= b %>"/><% end %></a>'],
    ['a misspelt end tag', '<a>«<»% if x %><e>1«</f>»<% end %></a>'],
    ['a missing end tag around a loop', '<a><c>«<»% for x %><e/><% end %>«</a>»'],
    [
      'a missing end tag beside branches that hold tags',
      '<a>«<»% if x %><e><% else %><e><% end %></e><d><c>«</d>»</a>',
    ],
    ['a missing end tag in a loop', '<a>«<»% for x %><e><c/><% end %>«</a>»'],
    ['a missing end tag in nested blocks', '<a>«<»% if x %><d><% for y %><e><% end %>«</d>»<% end %></a>'],
    [
      'a missing end tag after statements that start no block',
      '<a>«<»%_ if (x) { _%><c><%_ f() _%></c><e><%_ } _%>«</a>»',
    ],
    [
      'a missing end tag around a start tag in each branch',
      '<a><c>«<»% if x %><e><% else %><e><% end %></e>«</a>»',
    ],
    ['a missing end tag in one branch', '<a>«<»% if x %><e><% else %><e/><% end %>«</a>»'],
    [
      'a misspelt end tag around code, beside branches that hold tags',
      '<a>«<»% if x %><e><% else %><e><% end %></e><c><% if y %>1<% end %>«</d>»</a>',
    ],
    ['a misspelt end tag that holds code', '<a>«<»% if x %><e>1«</f»<%= y %>><% end %></a>'],
    ['a bare & in a tag with code', '<a>«<»%= x %><e <%= more %> u="?a=1«&b»=2"/></a>'],
    ['an attribute without quotes', '<a>«<»%= x %><e «c»=1/></a>'],
    ['an entity of HTML', '<a>«<»%= x %><e>«&nbsp;»</e></a>'],
    ['a second root', '«-»--\n---\n<a/>«<c»/>'],
    ['a faulty declaration', '<?xml version=«"2"»?><a>«<»%= x %></a>'],
    ['an end that is cut off', '<a>«<»% if x %><e><% else %><e><% end %></e>«»'],
  ])('does not excuse %s', async (_, document) => {
    const { findings, marked } = await checkMarked(document);
    expect(marked).toBe(document);
    expect(findings.map(({ severity }) => severity).sort()).toEqual(['error', 'info']);
    const { analysis } = await opened(document.replace(/[«»]/g, ''), { sizes: { block: 8 } });
    expect(new Set(analysis.report(9).findings)).toEqual(new Set(findings));
  });

  test('keeps its faults when its info is turned off', async () => {
    const settings = { severity: { placeholder: 'off' } };
    expect(brief(await findingsIn('---\n---\n<a/><c/>', { settings }))).toEqual(['error xml-syntax']);
  });

  test('is noticed when an edit far from the fault makes it one, and when it no longer is', async () => {
    const text = `<a>${'<e/>'.repeat(50)}<c>Hello <%= x %></c></a>`;
    const { analysis, edit } = await opened(text, { sizes: { block: 16 } });
    const after = (start, end, inserted) => {
      edit(start, end, inserted);
      analysis.advance(Infinity);
      return brief(analysis.report(10).findings);
    };
    expect(brief(analysis.report(10).findings)).toEqual(['error xml-syntax']);
    expect(after(3, 3, '<% x %>')).toEqual(['info placeholder']);
    expect(after(3, 10, '')).toEqual(['error xml-syntax']);
  });

  test('gets a fault that only its code had hidden from the scan, when an edit makes one', async () => {
    const text = `<a><% x = "<!--" %>${'<e/>'.repeat(50)}<c>QA</c></a>`;
    const { analysis, edit } = await opened(text, { sizes: { block: 16 } });
    expect(brief(analysis.report(10).findings)).toEqual(['info placeholder']);
    edit(text.indexOf('QA'), text.indexOf('QA') + 1, '&');
    analysis.advance(Infinity);
    expect(brief(analysis.report(10).findings)).toEqual(['error xml-syntax', 'info placeholder']);
  });

  test('has the same findings after edits as when it is read anew', async () => {
    const pieces = fc.constantFrom(
      ...[
        '<e>',
        '</e>',
        '<p:c/>',
        '<e ',
        '>',
        '"',
        '&',
        '<!--',
        '-->',
        '\n',
        ' words ',
        '<para/>',
        '<t>${x}</t>',
      ],
      ...['{% if a < b %}', '{% else %}', '{% endif %}', '<% x %>', '{{ x }}', '<<<<<<< '],
    );
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), pieces), { maxLength: 8 });
    const property = fc.asyncProperty(
      fc.constantFrom(...Object.values(TEMPLATES)),
      edits,
      async (text, steps) => {
        const { analysis, edit } = await opened(text, { sizes: { block: 8 } });
        for (const [place, length, inserted] of steps) {
          analysis.report(100);
          const start = place % text.length;
          const end = Math.min(text.length, start + length);
          edit(start, end, inserted);
          analysis.advance(Infinity);
          text = text.slice(0, start) + inserted + text.slice(end);
        }
        const placed = (findings) => findings.map(({ start, message }) => `${start} ${message}`).sort();
        expect(placed(analysis.report(100).findings)).toEqual(placed(await findingsIn(text)));
      },
    );
    await fc.assert(property, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 200) });
  });

  test.each(['{{ ', '// ', '"\\'])('that is never closed and repeats %j is given up on', async (piece) => {
    const text = `<a>{{ ${piece.repeat(100_000)}<c></a>`;
    expect(brief(await findingsIn(text))).toEqual(['error xml-unclosed']);
  });
});

describe('a part of a DocBook document', () => {
  test.each([
    '<para>One</para>\n<para>Two</para> and text',
    '<?xml version="1.0" encoding="UTF-8"?><chapter><para>&product;</para></chapter>',
    '<?xml encoding="UTF-8"?><bookinfo><abstract><para>&product;</para></abstract></bookinfo>',
    '<row><entry><para/></entry></row><row/>',
    '<title>A</title><section xmlns="http://docbook.org/ns/docbook"><simpara/></section>',
    '<?xml encoding="UTF-8"?><!-- <!DOCTYPE a> <a/> -->\n<!ELEMENT a %content;>\n<![%draft;[<!NOTATION n SYSTEM "n"><!ATTLIST a b CDATA \'<c>\'>]]>',
    '<!-- The chapters -->\n<!ENTITY one SYSTEM "one.xml">\n<!ENTITY two "<para/>">',
  ])('gets one info: %j', async (text) => {
    expect(brief(await findingsIn(text))).toEqual(['info partly-checked']);
  });

  test('that is a whole document gets nothing', async () => {
    expect(await findingsIn('<para>One</para>')).toEqual([]);
  });

  test.each(['<para/>«<para»/>R«&D» ', '<para/>«<para»/>«</para>»', '<?xml version=«"2"»?><para/>«<para»/>'])(
    'still gets its other faults: %j',
    async (document) => {
      const { findings, marked } = await checkMarked(document);
      expect(marked).toBe(document);
      expect(findings.map(({ severity }) => severity).sort()).toEqual(['error', 'info']);
    },
  );

  test.each([
    '<section/><section/>',
    '<order><para/></order><order/>',
    '<para xmlns="urn:other"/><para xmlns="urn:other"/>',
    '<!DOCTYPE para><para/><para/>',
    '{"a": "<para/>"}',
    '<!ELEMENT a EMPTY><a/>',
    '<!--\n<!ELEMENT a EMPTY> --> text',
  ])('is not %j', async (text) => {
    expect(new Set(brief(await findingsIn(text)))).toEqual(new Set(['error xml-syntax']));
  });
});

test('xsi:type on a declaration types nothing', async () => {
  expect(await findingsIn(`<xs:schema ${XS}><xs:element name="a" xsi:type="xs:date"/></xs:schema>`)).toEqual(
    [],
  );
});
