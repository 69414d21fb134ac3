import { describe, expect, test } from '@jest/globals';
import { DefinitionError, types } from '../../lib/index.js';
import { lintParser } from '../../lib/inspect/index.js';
import { addAll, parserOf, valuesOf, warningsOf } from '../support/parser.js';

const ON = { action: 'storeTrue' };
const upper = (text) => text.toUpperCase();
const codesOf = (parser) => lintParser(parser).map(({ code }) => code);
const defined = (define) => {
  const parser = parserOf();
  define(parser);
  return parser;
};

test.each([
  ['unused-default', /give it nargs '\?'/, ['dir', { default: '.' }]],
  ['unused-default', /give it nargs '\*'/, ['dirs', { nargs: '+', default: ['.'] }]],
  ['unused-default', /remove 'required'/, ['--x', { required: true, default: 'a' }]],
  ['unused-default', /stores nothing/, ['--x', { action: 'forward', default: 'a' }]],
  [
    'unused-default',
    /--x comes first/,
    ['--x', { default: 'a' }],
    ['-y', { dest: 'x', default: 'b' }],
  ],
  ['unconverted-default', /'a' .* be changed/, ['--x', { type: upper, default: 'a' }]],
  ['unconverted-default', /'5' .* be changed/, ['--x', { type: 'int', default: '5' }]],
  ['unconverted-default', /be rejected/, ['--x', { type: 'uuid', default: 'none' }]],
  ['unconverted-default', /be changed/, ['--x', { transform: upper, default: 'a' }]],
  ['unconverted-default', /be rejected/, ['--x', { transform: JSON.parse, default: 'a' }]],
  ['unconverted-default', /'b'/, ['--x', { type: upper, nargs: '*', default: ['A', 'b'] }]],
  ['unconverted-default', /'b'/, ['--x.*', { type: upper, default: { key: 'b' } }]],
  ['unconverted-default', /'1s'/, ['--x', { type: 'duration', default: '1s' }]],
  [
    'unconverted-default',
    /^--x: its default is used/,
    ['--x', { type: upper, secret: true, default: 'a' }],
  ],
  ['async-converter', /'type' is async/, ['--x', { type: async (text) => text, default: 'a' }]],
  ['async-converter', /'type' is async/, ['--x', { type: { async convert() {} } }]],
  ['async-converter', /'transform' is async/, ['--x', { transform: async () => 1, default: 'a' }]],
  ['async-converter', /'action' is async/, ['--x', { action: async () => 1 }]],
  ['boolean-takes-value', /'storeTrue'/, ['--x', { type: 'boolean', default: false }]],
  ['boolean-takes-value', /--x true/, ['--x', { type: Boolean }]],
  [
    'split-dest',
    /'dryRun' of --dry-run and 'dry_run' of -n/,
    ['--dry-run', ON],
    ['-n', { ...ON, dest: 'dry_run' }],
  ],
])('%s %p', (code, message, ...definitions) =>
  expect(lintParser(parserOf(definitions))).toEqual([
    { code, path: [], argument: definitions.at(-1)![0], message: expect.stringMatching(message) },
  ]),
);

test.each([
  [['dir', { nargs: '?', default: '.' }]],
  [['--x', { required: true, default: null }]],
  [['--x', { required: true, action: 'count', default: 1 }]],
  [['n', { action: (sum, value) => sum + value, default: 'a', type: upper }]],
  [
    ['--x', { default: 'a' }],
    ['-y', { dest: 'x', default: 'a' }],
  ],
  [['--x', { type: upper, default: 'A' }]],
  [['--x', { type: types.enum({ red: '#f00' }), default: '#f00' }]],
  [['--x', { type: types.path({ exists: true, resolve: true }), default: 'no such file' }]],
  [['--x', { type: 'int', transform: (size) => `${size}px`, default: '1px' }]],
  [['--x', { nargs: '+', transform: (all) => all.join(), default: 'a,b' }]],
  [['--x', { type: 'int', nargs: '?', const: 'auto', default: 'auto' }]],
  [
    ['--x', { type: 'int', default: 'auto' }],
    ['-y', { dest: 'x', type: String }],
  ],
  [['-c', { action: 'config', type: JSON.parse, default: 'tool.json' }]],
  [['-c', { action: 'config', load: async () => ({}) }]],
  [['--x', { type: 'boolean', metavar: 'BOOL' }]],
  [['--x', { type: 'boolean', nargs: '?', const: true }]],
  [['--x', { type: 'boolean', action: 'append' }]],
  [['--x.*', { type: 'boolean' }]],
  [['x', { type: 'boolean' }]],
  [['--from'], ['-f', { dest: 'from_' }]],
  [
    ['-v', ON],
    ['-V', ON],
  ],
])('sound: %j', (...definitions) => expect(lintParser(parserOf(definitions))).toEqual([]));

