import { expect, test } from '@jest/globals';
import { DefinitionError } from '../../lib/index.js';
import { parserOf } from '../support/parser.js';

const ON = { action: 'storeTrue' };

test.each([
  [[['--x', { nargs: '--' }]], 'is for a positional'],
  [
    [
      ['a', { nargs: '--' }],
      ['b', { nargs: '...' }],
    ],
    'remove one of them',
  ],
  [[['--x', { ...ON, negatable: true }]], "the action 'boolean' has a --no- flag"],
  [[['-x', { negatable: true }]], 'needs a long flag'],
  [[['x', { negatable: true }]], 'is for options'],
  [[['--x', { negatable: true }], ['--no-x']], 'already defined'],
])('%j is explained', (definitions, fix) => {
  const use = () => parserOf(definitions).formatHelp();
  expect(use).toThrow(DefinitionError);
  expect(use).toThrow(fix);
});
