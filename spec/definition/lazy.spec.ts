import { describe, expect, test } from '@jest/globals';
import { addCompletion } from '../../lib/completion/index.js';
import { DefinitionError } from '../../lib/index.js';
import { formatMarkdown } from '../../lib/manual/index.js';
import { errorOf, parserOf, recorder, valuesOf, words } from '../support/parser.js';

test('what is added to a lazy command later comes after its definition, and does not run it', () => {
  let runs = 0;
  const parser = parserOf();
  const copy = parser
    .addSubparsers()
    .addParser(
      'cp',
      {},
      (cp) => (runs++, cp.withArgument('from').description('early').setDefault('mode', 'early')),
    )
    .withArgument('to')
    .description('late')
    .setDefault('mode', 'late');
  expect(runs).toBe(0);
  expect(valuesOf(parser, 'cp a b')).toEqual({ from: 'a', to: 'b', mode: 'late' });
  expect(copy.formatHelp()).toContain('late');
});

test('a definition that throws does so every time, and leaves no half of a command', () => {
  const parser = parserOf().withCommand('go', (go) => go.withArgument('--a').withArgument('--a'));
  expect(() => parser.parseArgs(['go'])).toThrow('already defined');
  expect(() => parser.parseArgs(['go'])).toThrow('already defined');
});

test.each([() => parserOf(), async () => parserOf(), async () => ({ default: () => parserOf() })])(
  'a definition that returns another parser is rejected: %#',
  async (define) => {
    await expect(
      parserOf()
        .withCommand('go', define as never)
        .parseArgsAsync(['go']),
    ).rejects.toThrow('returns another parser');
  },
);

test('what is added later also counts if the definition has already used its parser', () => {
  const parser = parserOf();
  const copy = parser
    .addSubparsers()
    .addParser('cp', {}, (cp) => void cp.withArgument('from').formatUsage())
    .withArgument('to');
  expect(copy.getArguments().map(String)).toEqual(['from', 'to']);
  expect(valuesOf(parser, 'cp a b')).toEqual({ from: 'a', to: 'b' });
});

test.each([
  ['nothing', (go) => void go.addArgument('-x'), 'go -x 1', { x: '1' }],
  ['its arguments', (go) => ({ x: go.addArgument('-x') }), 'go -x 1', { x: '1' }],
  ['a plain object', (go) => ({ prog: go.getConfig().prog }), 'go', {}],
])('a definition may return %s', (_name, define, line, values) => {
  expect(valuesOf(parserOf().withCommand('go', define), line)).toEqual({
    command: 'go',
    ...values,
  });
});

test("addParser's definition may return another parser", () => {
  const parser = parserOf();
  parser.addSubparsers().addParser('go', {}, (go) => (go.addArgument('-x'), parser));
  expect(valuesOf(parser, 'go -x 1')).toEqual({ x: '1' });
});

test('a module that is returned at once is used at once', () => {
  const load = () => ({ default: (go) => go.withArgument('--x') });
  expect(valuesOf(parserOf().withCommand('go', load as never), 'go --x 1').x).toBe('1');
});

