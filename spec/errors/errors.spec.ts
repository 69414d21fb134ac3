import { describe, expect, test } from '@jest/globals';
import { suggest } from '../../lib/errors/suggest.js';
import {
  addAll,
  codesOf,
  errorOf,
  parserOf,
  printedFor,
  recorder,
  thrownBy,
} from '../support/parser.js';

describe('problems', () => {
  const parser = parserOf(
    [
      ['--port', { type: 'int' }],
      ['--name', { required: true }],
      ['-a', { action: 'storeTrue', conflicts: ['--port'] }],
      ['size', { type: 'int' }],
    ],
    { version: '1.2' },
  );

  test('they come together, in line order, with missing arguments last', () => {
    expect(codesOf(parser, 'big --bogus --port x -a extra')).toEqual([
      'invalid-value',
      'unknown-option',
      'invalid-value',
      'conflict',
      'unexpected-argument',
      'missing-argument',
    ]);
  });

  test('there are ten at most, and they are the first ten', () => {
    const { problems } = errorOf(parser, [
      'big',
      ...Array.from({ length: 20 }, (_, index) => `--bogus${index}`),
    ]);
    expect([problems.length, problems[0]!.token, problems[9]!.token]).toEqual([
      10,
      'big',
      '--bogus8',
    ]);
  });

  test("the error's fields are the first problem's", () => {
    expect(errorOf(parser, '--port x')).toMatchObject({
      name: 'ArgumentParserError',
      code: 'invalid-value',
      message: "argument --port: invalid value 'x': expected an integer",
      token: 'x',
      suggestions: [],
      exitCode: 1,
      source: { kind: 'argv', index: 1 },
    });
    expect(errorOf(parser, '--port x').argument).toBe(parser.getArguments()[0]);
  });

  test('help and version win, and carry their text', () => {
    expect(errorOf(parser, '--bogus --port -h')).toMatchObject({
      code: 'help',
      message: parser.formatHelp(),
      exitCode: 0,
    });
    expect(errorOf(parser, '--version -h')).toMatchObject({
      code: 'version',
      message: '1.2\n',
      exitCode: 0,
    });
  });

  test("a mistyped option's value is not a second problem", () => {
    expect(codesOf(parser, '--name n --prot eighty 5')).toEqual(['unknown-option']);
  });

  test('echoed input is cut short and cannot drive the terminal', () => {
    expect(errorOf(parser, ['--\x1b[2J\n\u202e']).message).toBe(
      String.raw`unrecognized option '--\x1b[2J\n\u202e'`,
    );
    expect(errorOf(parser, [`--${'x'.repeat(1e5)}`]).message.length).toBeLessThan(120);
  });
});

describe('suggestions', () => {
  test.each([
    ['--tpye', ['--type', '--size'], ['--type']],
    ['--uotptu', ['--output'], ['--output']],
    ['-Verbose', ['--verbose', '-v'], ['--verbose']],
    ['-V', ['-v', '-w'], ['-v']],
    ['-x', ['-v', '-w'], []],
    ['--pull', ['--poll', '--pill', '--pulley'], ['--poll', '--pill']],
    ['--conf', ['--configuration'], ['--configuration']],
    ['--zebra', ['--output', '--help'], []],
  ])('for %s among %j are %j', (word, names, nearest) =>
    expect(suggest(word, names, '-')).toEqual(nearest),
  );

  test('they leave out hidden names and a second spelling', () => {
    const parser = parserOf([
      ['--color', '--colar'],
      ['--secret', { hidden: true }],
    ]);
    expect([
      errorOf(parser, '--colir').suggestions,
      errorOf(parser, '--secert').suggestions,
    ]).toEqual([['--color'], []]);
  });

  test('a typographic dash gets one', () => {
    expect(errorOf(parserOf([['--force', { action: 'storeTrue' }]]), '—force').suggestions).toEqual(
      ['--force'],
    );
  });
});

describe('hints', () => {
  const parser = parserOf([['--tag'], ['--with', { nargs: '+' }], ['-O', { attachedOnly: true }]]);
  parser
    .addSubparsers()
    .addParser('run', {}, (run) => addAll(run, [['--port'], ['-i', { nargs: '+' }], ['file']]));

  test.each([
    ['--tag -X2 run f', 'write --tag=-X2'],
    ['run f --tag x', "'--tag' belongs before the command 'run'"],
    ['--port 80 run f', "'--port' belongs after the command 'run'"],
    ['run -i a b', "-i took 'b' as its value"],
    ['--with a run f', "--with took 'run' as its value"],
    ['-O run f', 'attach it: -O=VALUE'],
    ['', "choose from 'run'"],
  ])('"%s" is one problem, with the hint: %s', (line, hint) => {
    expect(errorOf(parser, line).problems.map(({ message }) => message)).toEqual([
      expect.stringContaining(hint),
    ]);
  });
});

describe('printing', () => {
  function hosted(options = {}) {
    const exits: number[] = [];
    const host = { stdout: recorder(), stderr: recorder(), exit: (code) => exits.push(code) };
    const parser = parserOf(
      [
        ['-w', '--width'],
        ['--old', { deprecated: 'use --width' }],
      ],
      { host, ...options },
    );
    return {
      parser,
      result: () => ({ stdout: host.stdout.text, stderr: host.stderr.text, exits }),
    };
  }

  test('an error goes to stderr with usage and a suggestion', () => {
    const { parser, result } = hosted();
    expect(thrownBy(() => parser.parseArgsOrFail(['--widht', '5'])).code).toBe('unknown-option');
    expect(result()).toEqual({
      stdout: '',
      stderr:
        "usage: tool [-h] [-w WIDTH] [--old OLD]\ntool: error: unrecognized option '--widht'\n  did you mean '--width'?\n",
      exits: [1],
    });
  });

  test('help goes to stdout, and usageExitCode is for errors alone', () => {
    const { parser, result } = hosted({ usageExitCode: 64 });
    thrownBy(() => parser.parseKnownArgsOrFail(['-h']));
    thrownBy(() => parser.parseKnownArgsOrFail(['-w']));
    expect(result()).toMatchObject({ stdout: parser.formatHelp(), exits: [0, 64] });
  });

  test('only the OrFail forms print a warning', () => {
    const { parser, result } = hosted();
    expect(parser.tryParseArgs(['--old', '1']).ok).toBe(true);
    expect(parser.tryParseArgs(['-h'])).toMatchObject({ ok: false, error: { code: 'help' } });
    expect(parser.parseKnownArgsOrFail(['--old', '1', '-x'])[1]).toEqual(['-x']);
    expect(result()).toEqual({
      stdout: '',
      stderr: 'tool: warning: argument --old is deprecated: use --width\n',
      exits: [],
    });
  });

  test('a long usage is folded, to keep the error in sight', () => {
    const parser = parserOf([
      ...Array.from({ length: 40 }, (_, index) => [`--option${index}`]),
      ['--key', { required: true }],
      ['file', { nargs: '?' }],
    ]);
    expect(printedFor(parser, '')).toBe(
      'usage: tool [options] --key KEY [file]\ntool: error: argument --key is required\n',
    );
  });

  test('handleError does not hide other errors', () => {
    expect(() => parserOf().handleError(new RangeError('other') as never)).toThrow(RangeError);
  });
});
