// Whatever a release accepted gives the same values now, but for differential/exceptions.ts.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { packageAt, RELEASES } from '../../scripts/releases.js';
import { ROOT } from '../support/processes.js';
import { hasHistory } from './builds.js';
import { compare, describeCase, describeDifference, exceptionFor } from './differential/compare.js';
import { KNOWN_BREAKS } from './differential/known-breaks.js';
import { outcomeOf, show, type Library } from './differential/outcome.js';
import { plans, type Plan } from './differential/plans.js';

const { FUZZ_RUNS = 4000, FUZZ_SEED = 20_240_229, COMPARE_WITH } = process.env;
const runs = { numRuns: Number(FUZZ_RUNS), seed: Number(FUZZ_SEED), includeErrorInReport: true };

const load = (folder: string): Library =>
  createRequire(resolve(folder, 'package.json'))('./dist/index.cjs');

(hasHistory() ? describe : describe.skip)('beside the releases', () => {
  const releases: Record<string, Library> = {};
  beforeAll(() => {
    for (const { version, commit } of RELEASES) releases[version] = load(packageAt(commit));
  });

  test('an accepted input gives the same values', () => {
    const current = load(ROOT);
    const accepted = Object.fromEntries(RELEASES.map(({ version }) => [version, 0]));
    const property = fc.property(plans, (plan) => {
      const { released, differences } = compare(releases, current, plan);
      for (const version in released) if (released[version]!.values) accepted[version]!++;
      const unexplained = differences.find((difference) => !exceptionFor(difference));
      if (unexplained) throw new Error(describeDifference(unexplained));
    });
    fc.assert(property, runs);

    // Rejected inputs compare nothing.
    expect(Math.min(...Object.values(accepted)) / runs.numRuns).toBeGreaterThan(0.4);
  });

  test('0.2.0 would not have passed', () => {
    const missed = new Map(Object.entries(KNOWN_BREAKS));
    const earlier = { '0.1.0': releases['0.1.0'] };
    const property = fc.property(plans, (plan) => {
      const { differences } = compare(earlier, releases['0.2.0'], plan);
      for (const difference of differences.filter((each) => !exceptionFor(each))) {
        for (const [name, isIt] of missed) if (isIt(difference)) missed.delete(name);
      }
      return missed.size > 0;
    });
    fc.check(property, { numRuns: 20_000, seed: 1, endOnFailure: true });

    expect([...missed.keys()]).toEqual([]);
  });
});

// For a refactoring: COMPARE_WITH is a git revision, or the folder of a built package.
if (COMPARE_WITH) {
  test(`values, sources, warnings and errors are exactly those of ${COMPARE_WITH}`, () => {
    const isBuilt = existsSync(resolve(COMPARE_WITH, 'dist'));
    const [other, current] = [load(isBuilt ? COMPARE_WITH : packageAt(COMPARE_WITH)), load(ROOT)];
    const report = (library: Library, plan: Plan) =>
      `${describeCase(plan)}\n${show(outcomeOf(library, plan))}`;
    fc.assert(
      fc.property(plans, (plan) => expect(report(current, plan)).toBe(report(other, plan))),
      runs,
    );
  });
}
