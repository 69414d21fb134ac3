import { describe, expect, test } from '@jest/globals';
import { parserOf, problemsOf, valuesOf, withFiles } from '../../../support/parser.js';

test.each([
  [['-n', { dest: 'dry_run' }], { dryRun: 'a' }, { dry_run: 'a' }],
  [['-H', { dest: 'db.host' }], { db: { host: 'a' } }, { 'db.host': 'a' }],
  [['--a.b.c'], { a: { b: { c: 'x' } } }, { 'a.b.c': 'x' }],
  [['--db.host', { dest: 'server' }], { db: { host: 'a' } }, { server: 'a' }],
  [['--env.*', { dest: 'variables' }], { env: { A: 'a' } }, { variables: { A: 'a' } }],
])('an argument %j is reached by %j', (definition, config, values) => {
  expect(valuesOf(parserOf([definition]), '', { config })).toEqual(values);
});

test('a key whose value is undefined is left out, even an unknown one', () => {
  const parser = parserOf([['--name', { default: 'usual' }]]);
  expect(valuesOf(parser, '', { config: { name: undefined, other: undefined } })).toEqual({
    name: 'usual',
  });
});

describe('the object of an option family', () => {
  const read = (env, options = {}, ...more) =>
    valuesOf(parserOf([['--env.*', options], ...more]), '', { config: { env } });

  test('replaces the default even if it is empty', () => {
    expect(read({}, { default: { A: 'a' } })).toEqual({ env: {} });
  });

  test("has true for the bare flag and false for none, with nargs: '?'", () => {
    expect(read({ A: true, B: false, C: 'c' }, { nargs: '?', const: 'bare' })).toEqual({
      env: { A: 'bare', C: 'c' },
    });
    expect(read({ A: true })).toEqual({ env: { A: 'true' } });
  });

  test('leaves a declared flag its key', () => {
    expect(read({ file: 'f', A: 'a' }, {}, ['--env.file'])).toEqual({
      env: { A: 'a' },
      'env.file': 'f',
    });
    expect(read({ file: 'f' }, { default: { A: 'a' } }, ['--env.file'])).toEqual({
      env: { A: 'a' },
      'env.file': 'f',
    });
  });

  test('may not have a key twice', () => {
    const env = new Map().set(1, 'a').set('1', 'b');
    expect(() => read(env)).toThrow("the key '1' is set twice");
  });
});

describe("an object under a subcommand's name", () => {
  const parser = parserOf([['--db.host'], ['--db.port']])
    .withCommand('db', (db) => db.withArgument('--host'))
    .withCommand('serve');
  const config = { db: { host: 'h', port: 'p' } };

  test('gives the chosen subcommand its keys, and the dotted flags the rest', () => {
    const args = parser.parseArgs(['db'], { config });
    expect([args.host, args['db.host'], args['db.port']]).toEqual(['h', undefined, 'p']);
  });

  test('gives the dotted flags all keys if another subcommand is chosen', () => {
    expect(valuesOf(parser, 'serve', { config })).toMatchObject({ 'db.host': 'h', 'db.port': 'p' });
  });
});

describe("the file of a subcommand's own option", () => {
  const tool = (f) =>
    parserOf([['--outer']], { host: withFiles({ f }) }).withCommand('run', (run) =>
      run.withArgument('-c', { action: 'config' }).withArgument('--db.host'),
    );

  test("holds no section unless an object has the subcommand's name", () => {
    expect(valuesOf(tool('{ "db": { "host": "h" } }'), 'run -c f')['db.host']).toBe('h');
  });

  test("holds the program's keys only beside such a section", () => {
    expect(valuesOf(tool('{ "outer": "o", "run": {} }'), 'run -c f').outer).toBe('o');
    expect(problemsOf(tool('{ "outer": "o", "db": {} }'), 'run -c f')).toEqual([
      "f:1: unknown key 'outer'",
    ]);
  });

  test('names the nested key that is unknown', () => {
    expect(problemsOf(tool('{ "db": { "x": 1 } }'), 'run -c f')).toEqual([
      "f:1: unknown key 'db.x'",
    ]);
  });
});
