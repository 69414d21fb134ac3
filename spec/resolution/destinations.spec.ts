import { describe, expect, test } from '@jest/globals';
import { z } from 'zod';
import { DefinitionError, types } from '../../lib/index.js';
import {
  addAll,
  codesOf,
  parserOf,
  problemsOf,
  valuesOf,
  warningsOf,
  words,
} from '../support/parser.js';

const ON = { action: 'storeTrue' };
const OFF = { action: 'storeFalse' };
const tool = (...definitions: unknown[][]) => parserOf(definitions, { envPrefix: 'A' });

describe('across commands', () => {
  function twice(outer: unknown[], inner: unknown[]) {
    const parser = tool(outer);
    const child = addAll(parser.addSubparsers().addParser('go'), [inner]);
    const keys = [...parser.getArguments(), ...child.getArguments()];
    return (line, options?) => {
      const args = parser.parseArgs(words(line), options);
      return [...keys.map((key) => args.get(key)), args.x];
    };
  }
  const LIST = { action: 'append' };

  test.each([
    [['--x', { default: 'a' }], ['--x', { default: 'b' }], '--x 1 go', ['1', '1', '1']],
    [['--x', LIST], ['--x', LIST], '--x 1 go --x 2', Array(3).fill(['1', '2'])],
    [['--x', { type: types.int() }], ['--x', { type: 'int' }], '--x 1 go', [1, 1, 1]],
    [
      ['--x', { type: (text) => [text] }],
      ['--x', { type: (text) => [text] }],
      '--x 1 go',
      Array(3).fill(['1']),
    ],
    [['--x', ON], ['--no-x', { ...OFF, dest: 'x' }], '--x go --no-x', [false, false, false]],
    [['--x', { choices: ['a', 'b'] }], ['--x', { default: 'a' }], '--x b go', ['b', 'a', 'b']],
    [['--x'], ['--x', { negatable: true }], '--x 1 go', ['1', undefined, '1']],
    [['--x', { type: Number }], ['--x', { type: 'float' }], '--x 1 go', [1, 1, 1]],
    [['--x'], ['--x', { type: z.string().min(1) }], '--x 1 go', ['1', '1', '1']],
    [
      ['--x', { type: z.enum(['a']) }],
      ['--x', { type: z.enum(['a']) }],
      '--x a go',
      ['a', 'a', 'a'],
    ],
    [
      ['--x', { type: z.enum(['a']) }],
      ['--x', { type: z.enum(['b']) }],
      '--x a go',
      ['a', undefined, undefined],
    ],
    [
      ['--x', { type: z.string().transform((text) => text.length) }],
      ['--x', { type: z.string().transform((text) => [text]) }],
      '--x ab go',
      [2, undefined, undefined],
    ],
    [['x'], ['x'], '1 go 2', ['1', '2', '2']],
    [['--x'], ['x', { nargs: '?' }], '--x 1 go', ['1', undefined, '1']],
    [['--x', { default: 'a' }], ['x', { nargs: '?' }], 'go', ['a', undefined, 'a']],
    [['--x', { default: 'a' }], ['x', { nargs: '?' }], 'go 2', ['a', '2', '2']],
    [['--x', { default: 'a' }], ['x', { nargs: '?', default: 'b' }], 'go', ['a', 'b', 'b']],
    [['--x', { ...LIST, global: true }], ['x'], 'go 2 --x 1', [['1'], '2', '2']],
    [['--x', { type: 'int' }], ['--x'], '--x 1 go', [1, undefined, undefined]],
    [['--x', { choices: ['a'] }], ['--x'], 'go --x b', [undefined, 'b', 'b']],
    [['--x', { action: 'count' }], ['--x', ON], '--x --x go', [2, false, false]],
  ])('%j above %j reads "%s"', (outer, inner, line, values) => {
    expect(twice(outer, inner)(line)).toEqual(values);
  });

  test("a parent's check sees its own value where a command's is of another type", () => {
    const seen: unknown[] = [];
    const parser = tool(['--n', { default: 'text' }]).validate(
      (args) => void seen.push(args.n, args.get('n')),
    );
    const activeWhen = (args) => seen.push(args.n) > 0;
    parser.addSubparsers().addParser('go', { activeWhen }).addArgument('--n', { type: 'int' });
    expect([valuesOf(parser, 'go --n 1').n, seen]).toEqual([1, ['text', 'text', 'text']]);
  });

  test("a parent's flag without its value does not give a command's required one", () => {
    const parser = tool(['--x', { nargs: '?' }]);
    parser.addSubparsers().addParser('go').addArgument('--x', { required: true });
    expect(codesOf(parser, '--x -- go')).toEqual(['missing-argument']);
  });

  test('copies through parents are one argument', () => {
    let checks = 0;
    const common = parserOf([
      ['--key', { required: true }],
      ['--tag', LIST],
    ]).validate(() => void checks++);
    addAll(common.addMutuallyExclusiveGroup(), [
      ['-a', ON],
      ['-b', ON],
    ]);
    const parser = parserOf([], { parents: [common], envPrefix: 'A' });
    parser.addSubparsers().addParser('go', { parents: [common] });
    expect(codesOf(parser, 'go')).toEqual(['missing-argument']);
    expect(codesOf(parser, '-a go -b --key k')).toEqual(['conflict']);
    expect(valuesOf(parser, '-a --key k go -a', { env: { A_TAG: 't' } }).tag).toEqual(['t']);
    expect(checks).toBe(1);
  });

  test('a positional at two levels is required once, and warns of a word that it drops', () => {
    const common = parserOf([['name']]);
    const parser = parserOf([], { parents: [common] }).withCommand('go', (go) =>
      go.withParent(common),
    );
    expect(['a go', 'a go a', 'a go b'].map((line) => warningsOf(parser, line))).toEqual([
      [],
      [],
      ['argument name is given twice, and only the later one counts'],
    ]);
  });

  test('a config option at two levels reads the one file that is named, with the keys of both', () => {
    const common = parserOf([['-c', { action: 'config', default: 'usual' }]]);
    const files = { usual: '{ "outer": "usual" }', other: '{ "inner": "other" }' };
    const parser = parserOf([['--outer']], {
      parents: [common],
      host: { readFile: (path) => files[path] },
    });
    parser
      .addSubparsers()
      .addParser('go', { parents: [common] })
      .addArgument('--inner');
    expect(valuesOf(parser, 'go')).toEqual({ c: 'usual', outer: 'usual' });
    expect(valuesOf(parser, 'go -c other')).toEqual({ c: 'other', inner: 'other' });
  });

  test("only a line that would overwrite the command's name is a DefinitionError", () => {
    const parser = tool();
    parser
      .addSubparsers({ dest: 'command' })
      .addParser('exec')
      .addArgument('command', { nargs: '?' });
    expect(valuesOf(parser, 'exec')).toEqual({ command: 'exec' });
    expect(() => valuesOf(parser, 'exec ls')).toThrow(/overwrite the name.*another 'dest'/);
    expect(() => tool(['--command']).withCommand('a').parseArgs(['a'])).toThrow(DefinitionError);
  });

  test('a command may have a condition', () => {
    const parser = tool(['--beta', ON]);
    parser
      .addSubparsers()
      .addParser('try', { activeWhen: (args) => !!args.beta })
      .addArgument('name');
    expect(problemsOf(parser, 'try')).toEqual(["command 'try' does not apply here"]);
    expect(valuesOf(parser, 'try x', { env: { A_BETA: '1' } })).toEqual({ beta: true, name: 'x' });
  });
});

