import { describe, expect, test } from '@jest/globals';
import { addAll, parserOf } from '../support/parser.js';

const ON = { action: 'storeTrue' };
const MAYBE = { nargs: '?' };
const REQUIRED = { required: true };
const bare = (definitions: unknown[][] = [], options = {}) =>
  parserOf(definitions, { addHelp: false, width: 200, ...options });
const usageOf = (parser) => parser.formatUsage().replace('usage: ', '').trimEnd();
const addGo = (parser, options = {}) => parser.addSubparsers().addParser('go', options);

describe("a subcommand's usage", () => {
  test.each([
    ['tool go', [['a', MAYBE], ['b', MAYBE], ['--free']]],
    ['tool [a] b go', [['a', MAYBE], ['b'], ['c', MAYBE]]],
    ['tool go', [['rest', { nargs: '--' }]]],
    ['tool go -- rest ...', [['rest', { nargs: '--', ...REQUIRED }]]],
  ])('is %s if its parent has %j', (usage, definitions) => {
    expect(usageOf(addGo(bare(definitions)))).toBe(usage);
  });

  test.each([
    ['tool go --key KEY', ['--key', REQUIRED]],
    ['tool --key KEY go [--key KEY]', ['--key']],
    ['tool --key KEY go --key KEY', ['--key', { ...REQUIRED, type: 'int' }]],
    ['tool --key KEY go --id KEY', ['--id', { ...REQUIRED, dest: 'key' }]],
  ])('is %s if its parent requires --key and it has %j', (usage, definition) => {
    expect(usageOf(addAll(addGo(bare([['--key', REQUIRED]])), [definition]))).toBe(usage);
  });

  describe("has its parent's required group", () => {
    const flags = [
      ['-a', ON],
      ['-b', ON],
    ];
    const withGroup = () => {
      const parser = bare();
      addAll(parser.addMutuallyExclusiveGroup(REQUIRED), flags);
      return parser;
    };

    test('once, if both got it from `parents`', () => {
      const parents = [withGroup()];
      expect(usageOf(addGo(bare([], { parents }), { parents }))).toBe('tool go (-a | -b)');
    });

    test('before its name, if its own flags of the same names are optional', () => {
      expect(usageOf(addAll(addGo(withGroup()), flags))).toBe('tool (-a | -b) go [-a] [-b]');
    });
  });

  test('starts with its own `prog`, if it has one', () => {
    const go = addGo(bare([['host']]), { prog: 'tool-go' });
    expect(usageOf(go)).toBe('tool-go');
    expect(usageOf(go.addSubparsers().addParser('far'))).toBe('tool-go far');
  });

  test("has its parent's optional positionals too if it is a hidden default", () => {
    const parser = bare([['host', MAYBE], ['--free']]).withSubparsers({ default: 'go' });
    const go = addAll(addGo(parser, { hidden: true }), [['file']]);
    expect(usageOf(go)).toBe('tool [host] file');
  });
});

describe('a default subcommand with subcommands of its own', () => {
  test.each([
    ['tool ({go} ... | {far} ...)', {}, []],
    ['tool [{go} ...]', { required: false }, []],
    ['tool [{go} ...]', { default: 'far' }, [['--free']]],
    ['tool ({go} ... | place)', { default: 'far' }, [['place']]],
  ])('gives %s with %j and the arguments %j', (usage, options, definitions) => {
    const parser = bare().withSubparsers({ default: 'go' });
    addAll(addGo(parser).addSubparsers(options).addParser('far'), definitions);
    expect(usageOf(parser)).toBe(usage);
  });
});
