import { describe, expect, test } from '@jest/globals';
import { addAll, errorOf, parserOf, words } from '../../support/parser.js';

const flags = (...names: string[]) => names.map((name) => [name, { action: 'storeTrue' }]);

/** The messages for a line; none if it is accepted. */
function verdict(parser, line, options?) {
  const result = parser.tryParseArgs(words(line), options);
  return result.ok ? [] : result.error.problems.map(({ code, message }) => `${code}: ${message}`);
}

describe('groups', () => {
  const grouped = (make) => {
    const parser = parserOf();
    addAll(make(parser), flags('-a', '-b'));
    return parser;
  };
  const policy = (name) => grouped((parser) => parser.addArgumentGroup('g', { policy: name }));
  const exclusive = (required) =>
    grouped((parser) => parser.addMutuallyExclusiveGroup({ required }));
  const ONE_OF = 'missing-argument: one of the arguments -a or -b is required';
  const CONFLICT = 'conflict: argument -b: not allowed with argument -a';
  const required = (name) => `missing-argument: argument ${name} is required`;

  test.each([
    ['all', policy('all'), '-a -b', [[required('-a'), required('-b')], [required('-b')], []]],
    ['atLeastOne', policy('atLeastOne'), '(-a | -b)...', [[ONE_OF], [], []]],
    ['allOrNone', policy('allOrNone'), '[-a -b]', [[], [`${required('-b')} with -a`], []]],
    ['exclusive', exclusive(false), '[-a | -b]', [[], [], [CONFLICT]]],
    ['required exclusive', exclusive(true), '(-a | -b)', [[ONE_OF], [], [CONFLICT]]],
  ])('%s, for none, one and both', (_name, parser, usage, verdicts) => {
    expect(['', '-aa', '-a -b'].map((line) => verdict(parser, line))).toEqual(verdicts);
    expect(parser.formatUsage()).toBe(`usage: tool [-h] ${usage}\n`);
  });

  test.each([
    [[], []],
    [[true, true], [ONE_OF]],
    [[false, false, true], [ONE_OF]],
  ])(
    'a required group whose members are hidden as in %j names those it can',
    (hidden, problems) => {
      const parser = parserOf();
      const members = hidden.map((each, index) => [`-${'abc'[index]}`, { hidden: each }]);
      addAll(parser.addMutuallyExclusiveGroup({ required: true }), members);
      expect(verdict(parser, '')).toEqual(problems);
    },
  );

  test('an exclusive group inside another counts as one member', () => {
    const parser = parserOf();
    const login = addAll(parser.addArgumentGroup('login', { policy: 'allOrNone' }), flags('-u'));
    addAll(login.addMutuallyExclusiveGroup(), flags('-a', '-b'));
    expect(['', '-ua', '-u', '-uab'].map((line) => verdict(parser, line))).toEqual([
      [],
      [],
      [ONE_OF],
      [CONFLICT],
    ]);
  });

  test('activeWhen rejects members while false, and requires them only while true', () => {
    const parser = parserOf([['--mode', { choices: ['plain', 'tls'], default: 'plain' }]]);
    parser
      .addArgumentGroup('TLS', { activeWhen: (args) => args.mode === 'tls' })
      .addArgument('--cert', { required: true });
    expect(
      ['', '--mode tls --cert c', '--mode tls', '--cert c'].map((line) => verdict(parser, line)),
    ).toEqual([
      [],
      [],
      [required('--cert')],
      ["conflict: argument --cert: not allowed, because 'TLS' does not apply here"],
    ]);
    expect(verdict(parser, '--mode tsl --cert c')).toEqual([
      expect.stringMatching(/^invalid-choice/),
    ]);
  });
});

describe('relations', () => {
  const parser = parserOf();
  const cert = parser.addArgument('--cert', {
    env: 'CERT',
    default: 'unused',
    conflicts: ['--plain'],
  });
  parser.addArgument('--key').requires(cert);
  parser.addArgument('--plain', { action: 'boolean', env: 'PLAIN', conflicts: [cert] });

  test.each([
    [
      '--key k',
      {},
      [expect.stringContaining('--cert is required with --key\n  it can also be set with CERT')],
    ],
    ['--key k', { CERT: 'c' }, []],
    ['--plain --cert c', {}, ['conflict: argument --cert: not allowed with argument --plain']],
    ['--cert c', { PLAIN: 'no' }, []],
    ['--cert c', { PLAIN: 'yes' }, []],
    ['', { CERT: 'c', PLAIN: 'yes' }, [expect.stringContaining('environment variable PLAIN')]],
  ])('"%s" with %j', (line, env, messages) =>
    expect(verdict(parser, line, { env })).toEqual(messages),
  );
});

test('every check of the chosen commands runs, once the line is otherwise sound', () => {
  const parser = parserOf([['-n', { type: 'int' }]]).validate((args) => args.n === 13 && 'unlucky');
  const run = parser
    .addSubparsers()
    .addParser('run')
    .validate(() => 'never');
  expect(verdict(parser, '-n 13 run')).toEqual(['validation: unlucky', 'validation: never']);
  expect(verdict(parser, '-n x run')).toHaveLength(1);
  expect(errorOf(parser, 'run').parser).toBe(run);
});

test("input that a check's message quotes cannot drive the terminal", () => {
  const parser = parserOf([['name']]).validate((args) => `no ${args.name}\nhere`);
  expect(verdict(parser, ['\x1b[8m'])).toEqual(['validation: no \\x1b[8m\nhere']);
});

test('deprecated arguments and commands warn once, in order, naming a source that is not the line', () => {
  const parser = parserOf([
    ['--old', { action: 'count', deprecated: true }],
    ['--older', { env: 'OLDER', deprecated: 'drop it' }],
  ]);
  parser.addSubparsers().addParser('run', { deprecated: "use 'start'" });
  expect(parser.parseArgs(words('--old --old run'), { env: { OLDER: '1' } }).getWarnings()).toEqual(
    [
      'argument --old is deprecated',
      "command 'run' is deprecated: use 'start'",
      'argument --older (environment variable OLDER) is deprecated: drop it',
    ],
  );
});

test('a deprecated subcommand warns in a program without deprecated arguments', () => {
  const parser = parserOf();
  parser.addSubparsers().addParser('run', { deprecated: true });
  expect(parser.parseArgs(['run']).getWarnings()).toEqual(["command 'run' is deprecated"]);
});
