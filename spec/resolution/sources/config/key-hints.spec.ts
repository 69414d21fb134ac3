import { expect, test } from '@jest/globals';
import { errorOf, parserOf, problemsOf, warningsOf, withFiles } from '../../../support/parser.js';

const ON = { action: 'storeTrue' } as const;
const tool = () =>
  parserOf([
    ['--verbose', ON],
    ['--coverage.enabled', ON],
    ['--coverage.lines', { type: 'int' }],
    ['--coverage.trace', { ...ON, hidden: true }],
  ])
    .withCommand('prune', (prune) => prune.withArgument('--keep'))
    .withCommand('db', { aliases: ['d'] }, (db) =>
      db.withCommand('dump', (dump) => dump.withArgument('--to')),
    );

test.each([
  [{ coverage: true }, ['coverage.enabled']],
  [{ covrage: 80 }, ['coverage.lines']],
  [{ coverage: true, 'coverage.enabled': true }, []],
  [{ covrage: { lines: 80 } }, ['coverage']],
  [{ prun: {} }, ['prune']],
  [{ prun: true }, []],
  [{ verbos: true }, ['verbose']],
])('%j suggests %j', (config, suggestions) => {
  expect(errorOf(tool(), 'prune', { config }).suggestions).toEqual(suggestions);
});

test.each([
  [{ keep: 2 }, "it belongs in the section 'prune'"],
  [{ to: 'a' }, "it belongs in the section 'db' > 'dump'"],
  [{ prune: { to: 'a' }, d: {} }, "it belongs in the section 'd' > 'dump'"],
  [{ prune: { verbose: true } }, 'it belongs at the top level'],
  [{ prune: { coverage: { lines: 1 } } }, 'it belongs at the top level'],
  [{ dump: { to: 'a' } }, "it belongs in the section 'db'"],
  [{ keep: 2, prune: { '--keep': 3 } }, undefined],
])('%j gets the hint %j', (config, hint) => {
  expect(problemsOf(tool(), 'prune', { config }).map((each) => each.split('\n  ')[1])).toEqual([
    hint,
  ]);
});

test('a warning has the hint too', () => {
  const parser = parserOf([['-c', { action: 'config', default: 'f', unknownKeys: 'warn' }]], {
    host: withFiles({ f: '{ "keep": 2 }' }),
  }).withCommand('prune', (prune) => prune.withArgument('--keep'));
  expect(warningsOf(parser, 'prune')).toEqual([
    "f:1: unknown key 'keep'; it belongs in the section 'prune'",
  ]);
});

test("a suggestion runs none of the program's code", () => {
  const seen: string[] = [];
  const parser = parserOf([['--log.file', { type: (text) => seen.push(text) }]]);
  expect([errorOf(parser, '', { config: { log: 'a' } }).suggestions, seen]).toEqual([
    ['log.file'],
    [],
  ]);
});
