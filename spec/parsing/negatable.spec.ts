import { describe, expect, test } from '@jest/globals';
import { complete } from '../../lib/completion/index.js';
import { codesOf, parserOf, valuesOf } from '../support/parser.js';
const offered = (parser, line) => complete(parser, line).candidates.map(({ value }) => value);

describe('negatable', () => {
  const tool = (options) =>
    parserOf(
      [
        ['-t', '--time', { negatable: true, ...options }],
        ['file', { nargs: '?' }],
      ],
      { envPrefix: 'A' },
    );

  test.each([
    [{ type: 'int', default: 5, required: true }, '--no-time', {}, false],
    [{ type: 'int' }, '--no-time -t 0', {}, 0],
    [{ type: 'int' }, '--no-t', { env: { A_TIME: '3' } }, false],
    [{ type: 'int' }, '', { env: { A_TIME: 'False' } }, false],
    [{ type: 'int' }, '', { env: { A_TIME: '0' } }, 0],
    [{ action: 'append' }, '-t a --no-time -t b', {}, ['b']],
    [{ transform: (text) => text.length }, '--no-time', {}, false],
    [
      { type: 'int', default: 1, action: (sum, value) => sum + value },
      '-t 5 --no-time -t 2',
      {},
      3,
    ],
  ])('%j reads "%s" %j', (options, line, parse, time) => {
    const parser = tool(options);
    const args = parser.parseArgs(line.split(' ').filter(Boolean), parse);
    expect([args.time, valuesOf(parser, parser.unparse(args)).time]).toEqual([time, time]);
  });

  test('the --no- flag takes no word', () => {
    expect(valuesOf(tool({}), '--no-time a')).toEqual({ time: false, file: 'a' });
    expect(codesOf(tool({}), '--no-time=1')).toEqual(['unexpected-value']);
  });

  test('--no-config reads no file', () => {
    const parser = parserOf(
      [['--config', { action: 'config', default: 'c', negatable: true }], ['--x']],
      { host: { readFile: () => '{ "x": 1 }' } },
    );
    expect([valuesOf(parser, '').x, valuesOf(parser, '--config c --no-config')]).toEqual([
      '1',
      { config: false },
    ]);
  });

  test('help and completion', () => {
    expect(tool({}).formatHelp()).toMatch(/\[-t TIME \| --no-time\][^]*-t, --time TIME, --no-time/);
    expect(offered(tool({}), '--no')).toEqual(['--no-time']);
  });
});
