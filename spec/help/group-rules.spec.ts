import { describe, expect, test } from '@jest/globals';
import { formatMarkdown } from '../../lib/manual/index.js';
import { addAll, parserOf } from '../support/parser.js';

const ON = { action: 'storeTrue' };
const bare = (definitions: unknown[][] = [], options = {}) =>
  parserOf(definitions, { addHelp: false, width: 200, ...options });
const usageOf = (parser) => parser.formatUsage().replace('usage: tool ', '').trimEnd();

describe('the rule of a group', () => {
  const many = Array.from({ length: 30 }, (_, index) => [`--option${index}`]);
  function withPairs(count, options = {}) {
    const parser = bare(many, { width: 80, ...options });
    for (let index = 0; index < count; index++) {
      addAll(parser.addMutuallyExclusiveGroup(), [
        [`--on${index}`, ON],
        [`--off${index}`, ON],
      ]);
    }
    return parser;
  }

  test('stays in a folded usage while that is short, and is then not repeated', () => {
    expect(usageOf(withPairs(1))).toBe('[options] [--on0 | --off0]');
    expect(withPairs(1).formatHelp()).not.toContain('at most one');
  });

  test('is stated in words once usage has folded it', () => {
    expect(usageOf(withPairs(30))).toBe('[options]');
    expect(withPairs(30).formatHelp()).toContain(
      '\n  - give at most one of these: --on29, --off29\n\n  --option0',
    );
  });

  test("is stated in words under the program's own usage, in manuals too", () => {
    const parser = withPairs(1, { usage: 'tool ...' });
    expect(parser.formatHelp()).toContain('give at most one of these: --on0, --off0');
    expect(formatMarkdown(parser)).toContain('- give at most one of these: --on0, --off0');
  });

  test('leaves hidden members out, and is not stated if it then says nothing', () => {
    const helpFor = (required) => {
      const parser = bare([], { usage: 'tool ...' });
      addAll(parser.addMutuallyExclusiveGroup({ required }), [
        ['-a', ON],
        ['-b', { ...ON, hidden: true }],
      ]);
      return parser.formatHelp();
    };
    expect(helpFor(false)).toContain('options:\n  -a\n');
    expect(helpFor(true)).toContain('options:\n  - give exactly one of these: -a\n');
  });

  test('names its members where they stand under several headings', () => {
    const parser = bare([], { usage: 'tool ...' });
    const outer = addAll(parser.addArgumentGroup('outer', { policy: 'atLeastOne' }), [['-a', ON]]);
    addAll(outer.addMutuallyExclusiveGroup({ title: 'inner' }), [
      ['-b', ON],
      ['-c', ON],
    ]);
    expect(parser.formatHelp()).toContain(
      'outer:\n  - at least one of these is required: -a, -b, -c\n',
    );
    expect(parser.formatHelp()).toContain('inner:\n  (give at most one of these)\n\n  -b');
  });

  test('is stated in words where brackets would put a flag after the end of options', () => {
    const parser = bare([['script']]);
    addAll(parser.addMutuallyExclusiveGroup(), [
      ['-x', ON],
      ['rest', { nargs: '...' }],
    ]);
    expect(usageOf(parser)).toBe('[-x] script [rest ...]');
    expect(parser.formatHelp()).toContain('give at most one of these: -x, rest');
  });

  test("is stated for a default subcommand's options, which usage does not have", () => {
    const parser = bare().withSubparsers({ default: 'go' });
    addAll(parser.addSubparsers().addParser('go').addMutuallyExclusiveGroup(), [
      ['-a', ON],
      ['-b', ON],
    ]);
    expect(parser.formatHelp()).toContain('give at most one of these: -a, -b');
  });
});
