import { describe, expect, test } from '@jest/globals';
import { parserOf, valuesOf } from '../support/parser.js';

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
