import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { types } from '../../lib/index.js';
import { errorOf, parserOf, valuesOf } from '../support/parser.js';
import { scratch } from '../support/processes.js';

const convert = (options, text) => valuesOf(parserOf([['-x', options]]), [`-x=${text}`]).x;
const rejectionOf = (options, text) => errorOf(parserOf([['-x', options]]), [`-x=${text}`]);

describe('factories', () => {
  enum Level {
    Low,
    High,
  }

  test.each([
    [types.int({ min: 1, max: 5 }), '5', 5],
    [types.float({ max: 1 }), '-2.5', -2.5],
    [types.enum(Level), 'hIGH', Level.High],
    [types.enum({ a: 'A', A: 'other' }), 'A', 'other'],
    [types.keyValue(), 'A=b=c', ['A', 'b=c']],
    [types.keyValue(), 'A', ['A', undefined]],
    [types.keyValue({ separator: ['=', '->'], value: 'int' }), 'a->1', ['a', 1]],
  ])('case %# converts', (type, text, value) => expect(convert({ type }, text)).toEqual(value));

  test.each([
    [types.int({ min: 1, max: 5 }), '6', 'from 1 to 5'],
    [types.float({ min: 0 }), '-1', '0 or more'],
    [types.enum(Level), '1', "one of 'Low', 'High'"],
    [types.keyValue(), '=b', 'expected KEY=VALUE'],
    [types.keyValue({ value: 'int' }), 'a=b', 'expected an integer'],
  ])('case %# rejects', (type, text, reason) =>
    expect(rejectionOf({ type }, text).message).toContain(reason),
  );

  test('an enum suggests its nearest name', () =>
    expect(rejectionOf({ type: types.enum(Level) }, 'hihg').suggestions).toEqual(['High']));
});

describe('paths', () => {
  const folder = scratch({ file: '', plain: '' });
  const at = (name) => join(folder, name);
  chmodSync(at('plain'), 0o644);

  test.each([
    [{}, at('none')],
    [
      {
        exists: true,
        kind: 'file',
        readable: true,
        writable: true,
        executable: true,
        absolute: true,
      },
      at('file'),
    ],
    [{ kind: 'directory' }, folder],
    [{ exists: false, creatable: true }, at('none')],
    [{ kind: 'file', creatable: true }, at('file')],
    [{ exists: true, allowDash: true }, '-'],
  ])('%j accepts case %#', (options, path) =>
    expect(convert({ type: types.path(options as never) }, path)).toBe(path),
  );

  test.each([
    [{}, '', 'expected a path'],
    [{ exists: true }, '-', 'no such file'],
    [{ readable: true }, at('file/below'), 'no such file'],
    [{ exists: false }, at('file'), 'exists already'],
    [{ kind: 'file' }, folder, 'this is a directory'],
    [{ kind: 'directory' }, at('file'), 'expected a directory'],
    [{ creatable: true }, at('none/file'), 'cannot be created'],
    [{ absolute: true }, 'here', 'absolute'],
  ])('%j rejects case %#', (options, path, reason) =>
    expect(rejectionOf({ type: types.path(options as never) }, path).message).toContain(reason),
  );

  test('a file needs the permission to be executed, except on Windows, which has none', () => {
    const parser = parserOf([['-x', { type: types.path({ executable: true }) }]]);
    expect(parser.tryParseArgs(['-x', at('plain')]).error?.message).toEqual(
      process.platform === 'win32' ? undefined : expect.stringContaining('cannot be executed'),
    );
  });
});
