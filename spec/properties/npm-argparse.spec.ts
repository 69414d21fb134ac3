// Against npm's argparse 3, on the grammar that the two share. docs/migrating.md lists the rest.
import { expect, test } from '@jest/globals';
import argparse from 'argparse';
import fc from 'fast-check';
import { parserOf } from '../support/parser.js';
import { runs } from './generators.js';

const NAMES = [['-a', '--alpha'], ['-b', '--beta'], ['-c', '--alps'], ['--gamma']];
const ACTIONS = { store: 'store', append: 'append', storeTrue: 'store_true', count: 'count' };

const option = fc.oneof(
  fc.record({ action: fc.constantFrom('storeTrue', 'count') }),
  fc.record(
    {
      action: fc.constantFrom('store', 'append'),
      nargs: fc.constantFrom(1, 2, '?', '*', '+'),
      type: fc.constant('int'),
    },
    { requiredKeys: ['action'] },
  ),
);
const design = fc.record({
  options: fc.array(option, { minLength: 1, maxLength: NAMES.length }),
  positionals: fc.array(fc.constantFrom(undefined, 2, '?', '*', '+'), { maxLength: 2 }),
});

// argparse deals positionals run by run, so they are kept in one run here: after `--`, or alone.
const plain = fc.constantFrom('1', '-2', 'x', '', '-', 'a b');
const flag = fc.constantFrom(
  ...NAMES.flat(),
  '--al',
  '--alph',
  '--g',
  '--beta=3',
  '-a4',
  '-ab',
  '-ba',
  '--zeta',
  '-z',
);

class Rejected extends Error {}

function theirs({ options, positionals }, argv) {
  const parser = new argparse.ArgumentParser({ prog: 'tool', add_help: false });
  parser.error = () => {
    throw new Rejected();
  };
  options.forEach(({ action, ...rest }, index) => {
    const absent = action === 'count' ? { default: 0 } : action === 'append' ? { default: [] } : {};
    parser.add_argument(...NAMES[index]!, { ...rest, ...absent, action: ACTIONS[action] });
  });
  positionals.forEach((nargs, index) =>
    parser.add_argument(`word${index}`, nargs === undefined ? {} : { nargs }),
  );
  try {
    return { ...parser.parse_args(argv) };
  } catch (error) {
    if (error instanceof Rejected) return 'rejected';
    throw error;
  }
}

function ours({ options, positionals }, argv) {
  const definitions = [
    ...options.map((each, index) => [...NAMES[index]!, each]),
    ...positionals.map((nargs, index) => [`word${index}`, { nargs }]),
  ];
  const result = parserOf(definitions, { addHelp: false }).tryParseArgs(argv);
  if (result.ok) return result.args.getAttrs();
  const lacksCounted = result.error.problems.some(
    ({ code, argument }) =>
      code === 'missing-value' && typeof argument?.getConfig().nargs === 'number',
  );
  return lacksCounted ? 'lacks a counted value' : 'rejected';
}

test.each([
  [
    'options alone',
    design.map((each) => ({ ...each, positionals: [] })),
    fc.array(fc.oneof(flag, plain), { maxLength: 6 }),
  ],
  ['positionals alone', design, fc.array(plain, { maxLength: 5 })],
  [
    'options, then positionals after --',
    design.filter(({ positionals }) => positionals.length > 0),
    fc
      .tuple(
        fc.array(fc.constantFrom('--beta=3', '--alpha=1', '-a', '-b', '-c', '-z'), {
          maxLength: 3,
        }),
        fc.array(fc.oneof(plain, flag), { minLength: 1, maxLength: 4 }),
      )
      .map(([before, after]) => [...before, '--', ...after]),
  ],
])('both give the same answer for %s', (_name, designs, lines) => {
  let accepted = 0;
  fc.assert(
    fc.property(designs, lines, (each, argv) => {
      const answer = ours(each, argv);
      // With a count for nargs, argparse takes a flag as a value.
      fc.pre(answer !== 'lacks a counted value');
      if (answer !== 'rejected') accepted++;
      expect(answer).toEqual(theirs(each, argv));
    }),
    runs(1500),
  );
  expect(accepted).toBeGreaterThan(100);
});
