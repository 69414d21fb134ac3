import { describe, expect, test } from '@jest/globals';
import { errorOf, parserOf, valuesOf, words } from '../support/parser.js';

const flag = { action: 'storeTrue' };

describe('positionals', () => {
  test.each([
    [['*', undefined], 'a b c', [['a', 'b'], 'c']],
    [['?', '+'], 'a', [undefined, ['a']]],
    [['+', '+'], 'a -v b c', [['a', 'b'], ['c']]],
    [[{ min: 1, max: 2 }, '*'], 'a b c', [['a', 'b'], ['c']]],
    [['...'], '-v --other -v', [['--other', '-v']]],
    [[undefined, '...'], 'a -- -v --', ['a', ['-v', '--']]],
    [[undefined, '...'], '-- a -- b', ['a', ['--', 'b']]],
    [
      ['*', '...'],
      'a b -- -v c',
      [
        ['a', 'b'],
        ['-v', 'c'],
      ],
    ],
  ])('%j deal "%s" as %j', (counts, line, dealt) => {
    const values = valuesOf(
      parserOf([['-v', flag], ...counts.map((nargs, index) => [`p${index}`, { nargs }])]),
      line,
    );
    expect(counts.map((_, index) => values[`p${index}`])).toEqual(dealt);
  });

  test('an option can take the rest of the line', () => {
    expect(valuesOf(parserOf([['--exec', { nargs: '...' }]]), '--exec ls -h')).toEqual({
      exec: ['ls', '-h'],
    });
  });

  test('too few words are reported for the positional that goes short', () => {
    expect(errorOf(parserOf([['a'], ['b', { nargs: 2 }]]), 'x y')).toMatchObject({
      code: 'missing-argument',
      message: 'argument b: expected 2 values',
    });
  });
});

describe('[a] [b] c', () => {
  const parser = parserOf([['a', { nargs: '?' }], ['b', { nargs: '?' }], ['c']]);

  test.each([
    ['1', { c: '1' }],
    ['1 2', { a: '1', c: '2' }],
    ['1 2 3', { a: '1', b: '2', c: '3' }],
  ])('"%s" leaves a word for c, and gives the spare ones from the left', (line, values) => {
    const args = parser.parseArgs(words(line));
    expect(args.getAttrs()).toEqual(values);
    expect(['a', 'b', 'c'].filter((name) => args.wasGiven(name))).toEqual(Object.keys(values));
  });
});

test('a rejected word of a list is located, even if options stand between the words', () => {
  const parser = parserOf([
    ['-v', flag],
    ['numbers', { nargs: '+', type: 'int' }],
  ]);
  expect(errorOf(parser, '1 -v x')).toMatchObject({ token: 'x', source: { index: 2 } });
});

describe("nargs: '...' after another positional", () => {
  const tool = () => parserOf([['-v', flag], ['site'], ['rest', { nargs: '...' }]]);

  test.each([
    ['a -v b', ['-v', 'b']],
    ['a -- -- b', ['--', 'b']],
  ])('takes everything after it in "%s", except the first --', (line, rest) => {
    expect(valuesOf(tool(), line)).toEqual({ v: false, site: 'a', rest });
  });

  test('its source is its own first word', () => {
    expect(tool().parseArgs(words('-v a b c')).getSource('rest')).toEqual({
      kind: 'argv',
      index: 2,
    });
  });

  test('converters see the words in the order of the line', () => {
    const seen: string[] = [];
    const type = (word) => seen.push(word);
    parserOf([
      ['site', { type }],
      ['-n', { type }],
      ['rest', { nargs: '...', type }],
    ]).parseArgs(words('-n 1 a b c'));
    expect(seen).toEqual(['1', 'a', 'b', 'c']);
  });

  test.each([
    ['a build x', { command: 'build', rest: [], target: 'x' }],
    ['a x build', { rest: ['x', 'build'] }],
  ])("gives way to a subcommand's name only at its start: %s", (line, values) => {
    const parser = tool()
      .withSubparsers({ required: false })
      .withCommand('build', (build) => build.withArgument('target'));
    expect(valuesOf(parser, line)).toEqual({ v: false, site: 'a', ...values });
  });
});
