import { expect, test } from '@jest/globals';
import { formatManPage, formatMarkdown } from '../../lib/manual/index.js';
import { addAll, parserOf, printedFor } from '../support/parser.js';

test('subcommands stand under their groups, in order of first use', () => {
  const parser = parserOf()
    .withSubparsers({ description: 'Pick one.' })
    .withCommand('a', { group: 'Build' })
    .withCommand('b')
    .withCommand('c', { group: 'Build' })
    .withCommand('d', { group: 'Secret', hidden: true });
  expect(parser.formatHelp()).toContain(
    'Build:\n  Pick one.\n\n  a\n  c\n\ncommands:\n  b\n\noptions:',
  );
  expect(formatMarkdown(parser)).toContain('## Build\n\nPick one.\n\n- `a`\n- `c`');
  expect(formatManPage(parser)).toMatch(/^\.SH "?BUILD/m);
});

test("a global option keeps its group's title, and the rule if all members are global", () => {
  const parser = parserOf([['--plain', { global: true }]]);
  const limits = parser.addArgumentGroup('Limits', { policy: 'allOrNone' });
  addAll(limits, [['--max', { global: true }], ['--local']]);
  addAll(parser.addMutuallyExclusiveGroup({ title: 'Speed' }), [['--fast', { global: true }]]);
  parser.addSubparsers().addParser('run');
  expect(printedFor(parser, 'run -h').split('\n\n').slice(2)).toEqual([
    'Limits:\n  --max MAX',
    'Speed:\n  (give at most one of these)',
    '  --fast FAST',
    'global options:\n  --plain PLAIN\n',
  ]);
});

test("a dotted flag's placeholder is its last part", () => {
  expect(parserOf([['--coverage.report-dir']]).formatUsage()).toContain(
    '--coverage.report-dir REPORT_DIR]',
  );
});

test('booleanValues is explained once', () => {
  const flags = [
    ['--a', { action: 'storeTrue' }],
    ['--b', { action: 'boolean' }],
  ];
  const help = parserOf(flags, { booleanValues: true, epilog: 'The end.' }).formatHelp();
  expect(help.match(/true/g)).toHaveLength(1);
  expect(help).toMatch(/as in --a false\.\n\nThe end\.\n$/);
  expect(parserOf([], { booleanValues: true }).formatHelp()).not.toContain('true');
});
