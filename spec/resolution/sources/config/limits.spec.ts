import { describe, expect, test } from '@jest/globals';
import { codesOf, parserOf, problemsOf, warningsOf, withFiles } from '../../../support/parser.js';

const MAX_ITEMS = 5_000_000;
const TOO_MANY = [expect.stringContaining('more than 5000000 words')];

/** Data with this many keys and list items. The list has only holes, so it takes no memory. */
const dataOf = (count: number) => ({
  a: { b: { c: { d: Object.assign([], { 4_000_000: 0, length: count - 4 }) } } },
});

describe('the limit on items', () => {
  const tool = (count: number, f = '{}') =>
    parserOf(
      [
        ['--json', { action: 'config', default: 'f', unknownKeys: 'ignore' }],
        [
          '--own',
          { action: 'config', default: 'g', unknownKeys: 'ignore', load: () => dataOf(count) },
        ],
      ],
      { host: withFiles({ f, g: '' }) },
    );

  test("counts the keys and list items of a loader's data", () => {
    expect(problemsOf(tool(MAX_ITEMS), '')).toEqual([]);
    expect(problemsOf(tool(MAX_ITEMS + 1), '')).toEqual(TOO_MANY);
  });

  test('counts those of a JSON text too', () => {
    expect(problemsOf(tool(MAX_ITEMS - 3, '{ "a": [1, 2] }'), '')).toEqual([]);
    expect(problemsOf(tool(MAX_ITEMS - 2, '{ "a": [1, 2] }'), '')).toEqual(TOO_MANY);
  });

  test('holds for the parse option, and then nothing is called missing', () => {
    const parser = parserOf([['--name', { required: true }]]);
    expect(problemsOf(parser, '', { config: dataOf(MAX_ITEMS + 1) })).toEqual(TOO_MANY);
  });
});

test('JSON may be nested 100 levels deep, and no deeper', () => {
  const problemsAt = (levels: number) => {
    const f = `{ "x": ${'['.repeat(levels - 1)}${']'.repeat(levels - 1)} }`;
    const definitions = [
      ['-c', { action: 'config' }],
      ['-x', { type: 'json' }],
    ];
    return problemsOf(parserOf(definitions, { host: withFiles({ f }) }), '-c f');
  };
  expect(problemsAt(100)).toEqual([]);
  expect(problemsAt(101)).toEqual([expect.stringContaining('more than 100 levels')]);
});

describe('many unknown keys', () => {
  const unknown = Array.from({ length: 11 }, (_, index) => `"key${index}": 1`).join();
  const tool = (unknownKeys, type = String) =>
    parserOf(
      [
        ['-c', { action: 'config', unknownKeys }],
        ['--name', { type }],
      ],
      {
        host: withFiles({ f: `{ ${unknown}, "name": "a" }` }),
      },
    );

  test('give ten warnings', () => {
    expect(warningsOf(tool('warn'), '-c f')).toHaveLength(10);
  });

  test('give ten errors, and the rest of the file is not read', () => {
    const converted: string[] = [];
    const type = (text) => converted.push(text);
    expect(codesOf(tool('error', type as never), '-c f')).toEqual(Array(10).fill('config-file'));
    expect(converted).toEqual([]);
  });
});