describe('a definition that cannot mean what it says', () => {
  test('a required positional in a group is explained on the line that usage allows', () => {
    const parser = tool();
    addAll(parser.addArgumentGroup('g', { policy: 'atLeastOne' }), [['file'], ['--all', ON]]);
    expect(valuesOf(parser, 'a')).toEqual({ file: 'a', all: false });
    expect(() => parser.parseArgs(['--all'])).toThrow("give it nargs '?' or '*'");
  });

  test.each([
    [{ required: true }, '--all', 'argument file is required'],
    [{ nargs: 2 }, 'a', 'argument file: expected 2 values'],
  ])('but with %j, "%s" is the mistake of the user', (options, line, problem) => {
    const parser = tool();
    addAll(parser.addArgumentGroup('g', { policy: 'atLeastOne' }), [
      ['file', options],
      ['--all', ON],
    ]);
    expect(problemsOf(parser, line)).toEqual([problem]);
  });

  test.each([
    [(key) => key.setDefault('3').type('int'), 3],
    [(key) => key.setDefault(3).type('int'), 3],
    [(key) => key.setDefault('a').nargs('+'), ['a']],
    [(key) => key.setDefault('1,2').delimiter(',').type('float'), [1, 2]],
    [(key) => key.setDefault('abc').type((text) => text.length), 3],
    [(key) => key.setDefault('missing').type(types.path({ exists: true })), 'missing'],
    [(key) => key.type('int').setDefault('as it is'), 'as it is'],
  ])('a default from before a setter follows it: %s', (define, value) => {
    const parser = tool();
    define(parser.addArgument('--x'));
    expect(valuesOf(parser, '').x).toEqual(value);
  });

  test('one that cannot is explained where it would be used', () => {
    const parser = tool();
    parser.addArgument('--x').setDefault('auto').type('int');
    expect(valuesOf(parser, '--x 1').x).toBe(1);
    expect(codesOf(parser, '--x a')).toEqual(['invalid-value']);
    expect(() => parser.parseArgs([])).toThrow('call setDefault last');
  });
});
