// The example application as a child process: through pipes, and in a real pseudo-terminal.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test } from '@jest/globals';
import { CLEAN_ENV, example, hasTools, run, runNode, scratch } from '../../support/processes.js';
import { openTerminal } from '../../support/terminal.js';

const TASKS = example('tasks');
const many = Array.from({ length: 20_000 }, (_, id) => ({
  id,
  title: `task ${id}`,
  priority: 'low',
  tags: [],
  done: false,
}));
const cwd = scratch({
  'many.json': JSON.stringify(many),
  'broken.json': '{',
  'odd.json': JSON.stringify([
    { id: 1, title: '\x1b[2J日本語', priority: 'low', tags: ['a', 'b'], done: false },
  ]),
  'stubborn.js': `import { ArgumentParser } from 'argsmith';
    import { createApp } from 'argsmith/app';
    const parser = new ArgumentParser().withArgument('password', { prompt: { secret: true } });
    await createApp(parser).on(parser, ({ args, output, signal }) => new Promise(() => {
      setInterval(() => {}, 1000);
      signal.onabort = () => output.value('aborted');
      output.value('length ' + args.password.length);
    })).run();`,
});
const tasks = (...words: string[]) => runNode([TASKS, ...words], { cwd });

describe('through pipes', () => {
  test('results are JSON on stdout, and logs go to stderr', () => {
    expect(tasks('add', 'Water the plants', '-t', 'home', '-v')).toEqual({
      status: 0,
      stdout: '{"status":"created","message":"Added the task","id":1}\n',
      stderr: 'tasks: info: saved file=tasks.json\n',
    });
    expect(JSON.parse(tasks('task:list').stdout)).toEqual([
      { id: 1, title: 'Water the plants', priority: 'normal', tags: ['home'], done: false },
    ]);
    expect(tasks('tag:list').stdout).toBe('{"home":1}\n');
  });

  test('bad input exits 2 without waiting for a prompt, and a failure exits 1', () => {
    expect(tasks('add')).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('argument title is required'),
    });
    expect(tasks('task:done', '9')).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('there is no task 9'),
    });
    expect(tasks('task:list', '-f', 'broken.json')).toEqual({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(/^tasks: error: [^\n]*\n$/),
    });
  });

  test('large output arrives whole through a slow pipe, and a closed pipe is quiet', () => {
    const pipe = (reader, format) =>
      run(
        'bash',
        [
          '--norc',
          '-o',
          'pipefail',
          '-c',
          `node "$0" task:list -f many.json --format ${format} | ${reader}`,
          TASKS,
        ],
        { cwd },
      );
    expect(JSON.parse(pipe('(sleep 0.5; cat)', 'json').stdout)).toHaveLength(many.length);
    expect(pipe('head -1', 'text')).toEqual({
      status: 0,
      stdout: expect.stringMatching(/^ +id +title/),
      stderr: '',
    });
  });

  test.each(['SIGINT', 'SIGTERM'] as const)('%s stops a handler that watches', async (signal) => {
    const child = spawn(process.execPath, [TASKS, 'task:watch'], { cwd, env: CLEAN_ENV });
    let stderr = '';
    child.stderr.on('data', (chunk) => (stderr += chunk));
    await once(child.stdout, 'data');
    child.kill(signal);
    expect([await once(child, 'close'), stderr]).toEqual([[null, signal], '']);
  });
});

(hasTools('tmux') ? describe : describe.skip)('in a terminal', () => {
  let terminal: ReturnType<typeof openTerminal>;
  const start = (...words: string[]) =>
    (terminal = openTerminal(cwd, [
      'bash',
      '-c',
      'trap : INT; node "$@"; echo "exit $?"; stty -a | grep -o -- "-\\?echo "; sleep 60',
      '-',
      ...words,
    ]));
  afterEach(() => terminal.close());

  test('a list is an aligned table, in which data cannot drive the terminal', async () => {
    start(TASKS, 'task:list', '-f', 'odd.json');
    expect(await terminal.waitFor(/exit 0/)).toContain(
      ['id  title          priority  tags  done', ' 1  \\x1b[2J日本語  low       a, b  false'].join(
        '\n',
      ),
    );
    expect(terminal.screen('-e')).toContain('\x1b[1mid');
  });

  test('a missing argument is asked for, and asked again while it is invalid', async () => {
    start(TASKS, 'task:done', '-f', 'odd.json');
    await terminal.waitFor(/Which task\?$/);
    terminal.type('one\r');
    await terminal.waitFor(/invalid value 'one': expected an integer\nWhich task\?$/);
    terminal.type('1\r');
    await terminal.waitFor(/Finished the task \(1\)\nexit 0/);
    expect(JSON.parse(readFileSync(join(cwd, 'odd.json'), 'utf8'))[0].done).toBe(true);
  });

  test.each([
    ['Ctrl-C at a prompt exits 130', [], 'C-c', /exit 130/],
    ['Ctrl-D at a prompt reports the argument', [], 'C-d', /title is required\nexit 2/],
    ['--no-interaction never waits', ['--no-interaction'], undefined, /title is required\nexit 2/],
  ])('%s', async (_name, words, key, ending) => {
    start(TASKS, 'add', ...words);
    if (key) await terminal.waitFor(/What needs doing\?$/).then(() => terminal.press(key));
    expect(await terminal.waitFor(/exit \d+/)).toMatch(ending);
  });

  test('a secret is not echoed, and a second Ctrl-C ends a handler that will not stop', async () => {
    start('stubborn.js');
    await terminal.waitFor(/password:$/);
    terminal.type('hunter22\x7f\r');
    expect(await terminal.waitFor(/length 7/)).not.toContain('hunter');
    terminal.press('C-c');
    expect(await terminal.waitFor(/aborted/)).not.toContain('exit');
    await terminal.waitFor(/exit 130/, () => terminal.press('C-c'));
  });

  test('Ctrl-C at a secret prompt turns echo back on', async () => {
    start('stubborn.js');
    await terminal.waitFor(/password:$/);
    terminal.press('C-c');
    expect(await terminal.waitFor(/echo/)).toMatch(/exit 130\necho$/);
  });
});
