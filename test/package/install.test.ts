import { spawn } from 'node:child_process';
import { cpSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { createMessageConnection } from 'vscode-languageserver/node';
import manifest from '../../package.json' with { type: 'json' };
import { CHECKOUT, runProgram } from '../support/programs.js';
import { temporaryFolder } from '../support/temporary-folder.js';

const TSC = join(CHECKOUT, 'node_modules/typescript/bin/tsc');
const SOURCES = {
  "npm pack's tarball": () => {
    const folder = temporaryFolder('tarball');
    runProgram('npm', ['pack', '--pack-destination', folder], { cwd: freshRepository() });
    return join(folder, readdirSync(folder)[0]);
  },
  'a git URL': () => `git+${pathToFileURL(freshRepository())}`,
};

describe.each(Object.entries(SOURCES))('installed from %s', (_, source) => {
  const project = temporaryFolder('consumer');
  const run = (program, ...args) => runProgram(program, args, { cwd: project });
  const compile = (options, file) => run(process.execPath, TSC, ...options.split(' '), file);
  const xsdlens = join(project, 'node_modules/.bin/xsdlens');

  beforeAll(() => {
    cpSync(join(CHECKOUT, 'test/package/consumer'), project, { recursive: true });
    writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
    run('npm', 'install', '--no-audit', '--no-fund', source());
  });

  test('it brings only its declared dependencies, and no sources', () => {
    const list = (folder) => readdirSync(join(project, folder)).filter((name) => !name.startsWith('.'));
    expect(list('node_modules')).toEqual(['decimal.js', 'pend', 'xsdlens', 'yauzl']);
    expect(list('node_modules/xsdlens')).toEqual(['LICENSE', 'README.md', 'dist', 'docs', 'package.json']);
  });

  test('the command gives its version', () => {
    expect(run(xsdlens, '--version')).toContain(manifest.version);
  });

  test('the command finds a fault', () => {
    expect(() => run(xsdlens, 'check', 'track.gpx')).toThrow('February 2023 has 28 days');
  });

  test('the command starts the language server', () => {
    const params = { processId: null, rootUri: null, capabilities: {} };
    const server = spawn(process.execPath, [
      join(project, 'node_modules/xsdlens', manifest.bin.xsdlens),
      'lsp',
      '--stdio',
    ]);
    const connection = createMessageConnection(server.stdout, server.stdin);
    onTestFinished(() => void server.kill());
    connection.listen();
    return expect(connection.sendRequest('initialize', params)).resolves.toHaveProperty(
      'capabilities.hoverProvider',
    );
  });

  test.each([
    ['NodeNext', 'NodeNext'],
    ['Preserve', 'Bundler'],
  ])(
    'a strict program with module %s compiles against the three entry points, and runs',
    (module, resolution) => {
      // With no types of Node's, and with our declarations checked too.
      const options = `--strict --target ES2022 --module ${module} --moduleResolution ${resolution}`;
      compile(options, 'main.ts');
      expect(JSON.parse(run(process.execPath, 'main.js'))).toEqual({
        inFile: ['February 2023 has 28 days'],
        inText: ['invalid-hex'],
        canonical: '2024-02-29T11:00:00Z',
        sharesDecimal: true,
        text: 'xsdlens',
      });
    },
  );

  test('a strict CommonJS program compiles against the three entry points, and runs', () => {
    // Node16 is the setting under which an ES module cannot be required.
    const options = '--strict --target ES2022 --module Node16';
    compile(options, 'required.cts');
    expect(JSON.parse(run(process.execPath, 'required.cjs'))).toEqual({
      inFile: ['February 2023 has 28 days'],
      sum: 'P15D',
      sharesDecimal: true,
      text: 'xsdlens',
    });
  });
});

/** The work tree as a clone would have it, uncommitted changes included: nothing installed and nothing built. */
function freshRepository() {
  const folder = temporaryFolder('repository');
  const listing = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  for (const file of runProgram('git', listing, { cwd: CHECKOUT }).split('\0')) {
    if (file && existsSync(join(CHECKOUT, file))) cpSync(join(CHECKOUT, file), join(folder, file));
  }
  const settings = ['user.name=test', 'user.email=test@example.invalid', 'commit.gpgSign=false'];
  const git = (...args) =>
    runProgram('git', [...settings.flatMap((one) => ['-c', one]), ...args], { cwd: folder });
  git('init');
  git('add', '.');
  git('commit', '--message', 'Copy the work tree');
  return folder;
}
