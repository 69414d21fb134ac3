import { describe, expect, test } from '@jest/globals';
import { complete } from '../../lib/completion/index.js';
import { DefinitionError } from '../../lib/index.js';
import { addAll, codesOf, errorOf, parserOf, valuesOf, warningsOf } from '../support/parser.js';

const ON = { action: 'storeTrue' };
const offered = (parser, line) => complete(parser, line).candidates.map(({ value }) => value);

describe("nargs: '--'", () => {
  const definitions = [
    ['rest', { nargs: '--', complete: () => ['--inspect'] }],
    ['files', { nargs: '*' }],
    ['--tag', { nargs: '+' }],
  ];
  const parser = parserOf(definitions);

  test.each([
    ['a b', { files: ['a', 'b'], rest: [] }],
    ['a -- b --tag -- @f', { files: ['a'], rest: ['b', '--tag', '--', '@f'] }],
    ['a --tag x y -- z', { files: ['a'], tag: ['x', 'y'], rest: ['z'] }],
    ['--', { files: [], rest: [] }],
  ])('"%s"', (line, values) => {
    expect(valuesOf(parser, line)).toEqual(values);
    expect(valuesOf(parser, parser.unparse(values))).toEqual(values);
  });

  test('a required positional takes none of them, and they are not forwarded', () => {
    const strict = parserOf([['app'], ['rest', { nargs: '--' }]]);
    expect(codesOf(strict, '-- a')).toEqual(['missing-argument']);
    expect(strict.parseKnownArgs(['a', '-x', '--', '-y'])[1]).toEqual(['-x']);
  });

  test.each(['go -- stop', '-- stop', '-- go stop'])(
    'in a default command, "%s" has only words after --',
    (line) => {
      const tool = parserOf();
      addAll(tool.addSubparsers({ default: 'go' }).addParser('go'), definitions);
      tool.addSubparsers().addParser('stop');
      expect(valuesOf(tool, line)).toEqual({ files: [], rest: line.split('-- ')[1]!.split(' ') });
    },
  );

  test("a parent's serves its commands", () => {
    const tool = parserOf([['rest', { nargs: '--' }]]).withCommand('go', (go) =>
      go.withArgument('file', { nargs: '?' }),
    );
    const values = { command: 'go', rest: ['x'] };
    expect([valuesOf(tool, 'go -- x'), tool.unparse(values)]).toEqual([values, ['go', '--', 'x']]);
  });

  test('config, usage and completion', () => {
    expect(valuesOf(parser, '', { config: { rest: ['-a'] } }).rest).toEqual(['-a']);
    expect(parser.formatUsage()).toContain('[files ...] [-- rest ...]');
    expect(offered(parser, '-- --')).toEqual(['--inspect']);
  });
});

describe('negatable', () => {
  const tool = (options) =>
    parserOf(
      [
        ['-t', '--time', { negatable: true, ...options }],
        ['file', { nargs: '?' }],
      ],
      { envPrefix: 'A' },
    );

  test.each([
    [{ type: 'int', default: 5, required: true }, '--no-time', {}, false],
    [{ type: 'int' }, '--no-time -t 0', {}, 0],
    [{ type: 'int' }, '--no-t', { env: { A_TIME: '3' } }, false],
    [{ type: 'int' }, '', { env: { A_TIME: 'False' } }, false],
    [{ type: 'int' }, '', { env: { A_TIME: '0' } }, 0],
    [{ action: 'append' }, '-t a --no-time -t b', {}, ['b']],
    [{ transform: (text) => text.length }, '--no-time', {}, false],
    [
      { type: 'int', default: 1, action: (sum, value) => sum + value },
      '-t 5 --no-time -t 2',
      {},
      3,
    ],
  ])('%j reads "%s" %j', (options, line, parse, time) => {
    const parser = tool(options);
    const args = parser.parseArgs(line.split(' ').filter(Boolean), parse);
    expect([args.time, valuesOf(parser, parser.unparse(args)).time]).toEqual([time, time]);
  });

  test('the --no- flag takes no word', () => {
    expect(valuesOf(tool({}), '--no-time a')).toEqual({ time: false, file: 'a' });
    expect(codesOf(tool({}), '--no-time=1')).toEqual(['unexpected-value']);
  });

  test('--no-config reads no file', () => {
    const parser = parserOf(
      [['--config', { action: 'config', default: 'c', negatable: true }], ['--x']],
      { host: { readFile: () => '{ "x": 1 }' } },
    );
    expect([valuesOf(parser, '').x, valuesOf(parser, '--config c --no-config')]).toEqual([
      '1',
      { config: false },
    ]);
  });

  test('help and completion', () => {
    expect(tool({}).formatHelp()).toMatch(/\[-t TIME \| --no-time\][^]*-t, --time TIME, --no-time/);
    expect(offered(tool({}), '--no')).toEqual(['--no-time']);
  });
});

