import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { localPath, userPath } from '../../../server/src/hosts/node/locations.js';
import {
  locationUrl,
  parentUrl,
  relativePath,
  urlParts,
  withSlash,
} from '../../../server/src/project/locations.js';

test.each([
  ['a.xsd', undefined, undefined],
  ['~/a.xsd', 'file:///p/', undefined],
  ['http://', 'file:///p/', undefined],
  ['/a.xsd', undefined, 'file:///a.xsd'],
  ['/a.xsd', 'memfs://host/p/', 'memfs://host/a.xsd'],
  ['c:/a#1.xsd', undefined, 'file:///c:/a%231.xsd'],
  ['URN:x:y', 'file:///p/', 'urn:x:y'],
  ['s3+x://b/a.xsd', 'file:///p/', 's3+x://b/a.xsd'],
  ['ab:c.xsd', 'file:///p/', 'file:///p/ab:c.xsd'],
  ['in/file:/c:/a?.xsd', 'file:///p/', 'file:///p/in/file:/c:/a%3F.xsd'],
  ['~a.xsd', 'file:///p/', 'file:///p/~a.xsd'],
])('%s from %s is %s', (location, base, url) => {
  expect(locationUrl(location, base)).toBe(url);
});

test.each([
  ['file:///a/bc/d.xml', 'file:///a/bc/'],
  ['file:///a/bc/', 'file:///a/'],
  ['file:///a/', 'file:///'],
  ['file:///c:/a.xml', 'file:///c:/'],
  ['file:///a/c:/', 'file:///a/'],
  ['git://host/a/b.xml?at=c/d#e/f', 'git://host/a/'],
  ['file:///', undefined],
  ['file:///C:/', undefined],
  ['file:///c%3A/', undefined],
  ['untitled:Untitled-1', undefined],
  ['untitled:/a/b.xml', undefined],
  ['urn:a/b', undefined],
])('the folder of %s is %s', (url, parent) => {
  expect(parentUrl(url)).toBe(parent);
});

test.each([
  ['memfs://host/a/b?c', 'memfs://host', '/a/b'],
  ['memfs:/a#b', 'memfs:', '/a'],
  ['/a:b', '', '/a:b'],
])('%s has the origin %j and the path %s', (url, origin, path) => {
  expect(urlParts(url)).toEqual({ origin, path });
});

test('a path from a folder is decoded, and a folder ends in one slash', () => {
  expect(relativePath('file:///c%3A/p/', 'file:///c:/p/my%20xsd/a.xsd')).toBe('my xsd/a.xsd');
  expect(['file:///a/b', 'file:///a/b/'].map(withSlash)).toEqual(['file:///a/b/', 'file:///a/b/']);
});

test('a user may give a path or a file URL', () => {
  const path = resolve('a b.xml');
  const url = pathToFileURL(path);
  expect([url, url.href, url.href.replace('file', 'FILE'), path].map(userPath)).toEqual(Array(4).fill(path));
  expect(userPath('in/file:/a.xml')).toBe('in/file:/a.xml');
  expect(localPath(url.href)).toBe(path);
  expect(localPath(`${url.href}//b`)).toMatch(/a b\.xml[\\/]+b$/);
});
