import { describe, expect, test } from '@jest/globals';
import { complete } from '../../lib/completion/index.js';
import { parserOf, valuesOf, warningsOf } from '../support/parser.js';

const ON = { action: 'storeTrue' };
const offered = (parser, line) => complete(parser, line).candidates.map(({ value }) => value);

describe('booleanValues', () => {
  const parser = parserOf(
    [
      ['-w', '--watch', { action: 'boolean' }],
      ['-b', '--bail', { ...ON, default: true }],
      ['files', { nargs: '*' }],
    ],
    { booleanValues: true },
  );

  test.each([
    ['--watch false --bail true a', { watch: false, bail: true, files: ['a'] }],
    ['--bail=false --watch no', { watch: true, bail: false, files: ['no'] }],
    ['-wb false', { watch: true, bail: false, files: [] }],
    ['-wb=no', { watch: true, bail: false, files: [] }],
    ['--watch true false', { watch: true, bail: true, files: ['false'] }],
    ['--watch -- true', { watch: true, bail: true, files: ['true'] }],
  ])('"%s"', (line, values) => {
    expect([valuesOf(parser, line), warningsOf(parser, line)]).toEqual([values, []]);
    expect(valuesOf(parser, parser.unparse(values))).toEqual(values);
  });

  test('help and completion', () => {
    expect(parser.formatHelp()).toContain('also takes true or false, as in --watch false.');
    expect([
      offered(parser, '--bail f'),
      offered(parser, '--bail=t'),
      complete(parser, '-b ').files,
    ]).toEqual([['false'], ['--bail=true'], true]);
  });
});
