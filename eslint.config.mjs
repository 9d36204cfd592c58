import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { noImportCircles } from './scripts/lint/no-import-circles.mjs';

const folders = (...names) => names.map((name) => `**/${name}/**`);
const TYPED = { projectService: true, tsconfigRootDir: import.meta.dirname };
const ELECTRON = ['electron'];
const MACHINE = ['node:fs', 'node:fs/*', 'node:child_process', 'node:net', 'node:os', 'node:worker_threads'];
const ABOVE_COMPILER = [
  ...ELECTRON,
  ...folders('app', 'cli', 'library', 'language', 'preview', 'workspace', 'renderer'),
];

const COMPILER_PHASES = ['source', 'syntax', 'expand', 'document', 'typeset', 'formats'];

/** Imports point the way the data flows: bytes, text, syntax, document, format. */
function layer(files, group) {
  const message = 'Imports follow the layers in docs/architecture.md.';
  return {
    files: [files],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ group, message }] }] },
  };
}

export default defineConfig(
  { ignores: ['dist', 'release', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    // Binary formats and bad input make control characters an everyday subject here.
    rules: { 'no-control-regex': 'off', eqeqeq: 'error' },
  },
  { files: ['test/**', 'scripts/**'], languageOptions: { globals: globals.browser } },
  { files: ['test/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  {
    files: ['{main,renderer,shared}/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: TYPED },
    plugins: { plaice: { rules: { 'no-import-circles': noImportCircles } } },
    rules: {
      'plaice/no-import-circles': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  layer('main/compiler/**', [...MACHINE, ...ABOVE_COMPILER]),
  ...COMPILER_PHASES.map((phase, at) =>
    layer(`main/compiler/${phase}/**`, [
      ...MACHINE,
      ...ABOVE_COMPILER,
      ...folders(...COMPILER_PHASES.slice(at + 1)),
    ]),
  ),
  layer('main/{language,preview}/**', [
    ...ELECTRON,
    'monaco-editor',
    ...folders('session', 'app', 'cli', 'lsp', 'renderer'),
  ]),
  layer('main/{session,lsp}/**', [...ELECTRON, ...folders('app', 'renderer')]),
  layer('main/{workspace,cli,library}/**', [...ELECTRON, ...folders('app', 'renderer')]),
  layer('renderer/**', [...ELECTRON, 'node:*', ...folders('main')]),
  layer('shared/**', [...ELECTRON, 'node:*', ...folders('main', 'renderer')]),
);
