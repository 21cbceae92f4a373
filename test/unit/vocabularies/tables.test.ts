import { describe, expect, it } from 'vitest';
import { VOCABULARIES } from '../../../server/src/vocabularies/formats/index.js';
import { typingOf } from '../../../server/src/vocabularies/index.js';

const NS = 'urn:example';
const table = (title, fields, more = {}) => ({
  title,
  namespaces: { '': NS },
  fields: () => fields,
  ...more,
});
const tag = (localName) => ({ namespace: NS, localName, namespaces: undefined, attribute: () => undefined });

describe('precedence', () => {
  it('is the order of the list, however many paths a table has', () => {
    const many = Array.from({ length: 12_000 }, (_, index) => `a/b${index}`).join(' ');
    const long = table('Z', [{ type: 'int', paths: `${many} shared` }]);
    const short = table('A', [{ type: 'date', paths: 'shared own' }]);
    const typeOf = (tables, name) => typingOf(tables, '1.1').child(NS, name).content.type.name;
    expect(typeOf([long, short], 'shared')).toBe('xs:int');
    expect(typeOf([short, long], 'shared')).toBe('xs:date');
    expect(typeOf([long, short], 'own')).toBe('xs:date');
  });
});

describe('a later sibling', () => {
  it('is typed only once the earlier one has been met in the same parent', () => {
    const typing = typingOf([table('T', [{ type: 'date', paths: 'list/mark~item/day' }])], '1.1');
    const list = typing.child(NS, 'list');
    const dayIn = (parent) => parent.child(NS, 'item').child(NS, 'day').content?.type.name;
    expect(dayIn(list)).toBeUndefined();
    expect(dayIn(list.after(tag('other')))).toBeUndefined();
    expect(dayIn(list.child(NS, 'mark'))).toBeUndefined();
    expect(dayIn(list.after(tag('mark')))).toBe('xs:date');
  });
});

describe('a faulty table', () => {
  it.each([
    [{ type: 'date', paths: 'p:a' }, 'T: p:a: The prefix "p" is not declared'],
    [{ type: 'date', paths: 'a/' }, 'T: a/: Expected a name at character 3'],
    [{ type: 'dait', paths: 'a' }, 'There is no built-in type dait'],
  ])('throws for %j', (field, message) => {
    expect(() => typingOf([table('T', [field])], '1.1').child(NS, 'a')).toThrow(message);
  });
});

describe('what a document declares about a payload', () => {
  const typing = typingOf(
    [
      table('T', [
        { type: 'hexBinary', declared: ['algorithm', 'method/@name'], paths: 'list/hash' },
        { type: 'hexBinary', declared: ['mediaType', 'kind/@name'], paths: 'list/file/@data' },
        { type: 'hexBinary', paths: 'list/plain' },
      ]),
    ],
    '1.1',
  );
  const after = (sibling, value) =>
    typing.child(NS, 'list').after({ ...tag(sibling), attribute: () => value });

  it('comes from the sibling that each field names', () => {
    expect(after('method', 'MD5').child(NS, 'hash').content.payload).toEqual({ algorithm: 'MD5' });
    expect(after('kind', 'a/b').child(NS, 'file').attribute('', 'data').payload).toEqual({
      mediaType: 'a/b',
    });
    expect(after('other', 'MD5').child(NS, 'hash').content.payload).toBeUndefined();
    expect(after('method', 'MD5').child(NS, 'plain')).toBe(after('method', 'SHA').child(NS, 'plain'));
  });

  it('is left out if it is empty or longer than 200 characters', () => {
    const lengths = [0, 200, 201].map(
      (length) => after('method', 'a'.repeat(length)).child(NS, 'hash').content.payload?.algorithm.length,
    );
    expect(lengths).toEqual([undefined, 200, undefined]);
  });
});

describe('a format without a namespace', () => {
  const typing = typingOf(
    [table('T', [{ type: 'date', paths: 'day' }], { namespaces: { '': '' }, roots: 'a b' })],
    '1.1',
  );

  it.each([
    ['b', 'xs:date'],
    ['c', undefined],
  ])('under the root %s gives %s', (root, type) => {
    expect(typing.child('', root).child('', 'a').child('', 'day').content?.type.name).toBe(type);
  });
});

describe('the tables that a document has read', () => {
  // Any root element may turn out to be a simplified XSLT stylesheet.
  it.each([
    ['', 'project', ['XSLT']],
    ['urn:example:unknown', 'gpx', ['XSLT']],
    ['http://www.topografix.com/GPX/1/1', 'gpx', ['GPX', 'XSLT']],
    ['', 'MPD', ['MPEG-DASH', 'XSLT']],
  ])('are few for {%s}%s', (namespace, root, titles) => {
    const read = [];
    const counted = VOCABULARIES.map((vocabulary) => ({
      ...vocabulary,
      fields: () => (read.push(vocabulary.title), vocabulary.fields()),
    }));
    const state = typingOf(counted, '1.1').child(namespace, root);
    for (const name of ['time', 'date', 'Period', 'plist']) state.child(namespace, name);
    expect(read.sort()).toEqual(titles);
  });
});
