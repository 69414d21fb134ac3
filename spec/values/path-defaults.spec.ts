import type { userInfo } from 'node:os';
import { resolve } from 'node:path';
import { afterEach, describe, expect, jest, test } from '@jest/globals';
import { types } from '../../lib/index.js';
import { errorOf, parserOf, valuesOf } from '../support/parser.js';

const type = types.path({ resolve: true });
const HOME = resolve('/home/u');
const NOTES = resolve(HOME, '.notes');
const tool = (options, flag = '--out', files = {}) =>
  parserOf([['-c', { action: 'config' }], ['-n'], [flag, { type, ...options }]], {
    defaultHelp: true,
    host: { env: { HOME }, readFile: (path) => files[path] },
  });

afterEach(() => void jest.restoreAllMocks());

describe('a default under ~', () => {
  test.each([
    [{ default: '~/.notes' }, NOTES],
    [{ default: '~' }, HOME],
    [{ default: ['~/.notes', 'dist', '~x'], action: 'append' }, [NOTES, 'dist', '~x']],
    [{ default: [['~/.notes']], action: 'append', nargs: '+' }, [[NOTES]]],
    [{ default: ['~', '~/.notes'], type: types.keyValue({ value: type }) }, ['~', NOTES]],
    [{ default: '~/.notes', type: types.path({ resolve: true, exists: true }) }, NOTES],
    [{ default: '~/.notes', type: types.path() }, '~/.notes'],
    [{ default: 'dist' }, 'dist'],
  ])('%j gives %j, which unparse leaves out', (options, value) => {
    const parser = tool(options);
    const args = parser.parseArgs([]);
    expect(args.out).toEqual(value);
    expect(
      [args, { out: value }, { out: options.default }].map((each) => parser.unparse(each)),
    ).toEqual([[], [], []]);
  });

  test('can come from setDefaults, or be in a family', () => {
    expect(valuesOf(tool({}).setDefaults({ out: '~/.notes' }), '').out).toBe(NOTES);
    expect(valuesOf(tool({ default: { a: '~/.notes' } }, '--out.*'), '').out).toEqual({ a: NOTES });
  });

  test('follows the environment of the parse, and stays short in help', () => {
    const parser = tool({ default: '~/.notes' });
    const args = parser.parseArgs([], { env: { HOME: resolve('/other') } });
    expect(parser.unparse(args)).toEqual([`--out=${resolve('/other/.notes')}`]);
    expect(parser.formatHelp()).toContain('~/.notes');
  });
});

test("with an empty HOME, ~ is the account's home, or an error", () => {
  const os = process.getBuiltinModule('os');
  const parser = parserOf([['--out', { type }]], { host: { env: { HOME: '' } } });
  jest.spyOn(os, 'homedir').mockReturnValue('');
  const account = jest.spyOn(os, 'userInfo');
  account.mockReturnValue({ homedir: HOME } as ReturnType<typeof userInfo>);
  expect(valuesOf(parser, '--out ~/.notes').out).toBe(NOTES);
  account.mockReturnValue({ homedir: '' } as ReturnType<typeof userInfo>);
  expect(errorOf(parser, '--out ~/.notes').message).toContain('home directory is not known');
});

test.each(['.//app.json', 'a/..//app.json', './/.//app.json'])(
  'the paths in %s start at its folder',
  (file) => {
    expect(valuesOf(tool({}, '--out', { [file]: '{ "out": "dist" }' }), `-c ${file}`).out).toBe(
      resolve('dist'),
    );
  },
);

test.each([
  [{}, '"dist"'],
  [{ delimiter: ',' }, '["a", "b"]'],
  [{ action: 'append', transform: (paths) => new Set(paths) }, '["a", "~/b"]'],
  [{ action: (all = '', path) => `${all}${path};` }, '["a", "b"]'],
  [{ type: types.keyValue({ value: type }) }, '"k=dist"'],
])('unparse keeps a path from a config for %j', (options, json) => {
  const parser = tool(options, '--out', { 'conf/app.json': `{ "out": ${json} }` });
  const args = parser.parseArgs(['-c', 'conf/app.json']);
  args.n = 'changed';
  expect(valuesOf(parser, parser.unparse(args))).toEqual(args.getAttrs());
});
