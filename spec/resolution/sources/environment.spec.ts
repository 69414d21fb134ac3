import { describe, expect, test } from '@jest/globals';
import {
  addAll,
  errorOf,
  parserOf,
  problemsOf,
  valuesOf,
  warningsOf,
} from '../../support/parser.js';

describe('variables', () => {
  const fromVariable = (options, text) =>
    valuesOf(parserOf([['--x', { env: 'X', ...options }]]), '', { env: { X: text } }).x;

  test.each([
    [{ action: 'storeTrue' }, 'yes', true],
    [{ action: 'storeTrue' }, '0', false],
    [{ action: 'storeFalse' }, '1', false],
    [{ action: 'storeConst', const: 1, default: 2 }, 'off', 2],
    [{ action: 'boolean', default: true }, 'false', false],
    [{ action: 'count', default: 1 }, '3', 3],
    [{ action: 'count', default: 1 }, '0', 0],
    [{ delimiter: ',' }, 'a,b', ['a', 'b']],
    [{ nargs: '+' }, 'undefined, or not', ['undefined, or not']],
    [{ action: 'append', default: ['d'] }, 'a b', ['a b']],
    [{ nargs: 2, type: 'int', delimiter: ':' }, '1:2', [1, 2]],
    [{ required: true }, '@x', '@x'],
  ])('%j reads "%s" as %j', (options, text, value) =>
    expect(fromVariable(options, text)).toEqual(value),
  );

  test.each([
    [{ type: 'int' }, 'x', 'expected an integer'],
    [{ choices: ['a'] }, 'x', 'invalid choice'],
    [{ action: 'storeTrue' }, 'x', 'true or false'],
    [{ action: 'count' }, 'x', 'expected an integer'],
    [{ nargs: 2 }, 'x', 'expected 2 values'],
    [{ nargs: 2, delimiter: ':' }, '1:2:3', 'expected 2 values'],
  ])('%j rejects "%s", naming the variable', (options, text, reason) => {
    expect(() => fromVariable(options, text)).toThrow(
      new RegExp(`^environment variable X: argument --x: .*${reason}`),
    );
  });

  test('a required flag with a wrong variable is not also missing', () => {
    const parser = parserOf([['--x', { action: 'storeTrue', env: 'X', required: true }]]);
    expect(problemsOf(parser, '', { env: { X: 'maybe' } })).toEqual([
      expect.stringContaining("invalid value 'maybe'"),
    ]);
  });

  test('one that a current and a deprecated flag share gives no warning', () => {
    const parser = parserOf([
      ['--out', { env: 'OUT' }],
      ['--to', { env: 'OUT', dest: 'out', deprecated: true }],
    ]);
    expect(warningsOf(parser, '', { env: { OUT: 'a' } })).toEqual([]);
  });

  test('envPrefix follows the flag, reaches commands, and can be opted out of', () => {
    const parser = parserOf(
      [
        ['--no-cache', { action: 'storeFalse', dest: 'cache' }],
        ['--own', { env: false }],
        ['file', { nargs: '?' }],
      ],
      { envPrefix: 'APP_' },
    );
    parser.addSubparsers().addParser('run').addArgument('--dry-run', { action: 'storeTrue' });
    const env = { APP_NO_CACHE: '1', APP_OWN: 'x', APP_FILE: 'x', APP_DRY_RUN: '1', APP_HELP: '1' };
    expect(valuesOf(parser, 'run', { env })).toEqual({ cache: false, dryRun: true });
  });

  test('a false variable does not give a flag, and holds against a config', () => {
    const args = parserOf([['-a', { action: 'storeTrue', env: 'A' }]]).parseArgs([], {
      env: { A: 'no' },
      config: { a: true },
    });
    expect([args.a, args.wasGiven('a')]).toEqual([false, false]);
  });

  test("a stronger member of an exclusive group silences the others' fallbacks", () => {
    const parser = parserOf([], { envPrefix: 'X' });
    addAll(parser.addMutuallyExclusiveGroup(), [['--one'], ['--two']]);
    expect(valuesOf(parser, '--one a', { env: { X_TWO: 'b' } })).toEqual({ one: 'a' });
    expect(valuesOf(parser, '', { env: { X_TWO: 'b' }, config: { one: 'a' } })).toEqual({
      two: 'b',
    });
    expect(errorOf(parser, '', { env: { X_ONE: 'a', X_TWO: 'b' } }).message).toBe(
      'environment variable X_TWO: argument --two: not allowed with argument --one (environment variable X_ONE)',
    );
  });
});
