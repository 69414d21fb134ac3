import { describe, expect, test } from '@jest/globals';
import { errorOf, parserOf, printedFor, warningsOf } from '../../support/parser.js';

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
    expect(errorOf(parser, '-l a b').message).toBe('argument file is required');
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
