import { describe, expect, test } from '@jest/globals';
import { ArgumentParser, DefinitionError, range, types } from '../../lib/index.js';
import { errorOf, parserOf, valuesOf } from '../support/parser.js';

describe('dest', () => {
  test.each([
    [['-n', '--dry-run', '--simulate'], 'dryRun'],
    [['-x', '-long'], 'long'],
    [['-x', '-y'], 'x'],
    [['input-file'], 'inputFile'],
    [['--snake_case'], 'snake_case'],
    [['--a', { dest: 'kept-as-is' }], 'kept-as-is'],
  ])('of %j is %s', (definition, dest) => {
    expect(parserOf([definition]).getArguments()[0]!.getConfig().dest).toBe(dest);
  });
});

describe('actions', () => {
  test.each([
    [{}, undefined, '-x a -x b', 'b'],
    [{ action: 'storeTrue' }, false, '-x', true],
    [{ action: 'storeFalse' }, true, '-x', false],
    [{ action: 'storeConst', const: 7 }, undefined, '-x', 7],
    [{ action: 'count' }, 0, '-xxx', 3],
    [{ action: 'count', default: 2 }, 2, '-x', 3],
    [{ action: 'boolean' }, undefined, '-x+ -x-', false],
    [{ action: 'append' }, [], '-x a -x b', ['a', 'b']],
    [{ action: 'append', default: ['d'] }, ['d'], '-x a', ['a']],
    [
      { action: 'append', nargs: 2 },
      [],
      '-x a b -x c d',
      [
        ['a', 'b'],
        ['c', 'd'],
      ],
    ],
    [{ action: 'append', delimiter: ',' }, [], '-x a,b -x c', ['a', 'b', 'c']],
    [{ action: 'appendConst', const: 1 }, [], '-xx', [1, 1]],
    [{ action: 'extend', nargs: '+' }, [], '-x a b -x c', ['a', 'b', 'c']],
    [{ action: 'extend', nargs: '?' }, [], '-x a -x', ['a']],
    [{ type: 'int', default: 10, action: (sum, value) => sum + value }, 10, '-x 1 -x 2', 13],
    [{ nargs: 0, action: (previous = 1) => previous * 2 }, undefined, '-xxx', 8],
  ])('%j gives %j when absent, and for "%s" %j', (options, absent, line, given) => {
    const parser = parserOf([['-x', options]]);
    expect([valuesOf(parser, '').x, valuesOf(parser, line).x]).toEqual([absent, given]);
  });

  test('a custom action is told its flag and source, and cannot change the default', () => {
    const usual = { seen: [] as unknown[] };
    const parser = parserOf();
    const argument = parser.addArgument('-s', '--see', {
      default: usual,
      action: (previous, value, context) => (previous.seen.push([value, context]), previous),
    });
    expect(valuesOf(parser, '--se a').see.seen).toEqual([
      ['a', { argument, flag: '--see', source: { kind: 'argv', index: 0 } }],
    ]);
    expect(usual).toEqual({ seen: [] });
  });

  test('a custom action that throws refuses the value', () => {
    const error = errorOf(parserOf([['-x', { action: () => JSON.parse('{') }]]), '-x a');
    expect([error.code, error.cause]).toEqual(['invalid-value', expect.any(SyntaxError)]);
  });

  test('arguments that share a dest fill it in the order of the line', () => {
    const constant = ['first'];
    const parser = parserOf([
      ['item', { action: 'append', dest: 'all' }],
      ['-a', { action: 'append', dest: 'all' }],
      ['-r', { action: 'storeConst', const: constant, dest: 'all' }],
    ]);
    expect(valuesOf(parser, '-r one -a two').all).toEqual(['first', 'one', 'two']);
    expect(constant).toEqual(['first']);
  });
});

describe('setters', () => {
  test('every option has one, over the same record', () => {
    const [complete, transform] = [() => [], (value) => value];
    const parser = parserOf([['--other']]);
    const argument = parser
      .addArgument('-x', { help: 'replaced' })
      .action('append')
      .nargs('?')
      .type('string')
      .choices('a', 'b')
      .ignoreCase()
      .setConst('a')
      .delimiter(',')
      .transform(transform)
      .setDefault(['b'])
      .defaultText('bee')
      .required(false)
      .requires('--other')
      .conflicts(['--other'])
      .dest('ex')
      .metavar('X')
      .help('text')
      .hidden()
      .deprecated('no')
      .global()
      .env('X')
      .complete(complete)
      .prompt('?')
      .attachedOnly()
      .allowDashValue();
    expect(argument.getConfig()).toEqual({
      ...{
        names: ['-x'],
        action: 'append',
        nargs: '?',
        type: 'string',
        choices: ['a', 'b'],
        ignoreCase: true,
        const: 'a',
        delimiter: ',',
        transform,
      },
      ...{
        default: ['b'],
        defaultText: 'bee',
        required: false,
        requires: ['--other'],
        conflicts: ['--other'],
        dest: 'ex',
        metavar: 'X',
        help: 'text',
      },
      ...{
        hidden: true,
        deprecated: 'no',
        global: true,
        env: 'X',
        complete,
        prompt: '?',
        attachedOnly: true,
        allowDashValue: true,
      },
    });
    expect(parser.getArguments()[1]).toBe(argument);
  });

  test('they take effect after a parse, in commands too', () => {
    const parser = parserOf();
    const level = parser.addArgument('--level');
    parser.addSubparsers().addParser('run');
    expect(valuesOf(parser, '--level 1 run')).toEqual({ level: '1' });
    level.type('int').choices(range(1, 3)).global();
    expect(valuesOf(parser, 'run --level 1')).toEqual({ level: 1 });
  });

  test('their order is free where the end is sound', () => {
    const parser = parserOf();
    parser
      .addArgument('-x')
      .nargs(0)
      .action(() => 'set');
    expect(valuesOf(parser, '-x')).toEqual({ x: 'set' });
  });
});

