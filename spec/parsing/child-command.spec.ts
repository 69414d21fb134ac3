import { describe, expect, test } from '@jest/globals';
import { complete } from '../../lib/completion/index.js';
import { validatorOf } from '../manual/validator.js';
import { errorOf, parserOf, problemsOf, valuesOf, withFiles, words } from '../support/parser.js';

const CHILD = ['child', { nargs: 'command' }];
const wrapper = (...before) =>
  parserOf([['--lines'], ['-q', { action: 'storeTrue' }], ...before, CHILD], {
    fromFilePrefix: '@',
    host: withFiles({ own: '--lines\n5' }),
  });

test.each([
  ['--lines 5 npm test -- --lines', 'npm test -- --lines'],
  ['npm -- x', 'npm -- x'],
  ['npm --help -q', 'npm --help -q'],
  ['-q -- npm -- x', 'npm -- x'],
  ['-- --odd -q', '--odd -q'],
  ['-- -- x', '-- x'],
  ['@own npm @own @@x', 'npm @own @@x'],
])('%s', (line, child) => {
  const parser = wrapper();
  const args = parser.parseArgs(words(line));
  expect(args.child).toEqual(words(child));
  expect(valuesOf(parser, parser.unparse(args.getAttrs()))).toEqual(args.getAttrs());
});

test('options may stand between an earlier positional and the child', () => {
  expect(valuesOf(wrapper(['host']), 'box -q ls -q')).toMatchObject({
    host: 'box',
    q: true,
    child: ['ls', '-q'],
  });
});

test('after a list, -- starts the child', () => {
  const parser = wrapper(['files', { nargs: '*' }]);
  expect(valuesOf(parser, 'a b -- ls --')).toMatchObject({
    files: ['a', 'b'],
    child: ['ls', '--'],
  });
  expect(problemsOf(parser, 'a --')).toEqual(['argument child is required']);
});

test.each(['', '-q', '-q --'])('%j lacks the child', (line) => {
  expect(problemsOf(wrapper(), line)).toEqual(['argument child is required']);
});

test.each(['--linse 5 npm', '\u2014lines=5 npm'])('%s is a typo, and no program', (line) => {
  const { problems } = errorOf(wrapper(), line);
  expect(problems).toMatchObject([{ code: 'unknown-option', suggestions: ['--lines'] }]);
});

test('parseKnownArgs keeps the unknown options before it', () => {
  const [args, unknown] = wrapper().parseKnownArgs(words('--other npm --more'));
  expect([args.child, unknown]).toEqual([['npm', '--more'], ['--other']]);
});

test('beside subcommands, it belongs in the default one', () => {
  const parser = parserOf([['--lines', { global: true }]]);
  const commands = parser.addSubparsers({ dest: 'mode', default: 'run' });
  commands.addParser('report');
  commands.addParser('run').addArgument('child', { nargs: 'command' });
  expect(valuesOf(parser, '--lines 5 npm report')).toMatchObject({ child: ['npm', 'report'] });
  expect(valuesOf(parser, 'report')).toMatchObject({ mode: 'report' });
  expect(errorOf(parser, '--linse 5 npm').suggestions).toEqual(['--lines']);
  parser.addArgument('other', { nargs: 'command' });
  expect(() => parser.parseArgs([])).toThrow("make that the 'default'");
});

test('a config gives it a list that is not empty', () => {
  expect(valuesOf(wrapper(), '', { config: { child: ['a', '-b'] } }).child).toEqual(['a', '-b']);
  expect(errorOf(wrapper(), '', { config: { child: [] } }).code).toBe('missing-value');
});

test('flags are completed only before it', () => {
  expect(complete(wrapper(), ['--l']).candidates).toEqual([{ value: '--lines' }]);
  expect(complete(wrapper(), ['npm', '--l']).candidates).toEqual([]);
});

test.each([
  ['--exec', {}],
  ['child', { delimiter: ',' }],
])('%s with %j is a mistake', (name, options) => {
  expect(() => parserOf([[name, { nargs: 'command', ...options }]])).toThrow(
    "nargs 'command' is for",
  );
});

