import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const CONFIG_FILE = fileURLToPath(import.meta.url);
const ROOT = dirname(CONFIG_FILE);

const PROGRAMS = {
  client: 'client/src/extension.ts',
  server: 'server/src/lsp/main.ts',
  cli: 'server/src/cli/main.ts',
};
const LIBRARY = {
  index: 'server/src/index.ts',
  values: 'shared/src/values/index.ts',
  text: 'shared/src/text/index.ts',
};
const BROWSER_LIBRARY = 'server/src/browser.ts';
const BROWSER = { platform: 'browser', target: 'es2023', mainFields: ['browser', 'module', 'main'] };
const COMMON = {
  absWorkingDir: ROOT,
  bundle: true,
  platform: 'node',
  target: 'node20',
  // ES module builds can be tree-shaken, and jsonc-parser's UMD build cannot be bundled at all.
  mainFields: ['module', 'main'],
  metafile: true,
  logLevel: 'warning',
};

/** Each module that imports a CommonJS package copies its exports at start-up, and this one has hundreds. */
const importOnce = (name) => ({
  name: 'import-once',
  setup(bundler) {
    bundler.onResolve({ filter: new RegExp(`^${name}$`), namespace: 'file' }, () => ({
      path: name,
      namespace: 'once',
    }));
    bundler.onLoad({ filter: /^/, namespace: 'once' }, () => ({
      contents: `export * from '${name}'`,
      resolveDir: ROOT,
    }));
  },
});

const PROGRAM = {
  ...COMMON,
  // CommonJS starts faster than an ES module, and VS Code 1.91 loads nothing else.
  format: 'cjs',
  supported: { 'dynamic-import': false },
  external: ['vscode'],
  plugins: [importOnce('vscode-languageserver')],
  // Names are kept, so that stack traces and profiles can be read.
  minifySyntax: true,
  minifyWhitespace: true,
  lineLimit: 200,
};

/** Bundles the client, the server or the command into `folder`, to be started as `name`.cjs. */
export async function buildProgram(name, folder) {
  const start = join(folder, `${name}.cjs`);
  const outfile = name === 'client' ? start : join(folder, `${name}.bundle.js`);
  const result = await build({ ...PROGRAM, entryPoints: [PROGRAMS[name]], outfile });
  if (outfile === start) return result;

  // The launcher reads ASCII, which is quickest, and esbuild leaves regular expressions unescaped.
  const escape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const source = readFileSync(outfile, 'utf8').replace(/[\u0080-\uffff]/g, escape);
  // Wrapping it here spares the launcher a copy of the whole text.
  writeFileSync(outfile, `(function (require, __filename, __dirname) {${source}})`);
  const hash = createHash('sha256').update(source).digest('hex').slice(0, 12);
  const define = { PROGRAM: JSON.stringify({ name, hash }) };
  await build({ ...PROGRAM, entryPoints: ['server/src/hosts/node/launcher.ts'], outfile: start, define });
  return result;
}

/** Bundles the web extension into `folder`. A reference to one of Node's modules fails here. */
export async function buildWebExtension(folder) {
  // A browser downloads these at each start, so names are shortened too.
  const options = { ...PROGRAM, ...BROWSER, minifyIdentifiers: true };
  const client = join(folder, 'client.cjs');
  const results = await Promise.all([
    build({ ...options, entryPoints: ['client/src/web-extension.ts'], outfile: client }),
    build({
      ...options,
      entryPoints: ['server/src/lsp/worker.ts'],
      outfile: join(folder, 'server.js'),
      format: 'iife',
    }),
  ]);
  // In a package of ES modules, VS Code's web host accepts only a `.cjs` entry, and then fetches it with `.js` added.
  copyFileSync(client, `${client}.js`);
  return results;
}

/** The library's main entry under the `browser` condition. */
async function buildBrowserLibrary(folder) {
  const entryPoints = { index: BROWSER_LIBRARY };
  const options = { ...COMMON, ...BROWSER, format: 'esm', minifySyntax: true, external: ['decimal.js'] };
  const result = await build({ ...options, entryPoints, outdir: folder });
  writeFileSync(
    join(folder, 'index.d.ts'),
    `export * from '../types/${BROWSER_LIBRARY.replace(/ts$/, 'js')}';\n`,
  );
  return result;
}

/** Builds the library into `dist`, in all the forms that the `exports` of package.json name. */
export async function buildLibrary(dist) {
  const result = await buildForBundlers(join(dist, 'library'));
  await Promise.all([
    buildForNode(join(dist, 'node'), Object.values(result.metafile.outputs)),
    buildBrowserLibrary(join(dist, 'browser')),
  ]);
  return result;
}

/** ES modules that share chunks, so that each class exists once and a bundler can drop the chunks it does not need. */
async function buildForBundlers(folder) {
  const result = await build({
    ...COMMON,
    // The extra entry point gives the binary values a chunk without the calendar and decimal.js.
    entryPoints: { ...LIBRARY, 'chunks/binary': 'shared/src/values/binary.ts' },
    outdir: folder,
    format: 'esm',
    splitting: true,
    chunkNames: 'chunks/[hash]',
    minifySyntax: true,
    // Callers pass and receive Decimals, so they must have the same class as we do. yauzl requires Node's modules,
    // which it could not do from inside an ES module.
    external: ['decimal.js', 'yauzl'],
  });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module", "sideEffects": false }\n');
  return result;
}

