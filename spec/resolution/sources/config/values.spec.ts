import { runInNewContext } from 'node:vm';
import { describe, expect, test } from '@jest/globals';
import { parserOf, problemsOf, valuesOf, withFiles } from '../../../support/parser.js';

const CONFIG = ['-c', { action: 'config', default: 'f' }];
const tool = (text, ...definitions) =>
  parserOf([CONFIG, ...definitions], { host: withFiles({ f: text }) });
const read = (json, options) => valuesOf(tool(`{"x": ${json}}`, ['--x', options]), '').x;
const digits = (text) => (/^\d+$/.test(text) ? Number(text) : NaN);

test.each([
  ['1e6', { type: (text) => parseInt(text, 10) }, 1_000_000],
  ['1e6', { type: String }, '1e6'],
  ['30.0', { type: digits }, 30],
  ['[30.0, 1e2]', { type: digits, nargs: '+' }, [30, 100]],
  ['1.0', { type: (text) => text.split('.') }, ['1', '0']],
  ['["80,443", 8]', { type: 'int', action: 'append', delimiter: ',' }, [80, 443, 8]],
  ['["a,b"]', { choices: ['a', 'b'], delimiter: ',' }, ['a', 'b']],
  ['["a,b"]', { delimiter: ',' }, ['a,b']],
  ['false', { nargs: '?', const: 'true', default: 'true' }, 'false'],
  ['false', { nargs: '?', const: 'auto' }, undefined],
])('%s for %j', (json, options, value) => expect(read(json, options)).toEqual(value));

test('where no reading is accepted, the error quotes what was written', () => {
  expect(problemsOf(tool('{"x": ["1,y"]}', ['--x', { type: 'int', delimiter: ',' }]), '')).toEqual([
    expect.stringContaining("invalid value '1,y'"),
  ]);
});

test.each([
  ['"color-output": false', '--color-output', false],
  ['"--color-output": false', '--color-output', true],
  ['"no-color": true', '--no-color', false],
])('%s for the storeFalse flag %s', (entry, flag, value) => {
  expect(
    tool(`{${entry}}`, [flag, { action: 'storeFalse' }])
      .parseArgs([])
      .get(flag),
  ).toBe(value);
});

test.each([
  ['["a"]', '["a"]'],
  ['{"a": 1}', '{"a": 1}'],
])('an error shows the misplaced %s, unless it may hold a secret', (json, shown) => {
  const messageWith = (secret) =>
    problemsOf(tool(`{"x": ${json}}`, ['--x'], ['--key', { secret }]), '')[0];
  expect(messageWith(false)).toContain(shown);
  expect(messageWith(true)).toMatch(/invalid value '?\*\*\*/);
});

test('an error shows a number as it was written, also in a program with secrets', () => {
  const parser = tool('{"no-x": 1.50}', ['--x', { negatable: true }], ['--key', { secret: true }]);
  expect(problemsOf(parser, '')).toEqual([expect.stringContaining("invalid value '1.50'")]);
});

test('an empty list is no value for a flag', () => {
  expect(() => read('[]', { action: 'storeTrue' })).toThrow('expected a single value');
});

test('a file that is named beats a default one, whichever is declared first', () => {
  const options = [['--mine', { action: 'config' }], CONFIG];
  const host = withFiles({ f: '{"a": 1, "b": 1}', g: '{"a": 2}' });
  for (const order of [options, options.toReversed()]) {
    expect(valuesOf(parserOf([...order, ['-a'], ['-b']], { host }), '--mine g')).toMatchObject({
      a: '2',
      b: '1',
    });
  }
});

test("null unsets a subcommand's section and a nested object", () => {
  const parser = tool('{"run": null, "a": null}', ['--a.b']).withCommand('run');
  expect(problemsOf(parser, 'run')).toEqual([]);
});

describe('an integer that a reader has rounded', () => {
  const rounded = Number('1234567890123456789');
  test.each([
    [{}, rounded],
    [{ type: 'bigint' }, rounded],
    [{ nargs: '+' }, [1, rounded]],
    [{ type: 'json' }, { ids: [rounded] }],
  ])('is rejected for %j', (options, x) => {
    expect(problemsOf(parserOf([['--x', options]]), '', { config: { x } })).toEqual([
      expect.stringContaining('put it in quotes'),
    ]);
  });

  test('is a good float, and a round number is exact', () => {
    const parser = parserOf([
      ['-f', { type: 'float' }],
      ['-b', { type: 'bigint' }],
    ]);
    expect(valuesOf(parser, '', { config: { f: rounded, b: 1e18 } })).toEqual({
      f: rounded,
      b: 10n ** 18n,
    });
  });
});

describe('a count that shares its dest with a constant', () => {
  const flags = [
    ['-q', { action: 'storeConst', dest: 'level', const: -1 }],
    ['-v', { action: 'count', dest: 'level' }],
  ];
  test.each([[flags], [flags.toReversed()]])('is set by each source, and by unparse', (order) => {
    const parser = parserOf(order, { envPrefix: 'A' });
    for (const level of [-1, 0, 2]) {
      expect(valuesOf(parser, '', { config: { level } })).toEqual({ level });
      expect(valuesOf(parser, parser.unparse({ level }))).toEqual({ level });
    }
    expect(valuesOf(parser, '', { env: { A_LEVEL: '3' } })).toEqual({ level: 3 });
  });
});

test('a Map and a Set of any realm are an object and a list', () => {
  const parser = parserOf([['--a.b'], ['--list', { nargs: '+' }]]);
  const config = runInNewContext("new Map([['a', new Map([['b', 1]])], ['list', new Set(['x'])]])");
  expect(valuesOf(parser, '', { config })).toEqual({ 'a.b': '1', list: ['x'] });
});
