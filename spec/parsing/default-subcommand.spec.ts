import { describe, expect, test } from '@jest/globals';
import { addAll, codesOf, parserOf, valuesOf } from '../support/parser.js';

const ON = { action: 'storeTrue' };

describe('a default command', () => {
  const tool = (definitions, options = {}) => {
    const parser = parserOf([], { version: '1' });
    addAll(parser.addSubparsers({ default: 'go' }).addParser('go', options), definitions);
    return parser;
  };

  test.each([
    [
      [
        ['files', { nargs: '*' }],
        ['rest', { nargs: '...' }],
      ],
      {},
      '-- --watch a',
    ],
    [[['--verbose', ON]], {}, '--ver'],
    [[['-h', '--host']], {}, '-h db'],
    [[['--name']], { fromFilePrefix: '@', host: { readFile: () => '--name=x' } }, '@f'],
  ])('reads %j as it does when named', (definitions, options, line) => {
    const parser = tool(definitions, options);
    expect(valuesOf(parser, line)).toEqual(valuesOf(parser, `go ${line}`));
  });

  test("its flags leave the program's bare -h and --version alone", () => {
    const parser = tool([['-h', '--host'], ['--version']]);
    expect([codesOf(parser, '-h'), codesOf(parser, '--version')]).toEqual([['help'], ['version']]);
  });
});
