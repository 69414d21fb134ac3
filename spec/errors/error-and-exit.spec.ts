import { describe, expect, test } from '@jest/globals';
import { UsageError } from '../../lib/app/index.js';
import { runHandler } from '../app/programs.js';
import { parserOf, printedFor, recorder, thrownBy, words } from '../support/parser.js';

function ending(end, options = {}) {
  const [stdout, stderr, codes] = [recorder(), recorder(), [] as number[]];
  const host = { stdout, stderr, exit: (code) => void codes.push(code) };
  const parser = parserOf([], { ...options, host });
  // Where the host's exit returns, the program must not go on.
  const { exitCode } = thrownBy(() => end(parser));
  expect([stdout.text, exitCode]).toEqual(['', codes[0]]);
  return { stderr: stderr.text, codes };
}

describe('error', () => {
  test("prints that parser's usage, and exits with usageExitCode", () => {
    const end = (parser) => parser.addSubparsers().addParser('run').error('too late');
    expect(ending(end, { usageExitCode: 2 })).toEqual({
      stderr: 'usage: tool run [-h]\ntool run: error: too late\n',
      codes: [2],
    });
  });

  test.each(['a\x1b[2Jb', new Error('a\x1b[2Jb')])('escapes %j', (message) => {
    expect(ending((parser) => parser.error(message)).stderr).toContain('error: a\\x1b[2Jb\n');
  });

  test('in a handler, is reported as any usage error is', async () => {
    const parser = parserOf();
    const { code, stderr } = await runHandler(parser, () => parser.error('too late'), '');
    expect([code, stderr.match(/error: too late/g)?.length]).toEqual([2, 1]);
  });
});

describe('exit', () => {
  test.each([
    [[], '', 0],
    [[3, 'bye'], 'bye\n', 3],
    [[0, 'done\n'], 'done\n', 0],
  ])('%j', (parameters, stderr, code) => {
    expect(ending((parser) => parser.exit(...parameters))).toEqual({ stderr, codes: [code] });
  });

  test('sends no control sequence', () => {
    expect(ending((parser) => parser.exit(1, '\x1b[2J')).stderr).not.toContain('\x1b');
  });

  test.each(['bye', 256, 1.5])('rejects the status %j', (status) => {
    expect(() => parserOf().exit(status as number)).toThrow('exit: the status must be');
  });

  test('in a handler, ends the run with that status', async () => {
    const parser = parserOf();
    expect(await runHandler(parser, () => parser.exit(3, 'bye'), '')).toEqual({
      code: 3,
      stdout: '',
      stderr: 'bye\n',
    });
  });
});

describe.each([
  ['exit', (parser) => parser.exit(3, 'bye'), 3, /^bye\n$/],
  ['error', (parser) => parser.error('bad'), 4, /^usage: .*\n(?: .*\n)*tool: error: bad\n$/],
])('%s in a callback', (_name, end, code, stderr) => {
  const host = { readFile: () => '{}' };
  const CALLBACKS = {
    'an action': [(stop) => [['-x', { nargs: 0, action: stop }]], '-x'],
    'a converter': [(stop) => [['-x', { type: stop }]], '-x 1'],
    'a converter of a variable': [(stop) => [['-x', { type: stop, env: 'X' }]], ''],
    'a transform': [(stop) => [['-x', { transform: stop }]], '-x 1'],
    'a transform of an absent flag': [(stop) => [['-x', { action: 'count', transform: stop }]], ''],
    'a loader': [(stop) => [['-c', { action: 'config', load: stop }]], '-c f'],
    'an awaited loader': [
      (stop) => [['-c', { action: 'config', load: async () => stop() }]],
      '-c f',
    ],
    'a file format': [() => [], '@f', (stop) => ({ fromFilePrefix: '@', fromFileFormat: stop })],
    "the host's readFile": [
      () => [],
      '@f',
      (stop) => ({ fromFilePrefix: '@', host: { readFile: stop } }),
    ],
    'a check': [() => [], '', undefined, (parser, stop) => parser.validate(stop)],
    'an awaited check': [
      () => [],
      '',
      undefined,
      (parser, stop) => parser.validate(async () => stop()),
    ],
    'an awaited definition': [
      () => [],
      'go',
      undefined,
      (parser, stop) => parser.withCommand('go', async () => stop()),
    ],
  };

  function parserFor([definitions, , options, more], surroundings = {}) {
    const stop = () => end(parser);
    const own = options?.(stop);
    const parser = parserOf(definitions(stop), {
      usageExitCode: 4,
      ...own,
      host: { ...host, env: { X: '1' }, ...surroundings, ...own?.host },
    });
    more?.(parser, stop);
    return parser;
  }

  test.each(Object.entries(CALLBACKS))('%s ends a script once', async (_name, callback) => {
    const [writer, codes] = [recorder(), [] as number[]];
    const parser = parserFor(callback, { stderr: writer, exit: (each) => void codes.push(each) });
    await expect(parser.parseArgsOrFailAsync(words(callback[1]))).rejects.toMatchObject({
      exitCode: code,
    });
    expect([codes, writer.text]).toEqual([[code], expect.stringMatching(stderr)]);
  });

  test.each(Object.entries(CALLBACKS))('%s ends an application', async (_name, callback) => {
    expect(
      await runHandler(parserFor(callback), () => 'ran', callback[1], { env: { X: '1' } }),
    ).toEqual({
      code,
      stdout: '',
      stderr: expect.stringMatching(stderr),
    });
  });
});

test("a program's own message is printed whole", async () => {
  const message = 'long '.repeat(1000);
  expect(ending((parser) => parser.error(message)).stderr).toContain(message);
  expect(
    printedFor(
      parserOf().validate(() => message),
      '',
    ),
  ).toContain(message);
  const reject = () => Promise.reject(new UsageError(message));
  expect((await runHandler(parserOf(), reject, '')).stderr).toContain(message);
});

test.each([
  [0, 'warn'],
  [3, 'error'],
])('the message of exit(%i) is an entry of JSON logs', async (status, level) => {
  const parser = parserOf();
  const env = { TOOL_LOG_FORMAT: 'json' };
  const { stderr } = await runHandler(parser, () => parser.exit(status, 'bye\n'), '', { env });
  expect(JSON.parse(stderr)).toMatchObject({ level, message: 'bye' });
});

describe('helpOnError', () => {
  const helpful = () => {
    const parser = parserOf([], { helpOnError: true });
    const run = parser.addSubparsers().addParser('run');
    run.addArgument('--name', { required: true, help: 'whom to greet', details: 'at length' });
    return parser;
  };

  test("prints the subcommand's short help, and the error last", () => {
    expect(printedFor(helpful(), 'run')).toBe(
      `${printedFor(helpful(), 'run -h')}\ntool run: error: argument --name is required\n`,
    );
  });

  test('leaves the details out where there is no help flag', () => {
    const parser = parserOf([['x', { details: 'at length' }]], {
      helpOnError: true,
      addHelp: false,
    });
    expect(printedFor(parser, '')).toMatch(
      /^usage: tool x\n\npositional arguments:\n {2}x\n\ntool: error/,
    );
  });

  test('holds for error, and for the UsageError of an application', async () => {
    const whole = /options:[^]*error: no\n$/;
    expect(ending((parser) => parser.error('no'), { helpOnError: true }).stderr).toMatch(whole);
    const reject = () => Promise.reject(new UsageError('no'));
    expect((await runHandler(parserOf([], { helpOnError: true }), reject, '')).stderr).toMatch(
      whole,
    );
  });
});
