import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { beforeAll, describe, expect, it } from 'vitest';

const require = createRequire(import.meta.url);
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const injection = readJson('syntaxes/literals.tmLanguage.json');
const grammars = [injection, readJson(require.resolve('tm-grammars/grammars/xml.json'))];

let plain;
let injected;
let searches = 0;

function loadXml(injections) {
  const createOnigScanner = (patterns) => {
    const scanner = new oniguruma.OnigScanner(patterns);
    return { findNextMatchSync: (...query) => (searches++, scanner.findNextMatchSync(...query)) };
  };
  return new textmate.Registry({
    onigLib: Promise.resolve({
      createOnigScanner,
      createOnigString: (text) => new oniguruma.OnigString(text),
    }),
    loadGrammar: async (scope) => structuredClone(grammars.find(({ scopeName }) => scopeName === scope)),
    getInjections: () => injections,
  }).loadGrammar('text.xml');
}

beforeAll(async () => {
  await oniguruma.loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));
  plain = await loadXml([]);
  injected = await loadXml([injection.scopeName]);
});

function tokensOf(grammar, text) {
  let stack = textmate.INITIAL;
  return text.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, stack);
    stack = ruleStack;
    return tokens.map(({ startIndex, endIndex, scopes }) => ({
      text: line.slice(startIndex, endIndex),
      scopes,
    }));
  });
}

const isOurs = (scope) => scope.endsWith('.xsdlens');

/** Each coloured part but the separators, as `kind=text`. */
const partsOf = (text) =>
  tokensOf(injected, text)
    .filter(({ scopes }) => isOurs(scopes.at(-1)) && !scopes.at(-1).startsWith('punctuation'))
    .map((token) => `${token.scopes.at(-1).split('.').at(-2)}=${token.text}`)
    .join(' ');

const COLOURED = [
  [
    '<a>2024-05-31T09:30:00.25+02:00</a>',
    'year=2024 month=05 day=31 designator=T hour=09 minute=30 second=00 fraction=.25 timezone=+02:00',
  ],
  ['<a b="2024-05-31Z"/>', 'year=2024 month=05 day=31 timezone=Z'],
  ["<a b='-0044-03-15'></a>", 'year=-0044 month=03 day=15'],
  ['<a>\n  09:30:00-05:00\n</a>', 'hour=09 minute=30 second=00 timezone=-05:00'],
  ['<a> P1DT2.5S </a>', 'designator=P duration=1 designator=D designator=T duration=2.5 designator=S'],
  [`<a select="xs:date('2024-05-31')"/>`, 'year=2024 month=05 day=31'],
];

const LEFT_ALONE = [
  '<a>2013-05</a>',
  '<a id="P0" b="PT" c="P1DT">P</a>',
  '<a>Due on 2024-05-31</a>',
  '<a>2024-05-31-draft</a>',
  '<a href="posts/2024-05-31"/>',
  '<!-- <a>2024-05-31</a>\n2024-05-31\n-->',
  '<a><![CDATA[<b>2024-05-31</b>]]></a>',
  '<?app when="2024-05-31"?>',
  '<P1D P2D="x"/>',
];

describe('the injection grammar', () => {
  it.each(COLOURED)('colours %j', (text, parts) => expect(partsOf(text)).toBe(parts));

  it.each(LEFT_ALONE)('leaves %j alone', (text) => expect(partsOf(text)).toBe(''));

  it.each([...COLOURED.map(([text]) => text), ...LEFT_ALONE])("keeps XML's own scopes in %j", (text) => {
    const scopesByCharacter = (grammar) =>
      tokensOf(grammar, `${text}<after b="c">&amp;</after>`).flatMap((token) =>
        [...token.text].map(() => token.scopes.filter((scope) => !isOurs(scope)).join(' ')),
      );
    expect(scopesByCharacter(injected)).toEqual(scopesByCharacter(plain));
  });

  it.each(['QUJD', '1', ' ', 'P1', '2024-05-31'])(
    'searches a long run of %j no more often than a short one',
    (unit) => {
      const searchesFor = (count) => {
        searches = 0;
        tokensOf(injected, `<a>${unit.repeat(count)}</a>`);
        return searches;
      };
      expect(searchesFor(50_000)).toBe(searchesFor(500));
    },
  );

  it('repeats nothing without a bound in the pattern that runs over whole lines', () => {
    const withoutClasses = injection.patterns[0].match.replace(/\[[^\]]*\]/g, '');
    expect(withoutClasses).not.toMatch(/\*|[^}]\+|,\}/);
  });
});