/** decimal.js has one class for `require` and another for `import`. This lets a program that imports us have its own. */
const replaceableDecimal = {
  name: 'replaceable-decimal',
  setup(bundler) {
    bundler.onResolve({ filter: /^decimal\.js$/ }, ({ path, namespace }) =>
      namespace === 'decimal' ? { path, external: true } : { path, namespace: 'decimal' },
    );
    bundler.onLoad({ filter: /^/, namespace: 'decimal' }, () => ({
      contents: `export let { Decimal } = require('decimal.js');
        export function useDecimal(given) { Decimal = given; }`,
    }));
  },
};

/**
 * Node before 20.19 cannot require an ES module. So Node gets CommonJS, which thin ES modules export again, and
 * `require` and `import` give the same classes.
 */
async function buildForNode(folder, modules) {
  const options = { ...COMMON, format: 'cjs', minifySyntax: true, plugins: [replaceableDecimal] };
  // One bundle for both, because the text classes throw the values' ValueError.
  const contents = `export * as values from './${LIBRARY.values}';
    export * as text from './${LIBRARY.text}';
    export { useDecimal } from 'decimal.js';`;
  await Promise.all([
    build({ ...options, entryPoints: [LIBRARY.index], outfile: join(folder, 'index.cjs') }),
    build({ ...options, stdin: { contents, resolveDir: ROOT }, outfile: join(folder, 'classes.cjs') }),
  ]);
  for (const [name, source] of Object.entries(LIBRARY)) {
    const write = (extension, ...lines) =>
      writeFileSync(join(folder, name + extension), `${lines.join('\n')}\n`);
    if (name !== 'index') write('.cjs', `module.exports = require('./classes.cjs').${name};`);
    const names = modules.find(({ entryPoint }) => entryPoint === source).exports;
    write(
      '.mjs',
      `import library from './${name}.cjs';`,
      ...(name === 'values' ? USE_IMPORTED_DECIMAL : []),
      `export const { ${names.join(', ')} } = library;`,
    );
    for (const extension of ['.d.cts', '.d.mts']) {
      write(extension, `export * from '../types/${source.replace(/ts$/, 'js')}';`);
    }
  }
}

const USE_IMPORTED_DECIMAL = [
  "import { Decimal } from 'decimal.js';",
  "import classes from './classes.cjs';",
  'classes.useDecimal(Decimal);',
];

/** One set serves `require` and `import`. It is marked as CommonJS, which both can refer to. */
function buildDeclarations(folder) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const options = '--ignoreConfig --declaration --emitDeclarationOnly --noCheck --strict --stripInternal';
  const platform = '--target ES2023 --module NodeNext --types node --rootDir .';
  const args = [
    ...`${options} ${platform}`.split(' '),
    '--outDir',
    folder,
    ...Object.values(LIBRARY),
    BROWSER_LIBRARY,
  ];
  execFileSync(process.execPath, [tsc, ...args], { cwd: ROOT, stdio: 'inherit' });
  writeFileSync(join(folder, 'package.json'), '{ "type": "commonjs" }\n');
}

/** The licences of the bundled packages ask that their text goes with them. */
function writeNotices(results, file) {
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const packages = new Set(
    inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []),
  );
  const notices = [...packages].sort().map((path) => {
    const read = (name) => readFileSync(join(ROOT, path, name), 'utf8').trim();
    const { name, version, license } = JSON.parse(read('package.json'));
    const texts = readdirSync(join(ROOT, path))
      .filter((entry) => /^licen[cs]e/i.test(entry))
      .map(read);
    return [`==== ${name} ${version} (${license})`, ...texts].join('\n\n');
  });
  writeFileSync(file, `${notices.join('\n\n')}\n`);
}

/** The editor's manual, for a page that has no other beside it: a link to one becomes that file's name. */
export function marketplacePage() {
  const [manual] = readFileSync(join(ROOT, 'docs/editor.md'), 'utf8').split('\n## Running it from a clone');
  const page = manual.replace(/\[([^\]]+)\]\(([\w./-]+\.md)[^)]*\)/g, '$1 (`docs/$2`)');
  return `${page}\nThe pages named here are in the \`docs\` folder of the installed extension.\n`;
}

if (process.argv[1] === CONFIG_FILE) {
  const dist = join(ROOT, 'dist');
  rmSync(dist, { recursive: true, force: true });
  const results = await Promise.all([
    ...Object.keys(PROGRAMS).map((name) => buildProgram(name, dist)),
    buildLibrary(dist),
    buildWebExtension(join(dist, 'web')),
  ]);
  buildDeclarations(join(dist, 'types'));
  writeNotices(results.flat(), join(dist, 'THIRD-PARTY-NOTICES.txt'));
  writeFileSync(join(dist, 'marketplace.md'), marketplacePage());
}
