// The random choices behind a tool and its input. Each shrinks towards the plainest one.
import fc from 'fast-check';
import { FAMILIES, KINDS, TEXTS, type KindName } from './kinds.js';

const oneOf = <const Value>(...values: Value[]) => fc.constantFrom(...values);
const oneIn = <const Value>(odds: number, ...values: Value[]) =>
  fc.oneof(
    { withCrossShrink: true },
    { weight: odds - 1, arbitrary: fc.constant(undefined) },
    oneOf(...values),
  );
const pick = fc.noBias(fc.nat(839));

const NAMES = ['color-output', 'format', 'limit', 'tls'];
const ALL_KINDS = Object.keys(KINDS) as KindName[];
const ODD_ARGUMENTS = [
  ...['\u2014anna', '\u2013t', '\u2014tls', '\u2013ct', '\u2013 a', '\u22125', '-t is on'],
  ...['--format x', '--unknown', '-z', '-', '--', '@@a', 'run', '-ct', ' --tls'],
];

/** How arguments are written to an argument file. */
const writing = oneOf('escaped', 'escaped', 'plain', 'single', 'double');

/** One time that the user gives an option. */
const use = fc.record({
  source: oneOf('argv', 'argv', 'argumentFile', 'env', 'configFile', 'configFile', 'configObject'),
  value: pick,
  spelling: pick,
  isNegated: fc.boolean(),
  /** Whether to give it under the innermost subcommand that accepts it. */
  isInner: oneIn(3, true),
  writing,
});

const kinds = fc.oneof(
  oneOf(...ALL_KINDS).map((kind) => [kind, kind] as const),
  oneOf(...ALL_KINDS).map((kind) => [kind, kind] as const),
  oneOf(...FAMILIES).chain((family) => fc.tuple(oneOf(...family), oneOf(...family))),
);

const option = (name: string) =>
  fc.record({
    name: fc.constant(name),
    /** The second is for the subcommand, where it is declared `twice`. */
    kinds,
    place: oneOf('root', 'root', 'global', 'parent', 'twice', 'twice', 'run', 'go'),
    hasDefault: fc.tuple(fc.boolean(), fc.boolean()),
    required: oneIn(12, true),
    hasOwnVariable: oneIn(8, true),
    /** A second flag for the same dest. */
    twin: oneIn(6, 'deprecated', 'opposite'),
    isGrouped: fc.boolean(),
    relation: oneIn(8, 'requires', 'conflicts'),
    uses: fc.oneof(fc.array(use, { maxLength: 2 }), fc.tuple(use)),
  });

const positional = fc.record({
  text: fc.oneof(oneOf(...TEXTS), oneOf(...TEXTS), oneOf(...ODD_ARGUMENTS)),
  isInFile: fc.boolean(),
  isFirst: fc.boolean(),
  writing,
});

export const plans = fc.record({
  options: fc
    .tuple(...NAMES.map((name) => fc.option(option(name), { freq: 2 })))
    .map((options) => options.filter((each) => each !== null)),
  /** `tool`, `tool run` or `tool run go`. */
  depth: oneOf(0, 1, 1, 2),
  isLazy: oneIn(3, true),
  defaultSubcommand: oneIn(4, 'named', 'omitted'),
  group: oneIn(2, 'all', 'all', 'allOrNone', 'atLeastOne', 'exclusive', 'exactlyOne', 'activeWhen'),
  nargs: oneOf('*', '*', '*', '*', '*', '+', '?', '...', 'two'),
  positionals: fc.array(positional, { maxLength: 2 }),
  format: oneOf('shell', 'shell', 'lines'),
  separator: oneOf(' ', ' ', ' ', '\n', '\r\n', ' # note\n', ' \\\n'),
  hasDefaultConfig: fc.boolean(),
  method: oneOf('parseArgs', 'parseArgs', 'parseKnownArgs'),
  /** 0.1.0 has none of these. */
  extra: oneIn(10, 'booleanValues', 'looseFlags', 'withCommand', 'rest'),
});

export type Plan = typeof plans extends fc.Arbitrary<infer Value> ? Value : never;
export type OptionPlan = Plan['options'][number];
export type Use = OptionPlan['uses'][number];