describe('parser defaults', () => {
  test("they beat an argument's, and need no argument", () => {
    const parser = parserOf([['--dry-run', { default: 'own' }]]).setDefaults({
      'dry-run': 'parser',
      extra: 1,
    });
    expect([
      valuesOf(parser, ''),
      parser.getDefault('--dry-run'),
      parser.getDefault('none'),
    ]).toEqual([{ dryRun: 'parser', extra: 1 }, 'parser', undefined]);
  });

  test('getConfig has the options in force', () => {
    const command = parserOf([], { prefixChars: '+' })
      .addSubparsers()
      .addParser('run')
      .description('text');
    expect(command.getConfig()).toMatchObject({
      prog: 'tool run',
      prefixChars: '+',
      description: 'text',
      bundling: true,
    });
  });
});

describe('parents', () => {
  test('arguments, groups, defaults and checks are copied, and the originals still find their values', () => {
    const common = parserOf()
      .setDefault('extra', 1)
      .validate((args) => args.a === 'bad' && 'not that');
    const group = common.addMutuallyExclusiveGroup();
    const first = group.addArgument('-a');
    group.addArgument('-b');
    const parser = parserOf([], { parents: [common] });
    first.required(false).type('int');

    expect(parser.parseArgs(['-a', '1']).get(first)).toBe('1');
    expect(valuesOf(parser, '')).toEqual({ extra: 1 });
    expect([errorOf(parser, '-a 1 -b 2').code, errorOf(parser, '-a bad').code]).toEqual([
      'conflict',
      'validation',
    ]);
  });
});

describe('a faulty definition names its mend', () => {
  test.each([
    [[['--x'], ['--x']], /already defined by --x; rename/],
    [[['--no-x'], ['--x', { action: 'boolean' }]], /--no-x is already defined/],
    [[['-x', '-x']], /listed twice/],
    [[['file'], ['file']], /already defined/],
    [[[]], /needs a name/],
    [[['-o, --out']], /each name as a string of its own/],
    [[[['-o', '--out']]], /needs a name|cannot name/],
    [[['out', '--out']], /a positional has one name/],
    [[['--x', { defualt: 1 }]], /unknown option 'defualt'; did you mean 'default'/],
    [[['--x', { help: 5 }]], /'help' must be of type string, not number/],
    [[['--x', { action: 'store_true' }]], /did you mean 'storeTrue'/],
    [[['--x', { type: 'integer' }]], /unknown type 'integer'; use one of string, int/],
    [[['--x', { type: {} }]], /convert method/],
    [[['--x', { action: 'storeTrue', nargs: 1 }]], /takes no value; remove 'nargs'/],
    [[['--x', { nargs: { min: 3, max: 2 } }]], /min <= max/],
    [[['--x', { nargs: '**' }]], /'nargs' must be/],
    [[['--x', { nargs: 0 }]], /use the action 'storeTrue'/],
    [[['--x', { nargs: 2, attachedOnly: true }]], /only one value can be attached/],
    [[['--x', { choices: [1, 2] }]], /add a 'type'/],
    [[['--x', { choices: range(1, 2) }]], /add a 'type'/],
    [[['--x', { choices: { a: 1 } }]], /types\.enum/],
    [[['--cert'], ['--x', { requires: ['--crt'] }]], /did you mean '--cert'/],
    [[['--x', { action: 'version' }]], /set 'version'/],
    [[['file', { action: 'storeTrue' }]], /name it '--file'/],
    [[['file', { required: false }]], /give it nargs '\?'/],
    [[['rest', { nargs: '...' }], ['file']], /declare it last/],
  ])('%j', (definitions, mend) => {
    const use = () => parserOf(definitions).parseArgs([]);
    expect(use).toThrow(DefinitionError);
    expect(use).toThrow(mend);
  });

  test.each([
    [() => new ArgumentParser({ descripton: '' } as never), /did you mean 'description'/],
    [() => new ArgumentParser({ fromFileFormat: 'line' as never }), /did you mean 'lines'/],
    [() => new ArgumentParser({ messages: { usge: '' } as never }), /did you mean 'usage'/],
    [() => new ArgumentParser({ skip: -1 }), /count of words/],
    [
      () => parserOf().parseArgs([], { stopAtUnkown: true } as never),
      /did you mean 'stopAtUnknown'/,
    ],
    [
      () => parserOf().addArgumentGroup('g', { policy: 'allOrNon' as never }),
      /did you mean 'allOrNone'/,
    ],
    [
      () => parserOf().addMutuallyExclusiveGroup().addArgument('-a', { required: true }),
      /put 'required' on the group/,
    ],
    [() => parserOf().addSubparsers().addParser('--run'), /does not look like a flag/],
    [
      () =>
        parserOf()
          .addSubparsers()
          .addParser('a')
          .addSubparsers({ default: 'b' })
          .addParser('c')
          .parseArgs([]),
      /default command 'b'/,
    ],
    [() => types.int({ min: 2, max: 1 }), /lower limit first/],
    [() => types.path({ exist: true } as never), /did you mean 'exists'/],
  ])('case %#', (define, mend) => {
    expect(define).toThrow(DefinitionError);
    expect(define).toThrow(mend);
  });

  test('argv has to be a list of strings', () => {
    expect(() => parserOf().parseArgs('-x' as never)).toThrow(/array of strings/);
    expect(() => parserOf().parseArgs([1] as never)).toThrow(/argv\[0\] must be a string/);
  });
});
