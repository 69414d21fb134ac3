import { randomUUID } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { afterEach, describe, expect, test } from '@jest/globals';
import { hasTools, scratch } from '../../support/processes.js';
import { openTerminal } from '../../support/terminal.js';
import { handling, program, start } from '../programs.js';

const cwd = scratch({
  // With `exec`, npm's child is Node itself whatever `sh` is, and so gets the relayed signal.
  'package.json': JSON.stringify({ type: 'module', scripts: { cleans: 'exec node cleans.js' } }),
  'cleans.js': handling(`async ({ signal }) => {
    say('ready');
    try { await forever(signal); } finally { await sleep(800); say('cleaned'); }
  }`),
  'busy.js': handling("() => { say('ready'); blockUntil('busy.go'); }"),
  'asks.js': handling("({ ask }) => ask('ready?')"),
});

async function started(source: string) {
  const running = start(cwd, '--input-type=module', '-e', source);
  await running.said('ready');
  return running;
}

/** A file that a program waits for without awaiting. */
function gate() {
  const name = randomUUID();
  return { wait: `blockUntil('${name}')`, open: () => writeFileSync(join(cwd, name), '') };
}

describe.each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
] as const)('%s', (signal, code) => {
  test('run resolves, the program finishes, and then the signal ends the process', async () => {
    const { child, ended } = await started(
      program(`const code = await createApp(parser)
        .on(parser, ({ signal }) => (say('ready'), forever(signal)))
        .after(() => say('after'))
        .run();
      process.on('exit', () => say('exit'));
      await sleep(10);
      say(code);`),
    );
    child.kill(signal);
    expect(await ended).toMatchObject({ signal, stderr: `ready\nafter\n${code}\nexit\n` });
  });

  test.each([
    ['execute', (wait) => `() => { say('ready'); ${wait}; }`],
    [
      'execute, after an await',
      (wait) => `async () => { await import('node:os'); say('ready'); ${wait}; }`,
    ],
    [
      'an earlier step',
      (wait) => `{ initialize() { say('ready'); ${wait}; }, execute: () => say('ran') }`,
    ],
    ['a step that never settles', (wait) => `() => new Promise(() => { say('ready'); ${wait}; })`],
  ])('it is not lost in synchronous work: %s', async (_name, handler) => {
    const { wait, open } = gate();
    const { child, ended } = await started(handling(handler(wait)));
    child.kill(signal);
    open();
    expect(await ended).toMatchObject({ signal, stderr: 'ready\n' });
  });
});

test('a repeat is the same press, even if it waits behind synchronous clean-up', async () => {
  const { wait, open } = gate();
  const { child, said, ended } = await started(
    handling(`async ({ signal }) => {
      say('ready');
      try { await forever(signal); } finally { say('cleaning'); ${wait}; await sleep(50); say('cleaned'); }
    }`),
  );
  child.kill('SIGINT');
  await said('cleaning');
  child.kill('SIGINT');
  await setTimeout(600);
  open();
  expect(await ended).toMatchObject({ signal: 'SIGINT', stderr: 'ready\ncleaning\ncleaned\n' });
});

test('a later press ends a handler that will not stop', async () => {
  const { child, ended } = await started(handling("() => (say('ready'), forever())"));
  const pressing = setInterval(() => child.kill('SIGINT'), 100);
  expect((await ended.finally(() => clearInterval(pressing))).signal).toBe('SIGINT');
});

test.each([
  ['a timer that was left running', 'setInterval(() => {}, 1000)', { signal: 'SIGTERM' }],
  ['process.exit with its code', 'process.exit(code)', { signal: 'SIGTERM' }],
  ['a code that the program chose', 'process.exitCode = 0', { status: 0 }],
])('after an interrupted run: %s', async (_name, rest, ending) => {
  const { child, ended } = await started(
    program(`const app = createApp(parser).on(parser, ({ signal }) => (say('ready'), forever(signal)));
      const code = await app.run(); ${rest}`),
  );
  child.kill('SIGTERM');
  expect(await ended).toMatchObject(ending);
});

test('the signal option gives the code, and kills nothing', async () => {
  const source = handling('() => 1', '{ signal: AbortSignal.abort() }');
  expect(await start(cwd, '--input-type=module', '-e', source).ended).toEqual({
    status: 130,
    signal: null,
    stdout: '',
    stderr: '',
  });
});

(hasTools('tmux') ? describe : describe.skip)('Ctrl-C in a terminal', () => {
  let terminal: ReturnType<typeof openTerminal>;
  afterEach(() => terminal.close());

  test.each([
    ['a handler that cleans up', 'node cleans.js', true],
    ['the same under npm run', 'npm run -s --no-update-notifier cleans', true],
    ['a synchronous handler', 'node busy.js', false],
    ['a prompt', 'node asks.js', false],
  ])("it stops a script's loop around %s", async (_name, command, cleans) => {
    const loop = `for turn in 1 2; do ${command}; echo went on; done`;
    terminal = openTerminal(cwd, [
      'bash',
      '-c',
      'trap : INT; bash -c "$0"; echo "exit $?"; sleep 60',
      loop,
    ]);
    await terminal.waitFor(/ready/);
    terminal.press('C-c');
    if (command.includes('busy')) {
      await terminal.waitFor(/\^C/);
      writeFileSync(join(cwd, 'busy.go'), '');
    }
    const screen = await terminal.waitFor(/exit \d+|went on/);
    expect(screen).toMatch(/exit 130$/);
    expect([screen.includes('cleaned'), screen.includes('went on')]).toEqual([cleans, false]);
  });
});
