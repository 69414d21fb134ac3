import { describe, expect, test } from '@jest/globals';
import { formatManPage } from '../../lib/manual/index.js';
import { addAll, parserOf, problemsOf } from '../support/parser.js';

const ON = { action: 'storeTrue' };
const MAYBE = { nargs: '?' };
const bare = (definitions: unknown[][] = [], options = {}) =>
  parserOf(definitions, { addHelp: false, width: 200, ...options });
const usageOf = (parser) => parser.formatUsage().replace('usage: tool ', '').trimEnd();
const oneLine = (text) => text.replace(/\s+/g, ' ');

describe('the order of usage', () => {
  test.each([
    [
      '[a [b [c ...]]]',
      [
        ['a', MAYBE],
        ['b', MAYBE],
        ['c', { nargs: '*' }],
      ],
    ],
    [
      '[script [rest ...]]',
      [
        ['script', MAYBE],
        ['rest', { nargs: '...' }],
      ],
    ],
    [
      'a [a ...] [-- rest ...]',
      [
        ['a', { nargs: '+' }],
        ['rest', { nargs: '...' }],
      ],
    ],
    [
      '[host] -- child ...',
      [
        ['host', MAYBE],
        ['child', { nargs: 'command' }],
      ],
    ],
    ['host child [child ...]', [['host'], ['child', { nargs: 'command' }]]],
    ['file', [['file', { ...MAYBE, required: true }]]],
    ['[-v] file [-t T [T ...]]', [['-t', { nargs: '+' }], ['-v', ON], ['file']]],
    [
      '[-t [T]] [-x [X ...]]',
      [
        ['-x', { nargs: '...' }],
        ['-t', MAYBE],
      ],
    ],
    [
      '[-t=T] child [child ...]',
      [
        ['-t', { nargs: '+' }],
        ['child', { nargs: 'command' }],
      ],
    ],
    [
      '[-t T T T] child [child ...]',
      [
        ['-t', { nargs: { min: 2, max: 3 } }],
        ['child', { nargs: 'command' }],
      ],
    ],
    [
      '[-t T [T ...]] [-- rest ...]',
      [
        ['-t', { nargs: '+' }],
        ['rest', { nargs: '--' }],
      ],
    ],
    ['[-t=T] file [-- rest ...]', [['-t', { nargs: '+' }], ['file'], ['rest', { nargs: '--' }]]],
    ['[-p [A [B ...]]]', [['-p', { nargs: '*', metavar: ['A', 'B'] }]]],
    ['[-p P [P [P [P]]]]', [['-p', { nargs: { min: 1, max: 4 } }]]],
  ])('%s', (usage, definitions) => expect(usageOf(bare(definitions))).toBe(usage));

  test("a group stands where its positional does, also in a subcommand's usage", () => {
    const parser = bare([['src']]);
    addAll(parser.addMutuallyExclusiveGroup({ required: true }), [
      ['dest', MAYBE],
      ['--stdout', ON],
    ]);
    expect(usageOf(parser)).toBe('src (--stdout | dest)');
    expect(usageOf(parser.addSubparsers().addParser('go'))).toBe('src (--stdout | dest) go');
  });

  test.each([
    ['file [-t [T]] [-v | -x X [X ...]]', '+'],
    ['file [-t [T]] [-v | -x [X ...]]', '...'],
    ['[-v | -x X] file [-t [T]]', 1],
  ])('a group stands where its options cannot take other words: %s', (usage, nargs) => {
    const parser = bare([['file'], ['-t', MAYBE]]);
    addAll(parser.addMutuallyExclusiveGroup(), [
      ['-v', ON],
      ['-x', { nargs }],
    ]);
    expect(usageOf(parser)).toBe(usage);
  });

  test('a group has brackets only if no other positional stands between its own', () => {
    const usageWith = (between) => {
      const parser = bare();
      const group = addAll(parser.addArgumentGroup('pair', { policy: 'allOrNone' }), [
        ['a', MAYBE],
      ]);
      addAll(parser, between);
      addAll(group, [['c', MAYBE]]);
      return usageOf(parser);
    };
    expect(usageWith([])).toBe('[a c]');
    expect(usageWith([['b']])).toBe('[a] b [c]');
  });

  test.each([
    ['all', '-a -b'],
    ['allOrNone', '-a -b'],
    ['atLeastOne', '-a [-b]'],
  ] as const)('a group with %s and a required member is %s', (policy, usage) => {
    const parser = bare();
    addAll(parser.addArgumentGroup('group', { policy }), [
      ['-a', { ...ON, required: true }],
      ['-b', ON],
    ]);
    expect(usageOf(parser)).toBe(usage);
  });

  test('a group with only some global options is shown whole, before the subcommand', () => {
    const parser = bare();
    addAll(parser.addMutuallyExclusiveGroup({ required: true }), [
      ['-a', { ...ON, global: true }],
      ['-b', ON],
    ]);
    expect(usageOf(parser.addSubparsers().addParser('go'))).toBe('(-a | -b) go');
  });

  test.each([
    ['all', '-a (-b | -c)'],
    ['allOrNone', '[-a (-b | -c)]'],
    ['atLeastOne', '(-a | (-b | -c))...'],
  ] as const)('an exclusive group is one member of a group with %s', (policy, usage) => {
    const parser = bare();
    const outer = addAll(parser.addArgumentGroup('outer', { policy }), [['-a', ON]]);
    addAll(outer.addMutuallyExclusiveGroup(), [
      ['-b', ON],
      ['-c', ON],
    ]);
    expect(usageOf(parser)).toBe(usage);
  });

  test('a default subcommand cannot be left out together with what it requires', () => {
    const parser = bare()
      .withSubparsers({ default: 'serve' })
      .withCommand('serve', (serve) => serve.withArgument('root').withArgument('--port'))
      .withCommand('stop');
    expect(usageOf(parser)).toBe('({serve,stop} ... | root)');
  });

  test('a row has the number of values where usage has only an ellipsis', () => {
    const help = bare([
      ['-m', { nargs: 9 }],
      ['-n', { nargs: { min: 1, max: 9 } }],
    ]).formatHelp();
    expect(oneLine(help)).toContain(
      '-m M ... (expected 9 values) -n N [N ...] (expected at most 9 values)',
    );
  });
});

