import { describe, expect, test } from '@jest/globals';
import { complete } from '../../lib/completion/index.js';
import { addAll, codesOf, parserOf, valuesOf, warningsOf, words } from '../support/parser.js';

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

describe("a flag of the default subcommand that its parent's flags could take", () => {
  const defineServe = (serve) =>
    addAll(serve, [
      ['--db.password', { secret: true }],
      ['--db.mode', { choices: ['fast'] }],
      ['-w', ON],
    ]);
  const tool = (global = true, define: (serve) => unknown = defineServe) => {
    const parser = parserOf(
      [['--db.*', { global }], ['-c', { nargs: '?', const: true, global }], ['--portal']],
      { preferFlags: true },
    );
    parser.addSubparsers({ default: 'serve' }).addParser('serve', {}, define);
    parser.addSubparsers().addParser('stop');
    return parser;
  };

  test.each([
    ['--db.password=x', { db: {}, 'db.password': 'x' }],
    ['--portal a --db.a=1 --db.pass x', { portal: 'a', db: { a: '1' }, 'db.password': 'x' }],
    ['-cw', { c: true, w: true }],
  ])('goes to the subcommand in "%s"', (line, values) => {
    expect(valuesOf(tool(), line)).toEqual({ ...valuesOf(tool(), ''), ...values });
    expect(warningsOf(tool(), line)).toEqual([]);
  });

  test('stays with the parent if another subcommand is named, and then loads no default', () => {
    const parser = tool(true, async () => defineServe);
    expect(valuesOf(parser, '--db.password=x stop').db).toEqual({ password: 'x' });
    expect(valuesOf(tool(), '-cw stop').c).toBe('w');
  });

  test.each([
    ['--db.password=x serve', true],
    ['--db.password=x --portal a', true],
    ['--db.password=x', false],
  ])('stays in the family with a warning in "%s", with global: %s', (line, global) => {
    const args = tool(global).parseArgs(words(line));
    expect(args.db).toEqual({ password: 'x' });
    expect(args.getWarnings()).toEqual([
      "the argument is read as --db.*; '--db.password' belongs after the command 'serve'",
    ]);
  });

  test("is completed with the subcommand's choices", () => {
    expect(complete(tool(), ['--db.mode=']).candidates).toEqual([{ value: '--db.mode=fast' }]);
    expect(complete(tool(), ['--db.mode', '']).candidates).toEqual([{ value: 'fast' }]);
  });
});
