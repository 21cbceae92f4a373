import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CLEAN, documentOf, findings, folderWith, schemaOf, SIGNATURE, typed, xsdlens } from './command.js';

const resolved = (location: string) =>
  `<r xmlns="urn:r" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:r ${location}"/>`;

test('schema hints that lead nowhere are summed up once, and stay infos for programs', async () => {
  const remote = resolved('https://example.org/r.xsd');
  const folder = folderWith({ 'a.xml': remote, 'b.xml': remote, 'c.xml': resolved('gone.xsd') });
  const { stdout, status } = await xsdlens(folder, 'check');
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /^3 files name schemas that are not at hand \(https:\/\/example.org\/r.xsd, gone.xsd\).*\nChecked/,
  );
  expect((await findings(folder, '.')).map(({ severity }) => severity)).toEqual(['info', 'info', 'info']);
});

test('the summary promises no more than is so', async () => {
  const signed = documentOf(typed('dateTime', '2024-02-03 10:00:00Z'), SIGNATURE);
  const folder = folderWith({
    'signed.xml': signed,
    'clean.xml': CLEAN,
    'order.xml': '<order xmlns="urn:o">1</order>',
    'order.xsd': schemaOf('<xs:element name="order" type="xs:int"/>', 'targetNamespace="urn:o"'),
  });
  const { stdout } = await xsdlens(folder, 'check signed.xml');
  expect(stdout).not.toContain('--fix can repair');
  expect(stdout).toContain('would break a signature');
  const clean = (await xsdlens(folder, 'check clean.xml order.xml')).stdout;
  expect(clean).toContain('not structure, totals or business rules');
  expect(clean).toContain('order.xsd matches a document beside it, but was not used');
});

test('inferred types are counted apart, change nothing, and can be written as rules', async () => {
  const text =
    '<r><o on="2026-02-01"/><o on="2026-02-02"/><o on="2026-02-03"/><o on="2026-02-04"/><o on="2026-2-5"/></r>';
  const folder = folderWith({ 'a.xml': text });
  const { stdout, status } = await xsdlens(folder, 'check --fix');
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /Checked 0 literals in 1 file: 0 errors, 1 warning\nTypes were inferred for 5 other literals/,
  );
  expect(readFileSync(join(folder, 'a.xml'), 'utf8')).toBe(text);
  expect(JSON.parse((await xsdlens(folder, 'list --format json')).stdout)[0]).toMatchObject({
    source: 'inferred',
    type: 'xs:date',
  });

  expect((await xsdlens(folder, 'list --write-rules')).stdout).toBe(
    '.xsdlens.json: /r/o/@on xs:date\nWrote 1 rule\n',
  );
  expect(await findings(folder, '.')).toMatchObject([
    { severity: 'error', fixes: [{ text: '2026-02-05', safe: true }] },
  ]);
});

test('no rule is written that another document would break', async () => {
  const folder = folderWith({
    'a.xml': '<r><on>2026-02-01</on><at>2026-02-01</at></r>',
    'b.xml': '<r><on>never</on><at>2026-02-02</at></r>',
  });
  expect((await xsdlens(folder, 'list --write-rules')).stdout).toMatch(
    /^.xsdlens.json: \/r\/at xs:date\nWrote 1 rule, and none for 1 field/,
  );
});
