import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { CHECKOUT, findProgram } from '../support/programs.js';
import { temporaryFolder } from '../support/temporary-folder.js';

const PROJECT = {
  'package.json': '{ "type": "module" }',
  'vitest.config.mjs': "export default { test: { include: ['test/*.test.ts'] } };",
  'client/src/unused.ts': "export const unused = 'a';",
  'server/src/cli/main.ts': "console.log('hello');",
  'shared/src/words/table.ts': "export const checked = 'a' as const;\nexport const unchecked = 'b';",
  'test/a.test.ts': `
    import { execFileSync } from 'node:child_process';
    import { readFileSync } from 'node:fs';
    import { expect, test } from 'vitest';
    import { checked, unchecked } from '../shared/src/words/table.js';
    test('in this process', () => expect(checked).toBe('a'));
    test('broken', () => expect(unchecked).toBe('c'));
    test('in a child', () => {
      const output = execFileSync(process.execPath, ['-e', readFileSync('server/src/cli/main.ts', 'utf8')]);
      expect(String(output)).toBe('hello\\n');
    });`,
};

test.skipIf(!findProgram('git'))(
  'reports what a project’s sound tests catch, and then retries the survivors',
  () => {
    const cwd = temporaryFolder('project');
    const write = (path: string, text: string) => {
      mkdirSync(dirname(join(cwd, path)), { recursive: true });
      writeFileSync(join(cwd, path), text);
    };
    const mutate = (...args: string[]) =>
      spawnSync(
        process.execPath,
        [join(CHECKOUT, 'test/mutation/run.mjs'), '--record', 'run.json', ...args],
        {
          cwd,
          encoding: 'utf8',
        },
      );
    for (const [path, text] of Object.entries(PROJECT)) write(path, text);
    symlinkSync(join(CHECKOUT, 'node_modules'), join(cwd, 'node_modules'), 'junction');
    execFileSync('git', ['init', '--quiet'], { cwd });

    const { stdout, status } = mutate();
    expect(stdout.match(/^\S+:\d+:\d+ .*/gm)).toEqual([
      'client/src/unused.ts:1:23 not reached',
      'shared/src/words/table.ts:2:26 survived',
    ]);
    expect(stdout).toContain('Fails without a mutant, so kills none: test/a.test.ts, test 2: broken');
    expect(stdout).toMatch(/^server\/cli +1 of +1 killed/m);
    expect(stdout).toMatch(/^all +2 of +4 killed/m);
    expect(status).toBe(1);

    write(
      'test/b.test.ts',
      `import { expect, test } from 'vitest';
    import { unchecked } from '../shared/src/words/table.js';
    test('added', () => expect(unchecked).toBe('b'));`,
    );
    expect(mutate('--survivors').stdout).toMatch(/^all +1 of +2 killed/m);
  },
);
