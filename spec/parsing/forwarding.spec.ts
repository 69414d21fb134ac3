import { describe, expect, test } from '@jest/globals';
import { errorOf, parserOf } from '../support/parser.js';

const flag = { action: 'storeTrue' };

describe('forwarding', () => {
  const parser = parserOf([
    ['-v', '--verbose', flag],
    ['-c', '--color', { action: 'forward' }],
    ['-k', { action: 'forward', nargs: 0 }],
    ['file', { nargs: '?' }],
  ]);

  test.each([
    [
      ['-x', 'f', '--y=1 2', '-D a', 'g', '', '1.10'],
      ['-x', '--y=1 2', '-D a', 'g', '', '1.10'],
    ],
    [
      ['--verb', '-vx'],
      ['--verb', '-vx'],
    ],
    [
      ['--color', 'red', 'f', '-kcblue'],
      ['--color', 'red', '-kcblue'],
    ],
    [
      ['-vkc', 'red', '-vcc'],
      ['-k', '-c', 'red', '-cc'],
    ],
    [
      ['f', '--', 'a', '--', 'b'],
      ['a', '--', 'b'],
    ],
    [
      ['-x', 'f', '--', '-v'],
      ['-x', '--', '-v'],
    ],
    [['-x', '--', 'f'], ['-x']],
    [
      ['f', '-x', '--', 'a', 'b'],
      ['-x', '--', 'a', 'b'],
    ],
    [['-kv'], ['-k']],
  ])('%j leaves %j', (argv, unknown) => expect(parser.parseKnownArgs(argv)[1]).toEqual(unknown));

  test('stopAtUnknown hands over the rest, help and files included', () => {
    const [args, unknown] = parserOf([['-v', flag]], { fromFilePrefix: '@' }).parseKnownArgs(
      ['-v', 'ls', '-h', '@x', '--', '-v'],
      { stopAtUnknown: true },
    );
    expect([args.v, unknown]).toEqual([true, ['ls', '-h', '@x', '--', '-v']]);
  });

  test('allowUnknown keeps the words of that command alone', () => {
    const root = parserOf();
    root.addSubparsers().addParser('run', { allowUnknown: true });
    expect(root.parseArgs(['run', '-x', 'y']).getUnknown()).toEqual(['-x', 'y']);
    expect(errorOf(root, '-x run').code).toBe('unknown-option');
  });
});
