import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { CHECKOUT, runProgram } from '../support/programs.js';
import { temporaryFolder } from '../support/temporary-folder.js';
import type { SuiteResult } from './suite.js';

/** Holds every line of released/names.txt against a fresh build. */
export async function run(referenceDir: string): Promise<SuiteResult> {
  runProgram(process.execPath, [join(CHECKOUT, 'esbuild.config.mjs')]);
  const names = readFileSync(join(referenceDir, 'released/names.txt'), 'utf8').trim().split(/\r?\n/);
  const missing = [];
  for (const line of names) if (!(await holds(line))) missing.push(`missing: ${line}`);
  const madeUp = [];
  for (const line of MADE_UP) if (await holds(line)) madeUp.push(`the check passes a made-up name: ${line}`);
  return {
    passed: missing.length === 0 && madeUp.length === 0,
    lines: [`${names.length - missing.length} of ${names.length} names`, ...missing, ...madeUp],
  };
}

const MADE_UP = [
  'export xsdlens madeUp',
  'export xsdlens/values DateValue#madeUp',
  'export xsdlens/values DateValue.madeUp',
  'cli made-up',
  'cli check --made-up',
  'command xsdlens.madeUp',
  'setting xsdlens.madeUp',
  'code made-up',
  '.xsdlens.json madeUp',
];

async function holds(line: string): Promise<boolean> {
  const [kind, name, detail] = line.split(' ');
  switch (kind) {
    case 'export':
      return [await import(name), load(name)].every((library) => hasMember(library, detail));
    case 'cli':
      return takesFlag(name, detail);
    case 'command':
      return isCommand(name);
    case 'setting':
      return name in SETTINGS && (await takesSettings({ [name]: SETTINGS[name].default }));
    case 'code':
      return takesSettings({ severity: { [name]: 'off' } });
    case '.xsdlens.json':
      return takesSettings({
        [name]: FILE_KEYS[name] ?? (SETTINGS[name] ?? SETTINGS[`xsdlens.${name}`])?.default ?? true,
      });
    default:
      throw new Error(`A name of an unknown kind: ${line}`);
  }
}

/** The package reaches itself by its own name, through `exports`. */
const load = createRequire(import.meta.url);

function hasMember(library, path: string): boolean {
  const [, name, separator, member] = /^(\w+)([.#]?)(.*)$/.exec(path)!;
  if (typeof library[name] !== 'function') return false;
  return !member || member in (separator === '#' ? library[name].prototype : library[name]);
}

/** The help names the flag, with a value if it takes one; and the command accepts it so. */
function takesFlag(command: string, flag = '--help'): boolean {
  const xsdlens = (...args: string[]) =>
    spawnSync(process.execPath, [join(CHECKOUT, manifest.bin.xsdlens), command, ...args], {
      encoding: 'utf8',
    });
  if (!helps.has(command)) helps.set(command, xsdlens('--help').stdout);
  const [usage, value] =
    new RegExp(`^ +(?:-\\w, )?${flag}(?: ([^\\s|]+)\\S*)?  `, 'm').exec(helps.get(command)!) ?? [];
  return usage !== undefined && xsdlens(flag, ...(value ? [value] : []), '--help').status === 0;
}

const helps = new Map<string, string>();

function isCommand(id: string): boolean {
  const client = readFileSync(join(CHECKOUT, manifest.main), 'utf8').replaceAll('\\\n', '');
  return manifest.contributes.commands.some(({ command }) => command === id) && client.includes(`"${id}"`);
}

const SETTINGS = Object.assign(
  {},
  ...[manifest.contributes.configuration].flat().map(({ properties }) => properties),
);
const FILE_KEYS = { $schema: 'xsdlens.schema.json', version: 1 };

/** A check is refused when its settings file has a key or a code that the product does not know. */
async function takesSettings(settings: object): Promise<boolean> {
  const folder = temporaryFolder('released');
  writeFileSync(join(folder, '.xsdlens.json'), JSON.stringify(settings));
  writeFileSync(join(folder, 'a.xml'), '<a/>');
  return load('xsdlens')
    .checkFile(join(folder, 'a.xml'))
    .then(
      () => true,
      () => false,
    );
}
