// The end of `npm start`: checks the examples, or the files given, and says how to install the extension.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { relative, resolve } from 'node:path';

const { name, version, bin } = JSON.parse(readFileSync('package.json', 'utf8'));
// npm runs scripts in the checkout, but the user's paths start where the user is.
const cwd = process.env.INIT_CWD ?? process.cwd();
const shown = (path) => relative(cwd, resolve(path)) || '.';

const given = process.argv.slice(2);
const args = ['check', ...(given.length > 0 ? given : [shown('docs/examples')])];
console.log(`\n$ xsdlens ${args.join(' ')}\n`);
const { status } = spawnSync(process.execPath, [resolve(bin.xsdlens), ...args], { cwd, stdio: 'inherit' });

const foundTheExamplesFaults = given.length === 0 && status === 1;
if (foundTheExamplesFaults) console.log('\nThe examples have these faults on purpose.');
console.log(`
Install the extension:   code --install-extension ${shown(`${name}-${version}.vsix`)}
Or try it first:         npm run editor
Check your own files:    npm start -- FILE…`);
process.exitCode = foundTheExamplesFaults ? 0 : (status ?? 2);
