import { describe, expect, test } from '@jest/globals';
import { addAll, codesOf, errorOf, parserOf, valuesOf, withFiles } from '../support/parser.js';

describe('precedence', () => {
  const files = { 'a.json': '{ "port": 3 }', 'b.json': '{ "port": 4 }', 'empty.json': '{}' };
  const parser = parserOf(
    [
      ['--port', { type: 'int', default: 1 }],
      ['-c', '--config', { action: 'config' }],
    ],
    { envPrefix: 'APP', host: withFiles(files) },
  );
  const config = { port: 2 };

  test.each([
    ['', {}, 1, { kind: 'default' }],
    ['-c empty.json', { config }, 2, { kind: 'config' }],
    ['-c a.json', { config, env: { APP_PORT: '' } }, 3, { kind: 'config', file: 'a.json' }],
    ['', { env: { APP_CONFIG: 'a.json' } }, 3, { kind: 'config', file: 'a.json' }],
    ['-c a.json -c b.json -c empty.json', {}, 4, { kind: 'config', file: 'b.json' }],
    ['-c a.json', { env: { APP_PORT: '5' } }, 5, { kind: 'env', variable: 'APP_PORT' }],
    ['-c a.json --port 6', { env: { APP_PORT: 'unread' } }, 6, { kind: 'argv', index: 2 }],
  ])('"%s" with %j', (line, options, port, source) => {
    const args = parser.parseArgs(line.split(' ').filter(Boolean), options);
    expect([args.port, args.getSource('port'), args.wasGiven('port')]).toEqual([
      port,
      source,
      port > 1,
    ]);
  });
});

describe('variables', () => {
  const fromVariable = (options, text) =>
    valuesOf(parserOf([['--x', { env: 'X', ...options }]]), '', { env: { X: text } }).x;

  test.each([
    [{ action: 'storeTrue' }, 'yes', true],
    [{ action: 'storeTrue' }, '0', false],
    [{ action: 'storeFalse' }, '1', false],
    [{ action: 'storeConst', const: 1, default: 2 }, 'off', 2],
    [{ action: 'boolean', default: true }, 'false', false],
    [{ action: 'count', default: 1 }, '3', 3],
    [{ action: 'append', default: ['d'] }, 'a b', ['a b']],
    [{ nargs: 2, type: 'int', delimiter: ':' }, '1:2', [1, 2]],
    [{ required: true }, '@x', '@x'],
  ])('%j reads "%s" as %j', (options, text, value) =>
    expect(fromVariable(options, text)).toEqual(value),
  );

  test.each([
    [{ type: 'int' }, 'x', 'expected an integer'],
    [{ choices: ['a'] }, 'x', 'invalid choice'],
    [{ action: 'storeTrue' }, 'x', 'true or false'],
    [{ action: 'count' }, 'x', 'expected an integer'],
    [{ nargs: 2 }, 'x', 'expected 2 values'],
  ])('%j refuses "%s", naming the variable', (options, text, reason) => {
    expect(() => fromVariable(options, text)).toThrow(
      new RegExp(`^environment variable X: argument --x: .*${reason}`),
    );
  });

  test('envPrefix follows the flag, reaches commands, and can be opted out of', () => {
    const parser = parserOf(
      [
        ['--no-cache', { action: 'storeFalse', dest: 'cache' }],
        ['--own', { env: false }],
        ['file', { nargs: '?' }],
      ],
      { envPrefix: 'APP_' },
    );
    parser.addSubparsers().addParser('run').addArgument('--dry-run', { action: 'storeTrue' });
    const env = { APP_NO_CACHE: '1', APP_OWN: 'x', APP_FILE: 'x', APP_DRY_RUN: '1', APP_HELP: '1' };
    expect(valuesOf(parser, 'run', { env })).toEqual({ cache: false, dryRun: true });
  });

  test('a false variable does not give a flag, and holds against a config', () => {
    const args = parserOf([['-a', { action: 'storeTrue', env: 'A' }]]).parseArgs([], {
      env: { A: 'no' },
      config: { a: true },
    });
    expect([args.a, args.wasGiven('a')]).toEqual([false, false]);
  });

  test("a stronger member of an exclusive group silences the others' fallbacks", () => {
    const parser = parserOf([], { envPrefix: 'X' });
    addAll(parser.addMutuallyExclusiveGroup(), [['--one'], ['--two']]);
    expect(valuesOf(parser, '--one a', { env: { X_TWO: 'b' } })).toEqual({ one: 'a' });
    expect(valuesOf(parser, '', { env: { X_TWO: 'b' }, config: { one: 'a' } })).toEqual({
      two: 'b',
    });
    expect(errorOf(parser, '', { env: { X_ONE: 'a', X_TWO: 'b' } }).message).toBe(
      'environment variable X_TWO: argument --two: not allowed with argument --one (environment variable X_ONE)',
    );
  });
});

