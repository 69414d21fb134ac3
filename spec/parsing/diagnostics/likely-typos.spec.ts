import { inspect } from 'node:util';
import { describe, expect, test } from '@jest/globals';
import {
  addAll,
  errorOf,
  parserOf,
  printedFor,
  valuesOf,
  warningsOf,
} from '../../support/parser.js';

const OPTIONS = [
  ['-n', '--dry-run', { action: 'storeTrue' }],
  ['-o', '--out'],
  ['--color', { action: 'boolean' }],
];
const tool = (options = {}) => parserOf([...OPTIONS, ['files', { nargs: '*' }]], options);

describe('a look-alike flag', () => {
  test.each([
    ['\u2014dry-run', '--dry-run'],
    ['\u2013\u2013dry-run', '--dry-run'],
    ['\u2014dry\u2011run', '--dry-run'],
    ['\u2013n', '-n'],
    ['\u2212n', '-n'],
    ['\u2014out=a', '--out'],
    ['\u2014no-color', '--no-color'],
    ['\u200b--dry-run', '--dry-run'],
    ['\ufeff-n', '-n'],
    [' --dry-run', '--dry-run'],
    ['--dry-run ', '--dry-run'],
    ['\u3000-n\r', '-n'],
    ['\u2014help', '--help'],
  ])('%j is rejected for %s', (word, flag) => {
    expect(errorOf(tool(), [word, 'a'])).toMatchObject({
      code: 'unknown-option',
      suggestions: [flag],
      message: expect.stringContaining('type it again'),
    });
  });

  test('combined short flags only get a warning, and a declared choice gets nothing', () => {
    expect(warningsOf(tool(), ['\u2013nn'])).toEqual([
      "'\u2013nn' is read as a positional argument; did you mean '-nn'?",
    ]);
    const parser = parserOf([...OPTIONS, ['sign', { choices: ['\u2013n', '+n'] }]]);
    expect(valuesOf(parser, ['\u2013n']).sign).toBe('\u2013n');
    expect(warningsOf(parser, ['\u2013n'])).toEqual([]);
  });

  test('only the choice itself is exempt, in any case under ignoreCase', () => {
    const choices = ['\u2013N'];
    const signed = (options) => parserOf([...OPTIONS, ['sign', { choices, ...options }]]);
    expect(valuesOf(signed({ ignoreCase: true }), ['\u2013n']).sign).toBe('\u2013N');
    expect(errorOf(signed({}), ['\u2013n']).code).toBe('unknown-option');
  });

  test.each(['\u2014dry', ' -dry-run'])('%j is not a flag in full, so it passes', (word) => {
    expect(warningsOf(tool({ allowAbbrev: true }), [word])).toEqual([]);
  });

  test('it is left alone as a value, in a remainder, for a child and after --', () => {
    const word = '\u2014dry-run';
    expect(valuesOf(tool(), ['-o', word, '\u2014so', '\u20135', '--', word])).toMatchObject({
      out: word,
      files: ['\u2014so', '\u20135', word],
    });
    expect(valuesOf(parserOf([...OPTIONS, ['rest', { nargs: '...' }]]), [word]).rest).toEqual([
      word,
    ]);
    expect(parserOf(OPTIONS).parseKnownArgs([word])[1]).toEqual([word]);
    expect(tool().unparse({ files: [word] })).toEqual(['--', word]);
  });

  test("it is found in a command's place, and before a default command", () => {
    const withCommands = (options) => {
      const parser = parserOf(OPTIONS);
      parser.addSubparsers(options).addParser('run').addArgument('files', { nargs: '*' });
      return errorOf(parser, '\u2014dry-run').suggestions;
    };
    expect([withCommands({}), withCommands({ default: 'run' })]).toEqual([
      ['--dry-run'],
      ['--dry-run'],
    ]);
  });
});

