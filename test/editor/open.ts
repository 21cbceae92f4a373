// `npm run editor`: opens the examples in VS Code with the extension loaded.
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { CHECKOUT, findProgram, runProgram } from '../support/programs.js';
import { serveBrowserBuild } from './support/code-server.js';

const folder = join(CHECKOUT, 'docs/examples');
const code = process.argv.includes('--browser') ? undefined : findProgram('code');

if (code) {
  runProgram(code, ['--new-window', `--extensionDevelopmentPath=${CHECKOUT}`, folder], { stdio: 'inherit' });
} else {
  const password = randomBytes(12).toString('base64url');
  const { url } = await serveBrowserBuild({ password });
  console.log(`
VS Code is running with xsdlens installed. Ctrl+C stops it.

  Open:      ${url}/?folder=${encodeURIComponent(folder)}
  Password:  ${password}`);
}
