import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const ADD_ONS = ['app', 'completion', 'locales', 'manual'];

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
  {
    files: ['lib/**/*.ts'],
    ignores: ADD_ONS.map((name) => `lib/${name}/**`),
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              group: ADD_ONS.map((name) => `**/${name}/*`),
              message: 'The core imports no add-on.',
            },
            { group: ['node:*'], message: 'The core imports nothing; go through host.ts.' },
          ],
        },
      ],
    },
  },
);