describe('booleanValues', () => {
  const parser = parserOf(
    [
      ['-w', '--watch', { action: 'boolean' }],
      ['-b', '--bail', { ...ON, default: true }],
      ['files', { nargs: '*' }],
    ],
    { booleanValues: true },
  );

  test.each([
    ['--watch false --bail true a', { watch: false, bail: true, files: ['a'] }],
    ['--bail=false --watch no', { watch: true, bail: false, files: ['no'] }],
    ['-wb false', { watch: true, bail: false, files: [] }],
    ['-wb=no', { watch: true, bail: false, files: [] }],
    ['--watch true false', { watch: true, bail: true, files: ['false'] }],
    ['--watch -- true', { watch: true, bail: true, files: ['true'] }],
  ])('"%s"', (line, values) => {
    expect([valuesOf(parser, line), warningsOf(parser, line)]).toEqual([values, []]);
    expect(valuesOf(parser, parser.unparse(values))).toEqual(values);
  });

  test('help and completion', () => {
    expect(parser.formatHelp()).toContain('-b, --bail [true|false]');
    expect([
      offered(parser, '--bail f'),
      offered(parser, '--bail=t'),
      complete(parser, '-b ').files,
    ]).toEqual([['false'], ['--bail=true'], true]);
  });
});

describe('looseFlags', () => {
  const parser = parserOf(
    [['--check-leaks', '--checkLeaks', { action: 'boolean' }], ['--base-url'], ['--outDir']],
    { looseFlags: true },
  );

  test.each([
    ['--check_leaks', { checkLeaks: true }],
    ['--noCheckLeaks', { checkLeaks: false }],
    ['--no-checkL', { checkLeaks: false }],
    ['--baseURL=a_B --out-dir d', { baseUrl: 'a_B', outDir: 'd' }],
  ])('"%s"', (line, values) => expect(valuesOf(parser, line)).toEqual(values));

  test('it works when forwarding, help shows one spelling, and it is off by default', () => {
    expect(parser.parseKnownArgs(['--baseUrl', 'a', '--baseU'])[1]).toEqual(['--baseU']);
    expect(parser.formatHelp()).not.toContain('checkLeaks');
    expect(errorOf(parserOf([['--base-url']]), '--baseUrl=a').suggestions).toEqual(['--base-url']);
  });
});

test.each([
  [[['--x', { nargs: '--' }]], 'is for a positional'],
  [
    [
      ['a', { nargs: '--' }],
      ['b', { nargs: '...' }],
    ],
    'remove one of them',
  ],
  [[['--x', { ...ON, negatable: true }]], "the action 'boolean' has a --no- flag"],
  [[['-x', { negatable: true }]], 'needs a long flag'],
  [[['x', { negatable: true }]], 'is for options'],
  [[['--x', { negatable: true }], ['--no-x']], 'already defined'],
])('%j is explained', (definitions, mend) => {
  const use = () => parserOf(definitions).formatHelp();
  expect(use).toThrow(DefinitionError);
  expect(use).toThrow(mend);
});

test('into fills a Map, and the checked getters convert untyped text', () => {
  const into = new Map([['kept', 'x']]);
  const args = parserOf([['--n'], ['--on'], ['--kept'], ['--id', { type: 'string' }]]).parseArgs(
    ['--n=0x10', '--on=no', '--id=1'],
    { into },
  );
  expect(Object.fromEntries(into)).toEqual({ kept: 'x', n: '0x10', on: 'no', id: '1' });
  expect([args.getInt('n'), args.getBoolean('on')]).toEqual([16, false]);
  expect(() => args.getFloat('on')).toThrow("'on' is not a number: expected a number");
  expect(() => args.getInt('id')).toThrow(TypeError);
});

describe('a default command', () => {
  const tool = (definitions, options = {}) => {
    const parser = parserOf([], { version: '1' });
    addAll(parser.addSubparsers({ default: 'go' }).addParser('go', options), definitions);
    return parser;
  };

  test.each([
    [
      [
        ['files', { nargs: '*' }],
        ['rest', { nargs: '...' }],
      ],
      {},
      '-- --watch a',
    ],
    [[['--verbose', ON]], {}, '--ver'],
    [[['-h', '--host']], {}, '-h db'],
    [[['--name']], { fromFilePrefix: '@', host: { readFile: () => '--name=x' } }, '@f'],
  ])('reads %j as it does when named', (definitions, options, line) => {
    const parser = tool(definitions, options);
    expect(valuesOf(parser, line)).toEqual(valuesOf(parser, `go ${line}`));
  });

  test("its flags leave the program's bare -h and --version alone", () => {
    const parser = tool([['-h', '--host'], ['--version']]);
    expect([codesOf(parser, '-h'), codesOf(parser, '--version')]).toEqual([['help'], ['version']]);
  });
});