describe('a flag and more in one word', () => {
  const fromFile = (text) => tool({ fromFilePrefix: '@', host: { readFile: () => text } });

  test('it gets a warning on argv', () => {
    expect(warningsOf(tool(), ['--out x'])).toEqual([
      "'--out x' is read as a positional argument; if --out is meant, it has to be a word of its own",
    ]);
    expect(warningsOf(tool(), ['--other x', '-o', '--out x', '--', '--out x'])).toEqual([]);
  });

  test.each([
    ['a\n--out x y', { out: 'x y', files: ['a'] }],
    ['-o \t x\na', { out: 'x', files: ['a'] }],
    ['-no -x', { out: '-x', dryRun: true }],
    ['--out @x', { out: '@x' }],
    ['-o\n-o x', { out: '-o x' }],
    ['--\n--out x', { files: ['--out x'] }],
  ])("%j is an option and its value in a 'lines' file", (text, values) => {
    expect(valuesOf(fromFile(text), '@f')).toMatchObject(values);
    expect(warningsOf(fromFile(text), '@f')).toEqual([]);
  });

  test('such a line reaches a default command, and a child as two words', () => {
    const options = { fromFilePrefix: '@', host: { readFile: () => '--port 80\n--color red' } };
    const parser = parserOf([['files', { nargs: '*' }]], options);
    addAll(parser.addSubparsers({ default: 'run' }).addParser('run'), [
      ['--port'],
      ['--color', { action: 'forward' }],
    ]);
    const [args, rest] = parser.parseKnownArgs(['@f']);
    expect([args.port, rest]).toEqual(['80', ['--color', 'red']]);
  });

  test('after a flag that takes no value, the line is a positional with a warning', () => {
    expect(valuesOf(fromFile('-n is dry'), '@f').files).toEqual(['-n is dry']);
    expect(warningsOf(fromFile('-n is dry'), '@f')).toEqual([
      expect.stringContaining('if -n is meant'),
    ]);
  });

  test('in any spelling of the flag', () => {
    expect(warningsOf(tool({ looseFlags: true }), ['--dryRun x', '\u2014out x'])).toHaveLength(2);
  });

  test('a value with a space passes', () => {
    expect(
      ['--out=a b', '-o= b', '-oa b', '-o\n-n x'].map((text) => valuesOf(fromFile(text), '@f').out),
    ).toEqual(['a b', ' b', 'a b', '-n x']);
  });
});

describe('true or false after a flag', () => {
  test.each([
    ['--dry-run false', '--dry-run takes no value'],
    ['-n True', '-n takes no value'],
    ['--color false', 'attach it: --color=false'],
  ])('"%s"', (line, advice) => {
    expect(warningsOf(tool(), line)).toEqual([expect.stringContaining(advice)]);
    expect(printedFor(parserOf(OPTIONS), line)).toContain(advice);
    expect(printedFor(parserOf([...OPTIONS, ['n', { type: 'int' }]]), line)).toContain(advice);
  });

  test('the advice is quoted for a shell', () => {
    const parser = parserOf([['--sure?', { action: 'boolean' }]]);
    expect(errorOf(parser, '--sure? false').message).toContain("attach it: '--sure?=false'");
  });

  test.each(['-o x false', '--color=no false', '-n a false', '-n -- false'])(
    '"%s" is no typo',
    (line) => {
      expect(warningsOf(tool(), line)).toEqual([]);
    },
  );
});

test('a flag after -- gets a hint, where it is stray, rejected or missed', () => {
  const hint = "after --, '--out' is not an option";
  expect(printedFor(parserOf([['--out']]), '-- --out')).toContain(hint);
  expect(printedFor(parserOf([['--out'], ['n', { type: 'int' }]]), '-- --out=1')).toContain(hint);
  expect(
    printedFor(
      parserOf([
        ['--out', { required: true }],
        ['all', { nargs: '*' }],
      ]),
      '-- a --out b',
    ),
  ).toContain(hint);
});

