import { PassThrough } from 'node:stream';
import { describe, expect, test } from '@jest/globals';
import { createApp, UsageError } from '../../lib/app/index.js';
import { complete } from '../../lib/completion/index.js';
import { DefinitionError } from '../../lib/index.js';
import { addAll, parserOf, recorder, words } from '../support/parser.js';

/** Runs an application in-process. With `typed`, it has a terminal on which that is typed. */
async function run(
  line,
  handler,
  { definitions = [], isTTY = false, env = {}, typed, options, parserOptions } = {},
) {
  const stdin = Object.assign(new PassThrough().end(typed), { isTTY: typed !== undefined });
  const host = {
    stdin,
    stdout: recorder({ isTTY }),
    stderr: recorder({ isTTY: stdin.isTTY }),
    env: { NO_COLOR: '1', ...env },
    exit: () => {},
  };
  const parser = parserOf([], { host, version: '2.0', ...parserOptions });
  const commands = parser.addSubparsers();
  const command = addAll(commands.addParser('do', { help: 'do it with ${command}' }), definitions);
  commands.addParser('db:seed', { aliases: ['seed'], help: 'fill it' });
  commands.addParser('remote').addSubparsers().addParser('add');
  const code = await createApp(parser, options).on(command, handler).run(words(line));
  return { code, stdout: host.stdout.text, stderr: host.stderr.text };
}

const fail = (error) => () => Promise.reject(error);

describe('handlers', () => {
  test('the three steps run in order, and only the last one gives data', async () => {
    const steps: string[] = [];
    const step = (name) => async () => steps.push(await Promise.resolve(name));
    const result = await run('do', {
      execute: step('execute'),
      interact: step('interact'),
      initialize: step('initialize'),
    });
    expect([steps, result]).toEqual([
      ['initialize', 'interact', 'execute'],
      { code: 0, stdout: '3\n', stderr: '' },
    ]);
  });

  test.each([
    ['do', fail(new Error('it broke')), 1, /^tool: error: it broke\n$/],
    ['do -v', fail(new Error('it broke', { cause: 'why' })), 1, /it broke\n[^]* at [^]*why\n$/],
    ['do', fail('a string'), 1, /a string/],
    [
      'do',
      fail(new UsageError('no such id')),
      2,
      /^usage: tool do [^]*tool do: error: no such id\n$/,
    ],
    ['do --bogus', fail(new Error('not run')), 2, /unrecognized option/],
    ['do --format xml', fail(new Error('not run')), 2, /invalid choice 'xml'/],
    ['od', undefined, 2, /did you mean 'do'/],
    ['remote', undefined, 2, /a command is required/],
    ['seed', undefined, 1, /'tool db:seed' has no handler/],
  ])('"%s", case %#', async (line, handler, code, stderr) => {
    expect(await run(line, handler)).toEqual({
      code,
      stdout: '',
      stderr: expect.stringMatching(stderr),
    });
  });

  test("the program's usageExitCode is kept", async () => {
    expect((await run('od', undefined, { parserOptions: { usageExitCode: 64 } })).code).toBe(64);
  });

  test('an abort gives 130, quietly, and skips the later steps', async () => {
    const controller = new AbortController();
    const handler = { initialize: () => controller.abort(), execute: () => 'not run' };
    expect(await run('do', handler, { options: { signal: controller.signal } })).toEqual({
      code: 130,
      stdout: '',
      stderr: '',
    });
  });

  test('with a host of its own, a run leaves the process alone', async () => {
    const state = () => [process.exitCode, process.listenerCount('SIGINT')];
    const before = state();
    expect(JSON.parse((await run('do', () => ({ count: state()[1] }))).stdout).count).toBe(
      before[1],
    );
    await run('od', undefined);
    expect(state()).toEqual(before);
  });

  test('a host can be given to the application instead of its parser', async () => {
    const parser = parserOf();
    const command = parser.addSubparsers().addParser('do').withArgument('--x', { env: 'X' });
    for (const X of ['1', '2']) {
      const host = { argv: ['do'], env: { X }, stdout: recorder(), exit: () => {} };
      await createApp(parser, { host })
        .on(command, ({ args }) => args.x)
        .run();
      expect(host.stdout.text).toBe(`"${X}"\n`);
    }
  });

  test('a program without commands keeps its words and its own flags', async () => {
    const stdout = recorder();
    const parser = parserOf([['word'], ['-v', '--value']], { host: { stdout, exit: () => {} } });
    const app = createApp(parser).on(parser, ({ args, log }) => [args, log.level]);
    await app.run(words('list -v 1 --verbose'));
    expect(JSON.parse(stdout.text)).toEqual([{ word: 'list', value: '1' }, 'info']);
    expect(() => app.on(parserOf(), () => {})).toThrow(DefinitionError);
  });
});

