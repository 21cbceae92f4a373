import { describe, expect, it } from 'vitest';
import { builtInType, NO_PREFIXES } from '../../../server/src/datatypes/index.js';
import { vocabularyTyping } from '../../../server/src/vocabularies/index.js';
import { compileRules, ruleProblem } from '../../../server/src/vocabularies/user-rules.js';

const compile = (types) => compileRules(types, (name) => builtInType(name, '1.1'));

const tagOf = (namespace, localName, attributes) => ({
  namespace,
  localName,
  namespaces: NO_PREFIXES,
  attribute: (_namespace, name) => attributes[name],
});

/** The type at a place such as `a b @c`, in the namespace urn:a, where every element has kind="gift". */
function typeAt(types, place) {
  let typing = compile(types).typing;
  for (const name of place.split(' ')) {
    if (name.startsWith('@')) return typing?.attribute('', name.slice(1))?.type.builtIn;
    typing = typing?.child('urn:a', name);
    typing = typing?.refine?.(tagOf('urn:a', name, { kind: 'gift' })) ?? typing;
  }
  return typing?.content?.type.builtIn;
}

describe('rules', () => {
  it.each([
    ['//order/@placed', ['order @placed', 'a b order @placed'], ['order', 'order a @placed', 'order @sent']],
    ['/a/b', ['a b'], ['b', 'x a b', 'a x b', 'a b b']],
    ['a//b', ['a b', 'x a y z b', 'a b b'], ['b', 'b a']],
    ['@at', ['a @at', 'a b @at'], ['at']],
    ['/a//@at', ['a @at', 'a b @at'], ['b @at']],
    ['/*/p:b', ['x b'], ['b']],
    ['*Date', ['Date', 'a DueDate'], ['Dates']],
    ['/a/(b|größe)', ['a b', 'a größe'], ['a d']],
    ['Q{urn:a}b', ['b'], ['c']],
    ['Q{urn:other}b', [], ['b']],
    [`b[@kind = "gift"]/c`, ['b c'], ['c']],
    ['b[@kind]', ['b'], []],
    [' b ', ['b'], []],
    ['{urn:*}b', ['b'], []],
    ['*:b', ['b'], []],
    ['ab*ba', ['abba', 'abxba'], ['aba', 'xabba']],
    ['(a*|bc|de)', ['ax', 'bc', 'de'], ['b']],
    [`b[@kind='g*t']`, ['b'], []],
    ['b[@Q{urn:a}kind]', ['b'], []],
    ['a/@b', ['a @b'], ['a b']],
    ['a/b', ['a b'], ['a @b']],
    [`b[@kind='sale']`, [], ['b']],
    ['b[@kind][@other]', [], ['b']],
  ])('%s', (path, typed, untyped) => {
    const isTyped = (place) => typeAt({ [path]: 'date' }, place) === 'date';
    expect([...typed, ...untyped].filter(isTyped)).toEqual(typed);
  });

  it('lets the first rule that matches count', () => {
    expect(typeAt({ '//b': 'date', '/a/b': 'time' }, 'a b')).toBe('date');
    expect(typeAt({ 'b[@kind]': 'time', b: 'date' }, 'a b')).toBe('time');
  });

  it.each([
    ['', 'Expected a name at character 1'],
    ['//a/', 'Expected a name at character 5'],
    ['a b', 'Expected "/" at character 2'],
    ['a/..', 'Expected a name at character 3'],
    ['a[1]', "Expected a condition such as [@kind='gift'] at character 2"],
    ['a[@p:b]', 'A condition names an attribute in a namespace as Q{namespace}name'],
    ['a//@', 'Expected a name at character 5'],
    ['~a', 'Expected a name at character 1'],
    ['a/b~@c', 'Expected a name at character 4'],
    ['a~b', 'A path names the parent of the siblings that "~" joins'],
    ['a/b~c', undefined],
    ['/a'.repeat(2000), undefined],
    ['@a/b', 'An attribute must be the last step of a path'],
    ['/a'.repeat(5000), 'A path has at most 4000 characters'],
  ])('says what is wrong with path %#', (path, message) => expect(ruleProblem(path)).toBe(message));

  it('reports faulty rules and keeps the others', () => {
    const types = { 'a[': 'date', b: 'dait', c: 'date' };
    expect(compile(types).problems).toEqual([
      expect.stringContaining('"a["'),
      expect.stringContaining('"dait"'),
    ]);
    expect(typeAt(types, 'c')).toBe('date');
    expect(compile({}).typing).toBeUndefined();
  });

  it('knows nothing below a place that no rule can reach', () => {
    expect(compile({ '/a/b': 'date' }).typing?.child('', 'x')).toBeUndefined();
  });
});

describe('the automaton', () => {
  it.each([
    ['rules', () => compile({ 'a//a//b': 'date', 'a/b': 'time' }).typing, ['a', 'b', 'x']],
    ['vocabularies', () => vocabularyTyping('1.1'), ['plist', 'date', 'methodCall', 'value', 'x']],
  ])('has few states for %s, however deep a document goes', (_title, start, names) => {
    const states = new Set([start()]);
    for (const state of states) {
      for (const name of names) states.add(state.child('', name));
      expect(states.size).toBeLessThan(40);
    }
  });

  it('gives the same object for the same question', () => {
    const DS = 'http://www.w3.org/2000/09/xmldsig#';
    const digestUnder = (Algorithm) =>
      vocabularyTyping('1.1')
        .child(DS, 'Reference')
        .after(tagOf(DS, 'DigestMethod', { Algorithm }))
        .child(DS, 'DigestValue');
    expect(digestUnder('urn:a')).toBe(digestUnder('urn:a'));
    expect(digestUnder('urn:b').content.payload).toEqual({ role: 'digest', algorithm: 'urn:b' });
  });
});
