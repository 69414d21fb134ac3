import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const ADD_ONS = ['app', 'completion', 'inspect', 'locales', 'manual'];
// The core, from the top down. A layer imports only from those below it.
const LAYERS = [
  ['argument-parser', 'index', 'or-fail'],
  ['seam'],
  ['parse', 'unparse'],
  ['help', 'result'],
  ...['resolution', 'parsing', 'input', 'definition', 'values', 'errors', 'text', 'host'].map(
    (name) => [name],
  ),
];
// The public types refer to each other: an error names its parser, and a callback gets a result.
const PUBLIC_TYPES = [
  'Argument',
  'ArgumentParser',
  'HelpContext',
  'HelpFormatter',
  'MethodName',
  'Namespace',
];

const forbidding = (...patterns) => ({
  '@typescript-eslint/no-restricted-imports': [
    'error',
    {
      patterns: [
        ...patterns,
        { group: ['node:*'], allowTypeImports: true, message: 'Go through the host.' },
      ],
    },
  ],
});

/** `toLib` matches how the files in question spell the path to lib/. */
function importsOnlyDownwards(files, toLib, above) {
  const anyOf = (names) => `^${toLib}(?:${names.join('|')})(?:/|\\.js$)`;
  const message = 'Only public types may come from a layer above; see docs/development.md.';
  const names = { regex: anyOf(above), allowImportNames: PUBLIC_TYPES, message };
  const rules = {
    ...forbidding(
      { regex: anyOf(ADD_ONS), message: 'The core imports no add-on.' },
      { regex: anyOf(above), allowTypeImports: true, message },
    ),
    // That rule lets every type pass; ESLint's own does not tell types from values.
    'no-restricted-imports': ['error', { patterns: [names] }],
  };
  return { files, ignores: ['lib/seam/index.ts'], rules };
}

const layerRules = LAYERS.flatMap((names, depth) => {
  const above = LAYERS.slice(0, depth).flat();
  return [
    importsOnlyDownwards(
      names.map((name) => `lib/${name}.ts`),
      '\\./',
      above,
    ),
    importsOnlyDownwards(
      names.map((name) => `lib/${name}/**/*.ts`),
      '(?:\\.\\./)+',
      above,
    ),
  ];
});

// Besides the seam and the public API, an add-on may use the small modules that it can have a copy of.
const addOnRules = {
  files: ADD_ONS.map((name) => `lib/${name}/**/*.ts`),
  rules: forbidding({
    regex: `^(?:\\.\\./)+(?!index|seam/index|host|text/|values/data|errors/shared-instanceof|definition/(?:late-errors|secrets))(?:${LAYERS.flat().join('|')})(?:/|\\.js$)`,
    message: 'An add-on reaches the core through seam/index.ts; see docs/development.md.',
  }),
};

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
      'no-duplicate-imports': 'error',
      '@typescript-eslint/no-non-null-assertion': 'error',
      'no-restricted-globals': ['error', { name: 'process', message: 'Go through the host.' }],
    },
  },
  layerRules,
  addOnRules,
);
