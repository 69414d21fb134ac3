import { describe, expect, test } from '@jest/globals';
import { errorOf, parserOf, printedFor, problemsOf, warningsOf } from '../../support/parser.js';

const ON = { action: 'storeTrue' };

describe('a hint to write --', () => {
  const files = ['files', { nargs: '*' }];
  test('is given where the word would then be a positional', () => {
    expect(errorOf(parserOf([files]), '-a.txt').message).toContain('-- -a.txt');
  });

  test.each(['--', '...'])('is not given where nargs %j would take it', (nargs) => {
    expect(errorOf(parserOf([files, ['rest', { nargs }]]), '-a.txt').message).not.toContain('\n');
  });

  test('nor to end a list', () => {
    const parser = parserOf([['-l', { nargs: '+' }], ['file'], ['rest', { nargs: '--' }]]);
    expect(errorOf(parser, '-l a b').message).toBe(
      "argument file is required\n  -l took 'b' as its value; write it as -l=a",
    );
  });
});

test.each([{ type: 'boolean' }, { choices: ['true', 'false'] }])(
  'true after a flag is no typo for a positional with %j',
  (options) => {
    expect(
      warningsOf(
        parserOf([
          ['-g', ON],
          ['value', options],
        ]),
        '-g true',
      ),
    ).toEqual([]);
  },
);

test.each([
  '--api -v hunter2',
  '--apiKey -v hunter2',
  '--api_key -v -v hunter2',
  '--apiKeyhunter2',
  '--API-KEYhunter2',
  '--api -v -n hunter2',
  '-n -- --api=hunter2',
])('%j shows no secret', (line) => {
  const parser = parserOf([
    ['--api-key', { secret: true }],
    ['-v', ON],
    ['-n', { type: 'int' }],
  ]);
  expect(printedFor(parser, line)).not.toContain('hunter2');
});

describe('a typo under one subcommand', () => {
  test("does not fail for another's mistake, which that one still has", () => {
    const parser = parserOf()
      .withCommand('a')
      .withCommand('b', (b) => b.withArgument('-x').withArgument('-x'))
      .withCommand('c', (c) => c.withArgument('-y', { choices: [1] as never }));
    for (const line of ['a --zz=1', 'a zz', '--zz=1 a']) {
      expect(errorOf(parser, line).code).toMatch(/^un/);
    }
    expect(() => parser.parseArgs(['b'])).toThrow('already defined');
  });

  test('loads only the module that the command line chooses', async () => {
    const loaded: string[] = [];
    const module = (name) => async () => (loaded.push(name), (each) => each.withArgument('--zz'));
    const parser = parserOf([['--name']])
      .withCommand('a', module('a'))
      .withCommand('b', module('b'));
    await expect(parser.parseArgsAsync(['--zz', '1', '--name', 'a', 'b'])).rejects.toThrow(
      "after the command 'b'",
    );
    expect(loaded).toEqual(['b']);
  });
});

test('a custom file format runs once, however many modules are loaded', async () => {
  let calls = 0;
  const fromFileFormat = () => (calls++, []);
  const later = (define) => async () => define;
  await parserOf([], { fromFilePrefix: '@', fromFileFormat, host: { readFile: () => '' } })
    .withCommand(
      'a',
      later((a) =>
        a.withCommand(
          'b',
          later((b) => b),
        ),
      ),
    )
    .parseArgsAsync(['@f', 'a', 'b']);
  expect(calls).toBe(1);
});

describe('a hint that proposes an edit', () => {
  const tool = (tags = {}) => {
    const parser = parserOf([
      ['--tags', { nargs: '+', ...tags }],
      ['-o'],
      ['-v', ON],
      ['-n', { type: 'int' }],
    ]);
    parser
      .addSubparsers()
      .addParser('run')
      .withArgument('--port')
      .withArgument('file', { nargs: '?' });
    return parser;
  };
  const hintsOf = (parser, line) => problemsOf(parser, line).map((text) => text.split('\n  ')[1]);
  const TOOK = "--tags took 'run' as its value";
  const OWNER = "'--port' is an option of 'tool run'";

  test.each([
    ['--tags a b run', {}, [`${TOOK}; to end its values, put -- before that word`]],
    ['--tags a run --port=1', {}, [OWNER, `${TOOK}; write it as --tags=a`]],
    ['--tags a b run --port=1', { delimiter: ',' }, [OWNER, `${TOOK}; write it as --tags=a,b`]],
    ['--tags a b run --port=1', {}, [OWNER, TOOK]],
    ['--tags a b -- run --port=1 f', {}, [undefined]],
    ['--tags a b -- run f --port=1', {}, ["after --, '--port' is not an option"]],
    ['-n -v run', {}, [undefined]],
  ])('is given only if it works: "%s" with %j', (line, tags, hints) => {
    expect(hintsOf(tool(tags), line)).toEqual(hints);
  });

  test.each([
    [['-o', '-x;y', 'run'], "write '-o=-x;y'"],
    [['-vo', '-x', 'run'], 'write -vo=-x'],
    [['run', "-x=it's"], String.raw`write -- '-x=it'\''s'`],
  ])('can be pasted into a shell: %j', (line, hint) => {
    expect(hintsOf(tool(), line)).toEqual([expect.stringContaining(hint)]);
  });

  test('is left out if its text could not be pasted', () => {
    expect(hintsOf(tool(), ['-o', '-\x1b', 'run'])).toEqual([undefined]);
  });

  test('quotes a rewritten value, and offers none that the choices would reject', () => {
    const parser = parserOf([
      ['--url', { type: 'url' }],
      ['-n', { type: 'int', choices: [1] }],
    ]);
    expect(hintsOf(parser, '--url a.org/?b&c')).toEqual(["write it as 'https://a.org/?b&c'"]);
    expect(hintsOf(parser, '-n 1,000')).toEqual([undefined]);
  });
});