test('a mistyped command beside a default one gets a hint', () => {
  const withDefault = (...definitions: unknown[][]) => {
    const parser = parserOf();
    addAll(parser.addSubparsers({ default: 'serve' }).addParser('serve'), definitions);
    parser.addSubparsers().addParser('stop');
    return parser;
  };
  expect(errorOf(withDefault(), 'stpo').suggestions).toEqual(['stop']);
  expect(errorOf(withDefault(['port', { type: 'int' }]), 'stpo').suggestions).toEqual(['stop']);
  const hint = "if 'stpo' is meant as a command, write 'stop'";
  expect(printedFor(withDefault(['root']), 'stpo --force')).toContain(hint);
  expect(printedFor(withDefault(['root'], ['site']), 'stpo')).toContain(hint);
  expect(errorOf(withDefault(), 'serve stpo').suggestions).toEqual([]);
});

test.each([
  ['a\u00a0', 'a\\xa0'],
  ['a\u00adb\u200e', 'a\\xadb\\u200e'],
  ['a\u200d\u{e0041}', 'a\\u200d\\u{e0041}'],
  ['\u{1f468}\u200d\u{1f469}', '\u{1f468}\u200d\u{1f469}'],
])('an error shows %j as %s', (word, shown) => {
  expect(errorOf(parserOf(), [word]).message).toBe(`unexpected argument '${shown}'`);
});

test("beside a default command, the program's flags are still suggested and placed", () => {
  const parser = parserOf(OPTIONS);
  parser.addSubparsers({ default: 'run' }).addParser('run').addArgument('file');
  expect(errorOf(parser, '--dyr-run a').suggestions).toEqual(['--dry-run']);
  expect(errorOf(parser, 'a --dry-run').message).toContain('belongs before the other arguments');
});

describe("a family's key with a space", () => {
  test('gets a warning, which is the hint if the value is missing', () => {
    const parser = parserOf([['--define.*']]);
    const warning =
      "the key in '--define.A 1' has a space; if a value is meant, it has to be a word of its own";
    expect(valuesOf(parser, ['--define.A 1', 'b'])).toEqual({ define: { 'A 1': 'b' } });
    expect(warningsOf(parser, ['--define.A 1', 'b'])).toEqual([warning]);
    expect(errorOf(parser, ['--define.A 1']).message).toContain(warning);
    expect(warningsOf(parser, ['--define.A=1 2'])).toEqual([]);
  });

  const KEYS = ['Token: hunter2', 'Token hunter2', 'Token:hunter2', ' hunter2'];
  test.each(KEYS)('%j shows no secret', (key) => {
    const flag = `--header.${key}`;
    const lines = [
      ...[[], ['-v'], ['x'], ['true'], ['1', 'run'], ['run']].map((rest) => [flag, ...rest]),
      ...[['run'], ['--'], ['run', '--'], ['-n']].map((before) => [...before, flag]),
      ...[`${flag}=x`, `\u2014header.${key}`, `--haeder.${key}`, `-header.${key}`].map((word) => [
        word,
      ]),
    ];
    for (const options of [{}, { type: 'int' }, { nargs: '?' }, { action: 'storeTrue' }]) {
      for (const secret of [true, false]) {
        const parser = parserOf([
          ['--header.*', { ...options, secret }],
          ['--token', { secret: true }],
          ['-v', { action: 'storeTrue' }],
          ['-n', { type: 'int' }],
          ['-h'],
          ['file', { nargs: '?' }],
        ]).withCommand('run');
        for (const line of lines.flatMap((each) => [each, [...each, 'run']])) {
          const result = parser.tryParseArgs(line);
          const said = result.ok ? result.args.getWarnings() : inspect(result.error, { depth: 4 });
          expect([line.join(' ').replace('hunter2', ''), said].join()).not.toContain('hunter2');
        }
      }
    }
  });
});
