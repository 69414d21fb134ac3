import { describe, expect, test } from '@jest/globals';
import { range, types } from '../../lib/index.js';
import { describeParser } from '../../lib/inspect/index.js';
import { addAll, parserOf } from '../support/parser.js';

const ON = { action: 'storeTrue' };
const toolOf = (definitions: unknown[][], options = {}) =>
  parserOf(definitions, { addHelp: false, ...options });
const described = (...definition) => describeParser(toolOf([definition])).arguments[0]!;
const namesIn = ({ arguments: all }) => all.map(({ names }) => names.join('/'));

test('a whole tool', () => {
  const parser = parserOf([], {
    description: '%(prog)s \x1b[1mships\x1b[22m.',
    version: '1.0',
    envPrefix: 'T',
  });
  const push = parser.addSubparsers({ default: 'push' }).addParser('push', {
    aliases: ['p'],
    help: 'send files',
    addHelp: false,
    examples: [{ line: '${prog} a' }],
  });
  push.addArgument('-j', '--jobs', { type: 'int', default: 2, help: 'now %(default)s' });
  const builtIn = {
    positional: false,
    nargs: { min: 0, max: 0 },
    required: false,
    global: false,
    hidden: false,
  };

  expect(describeParser(parser)).toStrictEqual({
    name: 'tool',
    path: [],
    aliases: [],
    description: 'tool ships.',
    usage: 'tool [-h] [--version] [{push} ...]',
    version: '1.0',
    hidden: false,
    arguments: [
      {
        ...builtIn,
        names: ['-h', '--help'],
        action: 'help',
        help: 'show this help message and exit',
      },
      { ...builtIn, names: ['--version'], action: 'version', help: 'show the version and exit' },
    ],
    groups: [],
    commands: [
      {
        name: 'push',
        path: ['push'],
        aliases: ['p'],
        help: 'send files',
        usage: 'tool push [-j JOBS]',
        examples: [{ line: 'tool push a' }],
        default: true,
        hidden: false,
        arguments: [
          {
            names: ['-j', '--jobs'],
            dest: 'jobs',
            positional: false,
            action: 'store',
            type: 'int',
            nargs: { min: 1, max: 1 },
            default: 2,
            required: false,
            env: 'T_JOBS',
            global: false,
            help: 'now 2',
            hidden: false,
          },
        ],
        groups: [],
        commands: [],
      },
    ],
  });
});

describe('an argument', () => {
  const cycle: Record<string, unknown> = { a: 1 };
  cycle.self = cycle;

  test.each([
    [{}, { type: 'string' }],
    [{ type: Number }, { type: 'float' }],
    [{ type: (text) => text }, { type: 'custom' }],
    [{ type: types.path() }, { type: 'path' }],
    [{ action: 'config' }, { type: 'path' }],
    [{ type: types.keyValue() }, { type: 'keyValue' }],
    [{ type: types.int({ min: 1 }) }, { type: 'int', choices: { min: 1, max: null } }],
    [
      { type: 'bigint', choices: range(1n, 9n), default: 2n },
      { choices: { min: '1', max: '9' }, default: '2' },
    ],
    [
      { type: types.enum({ low: 0, high: 1 }), default: 1 },
      { type: 'enum', choices: ['low', 'high'], default: 'high' },
    ],
    [
      { type: types.enum({ a: 'b', b: 'a' }), default: 'a' },
      { choices: ['a', 'b'], default: 'b' },
    ],
    [{ type: 'url', default: new URL('https://example.org') }, { default: 'https://example.org/' }],
    [
      { type: 'json', default: { at: [new Set([-0, Infinity])], run() {} } },
      { default: { at: [[0, 'Infinity']] } },
    ],
    [{ type: 'json', default: cycle }, { default: { a: 1 } }],
    [
      { type: (text) => new Date(text), default: new Date(0) },
      { default: '1970-01-01T00:00:00.000Z' },
    ],
    [{ default: null }, { default: null }],
    [{ default: '' }, { default: '' }],
    [
      { action: () => 1, nargs: '+' },
      { action: 'custom', nargs: { min: 1, max: null } },
    ],
    [
      { action: 'boolean', global: true },
      { negatable: true, global: true },
    ],
    [
      { delimiter: ',', metavar: 'A', attachedOnly: true },
      { delimiter: ',', metavar: 'A', attachedOnly: true },
    ],
    [
      { required: true, deprecated: 'use -y', details: 'more' },
      { required: true, deprecated: 'use -y', details: 'more' },
    ],
  ])('case %#', (options, fields) => {
    const argument = described('--x', options);
    expect(argument).toMatchObject(fields);
    expect(JSON.parse(JSON.stringify(argument))).toEqual(argument);
  });

  test.each([
    [ON, 'type'],
    [ON, 'default'],
    [{ action: 'forward' }, 'dest'],
    [{ type: types.int() }, 'choices'],
    [{ action: 'storeConst', const: 1, default: () => 1 }, 'default'],
  ])('%j has no %s', (options, field) =>
    expect(described('--x', options)).not.toHaveProperty(field),
  );

  test('it has the default of its own command, and the names of its relations', () => {
    const parser = toolOf([
      ['-t', '--tls', { action: 'boolean' }],
      ['--trace', { ...ON, hidden: true }],
      ['--key', { default: 'a', requires: ['-t'], conflicts: ['--no-tls', '--trace'] }],
    ]).setDefaults({ key: 'b' });
    expect(describeParser(parser).arguments[1]).toMatchObject({
      default: 'b',
      requires: ['--tls'],
      conflicts: ['--no-tls'],
    });
  });

  test('a built-in option keeps only the flags that reach it', () =>
    expect(namesIn(describeParser(parserOf([['-h', '--host']])))).toEqual(['-h/--host', '--help']));
});

