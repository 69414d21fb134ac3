import { describe, expect, test } from '@jest/globals';
import { codesOf, errorOf, parserOf, valuesOf, withFiles, words } from '../support/parser.js';

const tool = (f: string) =>
  parserOf([['--out'], ['--ports', { nargs: '+', type: 'int' }]], {
    fromFilePrefix: '@',
    host: withFiles({ f }),
  });

test('a word knows its line in a file, or its index in argv after a file', () => {
  expect(errorOf(tool('extra'), '--out=a @f').source).toEqual({ kind: 'file', file: 'f', line: 1 });
  expect(tool('').parseArgs(words('@f --out=a')).getSource('out')).toEqual({
    kind: 'argv',
    index: 1,
  });
});

test('a line that holds a flag and its value ends the list before it', () => {
  expect(valuesOf(tool('--ports\n80\n--out a'), '@f')).toEqual({ ports: [80], out: 'a' });
});

describe('a file that cannot be read', () => {
  test('is the only error for the option that it was to give a value', () => {
    expect(codesOf(tool(''), '--out @missing')).toEqual(['args-file']);
  });

  test('does not hide a bad value before it', () => {
    expect(codesOf(tool(''), '--ports x @missing')).toEqual(['invalid-value', 'args-file']);
  });
});
