import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { CLI, environment, folderWith, schemaOf } from './command.js';

test('only fetch-schemas uses the network, and a check then uses what it fetched', async () => {
  const schemas = {
    '/main.xsd': schemaOf('<xs:include schemaLocation="part.xsd"/>'),
    '/part.xsd': schemaOf('<xs:element name="a" type="xs:date"/>'),
  };
  const requests: string[] = [];
  const server = createServer(({ url }, response) => {
    requests.push(url!);
    response.writeHead(schemas[url!] ? 200 : 404).end(schemas[url!]);
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const naming = (name: string) =>
    `<a xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
      xsi:noNamespaceSchemaLocation="http://127.0.0.1:${server.address().port}/${name}">2023-02-30</a>`;
  const cwd = folderWith({ 'a.xml': naming('main.xsd'), 'b.xml': naming('gone.xsd') });
  const env = environment({ XSDLENS_CACHE_DIR: folderWith({}) });
  const run = (...args: string[]) =>
    new Promise((resolve) =>
      execFile(process.execPath, [CLI, ...args], { cwd, env }, (error, stdout, stderr) =>
        resolve([error?.code ?? 0, stdout + stderr]),
      ),
    );

  expect(await run('check', 'a.xml')).toEqual([0, expect.stringContaining('[schema-remote]')]);
  expect(requests).toEqual([]);
  expect(await run('fetch-schemas', 'a.xml')).toEqual([0, expect.stringContaining('Downloaded 2 schemas')]);
  expect(await run('check', 'a.xml')).toEqual([1, expect.stringContaining('February 2023')]);
  expect(await run('fetch-schemas')).toEqual([2, expect.stringMatching(/gone\.xsd is not downloaded.*404/)]);
  expect(requests).toEqual(['/main.xsd', '/part.xsd', '/gone.xsd']);
});
