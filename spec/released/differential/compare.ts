// Finds where a build departs from the releases, and which exception allows that.
import { EXCEPTIONS } from './exceptions.js';
import { inputOf, type Given, type Input } from './input.js';
import { outcomeOf, show, type Library, type Outcome } from './outcome.js';
import type { Plan } from './plans.js';
import { declarationsOf, destOf } from './tool.js';

/** One value that changed since a release, or the rejection of an input that it accepted. */
export interface Difference {
  version: string;
  /** A rejection has none. */
  dest?: string;
  before?: unknown;
  now?: unknown;
  error?: Outcome['error'];
  plan: Plan;
  input: Input;
  given: Given[];
}

function changes(before: Outcome['values'], { values, error }: Outcome) {
  if (!before) return [];
  if (!values) return [{ error }];
  return Object.keys({ ...before, ...values })
    .map((dest) => ({ dest, before: before[dest], now: values[dest] }))
    .filter(({ before, now }) => show(before) !== show(now));
}

export function compare(releases: Record<string, Library>, library: Library, plan: Plan) {
  const current = outcomeOf(library, plan);
  const released = Object.fromEntries(
    Object.entries(releases).map(([version, release]) => [version, outcomeOf(release, plan)]),
  );
  const differences = Object.entries(released).flatMap(([version, { values }]) =>
    changes(values, current).map((change): Difference => ({
      version,
      ...change,
      plan,
      ...inputOf(plan),
    })),
  );
  return { released, differences };
}

export function exceptionFor(difference: Difference) {
  const { version, error, plan } = difference;
  // A rejection may be due to any of the options that its message names.
  const named = plan.options.filter(({ name }) => error?.message.includes(name));
  const readings = [
    difference,
    ...named.map((option) => ({ ...difference, dest: destOf(option) })),
  ];
  return EXCEPTIONS.find(
    ({ versions, covers }) => versions.includes(version) && readings.some(covers),
  );
}

/** The tool and its input, for a person to read. */
export function describeCase(plan: Plan) {
  const { method, format, isLazy, defaultSubcommand, extra } = plan;
  return [
    show({ method, format, isLazy, defaultSubcommand, extra }),
    ...declarationsOf(plan).map(show),
    show(inputOf(plan).input),
  ].join('\n');
}

export function describeDifference({ version, dest, before, now, error, plan }: Difference) {
  const change = error
    ? `${version} accepted this; now: ${error.message}`
    : `${dest} was ${show(before)} in ${version}, and is now ${show(now)}`;
  return `${change}\n${describeCase(plan)}`;
}
