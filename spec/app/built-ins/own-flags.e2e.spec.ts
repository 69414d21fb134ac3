import { describe, expect, test } from '@jest/globals';
import { runNode, scratch } from '../../support/processes.js';
import { program } from '../programs.js';

const cwd = scratch({
  'search.js':
    program(`parser.withSubparsers({ default: 'find' }).withCommand('find', (find) => find
      .withArgument('-v', '--invert', { action: 'storeTrue' })
      .withArgument('-q', '--quick', { action: 'storeTrue' })
      .withArgument('--formula'));
    await createApp(parser).on('find', ({ args, log }) => [args.invert, args.quick, args.formula, log.level]).run();`),
});

describe("the program's own flags", () => {
  test.each([
    ['-qv', [true, true, null, 'warn']],
    ['find -vq', [true, true, null, 'warn']],
    ['--qui', [false, true, null, 'warn']],
    ['--form x', [false, false, 'x', 'warn']],
    ['find --form=x --verbose', [false, false, 'x', 'info']],
  ])('win in "%s"', (line, expected) => {
    const { stdout, stderr } = runNode(['search.js', ...line.split(' ')], { cwd });
    expect([stderr, stdout]).toEqual(['', `${JSON.stringify(expected)}\n`]);
  });
});
