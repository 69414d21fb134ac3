import { describe, expect, test } from '@jest/globals';
import { errorOf, parserOf, valuesOf } from '../support/parser.js';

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

  test('a subcommand that is defined lazily can be a parent', () => {
    const build = parserOf()
      .addSubparsers()
      .addParser('build', {}, (it) => it.withArgument('--out'));
    expect(valuesOf(parserOf([], { parents: [build as never] }), '--out a')).toEqual({ out: 'a' });
  });
});
