import { expect, test } from '@jest/globals';
import { codesOf, parserOf, valuesOf } from '../support/parser.js';

test('a choice in another case is accepted only with ignoreCase, and is stored as declared', () => {
  const tool = (ignoreCase) => parserOf([['--mode', { choices: ['Fast'], ignoreCase }]]);
  expect(valuesOf(tool(true), '--mode fAST')).toEqual({ mode: 'Fast' });
  expect(codesOf(tool(false), '--mode fAST')).toEqual(['invalid-choice']);
});
