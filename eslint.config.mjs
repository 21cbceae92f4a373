import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const NODE = { regex: '^node:', message: 'The core gets the platform through an injected interface.' };
const EDITOR = { regex: '^vscode(-language.*)?$', message: 'Only client/ and lsp/ know the editor.' };
const folders = (...names) => ({
  regex: `^(\\.\\./)+(src/)?(${names.join('|')})/`,
  message: 'Imports point one way: see docs/architecture.md.',
});
const forbid = (files, ...patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

const FRONTS = ['client', 'lsp', 'cli', 'node'];
const FEATURES = ['analysis', 'repairs', 'previews'];

export default defineConfig(
  { ignores: ['dist', '.vscode-test'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['{client,server,shared}/src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: 'error',
      // Character codes and limits are const enums, because the bundler inlines those.
      '@typescript-eslint/no-unsafe-enum-comparison': 'off',
      '@typescript-eslint/no-duplicate-enum-values': 'off',
    },
  },
  forbid(['shared/src/**'], NODE, EDITOR, folders('server', 'client')),
  forbid(['server/src/xml/**'], NODE, EDITOR, folders(...FRONTS, ...FEATURES, 'schema', 'vocabularies')),
  forbid(['server/src/{schema,vocabularies}/**'], NODE, EDITOR, folders(...FRONTS, ...FEATURES)),
  forbid(['server/src/{analysis,repairs,previews}/**'], NODE, EDITOR, folders(...FRONTS)),
  forbid(['server/src/previews/platform.ts'], EDITOR, folders(...FRONTS)),
  forbid(['server/src/node/**'], EDITOR, folders('client', 'lsp', 'cli')),
  forbid(['server/src/cli/**'], EDITOR, folders('client', 'lsp')),
  forbid(['server/src/lsp/**'], folders('client', 'cli')),
  forbid(['client/src/**'], {
    regex: '/(server/|shared/src/(?!protocol\\.js$))',
    message: 'The client imports only protocol.ts.',
  }),
);
