import { describe, expect, test } from '@jest/globals';
import { MAX_ITEMS } from '../../lib/input/limits.js';
import { errorOf, parserOf, withFiles, words } from '../support/parser.js';

describe('a line with more than a thousand options', () => {
  const parser = parserOf([['-n', { action: 'append', type: 'int' }]]);
  const numbers = Array.from({ length: 1005 }, (_, index) => index);
  const line = numbers.flatMap((number) => ['-n', String(number)]);

  test('keeps each value and its source', () => {
    const args = parser.parseArgs(line);
    expect(args.n).toEqual(numbers);
    expect(args.getOccurrences().at(-1)?.source).toEqual({ kind: 'argv', index: 2008 });
  });

  test('locates a bad value', () => {
    expect(errorOf(parser, [...line, '-n', 'x']).source).toEqual({ kind: 'argv', index: 2011 });
  });
});

describe('the limit on the items of a parse', () => {
  const tool = () =>
    parserOf(
      [['-v', { action: 'count' }], ['--define.*'], ['--tags', { nargs: '+', delimiter: ',' }]],
      {
        fromFilePrefix: '@',
        host: withFiles({ f: '--tags\na,b,c\n--define.A 1' }),
      },
    );
  // The letters of an unknown word count, so one such word uses up the limit quickly.
  const letters = '-v'.padEnd(MAX_ITEMS, 'z');
  const leaving = (count: number) => letters.slice(0, MAX_ITEMS - count);

  test.each([
    ['-vvv', 2],
    ['-vzz', 4],
    ['--define.A=1 --define.B=2', 2],
    ['--tags a,b,c --bogus', 2],
    ['@f', 6],
  ])('"%s" counts as %i items', (line, count) => {
    const messagesWith = (left) =>
      errorOf(tool(), [leaving(left), ...words(line)]).problems.map(({ message }) => message);
    const isExcess = (message) => /5,?000,?000/.test(message);
    expect(messagesWith(count).filter(isExcess)).toEqual([]);
    expect(
      messagesWith(count - 1)
        .slice(1)
        .map(isExcess),
    ).toEqual([true]);
  });

  test.each([
    ['-vvv', 1, '--define.=1'],
    ['@f', 4, '--define.=1'],
  ])('nothing is read after "%s" has passed it', (line, left, next) => {
    expect(errorOf(tool(), [leaving(left), line, next]).problems).toHaveLength(2);
  });

  test('a bundle beyond it is rejected, and not cut short', () => {
    const error = errorOf(tool(), ['-v'.padEnd(MAX_ITEMS + 3, 'v')]);
    expect(error.message).toMatch(/5,?000,?000/);
  });

  test('words count once, although a line is read again after loading a subcommand', async () => {
    const parser = tool().withCommand('build', {}, async () => ({ default: () => {} }));
    await expect(parser.parseArgsAsync([leaving(0), 'build'])).rejects.toMatchObject({
      problems: [{ code: 'unknown-option' }],
    });
  });
});
