import { describe, expect, test } from '@jest/globals';
import { UsageError } from '../../lib/app/index.js';
import { runHandler } from '../app/programs.js';
import { parserOf, printedFor, recorder, thrownBy } from '../support/parser.js';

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