describe('config', () => {
  function tool(content, options = {}) {
    const parser = parserOf(
      [
        ['--config', { action: 'config', default: 'c.json', ...options }],
        ['--dry-run', { action: 'storeTrue' }],
        ['--no-cache', { action: 'storeFalse', dest: 'cache' }],
        ['--fast', { action: 'storeConst', const: 'fast', dest: 'mode' }],
        ['--slow', { action: 'storeConst', const: 'slow', dest: 'mode' }],
        ['--name', { global: true }],
        ['--jobs', { type: 'int' }],
        ['--data', { type: 'json' }],
        ['--tag', { action: 'append', default: ['d'] }],
        ['--pair', { action: 'append', nargs: 2 }],
      ],
      { host: withFiles({ 'c.json': content }) },
    );
    parser.addSubparsers({ required: false }).addParser('serve').addArgument('root');
    return parser;
  }

  test.each([
    ['{ "dryRun": true }', { dryRun: true }],
    ['{ "dry_run": "yes" }', { dryRun: true }],
    ['{ "--dry-run": true, "$schema": "x", "name": null }', { dryRun: true, name: undefined }],
    ['{ "cache": false }', { cache: false }],
    ['{ "cache": true }', { cache: true }],
    ['{ "no-cache": true }', { cache: false }],
    ['{ "mode": "slow" }', { mode: 'slow' }],
    [
      '{ "name": 1.10, "jobs": 1e3, "tag": [12345678901234567890] }',
      { name: '1.10', jobs: 1000, tag: ['12345678901234567890'] },
    ],
    [
      '{ "data": { "a": [1] }, "tag": "one", "pair": [["a", "b"], ["c", "d"]] }',
      {
        data: { a: [1] },
        tag: ['one'],
        pair: [
          ['a', 'b'],
          ['c', 'd'],
        ],
      },
    ],
    ['{ "tag": [] }', { tag: [] }],
    ['', { tag: ['d'] }],
    [Buffer.from('\ufeff\r\n {\r\n\r\n"name": "café" } ', 'utf16le'), { name: 'café' }],
    [Buffer.from('\ufeff{ "name": "café" }'), { name: 'café' }],
  ])('case %# is read', (content, values) =>
    expect(valuesOf(tool(content), '')).toMatchObject(values),
  );

  test.each([
    ['{\n"jbos": 1 }', 'config-file', "c.json:2: unknown key 'jbos'"],
    ['{ "__proto__": { "x": 1 } }', 'config-file', "unknown key '__proto__'"],
    ['{ "jobs": 1,\n"jobs": 2 }', 'config-file', "line 2: the key 'jobs' is set twice"],
    ['{ "dryRun": true, "dry-run": false }', 'config-file', 'set twice'],
    ['{\n"jobs": 1\n"name": ""}', 'config-file', 'not valid JSON (line 3'],
    [`{ "data": ${'['.repeat(1e5)}${']'.repeat(1e5)} }`, 'config-file', 'more than 100 levels'],
    ['[]', 'config-file', 'expected an object'],
    ['{ "serve": 1 }', 'config-file', 'expected an object'],
    [Buffer.from('{ "name": "café" }', 'latin1'), 'config-file', 'not valid UTF-8'],
    [Buffer.alloc(2 ** 26 + 1, ' '), 'config-file', '64 MiB'],
    ['{ "jobs": 1.5 }', 'invalid-value', "c.json:1: argument --jobs: invalid value '1.5'"],
    ['{ "name": ["a"] }', 'invalid-value', 'expected a single value'],
    ['{ "mode": "other" }', 'invalid-value', "one of 'fast', 'slow'"],
    ['{ "pair": ["a"] }', 'missing-value', 'expected 2 values'],
  ])('case %# is refused', (content, code, text) => {
    expect(errorOf(tool(content), '')).toMatchObject({
      code,
      message: expect.stringContaining(text),
    });
  });

  test('an unknown key gets a suggestion', () => {
    expect(errorOf(tool('{}'), '', { config: { drRun: true } })).toMatchObject({
      message: "config: unknown key 'drRun'",
      suggestions: ['dryRun'],
    });
  });

  test("a command's keys nest under its name, and beat those around them", () => {
    const parser = tool('{ "name": "outer", "serve": { "root": "www", "name": "inner" } }');
    expect([valuesOf(parser, 'serve'), valuesOf(parser, '')]).toMatchObject([
      { root: 'www', name: 'inner' },
      { name: 'outer' },
    ]);
  });

  test('a default file may be missing, a named one may not, and then nothing is called missing', () => {
    expect(valuesOf(tool(undefined), '').config).toBe('c.json');
    expect(codesOf(tool(undefined), '--config c.json serve')).toEqual(['config-file']);
  });

  test.each(['{ "root": "www" }', '{ "serve": { "root": "www" } }'])(
    "a command's own config option reads %s",
    (content) => {
      const parser = parserOf([], { host: withFiles({ 'c.json': content }) });
      addAll(parser.addSubparsers().addParser('serve'), [['-c', { action: 'config' }], ['--root']]);
      expect(valuesOf(parser, 'serve -c c.json').root).toBe('www');
    },
  );

  test('a type reads another format', () => {
    const type = (text) =>
      Object.fromEntries(
        text
          .trim()
          .split('\n')
          .map((line) => line.split('=')),
      );
    expect(valuesOf(tool('jobs=2\r\nname=x\r\n', { type }), '')).toMatchObject({
      jobs: 2,
      name: 'x',
      config: 'c.json',
    });
  });
});
