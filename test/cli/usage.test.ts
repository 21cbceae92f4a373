import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CLEAN, CLI, folderWith, xsdlens } from './command.js';

const folder = folderWith({
  'a.xml': CLEAN,
  'b.xml': CLEAN,
  'empty/notes.txt': '',
  'bad/empty.xsd': '',
  'bad/blank.xsd': '\n',
  'bad/page.xsd': 'Not found',
  'bad/bare.wsdl': '<definitions xmlns="http://schemas.xmlsoap.org/wsdl/"/>',
});
const manual = readFileSync('docs/command.md', 'utf8');

test('--version', async () => {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  expect(await xsdlens(folder, '--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
});

test.each(['check', 'canonicalize', 'list', 'extract', 'fetch-schemas', 'lsp'])(
  '%s has help, and a manual',
  async (name) => {
    expect((await xsdlens(folder, '--help')).stdout).toContain(`  ${name} `);
    const { status, stdout } = await xsdlens(folder, `${name} --help`);
    expect(status).toBe(0);
    expect(stdout).toContain(`Usage: xsdlens ${name}`);
    for (const flag of stdout.match(/--[\w-]+/g)!) expect(manual).toContain(flag);
  },
);

test.each([
  ['', 'Name a command'],
  ['a.xml', '"a.xml" is not a command'],
  ['check --write', '--write is not known'],
  ['check --fix=yes', '--fix takes no value'],
  ['check --format xml', '--format takes one of text, json, github, sarif'],
  ['check --schema --fix', '--schema needs a value'],
  ['check --schema none.xsd', 'none.xsd: There is no such schema file'],
  ['check --schema bad/empty.xsd a.xml', 'empty.xsd'],
  ['check --schema bad/blank.xsd a.xml', 'blank.xsd is empty'],
  ['check --schema bad/page.xsd a.xml', 'page.xsd is not an XML Schema'],
  ['list --schema b.xml a.xml', 'b.xml is not an XML Schema'],
  ['check --schema bad/bare.wsdl a.xml', 'holds no XML Schema'],
  ['check --catalog b.xml a.xml', 'b.xml: The file is not an OASIS XML catalog'],
  ['check --catalog none.xml', 'none.xml: There is no such catalog file'],
  ['check *.gpx', '*.gpx: No file matches'],
  ['check empty', 'There are no XML files in empty'],
  ['canonicalize a.xml b.xml', 'Name one file'],
  ['canonicalize --write --check', 'not both'],
  ['canonicalize --write -', 'Standard input cannot be rewritten'],
  ['extract a.xml', '--out'],
])('"%s" cannot run', async (args, message) => {
  expect(await xsdlens(folder, args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('lsp --stdio answers', async () => {
  const params = { processId: null, rootUri: null, capabilities: {} };
  const body = JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'initialize', params });
  const server = spawn(process.execPath, [CLI, 'lsp', '--stdio']);
  let output = '';
  server.stdout.on('data', (data) => (output += data).includes('capabilities') && server.stdin.end());
  server.stdin.write(`Content-Length: ${body.length}\r\n\r\n${body}`);
  await once(server, 'close');
  expect(output).toContain('"hoverProvider"');
});
