import { describe, expect, it } from 'vitest';
import {
  any,
  attribute,
  badValuesIn,
  checkAgainst,
  complex,
  derived,
  element,
  group,
  int,
  restriction,
  root,
  schema,
  XSI,
} from './support.js';

describe('a faulty schema', () => {
  const FAULTS: [fault: string, message: string][] = [
    [element('a', 'Missing'), 'The type Missing is not defined (main.xsd, line 1)'],
    [element('a', 'p:T'), 'The prefix of p:T is not declared'],
    [
      `<xs:include schemaLocation="gone.xsd"/>${element('a', 'T')}`,
      'The schema gone.xsd was not found at /w/ (main.xsd, line 1)',
    ],
    [element('a', 'T') + restriction('T', 'U') + restriction('U', 'T'), 'T is defined in terms of itself'],
    [element('a', 'T') + derived('T', 'complex', 'extension', 'T'), 'T is defined in terms of itself'],
    [
      element('a', 'T') + complex('T', '<xs:group ref="g"/>') + group('g', '<xs:group ref="g"/>'),
      'g is defined in terms of itself',
    ],
    ['<xs:element name="a" substitutionGroup="a"/>', 'a is defined in terms of itself'],
    [
      element('a', 'T') + restriction('T', 'xs:string', '<xs:pattern value="("/>'),
      'The pattern facet "(" is ignored',
    ],
    [int('c', 'fixed="x"'), 'The fixed value of c is not a valid xs:int'],
    [int('b'), 'The element b is defined twice'],
    [element('c', 'T') + element('d', 'U') + element('e', 'V'), 'and there are 2 more problems'],
    ['<xs:element name="a">', 'main.xsd is not well-formed'],
  ];

  it.each(FAULTS)('is described once, and the rest is used: %s', async (fault, message) => {
    const text = schema(root(any('lax')) + int('b') + fault);
    const { wrong, warnings, faults } = await checkAgainst(text, '<r><a>text</a><b>bad</b><c/><d/><e/></r>');
    expect(wrong).toEqual(['bad']);
    const isOfFile = /not found|not well-formed/.test(message);
    expect(isOfFile ? warnings : faults).toEqual([expect.stringContaining(message)]);
    expect(isOfFile ? faults : warnings).toEqual([]);
  });

  it.each([
    ['<r/>', []],
    ['<r><a/></r>', ['Base']],
    ['<r><b/></r>', ['Deep']],
    ['<r><c/></r>', ['Local']],
    [`<r ${XSI}><d xsi:type="Stated"/></r>`, ['Odd']],
  ])('is described only where the document uses it: %s', async (document, missing) => {
    const text = schema(
      root(element('c', 'Own') + any('lax')) +
        element('a', 'A') +
        derived('A', 'complex', 'extension', 'Base') +
        element('b', 'B') +
        complex('B', '<xs:attributeGroup ref="g"/>') +
        `<xs:attributeGroup name="g"><xs:attribute name="x" type="Deep"/></xs:attributeGroup>` +
        restriction('Own', 'Local') +
        restriction('Stated', 'Odd') +
        element('unused', 'Missing'),
    );
    const { faults } = await checkAgainst(text, document);
    expect(faults).toEqual(missing.map((name) => `The type ${name} is not defined (main.xsd, line 1)`));
  });

  it('does not take a global declaration for a name that a missing group may declare', async () => {
    const text = schema(root(`<xs:group ref="gone"/>${int('b')}`) + int('a'));
    expect((await checkAgainst(text, '<r><a>text</a><b>bad</b></r>')).wrong).toEqual(['bad']);
  });
});

describe('the values in a schema', () => {
  const own = (text, files = {}) => checkAgainst(files, text, { schemas: [], url: 'file:///w/own.xsd' });

  it('are checked by the types that they belong to', async () => {
    const text = schema(
      `<xs:include schemaLocation="part.xsd"/><!-- é😀 -->
      ${restriction('A', 'Day', '<xs:minInclusive value="bad1" fixed="true"/><xs:enumeration value="bad2"/><xs:enumeration value="2024-02-29"/>')}
      ${restriction('B', 'xs:string', '<xs:maxLength value="bad3"/><xs:whiteSpace value="bad4"/><xs:pattern value=" *a"/>')}
      ${restriction('C', 'xs:int', '<xs:maxExclusive value="5"/>')}${restriction('D', 'C', '<xs:maxExclusive value="5"/>')}
      ${derived('E', 'simple', 'extension', 'xs:int')}${derived('F', 'simple', 'restriction', 'E', '<xs:enumeration value="bad5"/>')}
      ${root(int('a', 'default="bad6"') + element('b', 'Unknown', 'fixed="text"'), '<xs:attribute ref="x" fixed="bad7"/>')}
      ${attribute('x', 'default="1"')}`,
    );
    const { wrong, warnings } = await own(text, { 'part.xsd': schema(restriction('Day', 'xs:date')) });
    expect({ wrong, warnings }).toEqual({
      wrong: badValuesIn(text),
      warnings: ['The type Unknown is not defined'],
    });
  });

  it('are checked inside a WSDL', async () => {
    const types = schema(int('a', 'default="bad"'));
    const text = `<definitions xmlns="http://schemas.xmlsoap.org/wsdl/"><types>${types}</types></definitions>`;
    expect((await own(text)).wrong).toEqual(['bad']);
  });

  it('include patterns, with a warning', async () => {
    const { warnings } = await own(schema(restriction('T', 'xs:string', '<xs:pattern value="[a"/>')));
    expect(warnings).toEqual([expect.stringContaining('This pattern is ignored')]);
  });
});
