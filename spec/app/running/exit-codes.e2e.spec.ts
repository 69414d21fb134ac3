// How a real process ends, as a script that calls it would see.
import { existsSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { run, runNode, scratch } from '../../support/processes.js';
import { handling, program } from '../programs.js';

const cwd = scratch();
const evaluate = (source: string, ...words: string[]) =>
  runNode(['--input-type=module', '-e', source, '--', ...words], { cwd });
const inShell = (source: string, rest: string) =>
  run(
    'bash',
    ['--norc', '-o', 'pipefail', '-c', `node --input-type=module -e "$0" -- ${rest}`, source],
    {
      cwd,
    },
  );

describe('a command line without a subcommand', () => {
  const source = program(`
    parser.withArgument('--tag').withArgument('--fast', { action: 'storeTrue' }).withCommand('deploy');
    await createApp(parser).on('deploy', () => 'deployed').run();`);

  test.each(['--tag $EMPTY deploy', '--fast', '-v --tag=x'])('%s is bad input', (line) => {
    expect(inShell(source, line)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining('a command is required'),
    });
  });

  test.each(['', '-v --format json'])('"%s" lists the commands', (line) => {
    expect(inShell(source, line)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(`"deploy"`),
      stderr: '',
    });
  });
});

test.each([
  ['process.exitCode = 3; return 1', 3, '1\n', ''],
  ["process.exitCode = '4'", 4, '', ''],
  ['process.exitCode = 256', 1, '', ''],
  ["process.exitCode = 3; throw new Error('too')", 3, '', 'tool: error: too\n'],
  ["throw new ExitError('not found', 4)", 4, '', 'tool: error: not found\n'],
  ["process.exitCode = 3; throw new ExitError('', 5)", 5, '', ''],
  ["throw new ExitError('nothing to do', 0)", 0, '', 'tool: warning: nothing to do\n'],
  ["throw new ExitError('', 256)", 1, '', expect.stringContaining('from 0 to 255, not 256')],
])('a handler that does: %s', (body, status, stdout, stderr) => {
  expect(evaluate(handling(`() => { ${body} }`))).toEqual({ status, stdout, stderr });
});

test("one run's code is not taken for another's", () => {
  const source = program(`
    parser.withArgument('--code', { type: 'int' });
    const app = createApp(parser).on(parser, async ({ args }) => { await sleep(5); if (args.code) process.exitCode = args.code; });
    const codes = [await app.run(['--bad']), await app.run(['--code', '2']), await app.run([])];
    console.log(...codes, ...await Promise.all([app.run(['--bad']), app.run([])]));`);
  expect(evaluate(source).stdout).toBe('2 2 0 2 0\n');
});

describe('whatever is thrown, the run resolves to 1 with a message', () => {
  const UNEXPLAINED = 'failed without giving a reason';
  const THROWN = {
    undefined: UNEXPLAINED,
    null: UNEXPLAINED,
    "''": UNEXPLAINED,
    'Object.create(null)': UNEXPLAINED,
    '({ get message() { throw 1; } })': UNEXPLAINED,
    '({ toString() { throw 1; } })': UNEXPLAINED,
    '(({ proxy, revoke }) => (revoke(), proxy))(Proxy.revocable({}, {}))': UNEXPLAINED,
    '0': '0',
    "Symbol('odd')": 'Symbol(odd)',
    '({ status: 503n })': '{"status":"503"}',
    'new TypeError()': 'TypeError',
    "new AggregateError([new Error('refused')])": 'refused',
    "new Error('loop', { cause: Object.create(null) })": 'loop',
    "((error) => (error.cause = error))(new Error('circle'))": 'circle',
    "new DOMException('not by us', 'AbortError')": 'not by us',
  };

  test.each(['text', 'json'])('with %s logs', (format) => {
    const source = program(`process.env.TOOL_LOG_FORMAT = '${format}';
      for (const make of [${Object.keys(THROWN).map((value) => `() => [${value}]`)}]) {
        console.log(await createApp(parser).on(parser, () => { throw make()[0]; }).run());
      }`);
    const { status, stdout, stderr } = evaluate(source);
    const messages = stderr
      .trimEnd()
      .split('\n')
      .map((line) =>
        format === 'json' ? JSON.parse(line).message : line.slice('tool: error: '.length),
      );
    expect(messages).toEqual(Object.values(THROWN));
    expect([status, stdout]).toEqual([1, '1\n'.repeat(messages.length)]);
  });
});

test('a handler that can never settle is a failure, and the steps after it still run', () => {
  const source = program(`createApp(parser)
    .on(parser, ({ progress }) => new Promise(() => progress('waiting')))
    .after(() => say('after'))
    .run().then(console.log);`);
  expect(evaluate(source)).toEqual({
    status: 1,
    stdout: '1\n',
    stderr: 'tool: error: the command stopped before it had finished\nafter\n',
  });
});

(existsSync('/dev/full') ? describe : describe.skip)('on a full device', () => {
  test.each([
    ['a result', '() => 1', ''],
    ['help', '() => 1', '--help'],
    [
      'a write whose error is swallowed',
      '({ output }) => { try { output.value(1); } catch {} }',
      '',
    ],
    ['a write before more work', "({ output }) => { output.value(1); say('went on'); }", ''],
    ['console.log', "() => console.log('lost')", ''],
  ])('%s fails, and is reported once', (_name, handler, line) => {
    expect(inShell(handling(handler), `${line} > /dev/full`)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^tool: error: cannot write the results: ENOSPC[^\n]*\n$/),
    });
  });

  test.each([
    ["({ log }) => (log.warn('lost'), 1)", '', 0, '1\n'],
    ["() => { throw new ExitError('lost', 4); }", '', 4, ''],
    ['() => 1', '--bad', 2, ''],
  ])('lost diagnostics change no outcome: %s %s', (handler, line, status, stdout) => {
    expect(inShell(handling(handler), `${line} 2> /dev/full`)).toMatchObject({ status, stdout });
  });
});

test.each([
  ['', 0],
  ["process.stdout.write('x'.repeat(2e5));", 0],
  ['process.exitCode = 3;', 3],
])('a closed pipe is quiet after "%s"', (first, status) => {
  const handler = `async ({ output, signal }) => { ${first} for (;;) { output.value(1); await sleep(5, 0, { signal }); } }`;
  expect(inShell(handling(handler), '| head -c 1')).toMatchObject({ status, stderr: '' });
});
