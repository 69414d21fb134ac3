// `parser.exit` and `parser.error` end a real process once, wherever they are called.
import { describe, expect, test } from '@jest/globals';
import { program } from '../app/programs.js';
import { run, runNode, scratch } from '../support/processes.js';

const cwd = scratch();
const evaluate = (body: string, env = {}) =>
  runNode(['--input-type=module', '-e', program(body)], { cwd, env });
const inShell = (line: string, body: string) =>
  run(
    'bash',
    ['--norc', '-c', `tool() { node --input-type=module -e "$0"; }; ${line}`, program(body)],
    { cwd },
  );

describe.each([
  ["parser.exit(3, 'bye')", 3, 'bye\n'],
  ["parser.error('bad')", 2, 'usage: tool\ntool: error: bad\n'],
])('%s outside the handler’s own calls', (end, status, stderr) => {
  const app = (handler: string) =>
    `parser.usage('tool'); await createApp(parser).after(() => console.log('after')).on(parser, ${handler}).run([]);`;

  test.each([
    ['a timer', `() => { setTimeout(() => ${end}); return sleep(1e6); }`],
    [
      'a timer that the handler stops for',
      `({ signal }) => { setTimeout(() => ${end}); return forever(signal); }`,
    ],
    ['a promise that nobody awaits', `() => { sleep(1).then(() => ${end}); return sleep(1e6); }`],
  ])('in %s ends the run and the process', (_name, handler) =>
    expect(evaluate(app(handler))).toEqual({ status, stdout: 'after\n', stderr }),
  );

  test("does not reach the program's listener for crashes", () => {
    const listen = `process.on('uncaughtException', () => say('crashed'));`;
    const handler = `() => { setTimeout(() => ${end}); return sleep(1e6); }`;
    expect(evaluate(listen + app(handler))).toEqual({ status, stdout: 'after\n', stderr });
  });
});

describe('an exit that a handler catches', () => {
  const catching = (rest: string) =>
    `await createApp(parser).on(parser, async () => { try { parser.exit(3); } catch {} ${rest} }).run([]);`;
  const CRASH = `setTimeout(() => { throw new Error('real'); }); await sleep(50);`;

  test('hides no later crash', () =>
    expect(evaluate(catching(CRASH))).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Error: real'),
    }));

  test.each([
    ['during the run', catching(CRASH)],
    ['after the run', catching('') + CRASH],
  ])("leaves a crash %s to the program's listener", (_name, body) => {
    const listen = `process.on('uncaughtException', ({ message }) => say(message));`;
    expect(evaluate(listen + body)).toEqual({ status: 0, stdout: '', stderr: 'real\n' });
  });
});

describe('an exit waits for the queue of the other stream', () => {
  const QUEUE = `console.log('x'.repeat(299999));`;

  test.each([
    ['parser.exit(4)', 4],
    ["parser.exit(4, 'done')", 4],
    ["parser.error('bad')", 1],
    ["parser.parseArgsOrFail(['--bad'])", 1],
    ['setTimeout(() => parser.exit(5)); parser.exit(4)', 4],
    [
      "parser.addArgument('-x', { type: () => parser.exit(4) }); parser.parseArgsOrFail(['-x1'])",
      4,
    ],
  ])('%s', (end, status) => {
    const line = 'tool | { sleep 0.4; wc -c; }; echo ${PIPESTATUS[0]}';
    expect(inShell(line, QUEUE + end).stdout).toBe(`300000\n${status}\n`);
  });
});

test.each([
  ["parser.addArgument('--old', { deprecated: true }); parser.parseArgsOrFail(['--old=1']);", 0],
  ["parser.exit(4, 'bye');", 4],
  ["new ArgumentParser({ usageExitCode: 5 }).parseArgsOrFail(['--bad']);", 5],
])('a message that cannot be written changes no exit code: %s', (body, status) =>
  expect(inShell('tool 2>/dev/full', body).status).toBe(status),
);

test("writing through a program's wrapper leaves nothing on the stream", () => {
  const body = `const { stdout } = process; stdout.write = stdout.write.bind(stdout);
    const before = Reflect.ownKeys(stdout).length; parser.printUsage(); say(Reflect.ownKeys(stdout).length - before);`;
  expect(evaluate(body)).toEqual({ status: 0, stdout: 'usage: tool [-h]\n', stderr: '0\n' });
});
