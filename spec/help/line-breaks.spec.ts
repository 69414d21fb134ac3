import { describe, expect, test } from '@jest/globals';
import { addAll, parserOf } from '../support/parser.js';

const ON = { action: 'storeTrue' };
const linesOf = (text) => text.trimEnd().split('\n');

describe('a usage that is too long for one line', () => {
  const usageAt = (width, definitions, options = {}) =>
    linesOf(parserOf(definitions, { width, ...options }).formatUsage());

  test("continues under its first part, unless the program's name takes too much of the width", () => {
    const definitions = [['--source'], ['--target']];
    expect(usageAt(50, definitions, { prog: 'thirteen-long' })).toEqual([
      'usage: thirteen-long [-h] [--source SOURCE]',
      '                     [--target TARGET]',
    ]);
    expect(usageAt(49, definitions, { prog: 'thirteen-long' })).toEqual([
      'usage: thirteen-long [-h] [--source SOURCE]',
      '       [--target TARGET]',
    ]);
  });

  test("continues under the program's name if an option would not fit under the first part", () => {
    const definitions = [['--configuration', { metavar: 'LOCAL_FILE' }]];
    expect(usageAt(40, definitions)).toEqual([
      'usage: tool [-h]',
      '            [--configuration LOCAL_FILE]',
    ]);
    expect(usageAt(39, definitions)).toEqual([
      'usage: tool [-h]',
      '       [--configuration LOCAL_FILE]',
    ]);
  });

  test('breaks inside a group only if no line can hold the group', () => {
    const usageOfGroup = (width) => {
      const parser = parserOf([], { width });
      addAll(parser.addMutuallyExclusiveGroup(), [
        ['--colourful', ON],
        ['--monochrome', ON],
      ]);
      return linesOf(parser.formatUsage());
    };
    expect(usageOfGroup(40)).toEqual([
      'usage: tool [-h]',
      '            [--colourful | --monochrome]',
    ]);
    expect(usageOfGroup(39)).toEqual([
      'usage: tool [-h] [--colourful |',
      '            --monochrome]',
    ]);
  });

  test('moves an option left to keep its placeholders with it, while the width allows that', () => {
    const definitions = [['--copy', { nargs: 2, metavar: ['SOURCE', 'TARGET'] }]];
    expect(usageAt(22, definitions)).toEqual(['usage: tool [-h]', '[--copy SOURCE TARGET]']);
    expect(usageAt(21, definitions)).toEqual([
      'usage: tool [-h]',
      '       [--copy SOURCE',
      '       TARGET]',
    ]);
  });

  test('separates a flag from its placeholder if together they exceed the width', () => {
    expect(usageAt(21, [['--directory', { metavar: 'LOCATION' }]])).toEqual([
      'usage: tool [-h]',
      '       [--directory',
      '       LOCATION]',
    ]);
  });
});

describe('the rows of help', () => {
  const rowsAt = (width, definitions) =>
    linesOf(parserOf(definitions, { width, addHelp: false }).formatHelp().split('options:\n')[1]);

  test('have the description under the flag below 56 columns', () => {
    const definitions = [['-v', { ...ON, help: 'say more' }]];
    expect(rowsAt(56, definitions)).toEqual(['  -v  say more']);
    expect(rowsAt(55, definitions)).toEqual(['  -v', '      say more']);
  });

  test('align descriptions after the widest flag that leaves them enough room', () => {
    const flag = '--keep-temporary-files-after-a-failure';
    const definitions = [
      ['-v', { ...ON, help: 'say more' }],
      [flag, { ...ON, help: 'keep them' }],
    ];
    expect(rowsAt(100, definitions)).toEqual([
      `  ${'-v'.padEnd(flag.length)}  say more`,
      `  ${flag}  keep them`,
    ]);
    expect(rowsAt(99, definitions)).toEqual(['  -v  say more', `  ${flag}`, '      keep them']);
  });

  test('wrap the flags with a hanging indent only if they exceed the width', () => {
    const definitions = [['-o', '--output', { metavar: 'FILE' }]];
    expect(rowsAt(19, definitions)).toEqual(['  -o, --output FILE']);
    expect(rowsAt(18, definitions)).toEqual(['  -o,', '    --output FILE']);
  });

  test('put as many whole notes on a line as fit', () => {
    const definitions = [['--tag', { help: 'a tag', required: true, action: 'append' }]];
    expect(rowsAt(35, definitions)).toEqual(['  --tag TAG', '      a tag (required) (repeatable)']);
    expect(rowsAt(34, definitions)).toEqual([
      '  --tag TAG',
      '      a tag (required)',
      '      (repeatable)',
    ]);
  });
});
