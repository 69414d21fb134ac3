import { describe, expect, test } from '@jest/globals';
import { formatManPage, formatMarkdown } from '../../lib/manual/index.js';
import { addAll, parserOf, printedFor } from '../support/parser.js';

const ON = { action: 'storeTrue' };

test('a usage of more than four lines folds, and keeps what is required', () => {
  const optional = (count) => Array.from({ length: count }, (_, index) => [`--option${index}`]);
  const tool = (count) =>
    parserOf([...optional(count), ['--key', { required: true }], ['file']], { width: 80 });
  expect(tool(9).formatUsage().split('\n')).toHaveLength(5);
  expect(tool(12).formatUsage()).toBe('usage: tool [options] --key KEY file\n');
  expect(tool(12).formatHelp().startsWith(tool(12).formatUsage())).toBe(true);
});

test("a command's usage has what its parents require, each once", () => {
  const common = parserOf([['--key', { required: true }]]);
  const parser = parserOf(
    [
      ['--token', { required: true }],
      ['--free'],
      ['--all', { required: true, global: true }],
      ['host'],
    ],
    { parents: [common], addHelp: false, width: 100 },
  );
  addAll(parser.addMutuallyExclusiveGroup({ required: true }), [
    ['-a', ON],
    ['-b', ON],
  ]);
  const go = parser.addSubparsers().addParser('go', { parents: [common] });
  expect(go.formatUsage()).toBe(
    'usage: tool --token TOKEN (-a | -b) host go --key KEY --all ALL\n',
  );
});

describe('the default command', () => {
  const tool = (hidden) => {
    const parser = parserOf().withSubparsers({ default: 'secret-name' });
    parser.withCommand('secret-name', { hidden }, (run) =>
      run
        .withArgument('files', { nargs: '*', help: 'for ${command}' })
        .withArgumentGroup('tuning', (group) => group.withArgument('--jobs')),
    );
    return parser.withCommand('stop');
  };

  test("its arguments are in the program's help, but once in a manual", () => {
    expect(tool(false).formatHelp()).toMatch(
      /arguments of the default command 'secret-name':\n {2}files[^]*tuning:\n {2}--jobs/,
    );
    expect(formatMarkdown(tool(false)).match(/`--jobs JOBS`/g)).toHaveLength(1);
  });

  test("a hidden one's are shown as the program's own, and its name nowhere", () => {
    const parser = tool(true);
    expect(parser.formatUsage()).toBe(
      'usage: tool [-h] ({stop} ... | [--jobs JOBS] [files ...])\n',
    );
    const texts = [
      parser.formatHelp(),
      formatMarkdown(parser),
      formatManPage(parser),
      printedFor(parser, 'a -h'),
      printedFor(parser, '--wrong'),
    ];
    expect(texts.filter((text) => !text.includes('jobs') || text.includes('secret'))).toEqual([]);
  });
});

test('details are for --help and manuals, unless -h is all there is', () => {
  const tool = (options = {}) =>
    parserOf([['--x', { help: 'short', details: '\n  at\n  length\n' }]], {
      description: 'A tool.',
      details: 'Its story.',
      ...options,
    });
  for (const text of [
    printedFor(tool(), '--help'),
    printedFor(tool({ addHelp: ['-h'] }), '-h'),
    tool().formatHelp(),
    formatMarkdown(tool()),
    formatManPage(tool()),
  ]) {
    expect(text).toMatch(/Its story[^]*short[^]*at length/);
  }
  expect(printedFor(tool(), '-h')).toMatch(
    /A tool\.\n\noptions:[^]*short\n\n--help shows more details\.\n$/,
  );
  expect(printedFor(parserOf(), '-h')).toBe(printedFor(parserOf(), '--help'));
});

test('examples are in help and manuals, as text', () => {
  const parser = parserOf([], {
    examples: [{ line: '${prog} *.ts `x`', help: 'check <all>' }, { line: '.hidden \x1b[2J' }],
  });
  expect(parser.formatHelp()).toContain(
    'examples:\n  tool *.ts `x`    check <all>\n  .hidden \\x1b[2J\n',
  );
  expect(formatMarkdown(parser)).toContain('- `` tool *.ts `x` ``: check \\<all\\>');
  expect(formatManPage(parser)).toContain('.SH "EXAMPLES"');
  expect(() => parserOf([], { examples: ['tool'] as never })).toThrow('must be an object');
});

test.each([
  [['-c', '--color', { action: 'boolean' }], '-c, --[no-]color'],
  [['-V', { action: 'version' }], '-V          show the version and exit'],
  [['--from', { metavar: ['FILE', 'URL'] }], '--from FILE|URL'],
  [['--at', { metavar: ['X', 'Y'], delimiter: ',' }], '--at X,Y'],
])('%j has the row %s', (definition, row) => {
  expect(parserOf([definition], { version: '1' }).formatHelp()).toContain(`\n  ${row}\n`);
});
