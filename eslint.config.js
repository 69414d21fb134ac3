import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const ADD_ONS = ['app', 'completion', 'locales', 'manual'];
// The core, from the top down. A layer's run-time imports point only to those below it.
const LAYERS = [
  ['argument-parser', 'core', 'index', 'internals', 'or-fail', 'parse', 'seam'],
  ['help', 'result'],
  ...['resolution', 'parsing', 'definition', 'values', 'errors', 'text', 'host'].map((name) => [
    name,
  ]),
];

function importsOnlyDownwards(names, depth) {
  const above = LAYERS.slice(0, depth).flat();
  const patterns = [
    { group: ADD_ONS.map((name) => `**/${name}/*`), message: 'The core imports no add-on.' },
    { group: ['node:*'], message: 'The core imports nothing; go through host.ts.' },
    ...above.map((name) => ({
      regex: `^(?:\\.\\./)+${name}(?:/|\\.js$)`,
      allowTypeImports: true,
      message: 'Only types may come from a layer above; see docs/development.md.',
    })),
  ];
  return {
    files: names.flatMap((name) => [`lib/${name}.ts`, `lib/${name}/**/*.ts`]),
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  { ignores: ['dist', 'coverage'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    // Finding control characters, and keeping marks with their letters, is this library's work.
    rules: { 'no-control-regex': 'off', 'no-misleading-character-class': 'off' },
  },
  { rules: { curly: ['error', 'multi-line'] } },
  { files: ['spec/**/*.ts', 'examples/**/*.ts'], extends: [typescript.configs.recommended] },
  {
    files: ['lib/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
      'no-restricted-globals': ['error', { name: 'process', message: 'Go through host.ts.' }],
    },
  },
  ...LAYERS.map(importsOnlyDownwards),
);
