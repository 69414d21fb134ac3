import { describe, expect, test } from '@jest/globals';
import { run } from '../samples.js';

describe('output', () => {
  const rich = {
    big: 2n ** 64n,
    at: new Date(0),
    set: new Set([1, 2]),
    map: new Map([['k', '\x1b[2J\x9b']]),
  };
  const rows = [
    { id: 7, name: '日本' },
    { id: 10, name: 'a\nb', extra: true },
  ];

  test.each([
    [
      'data',
      [rich],
      '{"big":"18446744073709551616","at":"1970-01-01T00:00:00.000Z","set":[1,2],"map":{"k":"\\u001b[2J\\u009b"}}\n',
      'big: 18446744073709551616\nat:  1970-01-01T00:00:00.000Z\nset: 1, 2\nmap:\n  k: \\x1b[2J\\x9b\n',
    ],
    ['data', [new Map([[{ a: 1 }, 2]])], '[[{"a":1},2]]\n', '[{"a":1},2]\n'],
    ['data', ['a\nb\x07'], '"a\\nb\\u0007"\n', 'a\nb\\x07\n'],
    ['list', [rows], `${JSON.stringify(rows)}\n`, 'id  name  extra\n 7  日本\n10  a\\nb  true\n'],
    [
      'list',
      [new Set(rows), { columns: ['name'] }],
      `${JSON.stringify(rows)}\n`,
      'name\n日本\na\\nb\n',
    ],
    ['list', [[]], '[]\n', ''],
    ['value', ['x'], '"x"\n', 'x\n'],
    ['value', ['\x1b', { text: (value) => `got ${value}` }], '"\\u001b"\n', 'got \\x1b\n'],
    [
      'result',
      [{ message: 'Saved', id: 4 }],
      '{"status":"ok","message":"Saved","id":4}\n',
      'Saved (4)\n',
    ],
    ['raw', ['\x1b[1mas is'], '\x1b[1mas is', '\x1b[1mas is'],
  ])('%s, case %#: JSON when piped, text on a terminal', async (method, parameters, json, text) => {
    const handler = ({ output }) => output[method](...parameters);
    expect((await run('do', handler)).stdout).toBe(json);
    expect((await run('do', handler, { isTTY: true })).stdout).toBe(text);
    expect((await run('--format text do', handler)).stdout).toBe(text);
    expect(
      (await run('do --format json', handler, { isTTY: true })).stdout.replace(/\s/g, ''),
    ).toBe(json.replace(/\s/g, ''));
  });

  test.each([
    ['do', true],
    ['do --no-color', false],
    ['list --no-color', false],
    ['-h', true],
    ['-h --no-color', false],
  ])('"%s" has colour: %j', async (line, hasColor) => {
    const { stdout } = await run(line, () => rows, { isTTY: true, env: { NO_COLOR: '' } });
    expect(stdout.includes('\x1b[')).toBe(hasColor);
  });
});
