import { describe, expect, test } from '@jest/globals';
import { addCompletion } from '../../lib/completion/index.js';
import { DefinitionError } from '../../lib/index.js';
import { formatMarkdown } from '../../lib/manual/index.js';
import { parserOf, recorder, valuesOf, words } from '../support/parser.js';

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