test.each([
  [{ nargs: 2, metavar: ['FROM', 'TO'] }, 'FROM TO'],
  [{ metavar: ['FILE', 'URL'] }, 'FILE|URL'],
  [{ metavar: ['X', 'Y'], delimiter: ',' }, 'X,Y'],
])('a positional with %j is %s in usage, its row and errors', (options, label) => {
  const parser = bare([['place', options]]);
  expect(parser.formatHelp()).toBe(`usage: tool ${label}\n\npositional arguments:\n  ${label}\n`);
  expect(problemsOf(parser, '')).toEqual([`argument ${label} is required`]);
});

describe('a flag stays with its placeholder', () => {
  const flags = ['--first-choice', '--second-choice', '--third-choice', '--a-fourth-choice'];
  const tool = (options) => {
    const parser = bare(
      [['-k', '--key', '--key-file', { required: true, metavar: 'PATH' }]],
      options,
    );
    addAll(
      parser.addMutuallyExclusiveGroup({ required: true }),
      flags.map((flag) => [flag, { metavar: 'PATH' }]),
    );
    return parser;
  };

  test.each([{}, { usage: `tool ${flags.join(' PATH ')} PATH` }])(
    'at any width, with %j',
    (options) => {
      for (let width = 24; width < 90; width++) {
        const parser = tool({ ...options, width });
        const help = parser.formatHelp() + parser.addSubparsers().addParser('go').formatHelp();
        expect(help).not.toMatch(/\n *PATH/);
        expect(help.split('\n').filter((line) => line.length > width)).toEqual([]);
      }
    },
  );

  test('in a man page', () => {
    expect(formatManPage(tool({}))).toContain('\\-\\-third\\-choice\\~PATH');
  });
});
