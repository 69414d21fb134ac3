import { describe, expect, test } from '@jest/globals';
import {
  addAll,
  codesOf,
  errorOf,
  parserOf,
  valuesOf,
  withFiles,
} from '../../../support/parser.js';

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
  ])('case %# is rejected', (content, code, text) => {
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
