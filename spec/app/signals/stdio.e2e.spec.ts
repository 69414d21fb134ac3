// What the next command of a script finds, once a signal has ended an application.
import { afterEach, describe, expect, test } from '@jest/globals';
import { hasTools, run, scratch } from '../../support/processes.js';
import { openTerminal } from '../../support/terminal.js';
import { handling, program } from '../programs.js';

const kill = (signal: string) => `process.kill(process.pid, '${signal}')`;
const during = (body: string) =>
  handling(`async ({ signal }) => { ${body}; await forever(signal); }`);
const after = (body: string) => `${handling('() => {}')} ${body}; await forever();`;
const READLINE = `(await import('node:readline')).createInterface({ input: process.stdin, output: process.stdout })`;

const cwd = scratch();
const inShell = (script: string, source: string) =>
  run('bash', ['--norc', '-c', `tool() { node --input-type=module -e "$0"; }; ${script}`, source], {
    cwd,
  });

describe.each(['SIGINT', 'SIGTERM'])('pipes after %s', (signal) => {
  test.each([
    ['stdout', '{ tool; head -c 1000000 /dev/zero; }'],
    ['stderr', '{ node --input-type=module -e "$0" 2>&1 >/dev/null; head -c 1000000 /dev/zero; }'],
  ])('%s, during a run', (_name, writers) => {
    const reader = '{ head -c 1; sleep 0.3; cat; } | wc -c';
    expect(Number(inShell(`${writers} | ${reader}`, during(kill(signal))).stdout)).toBe(1_000_000);
  });

  test('stdin, during a run', () => {
    const script = `{ until [ -e ${signal} ]; do sleep 0.05; done; sleep 0.3; echo late; } | { tool; touch ${signal}; cat; }`;
    expect(inShell(script, during(`process.stdin; ${kill(signal)}`)).stdout).toBe('late\n');
  });
});

test.each([
  ['SIGTERM stops synchronous work after a run', after(`${kill('SIGTERM')}; for (;;);`), '143\n'],
  [
    'SIGHUP ends the process without its after steps',
    program(`await createApp(parser).after(() => console.log('after'))
      .on(parser, ({ signal }) => (${kill('SIGHUP')}, forever(signal))).run();`),
    '129\n',
  ],
  [
    'SIGHUP can be treated as SIGTERM',
    program(`process.on('SIGHUP', () => ${kill('SIGTERM')});
      await createApp(parser).after(() => console.log('after'))
      .on(parser, ({ signal }) => (${kill('SIGHUP')}, forever(signal))).run();`),
    'after\n143\n',
  ],
])('%s', (_name, source, stdout) => {
  expect(inShell('tool; echo $?', source).stdout).toBe(stdout);
});

(hasTools('tmux') ? describe : describe.skip)("a terminal after the program's own readline", () => {
  let terminal: ReturnType<typeof openTerminal>;
  afterEach(() => terminal.close());

  test.each([
    ['SIGTERM during a run', during(`${READLINE}; ${kill('SIGTERM')}`), 143],
    [
      'a listener of its own',
      after(
        `process.on('SIGTERM', () => process.exit(7)); await sleep(50); ${READLINE}; ${kill('SIGTERM')}`,
      ),
      7,
    ],
    [
      'synchronous work once it is closed',
      after(`await sleep(50); ${READLINE}.close(); ${kill('SIGINT')}; for (;;);`),
      130,
    ],
  ])('%s', async (_name, source, code) => {
    const script = `trap : INT; node --input-type=module -e "$0"; echo "exit $?"; stty -a | grep -o -- "-\\?icanon"; sleep 60`;
    terminal = openTerminal(cwd, ['sh', '-c', script, `${source}\n`]);
    expect(await terminal.waitFor(/icanon/)).toMatch(new RegExp(`exit ${code}\nicanon$`));
  });
});
