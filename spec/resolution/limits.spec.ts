import { describe, expect, jest, test } from '@jest/globals';
import { codesOf, parserOf, problemsOf } from '../support/parser.js';

describe('rejected values', () => {
  const refusing = () =>
    jest.fn(() => {
      throw new Error('refused');
    });

  test('are each reported', () => {
    const parser = parserOf([['--x', { type: 'int', nargs: '+' }]]);
    expect(problemsOf(parser, '--x a 1 b')).toEqual([
      expect.stringContaining("'a'"),
      expect.stringContaining("'b'"),
    ]);
  });

  test.each([
    [{ nargs: '+' }, `--x ${'a '.repeat(30)}`],
    [{ delimiter: ',' }, `--x ${'a,'.repeat(30)}`],
    [{ action: 'append' }, '--x a '.repeat(30)],
  ])('of %j are converted only until there are ten problems', (options, line) => {
    const type = refusing();
    expect(codesOf(parserOf([['--x', { ...options, type }]]), line)).toHaveLength(10);
    expect(type).toHaveBeenCalledTimes(10);
  });
});

describe('the limit of five million items', () => {
  const LIMIT = 5_000_000;
  const tool = () =>
    parserOf([
      ['--list', { delimiter: ',', nargs: 2 }],
      ['--json', { type: 'json', nargs: '+' }],
      ['--ints', { type: 'int', nargs: '+' }],
      ['-q', { action: 'storeTrue', conflicts: ['--json'] }],
      ['--name', { required: true }],
    ]);

  test('can be reached, and the rest of the command line is still checked', () => {
    // --list lacks a value, so its pieces are counted without the time that converting them takes.
    expect(codesOf(tool(), ['--list', ','.repeat(LIMIT), '--ints', 'a', 'b'])).toEqual([
      'missing-value',
      'invalid-value',
      'invalid-value',
      'missing-argument',
    ]);
  });

  test('counts the items of JSON, and is the last problem to be reported', () => {
    const json = `[${'0,'.repeat(LIMIT + 1)}0]`;
    expect(problemsOf(tool(), ['--json', json, 'broken', '-q'])).toEqual([
      expect.stringContaining(`more than ${LIMIT}`),
    ]);
  });
});
