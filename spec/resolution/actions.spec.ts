import { describe, expect, jest, test } from '@jest/globals';
import { codesOf, parserOf, problemsOf, valuesOf } from '../support/parser.js';

const option = (options) => parserOf([['--x', { env: 'X', ...options }]]);
const refuse = () => {
  throw new Error('refused');
};

describe('a list', () => {
  test.each([
    [{ action: 'append', nargs: '?' }, '--x a --x', ['a', undefined]],
    [{ action: 'append', nargs: '?', delimiter: ',' }, '--x a,b --x', ['a', 'b']],
    [{ action: 'extend', nargs: '?' }, '--x a --x', ['a']],
    [{ action: 'extend', nargs: '?', const: 'c' }, '--x a --x', ['a', 'c']],
    [{ action: 'extend', type: () => undefined }, '--x a', [undefined]],
  ])('%j collects "%s" as %j', (options, line, list) => {
    expect(valuesOf(option(options), line).x).toStrictEqual(list);
  });

  test('with too few values is not also checked', () => {
    expect(codesOf(option({ type: 'int', nargs: 2 }), '--x a')).toEqual(['missing-value']);
  });
});

describe('a function as the action', () => {
  test('builds on its last result, and starts again from the default after the --no- flag', () => {
    const parser = option({ action: (all, one) => all + one, default: '>', negatable: true });
    expect(valuesOf(parser, '--x a --x b').x).toBe('>ab');
    expect(valuesOf(parser, '--x a --no-x --x b').x).toBe('>b');
  });

  test('is not called again once a value is rejected', () => {
    const action = jest.fn();
    expect(codesOf(option({ action, type: 'int' }), '--x 1 --x a --x 2')).toEqual([
      'invalid-value',
    ]);
    expect(action).toHaveBeenCalledTimes(1);
  });

  test.each([
    [2, '--x a b', 'a b'],
    [0, '--x', '--x'],
  ])('with nargs %i rejects "%s" by throwing', (nargs, line, shown) => {
    expect(problemsOf(option({ action: refuse, nargs }), line)).toEqual([
      `argument --x: invalid value '${shown}': refused`,
    ]);
  });

  test("cannot be a class, which is the author's mistake even for an environment variable", () => {
    expect(() => valuesOf(option({ action: class {} }), '', { env: { X: 'a' } })).toThrow(
      /^--x: 'action' cannot be a class/,
    );
  });
});

describe('a transform', () => {
  test.each([
    [{ action: 'boolean' }, '--no-x', [false]],
    [{ type: 'boolean', negatable: true }, '--x false', [false]],
    [{ negatable: true }, '--no-x', false],
  ])('of %j turns "%s" into %j', (options, line, value) => {
    expect(valuesOf(option({ ...options, transform: (each) => [each] }), line).x).toEqual(value);
  });

  test('may reject the empty list of an absent option', () => {
    expect(problemsOf(option({ action: 'append', transform: refuse }), '')).toEqual([
      "argument --x: invalid value '': refused",
    ]);
  });
});
