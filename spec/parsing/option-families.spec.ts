import { describe, expect, test } from '@jest/globals';
import { addCompletion, complete } from '../../lib/completion/index.js';
import { ArgumentParser } from '../../lib/index.js';
import {
  errorOf,
  parserOf,
  printedFor,
  problemsOf,
  valuesOf,
  withFiles,
} from '../support/parser.js';

const ON = { action: 'storeTrue' };
const tool = (options = {}) =>
  parserOf(
    [
      ['--define.*', { type: 'int' }],
      ['--define.help', ON],
      ['--define.env.*'],
      ['--external:*', ON],
      ['--config*', { nargs: '?', const: true, dest: 'extra' }],
      ['--config'],
      ['files', { nargs: '*' }],
    ],
    options,
  );

test.each([
  ['', { define: {}, external: {}, extra: {} }],
  ['--define.A=1 --define.b.c 2 x --define.A=3', { define: { A: 3, 'b.c': 2 }, files: ['x'] }],
  ['--define.dry-run -1', { define: { 'dry-run': -1 } }],
  ['--define.env.A=b=c', { define: {}, 'define.env': { A: 'b=c' } }],
  ['--define.help', { define: {}, 'define.help': true }],
  ['--define.he', { define: {}, 'define.help': true }],
  [
    '--external:fs --external:* --external:@a/b',
    { external: { fs: true, '*': true, '@a/b': true } },
  ],
  ['--configDebug --configPort 1 --config c', { extra: { Debug: true, Port: '1' }, config: 'c' }],
  ['-- --define.A=1', { define: {}, files: ['--define.A=1'] }],
])('%j', (line, values) => {
  const parser = tool();
  const given = valuesOf(parser, line);
  expect(given).toEqual({ ...given, ...values });
  expect(valuesOf(parser, parser.unparse(given))).toEqual(given);
});

test('__proto__ is an ordinary key', () => {
  const { define } = valuesOf(tool(), '--define.__proto__=1 --define.constructor=2');
  expect(JSON.stringify(define)).toBe('{"__proto__":1,"constructor":2}');
});

test('no result shares its object with another, or with the default', () => {
  const parser = parserOf([['--a.*'], ['--b.*', { default: { x: '1' } }]]);
  const first = valuesOf(parser, '');
  first.a.y = first.b.y = 'changed';
  expect(valuesOf(parser, '')).toEqual({ a: {}, b: { x: '1' } });
  expect(valuesOf(parser, '--b.z=2').b).toEqual({ z: '2' });
});

test('thousands of keys keep their values and their flags', () => {
  const numbers = Array.from({ length: 3000 }, (_, index) => index);
  const argv = numbers.flatMap((n) => [`--define.k${n}`, `${n}`, `--external:k${n}`]);
  const args = tool().parseArgs(argv);
  expect(args.define).toEqual(Object.fromEntries(numbers.map((n) => [`k${n}`, n])));
  expect(args.getOccurrences().at(-1)).toMatchObject({ flag: '--external:k2999', value: true });
});

test.each([
  ['--define.A=x', "argument --define.A: invalid value 'x': expected an integer"],
  ['--define.\x1b=x', "argument --define.\\x1b: invalid value 'x': expected an integer"],
  ['--define.A', 'argument --define.*: expected one value'],
  ['--define. 1', 'argument --define.*: expected a key, as in --define.KEY=VALUE'],
  ['--define.=1', 'argument --define.*: expected a key, as in --define.KEY=VALUE'],
  ['--external', 'argument --external:*: expected a key, as in --external:KEY'],
  ['--external:fs=1', "argument --external:*: takes no value, but was given '1'"],
])('%j is rejected', (line, message) => expect(problemsOf(tool(), line)).toEqual([message]));

test('a typo before the key gets a suggestion with that key', () => {
  expect(errorOf(tool(), '--defien.NODE_ENV=1').suggestions).toEqual(['--define.NODE_ENV']);
  expect(errorOf(tool(), '--abc.A_VERY_LONG_KEY=1').suggestions).toEqual([]);
});

test('it is global, copied, constrained and transformed as any option is', () => {
  const shared = new ArgumentParser().withArgument('--set.*', {
    global: true,
    transform: Object.keys,
  });
  const parser = parserOf([['--plain', { ...ON, conflicts: ['--set.*'] }]], { parents: [shared] });
  parser.addSubparsers().addParser('run').addArgument('--own.*', { required: true });
  const args = parser.parseArgs(['--set.a=1', 'run', '--set.b=2', '--own.x=1']);
  expect(args.set).toEqual(['a', 'b']);
  expect(parser.unparse(args)).toEqual(['--set.a=1', '--set.b=2', 'run', '--own.x=1']);
  expect(errorOf(parser, '--plain --set.a=1 run --own.x=1').code).toBe('conflict');
  expect(errorOf(parser, 'run').code).toBe('missing-argument');
  expect(errorOf(parser, '--own.x=1 run').message).toContain("belongs after the command 'run'");
});

