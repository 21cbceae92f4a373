import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Mocha from 'mocha';

/** What VS Code calls in the extension host. */
export async function run(): Promise<void> {
  const mocha = new Mocha({ timeout: 180_000, slow: 10_000, color: false });
  for (const file of readdirSync(__dirname)) {
    if (file.endsWith('.test.cjs')) mocha.addFile(join(__dirname, file));
  }
  const stats = await new Promise((resolve) => {
    const runner = mocha.run(() => resolve(runner.stats));
  });
  writeFileSync(join(__dirname, 'result.json'), JSON.stringify(stats));
}
