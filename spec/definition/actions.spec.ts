import { describe, expect, test } from '@jest/globals';
import { errorOf, parserOf, valuesOf } from '../support/parser.js';

describe('actions', () => {
  test.each([
    [{}, undefined, '-x a -x b', 'b'],
    [{ action: 'storeTrue' }, false, '-x', true],
    [{ action: 'storeFalse' }, true, '-x', false],
    [{ action: 'storeConst', const: 7 }, undefined, '-x', 7],
    [{ action: 'count' }, 0, '-xxx', 3],
    [{ action: 'count', default: 2 }, 2, '-x', 3],
    [{ action: 'boolean' }, undefined, '-x+ -x-', false],
    [{ action: 'append' }, [], '-x a -x b', ['a', 'b']],
    [{ action: 'append', default: ['d'] }, ['d'], '-x a', ['a']],
    [
      { action: 'append', nargs: 2 },
      [],
      '-x a b -x c d',
      [
        ['a', 'b'],
        ['c', 'd'],
      ],
    ],
    [{ action: 'append', delimiter: ',' }, [], '-x a,b -x c', ['a', 'b', 'c']],
    [{ action: 'appendConst', const: 1 }, [], '-xx', [1, 1]],
    [{ action: 'extend', nargs: '+' }, [], '-x a b -x c', ['a', 'b', 'c']],
    [{ action: 'extend', nargs: '?' }, [], '-x a -x', ['a']],
    [{ type: 'int', default: 10, action: (sum, value) => sum + value }, 10, '-x 1 -x 2', 13],
    [{ nargs: 0, action: (previous = 1) => previous * 2 }, undefined, '-xxx', 8],
  ])('%j gives %j when absent, and for "%s" %j', (options, absent, line, given) => {
    const parser = parserOf([['-x', options]]);
    expect([valuesOf(parser, '').x, valuesOf(parser, line).x]).toEqual([absent, given]);
  });

  test('a custom action is told its flag and source, and cannot change the default', () => {
    const usual = { seen: [] as unknown[] };
    const parser = parserOf();
    const argument = parser.addArgument('-s', '--see', {
      default: usual,
      action: (previous, value, context) => (previous.seen.push([value, context]), previous),
    });
    expect(valuesOf(parser, '--se a').see.seen).toEqual([
      ['a', { argument, flag: '--see', source: { kind: 'argv', index: 0 } }],
    ]);
    expect(usual).toEqual({ seen: [] });
  });

  test('a custom action that throws rejects the value', () => {
    const error = errorOf(parserOf([['-x', { action: () => JSON.parse('{') }]]), '-x a');
    expect([error.code, error.cause]).toEqual(['invalid-value', expect.any(SyntaxError)]);
  });

  test('arguments that share a dest fill it in the order of the line', () => {
    const constant = ['first'];
    const parser = parserOf([
      ['item', { action: 'append', dest: 'all' }],
      ['-a', { action: 'append', dest: 'all' }],
      ['-r', { action: 'storeConst', const: constant, dest: 'all' }],
    ]);
    expect(valuesOf(parser, '-r one -a two').all).toEqual(['first', 'one', 'two']);
    expect(constant).toEqual(['first']);
  });
});
