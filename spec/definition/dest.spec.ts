import { describe, expect, test } from '@jest/globals';
import { parserOf } from '../support/parser.js';

describe('dest', () => {
  test.each([
    [['-n', '--dry-run', '--simulate'], 'dryRun'],
    [['-x', '-long'], 'long'],
    [['-x', '-y'], 'x'],
    [['input-file'], 'inputFile'],
    [['--snake_case'], 'snake_case'],
    [['--a', { dest: 'kept-as-is' }], 'kept-as-is'],
  ])('of %j is %s', (definition, dest) => {
    expect(parserOf([definition]).getArguments()[0]!.getConfig().dest).toBe(dest);
  });
});
