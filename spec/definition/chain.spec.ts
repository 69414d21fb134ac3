import { describe, expect, test } from '@jest/globals';
import { ArgumentParser, DefinitionError } from '../../lib/index.js';
import { codesOf, parserOf, valuesOf } from '../support/parser.js';

const ON = { action: 'storeTrue' } as const;
const notes = () =>
  parserOf()
    .withArgument('--book', { default: 'main', global: true })
    .withCommand('add', { aliases: ['new'] }, (add) => add.withArgument('words', { nargs: '+' }))
    .withCommand('remote', (remote) =>
      remote.withCommand('add', (add) => add.withArgument('url')).withCommand('list'),
    );

describe('withCommand', () => {
  test.each([
    ['new a', { command: 'add', book: 'main', words: ['a'] }],
    ['rem add u --book b', { command: 'remote add', book: 'b', url: 'u' }],
    ['remote list', { command: 'remote list', book: 'main' }],
  ])("'%s' gives the canonical path, and unparses from it", (line, values) => {
    expect(valuesOf(notes(), line)).toStrictEqual(values);
    expect(valuesOf(notes(), notes().unparse(values as never))).toStrictEqual(values);
  });

  const out = (parser: ArgumentParser) => parser.withArgument('out');
  test.each([
    ['a chain', out],
    ['an async chain', async (parser) => out(parser)],
    ['a promise of a function', async () => out],
    ['a module', async () => ({ default: out })],
    ['a module with an async function', async () => ({ default: async (parser) => out(parser) })],
  ])('a definition may give %s', async (_, define: (parser: ArgumentParser) => unknown) => {
    const args = await notes().withCommand('export', define).parseArgsAsync(['export', 'a']);
    expect(args.getAttrs()).toStrictEqual({ command: 'export', book: 'main', out: 'a' });
  });

  test('an argument added afterwards reaches every command', () => {
    const parser = notes().withArgument('-v', ON);
    expect(['-v add a', 'remote list'].map((line) => valuesOf(parser, line).v)).toEqual([
      true,
      false,
    ]);
  });

  test("a dest that a parent has is the innermost command's", () => {
    const parser = notes().withCommand('open', (open) =>
      open.withArgument('book', { type: 'int', nargs: '?' }),
    );
    expect(
      ['--book b open 3', '--book b open', 'open'].map((line) => valuesOf(parser, line).book),
    ).toEqual([3, undefined, undefined]);
  });

  test('a check in a command sees the whole path', () => {
    const parser = parserOf().withCommand('a', (a) =>
      a.withCommand('b').validate((args) => args.command),
    );
    expect(() => parser.parseArgs(['a', 'b'])).toThrow('a b');
  });

  test('commands from addParser have their path too', () => {
    const parser = notes();
    parser.addSubparsers().addParser('tag').addSubparsers().addParser('drop');
    expect(valuesOf(parser, 'tag drop').command).toBe('tag drop');
  });

  test('a definition that is no function is rejected', () => {
    expect(() => parserOf().withCommand('a', {}, './a.js' as never)).toThrow(
      /command 'a'.*function/,
    );
    expect(() => parserOf().withCommand('a', Promise.resolve({}) as never)).toThrow(
      "put '() =>' before",
    );
  });
});

describe('withSubparsers', () => {
  test('required: false accepts the parent alone, at any depth', () => {
    const parser = parserOf()
      .withSubparsers({ required: false })
      .withCommand('a', (a) => a.withCommand('b').withSubparsers({ required: false }));
    expect(['', 'a', 'a b'].map((line) => valuesOf(parser, line))).toStrictEqual([
      { command: undefined },
      { command: 'a' },
      { command: 'a b' },
    ]);
  });

  test('with a default, the parent is never alone', () => {
    const parser = parserOf().withSubparsers({ required: false, default: 'a' }).withCommand('a');
    expect(valuesOf(parser, '')).toEqual({ command: 'a' });
  });

  test('dest and unknown options are rejected', () => {
    expect(() => parserOf().withSubparsers({ dest: 'verb' } as never)).toThrow("remove 'dest'");
    expect(() => parserOf().withSubparsers({ titel: 't' } as never)).toThrow(
      "withSubparsers: unknown option 'titel'; did you mean 'title'?",
    );
  });
});

