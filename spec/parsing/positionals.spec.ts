import { describe, expect, test } from '@jest/globals';
import { errorOf, parserOf, valuesOf } from '../support/parser.js';

const flag = { action: 'storeTrue' };

describe('positionals', () => {
  test.each([
    [['*', undefined], 'a b c', [['a', 'b'], 'c']],
    [['?', '+'], 'a', [undefined, ['a']]],
    [['+', '+'], 'a -v b c', [['a', 'b'], ['c']]],
    [[{ min: 1, max: 2 }, '*'], 'a b c', [['a', 'b'], ['c']]],
    [['...'], '-v --other -v', [['--other', '-v']]],
    [[undefined, '...'], 'a -- -v --', ['a', ['-v', '--']]],
    [[undefined, '...'], '-- a -- b', ['a', ['--', 'b']]],
    [
      ['*', '...'],
      'a b -- -v c',
      [
        ['a', 'b'],
        ['-v', 'c'],
      ],
    ],
  ])('%j deal "%s" as %j', (counts, line, dealt) => {
    const values = valuesOf(
      parserOf([['-v', flag], ...counts.map((nargs, index) => [`p${index}`, { nargs }])]),
      line,
    );
    expect(counts.map((_, index) => values[`p${index}`])).toEqual(dealt);
  });

  test('an option can take the rest of the line', () => {
    expect(valuesOf(parserOf([['--exec', { nargs: '...' }]]), '--exec ls -h')).toEqual({
      exec: ['ls', '-h'],
    });
  });

  test('too few words are reported for the positional that goes short', () => {
    expect(errorOf(parserOf([['a'], ['b', { nargs: 2 }]]), 'x y')).toMatchObject({
      code: 'missing-argument',
      message: 'argument b: expected 2 values',
    });
  });
});
