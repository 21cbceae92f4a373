import { expect, it } from 'vitest';
import { templateConstructors, xpathConstructors } from '../../../server/src/vocabularies/types/xpath.js';

const XSD = 'http://www.w3.org/2001/XMLSchema';
const namespaces = { resolve: (prefix) => ({ schéma: XSD, my: 'urn:my' })[prefix] };

/** The expression with each literal that is found between « and », after its type. */
function marked(reader, text: string): string {
  return reader({ kind: 'vocabulary', name: 'T' }, '1.1')(text, namespaces).reduceRight(
    (result, { start, end, binding }) =>
      `${result.slice(0, start)}«${binding.keepsSpelling && binding.type.builtIn} ${result.slice(start, end)}»${result.slice(end)}`,
    text,
  );
}

const unmarked = (text: string) => text.replace(/«\w+ |»/g, '');

it.each([
  `xs:date('«date a»') + xsd:int("«int b»") + schéma:time('«time »')`,
  `xs:date (: a (: b :) c :)\n( (::)'«date a»' )`,
  `map { 1: xs:date('«date a»') }, xs:date('«date b»')`,
  `Q{${XSD}}date('«date a»'), Q{urn:my}date('b'), date('c'), my:date('d'), other:date('e')`,
  `$xs:date('a'), a.xs:date('b'), éxs:date('c'), xs:date2('d')`,
  `xs:date['a'), xs:date($a, $b), xs:date('a', 'b'), xs:date(a a)`,
  `xs:QName('a'), xs:string('b'), xs:token('c')`,
  `"xs:date('a')", 'xs:date("b")', \`xs:date('c')\`, '', xs:date('«date d»')`,
  `(: xs:date('a')`,
  `" xs:date('a')`,
  `)xs:date('a`,
])('finds the literals of %s', (text) => {
  expect(marked(xpathConstructors, unmarked(text))).toBe(text);
});

it.each([
  `{xs:date('«date a»')}{xs:date('«date b»')} xs:date('c')`,
  `{{xs:date('a')}} {{{xs:date('«date b»')}}}`,
  `{ map { } , xs:date('«date a»') } xs:date('b')`,
  `{ (: } :) xs:date('«date a»')`,
  `xs:date('a')`,
])('finds the literals of the template %s', (text) => {
  expect(marked(templateConstructors, unmarked(text))).toBe(text);
});