describe('definition-error is the error that a command line meets', () => {
  const subcommand = (parser, options = {}) => parser.addSubparsers().addParser('go', options);

  test.each([
    [
      'a finished argument',
      'go',
      (parser) => subcommand(parser).addArgument('-x', { choices: [1] }),
    ],
    ['a relation', 'go', (parser) => subcommand(parser).addArgument('-x', { requires: ['-y'] })],
    ['a lazy definition', 'go', (parser) => parser.withCommand('go', (go) => go.withArgument(''))],
    [
      "the subcommand's name",
      'go a',
      (parser) => parser.addSubparsers({ dest: 'x' }).addParser('go').addArgument('x'),
    ],
    [
      'a stale default',
      'go',
      (parser) => subcommand(parser).addArgument('-x').setDefault('a').type('int'),
    ],
    [
      'a class as the action',
      'go -x1',
      (parser) => subcommand(parser).addArgument('-x', { action: class {} }),
    ],
    ['matches', 'any', (parser) => subcommand(parser, { matches: () => true })],
    [
      'allOrNone',
      'go',
      (parser) =>
        subcommand(parser).addArgumentGroup('g', { policy: 'allOrNone' }).addArgument('x'),
    ],
    [
      'atLeastOne',
      'go -y1',
      (parser) =>
        addAll(subcommand(parser).addArgumentGroup('g', { policy: 'atLeastOne' }), [['x'], ['-y']]),
    ],
  ])('%s', (_name, line, define) => {
    const parser = defined(define);
    const [finding, ...others] = lintParser(parser);
    expect([finding, others]).toMatchObject([{ code: 'definition-error', path: ['go'] }, []]);
    expect(() => valuesOf(parser, line)).toThrow(new DefinitionError(finding!.message));
  });

  test.each([
    ['activeWhen', (parser) => subcommand(parser, { activeWhen: async () => true })],
    ['activeWhen', (parser) => parser.addArgumentGroup('g', { activeWhen: async () => true })],
    ['matches', (parser) => subcommand(parser, { matches: async () => true }).addArgument('x')],
    ['fromFileFormat', (parser) => subcommand(parser, { fromFileFormat: async () => [] })],
    ['type', (parser) => parser.addArgument('-c', { action: 'config', type: async () => ({}) })],
  ])('an asynchronous %s', (name, define) =>
    expect(lintParser(defined(define))).toMatchObject([
      { code: 'definition-error', message: expect.stringMatching(`'${name}'.* asynchronous`) },
    ]),
  );
});

describe('a whole tree', () => {
  test("a parent's mistake is reported once, and a subcommand's under its path", () => {
    const parser = parserOf([['--a-b'], ['--a_b'], ['--x', { type: upper, default: 'a' }]])
      .withCommand('db', (db) =>
        db.withCommand('dump', { hidden: true }, (dump) =>
          dump.withArgument('to', { default: '-' }),
        ),
      )
      .withCommand('go', (go) => go.setDefaults({ other: 1 }));
    expect(lintParser(parser).map(({ code, path }) => [code, ...path])).toEqual([
      ['split-dest'],
      ['unconverted-default'],
      ['unused-default', 'db', 'dump'],
    ]);
  });

  test('setDefaults counts as a default', () => {
    const parser = parserOf([['dir'], ['--x', { type: upper }]]).setDefaults({
      dir: '.',
      dry_run: true,
    });
    parser.withCommand('go', (go) => go.withArgument('--dry-run').setDefaults({ x: 'a' }));
    expect(codesOf(parser)).toEqual(['unused-default', 'split-dest', 'unconverted-default']);
  });

  test("a group's policy and condition decide whether a default can apply", () => {
    const inGroup = (options) =>
      defined((parser) =>
        parser.addArgumentGroup('g', options).addArgument('-x', { default: 'a' }),
      );
    expect(codesOf(inGroup({ policy: 'all' }))).toEqual(['unused-default']);
    expect(codesOf(inGroup({ policy: 'all', activeWhen: () => true }))).toEqual([]);
  });

  test('a replaced named type is looked at', () =>
    expect(
      codesOf(
        parserOf([['-x', { type: 'int' }]], { converters: { int: (async () => 1) as never } }),
      ),
    ).toEqual(['async-converter']));

  test('a converter that would end the program does not', () => {
    const exits: number[] = [];
    const parser = parserOf([], { host: { exit: (code) => exits.push(code) } });
    parser.addArgument('-x', { type: () => parser.error('bad'), default: 'a' as never });
    expect([codesOf(parser), exits]).toEqual([['unconverted-default'], []]);
    expect(() => parser.exit(3)).toThrow();
    expect(exits).toEqual([3]);
  });

  test('a subcommand in a module has to be loaded first', async () => {
    const parser = parserOf().withCommand('go', async (go) =>
      go.withArgument('x', { default: 'a' }),
    );
    expect(() => lintParser(parser)).toThrow("lintParser: the command 'tool go' is not loaded yet");
    expect(codesOf(await parser.load())).toEqual(['unused-default']);
  });
});

test('two spellings of a dest stay two values, and every parse warns', () => {
  const parser = parserOf([
    ['--dry-run', ON],
    ['-n', { ...ON, dest: 'dry_run' }],
  ]);
  expect(valuesOf(parser, '-n')).toEqual({ dryRun: false, dry_run: true });
  expect(warningsOf(parser, '')).toEqual([expect.stringMatching(/'dryRun' and 'dry_run'/)]);
});