describe('-- ends an optional or bounded positional that has its minimum', () => {
  const ONE_OR_TWO = { min: 1, max: 2 };
  test.each([
    ['?', '-- echo rm x', undefined, 'echo rm x'],
    ['?', '-q -- -x', undefined, '-x'],
    ['?', 'box -- echo rm', 'box', 'echo rm'],
    ['?', 'box echo rm', 'box', 'echo rm'],
    [{ min: 0, max: 2 }, 'a -- echo rm', ['a'], 'echo rm'],
    [ONE_OR_TWO, 'a -- echo rm', ['a'], 'echo rm'],
    [ONE_OR_TWO, '-- -a b echo', ['-a', 'b'], 'echo'],
    [undefined, '-- -box echo', '-box', 'echo'],
  ])('nargs %j with "%s"', (nargs, line, host, child) => {
    const parser = wrapper(['host', { nargs }]);
    const values = valuesOf(parser, line);
    expect(values).toEqual({ q: line.includes('-q'), host, child: words(child) });
    expect(valuesOf(parser, parser.unparse(values))).toEqual(values);
  });

  test('in a default subcommand too', () => {
    const parser = parserOf();
    const run = parser.addSubparsers({ default: 'run' }).addParser('run');
    run.withArgument('host', { nargs: '?' }).withArgument('child', { nargs: 'command' });
    expect(valuesOf(parser, '-- echo x')).toEqual({ child: ['echo', 'x'] });
  });

  test("but not before nargs '...'", () => {
    const parser = parserOf([
      ['host', { nargs: '?' }],
      ['rest', { nargs: '...' }],
    ]);
    expect(valuesOf(parser, '-- echo x')).toEqual({ host: 'echo', rest: ['x'] });
  });
});

describe("choices are for the child's name", () => {
  const runner = (options = {}) =>
    parserOf([
      ['host', { nargs: '?', choices: ['box'] }],
      ['child', { nargs: 'command', choices: ['npm', 'yarn'], ...options }],
    ]);

  test.each([
    [{}, 'npm test --x', 'npm test --x'],
    [{ ignoreCase: true }, 'NPM install YARN', 'npm install YARN'],
    [{ ignoreCase: true }, 'NPM YARN', 'npm yarn'],
    [{ type: (text) => text.toLowerCase() }, 'NPM Test', 'npm test'],
  ])('with %j, "%s" gives "%s"', (options, line, child) => {
    const parser = runner(options);
    const values = valuesOf(parser, `-- ${line}`);
    expect(values.child).toEqual(words(child));
    expect(valuesOf(parser, '', { config: { child: words(line) } })).toEqual(values);
    expect(valuesOf(parser, parser.unparse(values))).toEqual(values);
  });

  test('another name is rejected, and its arguments are not', () => {
    expect(problemsOf(runner(), '-- make all')).toEqual([
      "argument child: invalid choice 'make' (choose from 'npm', 'yarn')",
    ]);
  });

  test('completion offers them only for the name', () => {
    const offered = (parser, line) => complete(parser, line).candidates.map(({ value }) => value);
    expect(offered(runner(), ['--', ''])).toEqual(['npm', 'yarn']);
    expect(complete(runner({ ignoreCase: true }), ['--', 'npm', ''])).toEqual({
      candidates: [],
      files: true,
    });
    expect(offered(runner({ complete: () => ['test'] }), ['--', 'npm', ''])).toEqual(['test']);
  });
});

describe("another program's options in one word", () => {
  const parser = parserOf([
    ['-a'],
    ['--two', { nargs: 2 }],
    ['--maybe', { nargs: '?' }],
    ['-n', { type: 'int' }],
    ['--token', { secret: true }],
  ]);

  test.each(['--foo=yes --bar=2', '-x=1 y', '-x y'])(
    '%j is a value where one is needed',
    (word) => {
      const argv = ['-a', word, '--two', word, word];
      const values = valuesOf(parser, argv);
      expect(values).toEqual({ a: word, two: [word, word] });
      expect(parser.parseKnownArgs(argv)[0].getAttrs()).toEqual(values);
      expect(valuesOf(parser, parser.unparse(values))).toEqual(values);
    },
  );

  test('it stays an option where no value is needed, or where its flag is declared', () => {
    expect(parser.parseKnownArgs(['--maybe', '--foo=a b'])[1]).toEqual(['--foo=a b']);
    expect(errorOf(parser, ['-a', '--maybe=a b']).code).toBe('missing-value');
  });

  test('if it is rejected, it shows no possible secret', () => {
    expect(problemsOf(parser, ['-n', '--tokne=my secret'])).toEqual([
      'argument -n: invalid value ***: expected an integer',
    ]);
  });
});

test("usage and the config schema apply choices to the child's name alone", () => {
  const parser = parserOf([['child', { nargs: 'command', choices: ['npm'] }]], { addHelp: false });
  expect(parser.formatUsage()).toBe('usage: tool {npm} [child ...]\n');
  const isValid = validatorOf(parser);
  expect([isValid({ child: ['npm', 'test'] }), isValid({ child: 'yarn' })]).toEqual([true, false]);
});
