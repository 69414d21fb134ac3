import { afterEach, describe, expect, test } from '@jest/globals';
import { hasTools, runNode, scratch } from '../../support/processes.js';
import { openTerminal } from '../../support/terminal.js';
import { handling, program } from '../programs.js';
import { EDITS } from './edits.js';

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

  test('the environment variable turns prompts off', async () => {
    start('TOOL_NON_INTERACTIVE=true node kinds.js');
    expect(await terminal.waitFor(/exit \d/)).toMatch(/--force is required\nexit 2/);
  });

  test('a question that a failed handler left open is given up', async () => {
    start('node leaves.js');
    expect(await terminal.waitFor(/icanon/)).toBe('tool: error: gone\nOpen?\nexit 1\nicanon');
  });
});
