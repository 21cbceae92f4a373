import { expect, it } from 'vitest';
import { utf8 } from '../../../server/src/xml/encodings/utf8.js';
import { element, int, Project, restriction, ROOT, schema, schemaFor } from './support.js';

async function faultsOf(text, files = {}) {
  const bytes = Buffer.from(text);
  const read = (target, at) => target.set(bytes.subarray(at, at + target.length));
  const project = new Project({ ...files, 'own.xsd': text }, { searchFolders: [ROOT] });
  const schemas = await project.schemas({ url: `${ROOT}own.xsd` });
  schemas.ownLiterals(text);
  return schemas
    .ownProblems(utf8(() => true).source({ length: bytes.length, read }, 0))
    .map(({ severity, message, start, end }) => `${severity} ${bytes.subarray(start, end)} ${message}`);
}

it.each([
  [element('a', 'Missing'), 'warning <xs:element The type Missing is not defined'],
  [element('a', 'xs:strng'), 'warning <xs:element The type xs:strng is not defined'],
  [element('a', 'o:T', 'xmlns:o="urn:o"'), 'info <xs:element The type o:T is not defined'],
  [restriction('T', 'T'), 'warning <xs:simpleType The simpleType T is defined in terms of itself'],
  [int('a') + int('a'), 'warning <xs:element The element a is defined twice'],
  [restriction('T', 'xs:int', '<xs:length value="1"/>'), 'warning <xs:length'],
  [
    `<xs:include schemaLocation="gone.xsd"/>${element('a', 'T')}`,
    'info <xs:include The schema gone.xsd was not found',
  ],
])('a schema document has its own fault in its place: %s', async (body, fault) => {
  expect(await faultsOf(schema(`<!-- é😀 -->\r\n<!-- é -->${body}`))).toEqual([
    expect.stringContaining(fault),
  ]);
});

it.each([
  ['a value that has its own finding', schema(int('a', 'default="x"')), {}],
  ['a pattern that has', schema(restriction('T', 'xs:string', '<xs:pattern value="("/>')), {}],
  [
    'a remote import',
    schema('<xs:import namespace="urn:o" schemaLocation="https://example.org/o.xsd"/>'),
    {},
  ],
  [
    "another file's fault",
    schema('<xs:include schemaLocation="p.xsd"/>' + element('a', 'T')),
    { 'p.xsd': schema(restriction('T', 'U')) },
  ],
  [
    'a name that the including file defines',
    schemaFor('urn:t', element('a', 'T')),
    {
      'whole.xsd': schemaFor('urn:t', `<xs:include schemaLocation="own.xsd"/>${restriction('T', 'xs:int')}`),
    },
  ],
  [
    'a name that the including file defines in the namespace that it lends',
    schema(element('a', 'T')),
    {
      'far/whole.xsd': schemaFor(
        'urn:t',
        `<xs:include schemaLocation="../own.xsd"/>${restriction('T', 'xs:int')}`,
      ),
    },
  ],
])('a schema document has no finding for %s', async (_name, text, files) => {
  expect(await faultsOf(text, files)).toEqual([]);
});