describe('commands in modules', () => {
  function tool(options = {}) {
    const loaded: string[] = [];
    const module = (name, define) => async () => (loaded.push(name), { default: define });
    const parser = parserOf([], options)
      .withCommand(
        'db',
        module('db', (db) =>
          db.withCommand(
            'up',
            module('up', (up) => up.withArgument('--to')),
          ),
        ),
      )
      .withCommand(
        'other',
        module('other', (other) => other),
      );
    return { parser, loaded };
  }

  test('those on the path are loaded once, however many parses wait, and no file is read twice', async () => {
    const reads: string[] = [];
    const readFile = (path) => (reads.push(path), 'db\nup\n--to=3');
    const { parser, loaded } = tool({ fromFilePrefix: '@', host: { readFile } });
    const results = await Promise.all([
      parser.parseArgsAsync(['@f']),
      parser.parseKnownArgsAsync(words('db up -x')),
    ]);
    expect([results[0].getAttrs(), results[1][1]]).toEqual([{ command: 'db up', to: '3' }, ['-x']]);
    expect([loaded, reads]).toEqual([['db', 'up'], ['f']]);
  });

  test('a synchronous method says what to do, and works after load()', async () => {
    const { parser } = tool();
    expect(() => parser.parseArgs(words('db up'))).toThrow(
      /'tool db' is defined asynchronously; use parseArgsAsync/,
    );
    expect(() => formatMarkdown(parser)).toThrow(DefinitionError);
    expect(formatMarkdown(await parser.load())).toContain('--to');
    expect(valuesOf(parser, 'db up').command).toBe('db up');
  });

  test("the program's help, and a mistake elsewhere, load none; not even the default", async () => {
    const { parser, loaded } = tool();
    await expect(parser.parseArgsAsync(['--x=1', 'nothing'])).rejects.toMatchObject({
      code: 'unknown-option',
    });
    parser.withSubparsers({ default: 'other' });
    await expect(parser.parseArgsAsync(['-h'])).rejects.toMatchObject({ code: 'help' });
    expect(loaded).toEqual([]);
  });

  test.each([
    ['takes no parser', (load) => () => Promise.resolve(load())],
    ['is async', (load) => async (go) => load().default(go)],
  ])('a default subcommand whose function %s is not loaded for help', (_name, loaderFor) => {
    let loads = 0;
    const load = () => (loads++, { default: (go) => go });
    const parser = parserOf().withSubparsers({ default: 'go' }).withCommand('go', loaderFor(load));
    expect(parser.formatHelp()).toContain('go');
    expect(loads).toBe(0);
  });

  test('a hint does not run a definition that calls require', () => {
    const required: string[] = [];
    const module = { require: (name) => (required.push(name), (go) => go.withArgument('--fast')) };
    const parser = parserOf()
      .withCommand('go', (go) => module.require('./go.js')(go))
      .withCommand('stop');
    expect(errorOf(parser, 'stop --fast=1').code).toBe('unknown-option');
    expect(required).toEqual([]);
  });

  test("a module's function may be asynchronous too", async () => {
    const define = async (go) => (
      await new Promise((done) => setImmediate(done)),
      go.withArgument('-x')
    );
    const parser = parserOf().withCommand('go', async () => ({ default: define }));
    expect((await parser.parseArgsAsync(words('go -x 1'))).get('x')).toBe('1');
  });

  test.each([
    ['an ES module', { [Symbol.toStringTag]: 'Module' }],
    ['a compiled module', { __esModule: true }],
    ['a CommonJS module', { default: {} }],
  ])('%s without a function is rejected, also if parents gave arguments', async (_name, module) => {
    const options = { parents: [parserOf([['-x']])] };
    const parser = parserOf().withCommand('go', options, (async () => module) as never);
    await expect(parser.parseArgsAsync(['go'])).rejects.toThrow(
      'default export must be a function',
    );
  });

  test("a command's help and completion load it", async () => {
    const stdout = recorder();
    const exits: number[] = [];
    const { parser } = tool({ host: { stdout, exit: (code) => exits.push(code) } });
    await addCompletion(parser)
      .parseArgsOrFailAsync(['__complete', '1', 'zsh', 'db', 'up', ':--t'])
      .catch(() => undefined);
    await parser.parseKnownArgsOrFailAsync(words('other -h')).catch(() => undefined);
    expect([stdout.text, exits]).toEqual([
      expect.stringMatching(/^argsmith 1 words\n--to\t\nusage: tool other/),
      [0, 0],
    ]);
  });

  test.each([
    [() => Promise.reject(new Error('no such module')), 'no such module'],
    [async () => ({ default: 1 }), 'its default export must be a function'],
    [async () => ({ define() {} }), 'its default export must be a function'],
  ])('a module that does not load is named: %#', async (load, reason) => {
    const parsing = parserOf()
      .withCommand('go', load as never)
      .parseArgsAsync(['go']);
    await expect(parsing).rejects.toThrow(`the command 'tool go' could not be loaded: ${reason}`);
  });
});

test('asynchronous checks are awaited in order, and never ignored', async () => {
  const parser = parserOf()
    .validate(async () => 'first')
    .validate(() => 'second');
  await expect(parser.parseArgsAsync([])).rejects.toMatchObject({
    problems: [{ message: 'first' }, { message: 'second' }],
  });
  expect(() => parser.tryParseArgs([])).toThrow(DefinitionError);
  await expect(
    parserOf()
      .validate(() => Promise.reject(new RangeError()))
      .parseArgsAsync([]),
  ).rejects.toThrow(RangeError);
});

test('unparse does not wait for an asynchronous check', () => {
  const parser = parserOf([['--name']]).validate(async () => 'taken');
  expect(parser.unparse({ name: 'a' })).toEqual(['--name=a']);
});
