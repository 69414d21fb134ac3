import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from '@jest/globals';
import { types } from '../../../../lib/index.js';
import { errorOf, parserOf, problemsOf, valuesOf, warningsOf } from '../../../support/parser.js';

/** A tool whose config `my.js` has this text, and gives `value` under the key `the-key`. */
const loading = (value, options = {}, text = 'text', config = {}) =>
  parserOf(
    [
      ['-c', { action: 'config', default: 'my.js', load: () => ({ 'the-key': value }), ...config }],
      ['--the-key', options],
    ],
    { host: { readFile: () => text } },
  );
const read = (value, options?, text?) => valuesOf(loading(value, options, text), '').theKey;

const cycle: Record<string, unknown> = {};
cycle.self = [cycle];
const JSON_TYPE = { type: 'json' };

describe.each([
  ['a function', () => 1, {}],
  ['a function in a list', ['a', () => 1], { nargs: '+' }],
  ['a promise', Promise.resolve(1), {}],
  ['a thenable as JSON', { then: () => undefined }, JSON_TYPE],
  ['a cycle as JSON', cycle, JSON_TYPE],
  ['a RegExp as text', /a/i, {}],
  ['a RegExp whose flags would be lost', /a/i, { type: (text) => new RegExp(text) }],
  ['a RegExp in JSON', { a: [runInNewContext('/a/')] }, JSON_TYPE],
  ['Infinity in JSON', { a: new Map([['b', -Infinity]]) }, JSON_TYPE],
  [
    'an object whose text throws',
    new (class {
      toString = () => JSON.parse('{');
    })(),
    {},
  ],
])('%s', (_name, value, options) => {
  test('is an error that names the file and the key', () => {
    expect(errorOf(loading(value, options), '')).toMatchObject({
      code: 'invalid-value',
      message: expect.stringMatching(/^my\.js: .*'the-key': expected text/),
    });
  });

  test("is an error from a config's type, and in the parse option", () => {
    const data = { 'the-key': value };
    const typed = loading(0, options, 'text', { load: undefined, type: () => data });
    expect(errorOf(typed, '').message).toMatch(/^my\.js: .*'the-key'/);
    expect(errorOf(parserOf([['--the-key', options]]), '', { config: data }).message).toMatch(
      /^config: .*'the-key'/,
    );
  });

  test('does no harm where it is overridden or ignored', () => {
    expect(problemsOf(loading(value, options), '--the-key 1')).toEqual([]);
    const config = { unknownKeys: 'ignore', load: () => ({ other: value }) };
    expect(problemsOf(loading(0, options, 'text', config), '')).toEqual([]);
  });
});

test.each([
  [{}, 'the-key', cycle],
  [{ action: 'storeTrue' }, '--the-key', Object.create(null)],
  [{ negatable: true }, 'no-the-key', { toString: 1 }],
  [{ action: 'storeConst', const: 1 }, 'theKey', cycle],
])('an object that has no text is an error for %j', (options, key, value) => {
  const parser = parserOf([['--the-key', options]]);
  expect(errorOf(parser, '', { config: { [key]: value } }).code).toBe('invalid-value');
});

test("a family's member is checked too, and a secret's is not shown", () => {
  const parser = parserOf([['--env.*', { secret: true }]]);
  expect(errorOf(parser, '', { config: { env: { a: /hunter2/ } } }).message).toMatch(
    /^config: argument --env\.\*: invalid value \*\*\*: 'env': expected text/,
  );
});

test('a function is shown by its kind, without its code', () => {
  const parser = parserOf([['--proxy', { negatable: true }]]);
  expect(errorOf(parser, '', { config: { 'no-proxy': () => 1 } }).message).toContain(
    "'[Function]'",
  );
});

test('a function can choose the flag that stores it', () => {
  const byName = () => 0;
  expect(read(byName, { action: 'storeConst', const: byName })).toBe(byName);
});

test('a function with a text of its own is that text', () => {
  expect(read(Object.assign(() => 0, { toString: () => 'named' }))).toBe('named');
});

test('a RegExp is accepted where the type gives it back', () => {
  const literal = (text) => new RegExp(...(text.split('/').slice(1) as [string]));
  expect(read(/^a+$/, { type: RegExp })).toEqual(/^a+$/);
  expect(read(/^a+$/i, { type: literal })).toEqual(/^a+$/i);
});

test('a file URL is its path for a path, and a URL otherwise', () => {
  const url = pathToFileURL('my dir/ü');
  expect(read(url, { type: types.path() })).toBe(resolve('my dir/ü'));
  expect(read([url], { type: types.path({ resolve: true }), nargs: '+' })).toEqual([
    resolve('my dir/ü'),
  ]);
  expect(read(url, { type: 'url' }).href).toBe(url.href);
  expect(read(new URL('https://example.com/a'), { type: types.path() })).toBe(
    'https://example.com/a',
  );
});

test.each([
  [{ a: 1, b() {} }, JSON_TYPE, { a: 1 }, '[Function]'],
  [[NaN], JSON_TYPE, [null], 'NaN'],
  [Symbol('a'), {}, 'Symbol(a)', '[Symbol]'],
  [new (class Plugin {})(), {}, '[object Object]', '[Object]'],
])('what is lost of %j gets a warning, if its key counts', (value, options, result, name) => {
  expect(read(value, options)).toEqual(result);
  expect(warningsOf(loading(value, options), '')).toEqual([
    expect.stringContaining(`my.js: the key 'the-key' holds ${name}`),
  ]);
  expect(warningsOf(loading(value, options), '--the-key 1')).toEqual([]);
});

describe('a large integer', () => {
  test.each([
    ['9007199254740992', 2n ** 53n],
    ['-1_152_921_504_606_846_976', -(2n ** 60n)],
    ['0x1000000000000000', 2n ** 60n],
    ['1152921504606847000', 1152921504606847000n],
    [String(2n ** 80n), 2n ** 80n],
  ])('is accepted where the file spells it as %s', (literal, value) => {
    expect(read(Number(value), { type: 'bigint' }, `max: ${literal}\n`)).toBe(value);
    expect(read([Number(value)], JSON_TYPE, `max: [${literal}]`)).toEqual([Number(value)]);
  });

  test('is accepted where the file has it twice, and beside other long numbers', () => {
    const text =
      'a: 9007199254740992\nb: 9007199254740992\npi: 3.141592653589793\nv: 1.2.3.4.5.6.7.8.9';
    expect(read(2 ** 53, { type: 'bigint' }, text)).toBe(2n ** 53n);
  });

  test('is accepted where the file has it as a float', () => {
    expect(read(Number.MAX_VALUE, { type: Number }, 'max: 1.7976931348623157e+308')).toBe(
      Number.MAX_VALUE,
    );
  });

  test.each(['9007199254740993', '0x20000000000001', '[9007199254740992, 9007199254740993]', 'x'])(
    'is rejected where the file has %s',
    (text) => expect(errorOf(loading(2 ** 53, {}, text), '').message).toContain('put it in quotes'),
  );
});
