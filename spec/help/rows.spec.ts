import { describe, expect, test } from '@jest/globals';
import { types } from '../../lib/index.js';
import { addAll, parserOf } from '../support/parser.js';

const bare = (definitions: unknown[][] = [], options = {}) =>
  parserOf(definitions, { addHelp: false, width: 200, ...options });
/** The lines under the last heading, with single spaces. */
const rowsOf = (parser) =>
  parser
    .formatHelp()
    .split(':\n')
    .at(-1)
    .trim()
    .split('\n')
    .map((line) => line.trim().replace(/ +/g, ' '));

describe("an option's row", () => {
  test.each([
    [{ nargs: 6 }, '--x X X X X X X'],
    [{ nargs: 7 }, '--x X ... (expected 7 values)'],
    [{ nargs: { min: 7 } }, '--x X ... (expected at least 7 values)'],
    [
      { nargs: { min: 6, max: 9 } },
      '--x X X X X X X [X ...] (expected at least 6 values, expected at most 9 values)',
    ],
    [{ choices: ['a', 'b'] }, '--x {a,b}'],
    [{ choices: ['a', 'b'], metavar: 'M' }, '--x M (choices: a, b)'],
    [{ choices: ['development', 'staging', 'production'] }, '--x {development,staging,production}'],
    [
      { choices: ['development', 'staging2', 'production'] },
      '--x X (choices: development, staging2, production)',
    ],
  ])('with %j is %s', (options, row) => {
    expect(rowsOf(bare([['--x', options]]))).toEqual([row]);
  });

  test.each([
    [{ min: 1, max: 8 }, '1 to 8'],
    [{ min: 0 }, 'at least 0'],
    [{ max: 8 }, 'at most 8'],
  ])('notes the limits %j as %s', (bounds, note) => {
    expect(rowsOf(bare([['--x', { type: types.int(bounds) }]]))).toEqual([`--x X (${note})`]);
  });

  test.each([
    [{}, '-c[C]'],
    [{ bundling: false }, '-c[=C]'],
  ])("with %j writes a short flag's attached value as %s", (options, row) => {
    expect(rowsOf(bare([['-c', { nargs: '?', attachedOnly: true }]], options))).toEqual([row]);
  });

  test.each([
    [{}, '--dry-run, --dryRun, --pretend'],
    [{ looseFlags: true }, '--dry-run, --pretend'],
  ])('with %j lists the flags %s', (options, row) => {
    const definition = ['--dry-run', '--dryRun', '--pretend', { action: 'storeTrue' }];
    expect(rowsOf(bare([definition], options))).toEqual([row]);
  });

  test("has only a global option's negation where a subcommand has taken its flag", () => {
    const parser = bare([['--color', { action: 'boolean', global: true }]]);
    const go = addAll(parser.addSubparsers().addParser('go'), [['--color', { dest: 'paint' }]]);
    expect(rowsOf(go)).toEqual(['--no-color']);
  });
});

test("a group's positionals are listed before its options", () => {
  const parser = bare();
  addAll(parser.addArgumentGroup('input'), [['--format'], ['file'], ['--limit'], ['more']]);
  expect(rowsOf(parser)).toEqual(['file', 'more', '--format FORMAT', '--limit LIMIT']);
});
