import { describe, expect, test } from '@jest/globals';
import { ArgumentParser, DefinitionError, range, types } from '../../lib/index.js';
import { parserOf } from '../support/parser.js';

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

  test('argv has to be a list of strings', () => {
    expect(() => parserOf().parseArgs('-x' as never)).toThrow(/array of strings/);
    expect(() => parserOf().parseArgs([1] as never)).toThrow(/argv\[0\] must be a string/);
  });
});
