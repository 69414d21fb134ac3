import { describe, expect, jest, test } from '@jest/globals';
import {
  errorOf,
  parserOf,
  printedFor,
  problemsOf,
  warningsOf,
  withFiles,
} from '../../support/parser.js';

const ON = { action: 'storeTrue' };
const hintsOf = (parser, line) => problemsOf(parser, line).map((text) => text.split('\n  ')[1]);
const repeat = (word, count) => Array(count).fill(word);

describe('a hint to write --', () => {
  const files = ['files', { nargs: '*' }];
  test('is given where the word would then be a positional', () => {
    expect(errorOf(parserOf([files]), '-a.txt').message).toContain('-- -a.txt');
  });

  test('is given after a flag, but not if it would make a later flag a positional', () => {
    const parser = parserOf([files, ['-v', ON]]);
    expect(hintsOf(parser, '-v -a.txt')).toEqual(['to pass it as a value, write -- -a.txt']);
    expect(hintsOf(parser, '-a.txt -v')).toEqual([undefined]);
  });

  test('is given although unrelated problems would remain', () => {
    const parser = parserOf([files, ['--out', { required: true }]]);
    expect(hintsOf(parser, '--other -a.txt')[1]).toBe('to pass it as a value, write -- -a.txt');
  });

  test('is given if the later flag would be part of a remainder', () => {
    const script = parserOf([['-v', ON], ['file'], ['rest', { nargs: '...' }]]);
    expect(hintsOf(script, '-a.txt -v')[0]).toBe('to pass it as a value, write -- -a.txt');
    const runner = parserOf([
      ['-v', ON],
      ['-l', { nargs: '+' }],
      ['child', { nargs: 'command' }],
    ]);
    expect(hintsOf(runner, '-l a npm -v')).toEqual([
      "-l took 'npm' as its value; to end its values, put -- before that word",
    ]);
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
    [
      '--tag a b run --port=1',
      { action: 'extend' },
      [OWNER, `${TOOK}; write it as --tag=a --tags=b`],
    ],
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

  test('is not given for an option that lacks more than the next word', () => {
    expect(hintsOf(parserOf([['-o']]), '-o')).toEqual([undefined]);
    expect(hintsOf(parserOf([['-o', { nargs: 2 }]]), '-o -x')).toEqual([undefined]);
  });

  test('is not tried on more than 1000 words', () => {
    const line = (length) => ['-n', ...repeat('-v', length - 2), 'run'];
    expect(hintsOf(tool(), line(1000))).toEqual([undefined]);
    expect(hintsOf(tool(), line(1001))).toEqual(['if that is meant as its value, write -n=-v']);
  });

  test('on such a line, still proposes no positional where there is no room for one', () => {
    expect(hintsOf(tool(), ['-x', ...repeat('-v', 1000), 'run'])).toEqual([undefined]);
  });

  test('is given without loading the module that the edit leads to', () => {
    const load = jest.fn(async () => (run) => run);
    const parser = parserOf([['--tags', { nargs: '+' }]]).withCommand('run', async () => load());
    expect(hintsOf(parser, '--tags a run')).toEqual([
      `${TOOK}; to end its values, put -- before that word`,
    ]);
    expect(load).not.toHaveBeenCalled();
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

describe('a missing positional', () => {
  const tool = (list = {}) =>
    parserOf([['-l', { nargs: '+', ...list }], ['-o'], ['-c', { nargs: '?' }], ['from'], ['to']]);

  test.each([
    ['-l a b c', "-l took 'b' as its value"],
    ['x -l a b c', "-l took 'c' as its value"],
    ['x -l a b -o c', "-l took 'b' as its value"],
    ['x -l a b -c=d', "-l took 'b' as its value"],
    ['x -l a b -c d', "-c took 'd' as its value"],
  ])('is blamed on the last option that has a word to spare: "%s"', (line, hint) => {
    expect(errorOf(tool(), line).message).toContain(hint);
  });

  test.each(['x -l a', 'x -o a', 'x -c=a'])('is not blamed on the option in "%s"', (line) => {
    expect(hintsOf(tool(), line)).toEqual([undefined]);
  });

  test("is not blamed on a secret's value", () => {
    expect(problemsOf(tool({ secret: true }), 'x -l a hunter2')).toEqual([
      'argument to is required',
    ]);
  });
});

describe('a flag after --', () => {
  test('is to be moved only if that removes the rejected choice', () => {
    const parser = parserOf([
      ['-v', ON],
      ['mode', { choices: ['a'] }],
      ['rest', { nargs: '*' }],
    ]);
    const fact = "after --, '-v' is not an option";
    expect(hintsOf(parser, '-- -v a')).toEqual([`${fact}; put it before the --`]);
    expect(hintsOf(parser, '-- -v -v')).toEqual([fact]);
  });

  test('is to be moved if it asks for help, although an argument is then missing', () => {
    expect(hintsOf(parserOf([['n', { type: 'int' }]]), '-- -h')).toEqual([
      "after --, '-h' is not an option; put it before the --",
    ]);
  });

  test('explains a missing option only if it is less than 1000 words away', () => {
    const parser = parserOf([
      ['--out', { required: true }],
      ['files', { nargs: '*' }],
    ]);
    const line = (distance) => ['--', ...repeat('a', distance - 1), '--out=x'];
    expect(hintsOf(parser, line(999))).toEqual([expect.stringContaining('put it before the --')]);
    expect(hintsOf(parser, line(1000))).toEqual([undefined]);
  });
});

test.each([
  ['# comment', true],
  ['--other x', true],
  ['--other', false],
  ['two words', false],
])("whether the rejected line %j of a file points to the 'shell' format: %s", (text, points) => {
  const parser = parserOf([], { fromFilePrefix: '@', host: withFiles({ f: text }) });
  expect(errorOf(parser, '@f').message.includes("the 'shell' format")).toBe(points);
});