describe('output', () => {
  const rich = {
    big: 2n ** 64n,
    at: new Date(0),
    set: new Set([1, 2]),
    map: new Map([['k', '\x1b[2J\x9b']]),
  };
  const rows = [
    { id: 7, name: '日本' },
    { id: 10, name: 'a\nb', extra: true },
  ];

  test.each([
    [
      'data',
      [rich],
      '{"big":"18446744073709551616","at":"1970-01-01T00:00:00.000Z","set":[1,2],"map":{"k":"\\u001b[2J\\u009b"}}\n',
      'big: 18446744073709551616\nat:  1970-01-01T00:00:00.000Z\nset: 1, 2\nmap:\n  k: \\x1b[2J\\x9b\n',
    ],
    ['data', [new Map([[{ a: 1 }, 2]])], '[[{"a":1},2]]\n', '[{"a":1},2]\n'],
    ['data', ['a\nb\x07'], '"a\\nb\\u0007"\n', 'a\nb\\x07\n'],
    ['list', [rows], `${JSON.stringify(rows)}\n`, 'id  name  extra\n 7  日本\n10  a\\nb  true\n'],
    [
      'list',
      [new Set(rows), { columns: ['name'] }],
      `${JSON.stringify(rows)}\n`,
      'name\n日本\na\\nb\n',
    ],
    ['list', [[]], '[]\n', ''],
    ['value', ['x'], '"x"\n', 'x\n'],
    ['value', ['\x1b', { text: (value) => `got ${value}` }], '"\\u001b"\n', 'got \\x1b\n'],
    [
      'result',
      [{ message: 'Saved', id: 4 }],
      '{"status":"ok","message":"Saved","id":4}\n',
      'Saved (4)\n',
    ],
    ['raw', ['\x1b[1mas is'], '\x1b[1mas is', '\x1b[1mas is'],
  ])('%s, case %#: JSON when piped, text on a terminal', async (method, parameters, json, text) => {
    const handler = ({ output }) => output[method](...parameters);
    expect((await run('do', handler)).stdout).toBe(json);
    expect((await run('do', handler, { isTTY: true })).stdout).toBe(text);
    expect((await run('--format text do', handler)).stdout).toBe(text);
    expect(
      (await run('do --format json', handler, { isTTY: true })).stdout.replace(/\s/g, ''),
    ).toBe(json.replace(/\s/g, ''));
  });

  test.each([
    ['do', true],
    ['do --no-color', false],
    ['list --no-color', false],
    ['-h', true],
    ['-h --no-color', false],
  ])('"%s" has colour: %j', async (line, hasColor) => {
    const { stdout } = await run(line, () => rows, { isTTY: true, env: { NO_COLOR: '' } });
    expect(stdout.includes('\x1b[')).toBe(hasColor);
  });
});

describe('logging', () => {
  const levels = ['error', 'warn', 'info', 'debug', 'trace'];
  const logAll = ({ log }) => levels.forEach((level) => log[level](level));

  test.each([
    ['', {}, 2],
    ['-q', {}, 1],
    ['-v', {}, 3],
    ['-vv', {}, 4],
    ['-vvvv', {}, 5],
    ['', { TOOL_LOG_LEVEL: 'DEBUG' }, 4],
    ['', { TOOL_LOG_LEVEL: 'silent' }, 0],
    ['-q', { TOOL_LOG_LEVEL: 'trace' }, 1],
  ])('"%s" with %j shows %i levels', async (flags, env, count) => {
    const { stdout, stderr } = await run(`do ${flags}`, logAll, { env });
    expect([stdout, stderr.match(/\w+$/gm) ?? []]).toEqual(['', levels.slice(0, count)]);
  });

  test('lines are readable, or JSON, under the prefix of the parser', async () => {
    const handler = ({ log }) =>
      log.warn('slow\ntool: error: \x1b', { ms: 5n, file: 'a b', level: 'mine' });
    expect((await run('do', handler)).stderr).toBe(
      'tool: warning: slow\n  tool: error: \\x1b ms=5 file="a b" level=mine\n',
    );
    const asJson = { env: { APP_LOG_FORMAT: 'json' }, parserOptions: { envPrefix: 'APP' } };
    expect(JSON.parse((await run('do', handler, asJson)).stderr)).toEqual({
      time: expect.stringMatching(/Z$/),
      level: 'warn',
      message: 'slow\ntool: error: \x1b',
      ms: '5',
      file: 'a b',
    });
    expect(JSON.parse((await run('od', handler, asJson)).stderr)).toMatchObject({
      level: 'error',
      code: 'unknown-command',
    });
  });

  test("the program's own use of the variable wins", async () => {
    const settings = {
      definitions: [['--level', { env: 'TOOL_LOG_LEVEL' }]],
      env: { TOOL_LOG_LEVEL: 'loud' },
    };
    expect((await run('do', ({ args }) => args.level, settings)).stdout).toBe('"loud"\n');
  });

  test('a level that does not exist is bad input, and a deprecation is a warning', async () => {
    expect(await run('do', logAll, { env: { TOOL_LOG_LEVEL: 'loud' } })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("TOOL_LOG_LEVEL: invalid choice 'loud'"),
    });
    expect(
      (await run('do -x 1', () => {}, { definitions: [['-x', { deprecated: true }]] })).stderr,
    ).toBe('tool: warning: argument -x is deprecated\n');
  });
});