test('it works in argument files, with booleanValues, and forwarded', () => {
  const host = withFiles({ f: '--define.A 1\n--external:fs=false' });
  const parser = tool({ fromFilePrefix: '@', booleanValues: true, host });
  expect(valuesOf(parser, '@f')).toMatchObject({ define: { A: 1 }, external: { fs: false } });
  const forwarder = parserOf([['--v8-*', { action: 'forward' }]]);
  expect(forwarder.parseArgs(['--v8-pool', '4']).getUnknown()).toEqual(['--v8-pool', '4']);
});

test('a secret one shows no value', () => {
  const parser = parserOf([['--token.*', { secret: true, type: 'int' }]]);
  for (const line of ['--token.a=hunter2', '--tokn.a hunter2', '--token.=hunter2']) {
    expect(printedFor(parser, line)).not.toContain('hunter2');
  }
});

describe('in a config', () => {
  const from = (config, line = '') =>
    valuesOf(tool({ envPrefix: 'T' }), line, { config, env: { T_DEFINE: '1' } });

  test('it takes an object, in which declared flags win', () => {
    const config = {
      define: { A: 1, 'b.c': '2', gone: null, help: true, env: { X: 'y' } },
      external: { fs: true, os: false },
      extra: { Debug: true, Off: false },
    };
    expect(from(config)).toMatchObject({ 'define.help': true, 'define.env': { X: 'y' } });
    const { define, external, extra } = from(config);
    expect([define, external, extra]).toEqual([
      { A: 1, 'b.c': 2 },
      { fs: true, os: false },
      { Debug: true },
    ]);
  });

  test('the command line replaces the whole object', () => {
    expect(from({ define: { A: 1 } }, '--define.B=2').define).toEqual({ B: 2 });
  });

  test.each([
    [{ define: 1 }, 'expected an object of settings'],
    [{ define: { A: 'x' } }, "argument --define.A: invalid value 'x'"],
    [{ define: { A: [1] } }, 'expected a single value'],
    [{ define: { '': 1 } }, 'expected a key'],
  ])('%j is rejected', (config, message) => expect(() => from(config)).toThrow(message));
});

test('help shows its flag and its default', () => {
  const parser = parserOf([['--set.*', { default: { a: '1' } }]], { defaultHelp: true });
  expect(parser.formatHelp()).toMatch(/\[--set\.\* VALUE\][^]*--set\.\* VALUE +\(default: a=1\)/);
});

test('completion offers the start of its flags, without a space, and then its values', () => {
  const parser = addCompletion(parserOf([['--mode.*', { choices: ['on', 'off'] }]]));
  expect(errorOf(parser, '__complete 1 zsh --mode.a=on :--m').message).toMatch(/nospace\n--mode\./);
  expect(complete(parser, ['--mode.a=of']).candidates).toEqual([{ value: '--mode.a=off' }]);
});

test.each([
  [[['-D', '--define.*']], '-D does not'],
  [[['--a.*', { action: 'append' }]], 'one value for each key'],
  [[['--a.*', { nargs: 2 }]], 'one value for each key'],
  [[['--a.*', { env: 'A' }]], "cannot have 'env'"],
  [[['--a'], ['--a.*']], "--a also stores to 'a'"],
])('%j is a mistake', (definitions, message) => {
  expect(() => parserOf(definitions).parseArgs([])).toThrow(message);
});

test('a short flag that is a star is no family', () => {
  expect(valuesOf(parserOf([['-*', { ...ON, dest: 'all' }]]), '-*')).toEqual({ all: true });
});

test.each([[['--a*', '--ab*']], [['--ab*', '--a*']]])('of %j, the longer prefix wins', (flags) => {
  const parser = parserOf(flags.map((flag) => [flag]));
  expect(valuesOf(parser, '--abc=1 --ac=2')).toEqual({ ab: { c: '1' }, a: { c: '2' } });
});

test.each([
  ['--define. x', ['--define.*']],
  ['--define.=1 x', ['--define.*', "'x'"]],
  ['--external: x', ['--external:*', "'x'"]],
])(
  'after a missing key, a word is an error only if it could not be the value: %s',
  (line, subjects) => {
    const parser = parserOf([['--define.*'], ['--external:*', ON]]);
    expect(problemsOf(parser, line)).toEqual(subjects.map((each) => expect.stringContaining(each)));
  },
);

test.each([
  ['--defien.A', ['--define.A']],
  ['--defien', ['--define.*']],
])('the mistyped %s suggests %j', (line, suggestions) => {
  expect(errorOf(parserOf([['--define.*']]), line).suggestions).toEqual(suggestions);
});
