import { describe, expect, test } from '@jest/globals';
import { ArgumentParser, DefinitionError, range, types } from '../../lib/index.js';
import { parserOf, valuesOf } from '../support/parser.js';

describe('a faulty definition names its fix', () => {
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
    [[['']], /cannot name an argument/],
    [[['--']], /cannot name an argument/],
    [[[5, {}]], /cannot name an argument/],
    [[['---']], /add a 'dest'/],
    [[['--x', { nargs: -1 }]], /'nargs' must be/],
    [[['--x', { nargs: { min: 0.5 } }]], /'nargs' must be/],
    [[['--x', { nargs: { min: 1, mx: 2 } }]], /did you mean 'max'/],
    [[['--x', { prompt: { secert: true } }]], /did you mean 'secret'/],
    [[['--x', { action: 'config', nargs: '+' }]], /one file at a time/],
    [[['--x', { action: 'config', delimiter: ',' }]], /one file at a time/],
    [[['--x', { delimiter: '' }]], /'delimiter' cannot be empty/],
    [[['--x', { env: true }]], /set 'envPrefix'/],
    [[['--x', { version: '1' }]], /'version' is for the action 'version'/],
  ])('%j', (definitions, fix) => {
    const use = () => parserOf(definitions).parseArgs([]);
    expect(use).toThrow(DefinitionError);
    expect(use).toThrow(fix);
  });

  test.each([
    [() => new ArgumentParser({ descripton: '' } as never), /did you mean 'description'/],
    [() => new ArgumentParser({ fromFileFormat: 'line' as never }), /did you mean 'lines'/],
    [() => new ArgumentParser({ messages: { usge: '' } as never }), /did you mean 'usage'/],
    [() => new ArgumentParser({ skip: -1 }), /count of words/],
    [() => new ArgumentParser({ prefixChars: '' }), /'prefixChars' cannot be empty/],
    [() => new ArgumentParser({ width: 0 }), /'width' must be 1 or more/],
    [() => new ArgumentParser({ examples: [{ help: 'x' } as never] }), /needs a 'line'/],
    [() => new ArgumentParser({ host: { stdot: {} } as never }), /did you mean 'stdout'/],
    [() => new ArgumentParser({ converters: { flaot: Number } as never }), /did you mean 'float'/],
    [() => parserOf([], { addHelp: ['help'] }).parseArgs([]), /must list flags, such as '-h'/],
    [
      () =>
        parserOf()
          .addArgument('-x')
          .help(5 as never),
      /'help' must be of type string/,
    ],
    [() => parserOf().addArgumentGroup('g', { polcy: 'all' } as never), /did you mean 'policy'/],
    [
      () => parserOf().addMutuallyExclusiveGroup({ requird: true } as never),
      /did you mean 'required'/,
    ],
    [() => parserOf().addSubparsers({ requird: true } as never), /did you mean 'required'/],
    [
      () =>
        parserOf()
          .addSubparsers()
          .addParser('a', { alias: [] } as never),
      /did you mean 'aliases'/,
    ],
    [() => parserOf().addSubparsers().addParser(''), /cannot name a command/],
    [() => parserOf([['rest', { nargs: '...' }], ['file']]), /declare it last/],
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
  ])('case %#', (define, fix) => {
    expect(define).toThrow(DefinitionError);
    expect(define).toThrow(fix);
  });

  test('a setter cannot give the rest of the line to a positional that is not the last', () => {
    const parser = parserOf([['rest'], ['file']]);
    parser.getArguments()[0]!.nargs('...');
    expect(() => parser.parseArgs([])).toThrow('file: rest takes the rest of the line');
  });

  test('argv has to be a list of strings', () => {
    expect(() => parserOf().parseArgs('-x' as never)).toThrow(/array of strings/);
    expect(() => parserOf().parseArgs([1] as never)).toThrow(/argv\[0\] must be a string/);
  });
});

describe('what only looks like a mistake is accepted', () => {
  test.each([
    [[['--file'], ['file']], 'a', { file: 'a' }],
    [[['--exec', { nargs: '...' }], ['file']], 'a --exec b -c', { file: 'a', exec: ['b', '-c'] }],
    [
      [
        ['file', { action: 'append' }],
        ['file', { action: 'append' }],
      ],
      'a b',
      { file: ['a', 'b'] },
    ],
  ])('%j', (definitions, line, values) => {
    expect(valuesOf(parserOf(definitions), line)).toEqual(values);
  });

  test('addSubparsers without any subcommand requires none', () => {
    const parser = parserOf([['-x']]);
    parser.addSubparsers();
    expect(valuesOf(parser, '-x 1')).toEqual({ x: '1' });
  });

  test("a group's function may declare nothing", () => {
    const parser = parserOf([['-x']]).withArgumentGroup('later', () => undefined);
    expect(valuesOf(parser, '-x 1')).toEqual({ x: '1' });
  });
});