test('groups', () => {
  const parser = toolOf([]);
  const login = addAll(parser.addArgumentGroup('login', { policy: 'all', description: 'who' }), [
    ['-u', '--user'],
  ]);
  addAll(login.addMutuallyExclusiveGroup(), [['--key'], ['--password']]);
  addAll(parser.addArgumentGroup('tls', { policy: 'all', activeWhen: () => true }), [['--cert']]);
  addAll(parser.addArgumentGroup('debugging'), [['--trace', { hidden: true }]]);

  const { groups, arguments: all } = describeParser(parser);
  expect(groups).toStrictEqual([
    {
      title: 'login',
      description: 'who',
      exclusive: false,
      required: true,
      policy: 'all',
      arguments: ['--user', '--key', '--password'],
    },
    { exclusive: true, required: false, arguments: ['--key', '--password'] },
    {
      title: 'tls',
      exclusive: false,
      required: false,
      policy: 'all',
      activeWhen: true,
      arguments: ['--cert'],
    },
  ]);
  expect(all.map(({ required }) => required)).toEqual([true, false, false, false]);
});

describe('what is hidden', () => {
  const tool = () =>
    toolOf([['--trace', { ...ON, hidden: true }]])
      .withSubparsers({ default: 'main' })
      .withCommand('main', { hidden: true }, (main) => main.withArgument('file'))
      .withCommand('debug', { hidden: true })
      .withCommand('show');

  test('is left out, but a hidden default subcommand lends its arguments as in help', () => {
    const description = describeParser(tool());
    expect([namesIn(description), description.commands.map(({ name }) => name)]).toEqual([
      ['file'],
      ['show'],
    ]);
  });

  test('is there on request', () => {
    const description = describeParser(tool(), { hidden: true });
    expect(description.arguments).toMatchObject([{ names: ['--trace'], hidden: true }]);
    expect(description.commands.map(({ hidden }) => hidden)).toEqual([true, true, false]);
  });
});

test.each([
  [
    'its own',
    (parser) =>
      parser.addArgument('--key', { secret: true, default: 'hunter2', help: '%(default)s' }),
  ],
  [
    'one from setDefaults',
    (parser) =>
      parser.setDefaults({ key: 'hunter2' }).addArgument('--key', { prompt: { secret: true } }),
  ],
  [
    'one that shares its dest, in a hidden subcommand',
    (parser) =>
      parser
        .withArgument('--key', { default: 'hunter2', help: '%(default)s' })
        .withCommand('go', { hidden: true }, (go) => go.withArgument('--key', { secret: true })),
  ],
  [
    'one that shares its variable',
    (parser) =>
      parser
        .withCommand('a', (a) => a.withArgument('--old', { env: 'KEY', default: 'hunter2' }))
        .withCommand('b', (b) => b.withArgument('--key', { env: 'KEY', secret: true })),
  ],
])("a secret's default is left out: %s", (_name, define) => {
  const parser = toolOf([]);
  define(parser);
  for (const hidden of [false, true]) {
    expect(JSON.stringify(describeParser(parser, { hidden }))).not.toContain('hunter2');
  }
});

test('a subcommand in a module has to be loaded first', async () => {
  const parser = toolOf([]).withCommand('go', async () => ({
    default: (go) => go.withArgument('-x'),
  }));
  expect(() => describeParser(parser)).toThrow(
    "describeParser: the command 'tool go' is not loaded yet; await parser.load() first",
  );
  expect(() => describeParser(parser.load() as never)).toThrow('pass an ArgumentParser');
  expect(namesIn(describeParser(await parser.load()).commands[0]!)).toEqual(['-x']);
});

test('a misspelt option is an error', () =>
  expect(() => describeParser(toolOf([]), { hiden: true } as never)).toThrow(
    "did you mean 'hidden'?",
  ));