describe('groups', () => {
  const login = () =>
    parserOf()
      .withArgument('--remote', ON)
      .withArgumentGroup('login', { activeWhen: (args) => args.remote }, (group) =>
        group
          .withArgument('--user', { required: true })
          .withMutuallyExclusiveGroup({ required: true }, (proof) =>
            proof.withArgument('--key').withArgument('--token'),
          ),
      );

  test('members obey their group, and the one inside it', () => {
    expect(valuesOf(login(), '')).toEqual({ remote: false });
    expect(valuesOf(login(), '--remote --user u --key k')).toEqual({
      remote: true,
      user: 'u',
      key: 'k',
    });
    const rejected = [
      '--key k',
      '--remote --key k',
      '--remote --user u',
      '--remote --user u --key k --token t',
    ];
    expect(rejected.map((line) => codesOf(login(), line).length)).toEqual([1, 1, 1, 1]);
  });

  test('both styles fill the same section of help', () => {
    const parser = parserOf().withArgumentGroup('output', (group) =>
      group.withArgument('--out').addArgument('--log'),
    );
    expect(parser.formatHelp()).toMatch(/\noutput:\n +--out OUT\n +--log LOG\n/);
  });

  test('an exclusive group needs no options', () => {
    const parser = parserOf().withMutuallyExclusiveGroup((group) =>
      group.withArgument('-a', ON).withArgument('-b', ON),
    );
    expect(valuesOf(parser, '-b')).toEqual({ a: false, b: true });
    expect(codesOf(parser, '-a -b')).toHaveLength(1);
  });

  test.each([
    ['needs a function', () => parserOf().withArgumentGroup('g', {} as never)],
    ["remove 'async'", () => parserOf().withArgumentGroup('g', async (group) => group)],
    [
      'cannot hold another',
      () =>
        parserOf().withMutuallyExclusiveGroup((group) =>
          group.withMutuallyExclusiveGroup((inner) => inner),
        ),
    ],
    [
      'cannot hold another',
      () => parserOf().withMutuallyExclusiveGroup((group) => group.addMutuallyExclusiveGroup()),
    ],
  ])('a faulty one is explained: %s', (fix, define) => {
    expect(define).toThrow(DefinitionError);
    expect(define).toThrow(fix);
  });
});

describe('withParent', () => {
  test('it copies arguments, groups, defaults and checks, where it stands in the chain', () => {
    const common = new ArgumentParser()
      .withArgument('second')
      .withMutuallyExclusiveGroup((group) => group.withArgument('-a').withArgument('-b'))
      .setDefault('a', 'x')
      .validate((args) => args.second === 'no' && 'refused');
    const parser = parserOf().withArgument('first').withParent(common);
    expect(valuesOf(parser, '1 2')).toEqual({ first: '1', second: '2', a: 'x' });
    expect(codesOf(parser, '1 2 -a 1 -b 2')).toHaveLength(1);
    expect(codesOf(parser, '1 no')).toEqual(['validation']);
  });

  test('it takes only another parser', () => {
    const parser = parserOf([['a', { action: 'append' }]]);
    expect(() => parser.withParent([parser] as never)).toThrow(DefinitionError);
    expect(() => parser.withParent(parser)).toThrow(DefinitionError);
  });
});

test('negatable is a setter too', () => {
  const parser = parserOf();
  const timeout = parser.addArgument('--timeout').type('int').negatable();
  expect(parser.parseArgs(['--no-timeout']).get(timeout)).toBe(false);
});
