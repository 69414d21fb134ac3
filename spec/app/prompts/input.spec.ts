import { describe, expect, test } from '@jest/globals';
import { createApp } from '../../../lib/app/index.js';
import { range } from '../../../lib/index.js';
import { de } from '../../../lib/locales/index.js';
import { parserOf, recorder } from '../../support/parser.js';
import { runHandler } from '../programs.js';
import { EDITS } from './edits.js';
const asking = ({ ask }) => ask('Key?', { secret: true });

describe('with a stand-in for the terminal', () => {
  test.each(EDITS)('%s, one character at a time', async (_name, keys, answer) => {
    const { stdout } = await runHandler(parserOf(), asking, '', { typed: [...`${keys}\x1a\r`] });
    expect(JSON.parse(stdout)).toBe(answer);
  });

  test('a reader needs no more than its interface, and questions take turns', async () => {
    const listeners = new Map<string, (chunk?: Uint8Array) => void>();
    const chunks = [[0xc3], [0xa9, 0x0d], [0x0a, 0x62, 0x0d]];
    const stdin = {
      isTTY: true,
      on: (event, listener) => listeners.set(event, listener),
      off: (event) => listeners.delete(event),
      pause: () => {},
      resume: () => listeners.get('data')?.(Uint8Array.from(chunks.shift()!)),
    };
    const host = { stdin, stdout: recorder(), stderr: recorder({ isTTY: true }), exit: () => {} };
    const parser = parserOf([], { host });
    await createApp(parser)
      .on(parser, ({ ask }) => Promise.all([ask('One'), ask('Two')]))
      .run([]);
    expect([host.stdout.text, host.stderr.text, listeners.size]).toEqual([
      '["é","b"]\n',
      'One: Two: ',
      0,
    ]);
  });

  test.each([
    [range(1, 5), '3', 'n [1 to 5]: '],
    [[...Array(11).keys()], '3', 'choices: 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10\nn: '],
  ])('choices are shown, case %#', async (choices, typed, stderr) => {
    const parser = parserOf([['n', { type: 'int', choices, prompt: true }]]);
    expect(await runHandler(parser, ({ args }) => args.n, '', { typed })).toEqual({
      code: 0,
      stdout: '3\n',
      stderr,
    });
  });

  test.each([
    ['J', true],
    ['nein', false],
    ['y', true],
    ['vielleicht\nNo', false],
  ])('a flag takes %j in German', async (typed, value) => {
    const flag = ['--force', { action: 'boolean', required: true, prompt: 'Sicher?' }];
    const parser = parserOf([flag], { messages: de });
    expect(await runHandler(parser, ({ args }) => args.force, '', { typed })).toEqual({
      code: 0,
      stdout: `${value}\n`,
      stderr: expect.stringMatching(/^Sicher\? \[ja\/nein\]: /),
    });
  });

  test.each([
    ['', {}, true],
    ['', { TOOL_NON_INTERACTIVE: '0' }, true],
    ['', { TOOL_NON_INTERACTIVE: '1' }, false],
    ['--no-interaction', {}, false],
  ])('"%s" with %j is interactive: %j', async (line, env, expected) => {
    const handler = async ({ ask, isInteractive }) => [
      isInteractive,
      await ask('A', { default: 'usual' }),
    ];
    const { stdout } = await runHandler(parserOf(), handler, line, { env, typed: 'typed\n' });
    expect(JSON.parse(stdout)).toEqual([expected, expected ? 'typed' : 'usual']);
  });
});
