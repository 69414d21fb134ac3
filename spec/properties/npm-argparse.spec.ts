// Builds generated tools with argsmith and with npm's argparse 3, and compares what the two make of
// generated command lines. docs/migrating.md and docs/rules.md say where they differ on purpose.
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { type Case, DIFFERENCES, outcome } from './argparse/differences.js';
import { FEATURES, featuresOf, PROBLEMS } from './argparse/features.js';
import { withArgparse, withArgsmith } from './argparse/libraries.js';
import { choices, lineFor } from './argparse/lines.js';
import { tools } from './argparse/tools.js';
import { runs } from './generators.js';

const LINES_PER_TOOL = 8;
const lines = fc.noBias(
  fc.array(choices, { minLength: LINES_PER_TOOL, maxLength: LINES_PER_TOOL }),
);

const differs = ({ ours, theirs }: Case) => outcome(ours) !== outcome(theirs);
const isExplained = (each: Case) => Object.values(DIFFERENCES).some((applies) => applies(each));
const isFault = (each: Case) => differs(each) && !isExplained(each);

/** Reports a disagreement, without the arguments that it does not depend on. */
function report(fault: Case, compare: (argv: string[]) => Case): never {
  for (const index of fault.argv.keys()) {
    const shorter = compare(fault.argv.toSpliced(index, 1));
    if (isFault(shorter)) report(shorter, compare);
  }
  const { argv, ours, theirs } = fault;
  throw new Error(
    [
      `command line: ${JSON.stringify(argv)}`,
      `argsmith: ${ours.problems?.[0]?.message ?? outcome(ours)}`,
      `argparse: ${theirs.message ?? outcome(theirs)}`,
    ].join('\n'),
  );
}

test('argsmith and argparse agree on acceptance, values and unknown arguments', () => {
  const counts = new Map<string, number>();
  const countOf = (name: string) => counts.get(name) ?? 0;
  const count = (...names: string[]) => {
    for (const name of new Set(names)) counts.set(name, countOf(name) + 1);
  };

  fc.assert(
    fc.property(tools, fc.boolean(), lines, (tool, keepsUnknown, drawn) => {
      const ours = withArgsmith(tool, keepsUnknown);
      const theirs = withArgparse(tool, keepsUnknown);
      const compare = (argv: string[]) => ({
        tool,
        keepsUnknown,
        argv,
        ours: ours(argv),
        theirs: theirs(argv),
      });
      for (const numbers of drawn) {
        const { argv, features } = lineFor(tool, numbers);
        const each = compare(argv);
        if (isFault(each)) report(each, compare);
        if (differs(each)) count('all', 'explained');
        else if (each.ours.values) count('all', 'accepted', ...features, ...featuresOf(each));
        else count('all', 'rejected', ...each.ours.problems!.map(({ code }) => code));
      }
    }),
    runs(500),
  );

  const share = (name: string) => countOf(name) / countOf('all');
  expect(share('accepted')).toBeGreaterThan(0.35);
  expect(share('rejected')).toBeGreaterThan(0.25);
  expect(share('explained')).toBeLessThan(0.05);
  expect([...FEATURES, ...PROBLEMS].filter((name) => countOf(name) < 5)).toEqual([]);
});