describe('built-in commands', () => {
  const text = async (line, settings?) =>
    (await run(line, undefined, { isTTY: true, ...settings })).stdout;

  test('list groups by namespace, and is the default', async () => {
    expect(await text('')).toBe(await text('list'));
    expect(await text('')).toMatch(
      /^commands:\n {2}do +do it with tool do\n[^]*\n\ndb:\n {2}db:seed, seed +fill it\n\nremote:\n {2}remote add\n$/,
    );
    expect(JSON.parse((await run('list db', undefined)).stdout)).toEqual([
      { name: 'db:seed', namespace: 'db', aliases: ['seed'], help: 'fill it' },
    ]);
    expect(await run('list d', undefined)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("namespace 'd'"),
    });
  });

  test('help shows any command', async () => {
    expect([await text('help'), await text('help rem add')]).toEqual([
      await text('-h'),
      await text('remote add -h'),
    ]);
    expect(await run('help od', undefined)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("did you mean 'do'"),
    });
  });

  test('help and list complete their own words', () => {
    const parser = parserOf();
    parser.addSubparsers().addParser('db:seed');
    parser
      .addSubparsers()
      .addParser('remote', {}, (remote) => remote.addSubparsers().addParser('add'));
    createApp(parser);
    const offers = ['help r', 'help remote ', 'list d'].map(
      (line) => complete(parser, line).candidates,
    );
    expect(offers).toEqual([[{ value: 'remote' }], [{ value: 'add' }], [{ value: 'db' }]]);
  });

  test('about has the version, the runtime and the metadata', async () => {
    const { stdout } = await run('about', undefined, { options: { metadata: { commit: 'abc' } } });
    expect(JSON.parse(stdout)).toEqual({
      name: 'tool',
      version: '2.0',
      runtime: `node ${process.versions.node}`,
      commit: 'abc',
    });
  });

  test.each([
    ['about', 'about'],
    ['help', 'help'],
    ['list', ''],
    ['format', 'do --format json'],
    ['quiet', 'do -q'],
    ['verbose', 'do -v'],
    ['noColor', 'do --no-color'],
    ['noInteraction', 'do --no-interaction'],
  ])('%s can be turned off', async (name, line) => {
    expect((await run(line, () => {})).code).toBe(0);
    expect((await run(line, () => {}, { options: { [name]: false } })).code).toBe(2);
  });

  test("the program's own names win", async () => {
    const stdout = recorder();
    const parser = parserOf([], { host: { stdout, exit: () => {} } });
    const list = parser
      .addSubparsers({ default: 'list' })
      .addParser('list')
      .withArgument('--format');
    await createApp(parser)
      .on(list, ({ args }) => args.format)
      .run(words('--format csv'));
    expect(stdout.text).toBe('"csv"\n');
  });
});

describe('prompts', () => {
  const definitions = [
    [
      '--port',
      {
        type: 'int',
        required: true,
        prompt: 'Port?',
        transform: (port) => (port === 13 ? JSON.parse('') : port),
      },
    ],
    ['names', { nargs: '+', choices: ['a', 'b c'], prompt: true }],
  ];
  const report = ({ args }) => [args, args.getSource('port').kind];

  test('answers are checked like typed values, and asked for again', async () => {
    const { stdout, stderr } = await run('do', report, {
      definitions,
      typed: '\nx\n13\n80\n"a\nz\na "b c"\n',
    });
    expect(JSON.parse(stdout)).toEqual([{ port: 80, names: ['a', 'b c'] }, 'prompt']);
    expect(stderr).toMatch(
      /^Port\? Port\? .*'x': expected an integer\nPort\? .*'13'.*\nPort\? names \[a\/b c\]: .*never closed\n.*invalid choice 'z'/,
    );
  });

  test.each([
    ['there is no terminal', 'do a', undefined],
    ['--no-interaction is given', 'do a --no-interaction', '80\n'],
    ['the line has another problem', 'do a --bogus', '80\n'],
  ])('nothing is asked when %s', async (_name, line, typed) => {
    expect(await run(line, report, { definitions, typed })).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(/^usage:[^]*--port is required/),
    });
  });

  test('ask validates, and falls back on its default', async () => {
    const handler = async ({ ask }) => [
      await ask('Name', {
        validate: (name) => (name.length < 2 ? 'too short' : undefined),
        default: 'Ada',
      }),
    ];
    expect(await run('do', handler, { typed: 'x\nBo\n' })).toEqual({
      code: 0,
      stdout: '["Bo"]\n',
      stderr: 'Name [Ada]: tool do: error: too short\nName [Ada]: ',
    });
    expect((await run('do', handler, { typed: '\n' })).stdout).toBe('["Ada"]\n');
    expect((await run('do', handler)).stdout).toBe('["Ada"]\n');
    expect(await run('do', ({ ask }) => ask('Sure?'))).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("no answer to the question 'Sure?'"),
    });
  });
});
