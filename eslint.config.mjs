import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const CHECKOUT = fileURLToPath(new URL('.', import.meta.url));

/**
 * For each folder that has several, the order of the folders inside it. A folder imports only from those after it, and
 * not from one that shares its place, as in `lsp|cli`. A folder's own files may import from any of them.
 */
const FOLDER_ORDER = {
  '': 'client|server shared',
  'server/src':
    'lsp|cli hosts project analysis rules repairs previews conversions inference vocabularies schema typing dates ' +
    'payloads datatypes xml',
  'server/src/analysis': 'editing streamed|incremental pipeline facts findings document scan literals types',
  'server/src/cli': 'commands reporters',
  'server/src/datatypes': 'spaces patterns',
  'server/src/dates': 'reading layouts',
  'server/src/hosts': 'node|browser',
  'server/src/hosts/node': 'archives|transport',
  'server/src/lsp': 'commands features payloads selections workspace',
  'server/src/rules': 'codes|dates|payloads',
  'server/src/schema': 'typings locating components documents',
  'server/src/vocabularies': 'formats types',
  'server/src/vocabularies/formats': 'iso20022|office',
  'server/src/xml': 'prediction|dtd|encodings',
  'shared/src': 'values text',
  'shared/src/values': 'calendar lexical',
};

/** Why one file may not import another, both given as the parts of their paths. */
function orderFault(importer, imported) {
  const depth = importer.findIndex((part, index) => part !== imported[index]);
  if (depth < 0 || depth === importer.length - 1 || depth === imported.length - 1) return undefined;
  const places = (FOLDER_ORDER[importer.slice(0, depth).join('/')] ?? '').split(' ');
  const [from, to] = [importer[depth], imported[depth]];
  const placeOf = (folder) => places.findIndex((place) => place.split('|').includes(folder));
  const unlisted = [from, to].find((folder) => placeOf(folder) < 0);
  if (unlisted) return `Give ${unlisted}/ its place in FOLDER_ORDER.`;
  return placeOf(from) < placeOf(to) ? undefined : `${from}/ may not import from ${to}/: see FOLDER_ORDER.`;
}

const folderOrder = {
  create(context) {
    const partsOf = (path) => relative(CHECKOUT, path).split(sep);
    const check = ({ source }) => {
      if (!source?.value?.startsWith('.')) return;
      const message = orderFault(
        partsOf(context.filename),
        partsOf(join(dirname(context.filename), source.value)),
      );
      if (message) context.report({ node: source, message });
    };
    return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check };
  },
};

const NODE = { regex: '^node:', message: 'Only hosts/node and cli name Node; the rest is given a host.' };
const NODE_GLOBALS = ['Buffer', 'process', 'require', 'setImmediate', '__dirname', '__filename'];
const EDITOR = { regex: '^vscode(-language.*)?(/.*)?$', message: 'Only client/ and lsp/ know the editor.' };
const PLATFORM_BUILD = { regex: '^vscode-languageserver/', message: 'Only an entry picks a platform.' };
const forbid = (files, ...patterns) => ({
  files,
  rules: {
    'no-restricted-imports': ['error', { patterns }],
    'no-restricted-globals': patterns.includes(NODE) ? ['error', ...NODE_GLOBALS] : 'off',
  },
});

export default defineConfig(
  { ignores: ['dist', '.vscode-test'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['{client,server,shared}/src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { xsdlens: { rules: { 'folder-order': folderOrder } } },
    rules: {
      'xsdlens/folder-order': 'error',
      eqeqeq: 'error',
      // Character codes and limits are const enums, because the bundler inlines those.
      '@typescript-eslint/no-unsafe-enum-comparison': 'off',
      '@typescript-eslint/no-duplicate-enum-values': 'off',
    },
  },
  // Where several of these match a file, the last counts.
  forbid(['{server/src/*,shared/src}/**/*.ts'], NODE, EDITOR),
  forbid(['server/src/{cli,hosts/node}/**'], EDITOR),
  forbid(['server/src/lsp/**'], NODE, PLATFORM_BUILD),
  forbid(['server/src/lsp/{main,worker}.ts', 'server/src/hosts/node/transport/**']),
  forbid(['client/src/**'], {
    regex: '/(server/|shared/src/(?!protocol\\.js$))',
    message: 'The client imports only protocol.ts.',
  }),
);
