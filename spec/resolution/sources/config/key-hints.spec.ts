import { expect, test } from '@jest/globals';
import { types } from '../../../../lib/index.js';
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
  [{ covrage: 80, coverage: { lines: 1 } }, []],
  [{ covrage: 80, coverage: null }, ['coverage.lines']],
  [{ verbos: true, coverage: { lines: 1 } }, ['verbose']],
  [{ covrage: { lines: 80 } }, ['coverage']],
  [{ covrage: { lines: 80 }, verbose: true }, ['coverage']],
  [{ covrage: { lines: 80 }, coverage: { enabled: true } }, ['coverage']],
  [{ covrage: { lines: 'many' } }, []],
  [{ covrage: { other: 80 } }, []],
  [{ prun: {}, prune: null }, []],
  [{ verbos: {} }, []],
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
  [{ to: { a: 1 } }, undefined],
])('%j gets the hint %j', (config, hint) => {
  expect(problemsOf(tool(), 'prune', { config }).map((each) => each.split('\n  ')[1])).toEqual([
    hint,
  ]);
});

test.each([
  ['an object for a family', ['--define.*'], { a: 'b' }, ['define']],
  ['text for a family', ['--define.*'], 'a', []],
  ['a name of an enum', ['--define', { type: types.enum({ A: 'a' }) }], 'a', ['define']],
  ['another name for an enum', ['--define', { type: types.enum({ A: 'a' }) }], 'z', []],
  ['a number out of range', ['--define', { type: types.int({ max: 5 }) }], 9, []],
  ['an object for JSON', ['--define', { type: 'json' }], { a: 1 }, ['define']],
])('a key is suggested only if it takes the value: %s', (_name, definition, value, suggestions) => {
  const error = errorOf(parserOf([definition]), '', { config: { defin: value } });
  expect(error.suggestions).toEqual(suggestions);
});

test('a JSON option that also starts dotted flags is suggested for any object', () => {
  const parser = parserOf([['--data', { type: 'json' }], ['--data.file']]);
  expect(errorOf(parser, '', { config: { dta: { a: 1 } } }).suggestions).toEqual(['data']);
});

test('at most three keys are suggested', () => {
  const parser = parserOf([['--log.a'], ['--log.b'], ['--log.c'], ['--log.d']]);
  expect(errorOf(parser, '', { config: { log: 'x' } }).suggestions).toEqual([
    'log.a',
    'log.b',
    'log.c',
  ]);
});

test('a section that holds no object is not proposed', () => {
  expect(problemsOf(tool(), 'prune', { config: { keep: 2, prune: 1 } })).toEqual([
    "config: unknown key 'keep'",
    "config: 'prune': expected an object of settings",
  ]);
});

test("a subcommand's own file is not told to hold a key of the program", () => {
  const parser = parserOf([['--verbose', ON]], {
    host: withFiles({ f: '{ "verbose": true }' }),
  }).withCommand('run', (run) => run.withArgument('-c', { action: 'config' }));
  expect(problemsOf(parser, 'run -c f')).toEqual(["f:1: unknown key 'verbose'"]);
});

test("a hint loads no subcommand's module", () => {
  const parser = tool().withCommand('export', () => import('node:os') as never);
  expect(problemsOf(parser, 'prune', { config: { out: 'a' } })).toEqual([
    "config: unknown key 'out'",
  ]);
});

test.each([
  ['token=hunter2', true, 'token=***'],
  ['token hunter2', true, 'token ***'],
  ['tokens', true, 'tokens'],
  ['token=public', false, 'token=public'],
])('the unknown key %j, with secret: %s, is shown as %j', (key, secret, shown) => {
  const error = errorOf(parserOf([['--pass', { secret }]]), '', { config: { [key]: 1 } });
  expect(error.message).toBe(`config: unknown key '${shown}'`);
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
