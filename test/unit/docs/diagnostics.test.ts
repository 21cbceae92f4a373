import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DEFAULT_SEVERITY } from '../../../shared/src/problem.js';
import { findingsIn, XS } from '../analysis/documents.js';

const page = readFileSync(new URL('../../../docs/diagnostics.md', import.meta.url), 'utf8');
const schema = `<xs:schema ${XS}>${/```xsd\n([^`]*)```/.exec(page)[1]}</xs:schema>`;
const entries = page
  .split(/^### /m)
  .slice(1)
  .map((entry) => ({
    code: entry.slice(0, entry.indexOf('\n')),
    example: /```xml\n([^`]*)```/.exec(entry)?.[1],
    message: /^> (.*)/m.exec(entry)?.[1].replaceAll('\\', ''),
  }));

test('every code has an entry', () => {
  expect(entries.map(({ code }) => code).sort()).toEqual(Object.keys(DEFAULT_SEVERITY).sort());
});

test.each(entries.filter(({ example }) => example))(
  'the example of $code gives its message',
  async (entry) => {
    const document = entry.example.replace(
      /^<[\w:]+/,
      `$& ${XS} xmlns:ds="http://www.w3.org/2000/09/xmldsig#"`,
    );
    const findings = await findingsIn(document, { schema });
    expect(findings.map(({ code, message }) => [code, message])).toEqual([[entry.code, entry.message]]);
  },
);
