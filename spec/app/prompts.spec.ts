import { afterEach, describe, expect, test } from '@jest/globals';
import { createApp } from '../../lib/app/index.js';
import { range } from '../../lib/index.js';
import { de } from '../../lib/locales/index.js';
import { parserOf, recorder } from '../support/parser.js';
import { hasTools, runNode, scratch } from '../support/processes.js';
import { openTerminal } from '../support/terminal.js';
import { handling, program, runHandler } from './programs.js';

const EDITS: [name: string, keys: string, answer: string][] = [
  ['Ctrl-W', 'one twö!x \x17three', 'one three'],
  ['Ctrl-U', 'one two\x15three', 'three'],
  ['Backspace', 'ab😀\x7fc\bd', 'abd'],
  ['Left, Home and Delete', 'ae\x1b[Dbcd\x1b[H\x1b[3~', 'bcde'],
  ['keys that mean nothing', 'a\x1b[A\x1bOP\x1b[15;2~\x1b[[A\x1bx\x00\x07\x16\x1db', 'ab'],
  ['a paste in brackets', '\x1b[200~ab\x1b[201~', 'ab'],
  [
    "the terminal's reports",
    'a\x1b]11;rgb:0/0/0\x07\x1b[?1;2c\x1bP>|x\x1b\\\x1b[<0;1;1M\x1b[M !!b',
    'ab',
  ],
  ['Escape before Enter', 'ab\x1b', 'ab'],
];

const cwd = scratch({
  'answers.js': handling(`async ({ ask, output }) => {
    for (let turn = 1; ; turn++) {
      const answer = await ask('Key ' + turn + '?', { secret: process.env.SECRET === 'yes' });
      output.raw('got ' + Buffer.from(answer).toString('hex') + '.\\n');
    }
  }`),
  'package.json': JSON.stringify({ type: 'module', scripts: { answers: 'node answers.js' } }),
  'kinds.js': program(`parser
      .withArgument('--size', { required: true, choices: ['s', 'm'], prompt: 'Size' })
      .withArgument('--force', { required: true, action: 'boolean', prompt: 'Force?' });
    await createApp(parser).on(parser, ({ args }) => args).run();`),
  'leaves.js': handling(
    "async ({ ask }) => { ask('Open?'); await sleep(50); throw new Error('gone'); }",
  ),
});
const hex = (text: string) => Buffer.from(text).toString('hex');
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

describe('readline', () => {
  const withTyping = (first: string, handler: string) =>
    program(`import { PassThrough } from 'node:stream';
      ${first}
      const stdin = Object.assign(new PassThrough().end('a b\\x17c\\x1b[Ad\\x7f\\r'), { isTTY: true });
      const loaded = () => process.moduleLoadList.includes('NativeModule readline/promises');
      await createApp(parser, { host: { stdin, stderr: { isTTY: true, write() {} } } }).on(parser, ${handler}).run();`);
  const outputOf = (source: string) =>
    runNode(['--input-type=module', '-e', source], { cwd }).stdout;

  test('it is loaded at the first prompt', () => {
    const handler = "async ({ ask }) => [loaded(), await ask('A'), loaded()]";
    expect(outputOf(withTyping('', handler))).toBe('[false,"a c",true]\n');
  });

  test('a runtime without it still gives clean answers', () => {
    const source = withTyping('delete process.getBuiltinModule;', "({ ask }) => ask('A')");
    expect(outputOf(source)).toBe('"a c"\n');
  });
});

(hasTools('tmux') ? describe : describe.skip)('in a terminal', () => {
  let terminal: ReturnType<typeof openTerminal>;
  const start = (line: string) =>
    (terminal = openTerminal(cwd, [
      'bash',
      '-c',
      `${line}; echo "exit $?"; stty -a | grep -o -- "-\\?icanon"; sleep 60`,
    ]));
  afterEach(() => terminal.close());

  test.each(['SECRET=no', 'SECRET=yes', 'SECRET=yes TERM=dumb'])(
    'a line is edited with %s',
    async (variables) => {
      start(`${variables} node answers.js`);
      for (const [index, [, keys, answer]] of EDITS.entries()) {
        await terminal.waitFor(new RegExp(`Key ${index + 1}\\?$`));
        terminal.press('-H', ...hex(`${keys}\r`).match(/../g)!);
        const shown = variables === 'SECRET=no' ? ` ${answer}` : '';
        expect(await terminal.waitFor(new RegExp(`Key ${index + 2}\\?$`))).toContain(
          `Key ${index + 1}?${shown}\ngot ${hex(answer)}.`,
        );
      }
    },
  );

  test('Ctrl-Z suspends the whole job, and fg takes a secret up where it was', async () => {
    terminal = openTerminal(cwd, ['PS1=shell>', 'bash', '--norc'], { SECRET: 'yes' });
    await terminal.waitFor(/shell>$/);
    terminal.type('npm run -s --no-update-notifier answers\r');
    await terminal.waitFor(/Key 1\?$/);
    terminal.type('hun\x1a');
    await terminal.waitFor(/Stopped[^]*shell>$/);
    terminal.type('fg\r');
    await terminal.waitFor(/Stopped[^]*Key 1\?$/);
    terminal.type('ter\r');
    expect(await terminal.waitFor(/got \w+\./)).toContain(`Key 1?\ngot ${hex('hunter')}.`);
  });

  test('choices are shown, and a flag is asked as yes or no', async () => {
    start('node kinds.js');
    await terminal.waitFor(/^Size \[s\/m\]:$/);
    terminal.type('m\r');
    await terminal.waitFor(/Force\? \[yes\/no\]:$/);
    terminal.type('n\r');
    expect(await terminal.waitFor(/exit \d/)).toMatch(/size: +m\nforce: false\nexit 0/);
  });

  test('the variable turns prompts off', async () => {
    start('TOOL_NON_INTERACTIVE=true node kinds.js');
    expect(await terminal.waitFor(/exit \d/)).toMatch(/--force is required\nexit 2/);
  });

  test('a question that a failed handler left open is given up', async () => {
    start('node leaves.js');
    expect(await terminal.waitFor(/icanon/)).toBe('tool: error: gone\nOpen?\nexit 1\nicanon');
  });
});
