// The schema against the parser: each is asked about the same configs.
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { range, types } from '../../lib/index.js';
import { formatJsonSchema } from '../../lib/manual/index.js';
import { runs } from '../properties/generators.js';
import { buildTool, inputFor, SECRET, tools } from '../properties/tools.js';
import { parserOf, problemsOf } from '../support/parser.js';
import { validatorOf } from './validator.js';

const constants = (action: string, ...values: unknown[]) =>
  values.map((value) => ({ action, const: value }));

/** The types whose every rejection of a value below is one that a schema can express. */
const EXACT_TYPES = [
  {},
  { type: 'int' },
  { type: 'bigint' },
  { type: 'float' },
  { type: Boolean },
  { type: 'duration' },
  { type: 'date' },
  { type: 'uuid' },
  { choices: ['a', 'b'] },
  { choices: ['A', '1', 'true'], ignoreCase: true },
  { type: types.enum({ a: 0, b: 1 }) },
];
/** Here the schema cannot judge a string, or the program's own code decides. */
const LOOSE_TYPES = [
  { type: 'int', choices: range(1, 5) },
  { type: 'int', choices: [1, 2] },
  { type: 'duration', choices: [0, 1000] },
  { type: types.float({ min: 1 }) },
  { type: types.keyValue({ value: 'int' }) },
  { type: 'json' },
  { type: 'ip' },
  { type: 'url' },
  { type: Number },
  { type: (text) => text.length, choices: range(1, 2) },
];
const NARGS = [undefined, undefined, '?', '*', '+', 1, 2, { min: 1, max: 2 }];
const ACTIONS = ['store', 'store', 'append', 'extend', (_previous, value) => value];
/** The arguments that share one dest. */
const FLAGS = [
  [{ action: 'storeTrue' }],
  [{ action: 'storeFalse' }],
  [{ action: 'boolean' }],
  [{ action: 'count' }],
  [{ action: 'storeTrue' }, { action: 'storeFalse' }],
  constants('storeConst', 'a'),
  constants('storeConst', 'a', 2, { k: 1 }),
  constants('appendConst', 'a', 'b'),
  [...constants('storeConst', 'a'), { type: 'int' }],
  [{ type: 'int', deprecated: true }, { type: 'int' }],
];
const FAMILIES = [{}, { type: 'int' }, { nargs: '?' }, { action: 'storeTrue' }];

const WORDS = [
  ...['a', 'B', '', 'yes', 'true', '1', '2', '-7', '0x1F', '1_000', '1.5', '1s', '1h30m', 'k=1'],
  ...['2024-02-29T10:00Z', '123e4567-e89b-12d3-a456-426614174000', '::1', 'https://example.com'],
  ...['a,b', '1,2', 0, 1, 2, 7, -1, 1.5, true, false],
];
const VALUES = [
  ...WORDS,
  ...WORDS.flatMap((word) => [[word], [word, word], [[word, word]]]),
  ...[{ k: 'a' }, { k: true }, { k: null }, { k: [] }, { '': 1 }],
  ...[null, {}, { k: 1 }, [], [[]], [null], [{}], ['a', 'b'], [1, 2, 1], [[1], [2]], [1, [2]]],
];
/** Each setting is tried with one in so many of the values. */
const SHARES = 5;
const NAMES = ['alpha', 'beta-two', 'gamma_ray', 'deep.er.key-one', 'deep.flag', 'run.dry-run'];
const PATHS = [[], ['run'], ['run', 'go']];

const wordTakers = fc
  .record({
    type: fc.constantFrom(...EXACT_TYPES, ...LOOSE_TYPES),
    nargs: fc.constantFrom(...NARGS),
    action: fc.constantFrom(...ACTIONS),
    delimiter: fc.constantFrom(undefined, undefined, ','),
    negatable: fc.constantFrom(false, false, true),
  })
  .map(({ type, ...shape }) => ({
    peers: [{ ...type, ...shape }],
    // How many pieces a string has is left to the parser.
    isExact: EXACT_TYPES.includes(type as never) && !(shape.delimiter && shape.nargs),
  }));
const flags = fc.constantFrom(...FLAGS).map((peers) => ({ peers, isExact: true }));
const families = fc
  .constantFrom(...FAMILIES)
  .map((options) => ({ peers: [options], isExact: true, isFamily: true }));
const settings = fc.tuple(
  ...NAMES.map((name) =>
    fc.record({
      name: fc.constant(name),
      kind: fc.oneof(
        { weight: 4, arbitrary: wordTakers },
        { weight: 2, arbitrary: flags },
        families,
      ),
      depth: fc.nat(2),
      global: fc.boolean(),
      hidden: fc.constantFrom(false, false, true),
      isFromParent: fc.boolean(),
      default: fc.constantFrom(undefined, ...VALUES),
      // Where and how the config says it.
      section: fc.nat(2),
      spelling: fc.nat(6),
      share: fc.nat(SHARES - 1),
      nestsAt: fc.tuple(fc.boolean(), fc.boolean()),
    }),
  ),
);
type Destination = (typeof settings extends fc.Arbitrary<infer All> ? All : never)[number];

const camel = (name: string) => name.replace(/[-_](.)/g, (_, letter) => letter.toUpperCase());

function build(all: Destination[]) {
  const declare = (parser, depth: number, isFromParent: boolean) => {
    for (const each of all) {
      if (each.depth !== depth || each.isFromParent !== isFromParent) continue;
      const { name, global, hidden } = each;
      each.kind.peers.forEach((options, index, peers) => {
        const dest = peers.length > 1 ? camel(name) : undefined;
        const common = { dest, global, hidden, default: each.default };
        parser.addArgument(`--${name}${'isFamily' in each.kind ? '.*' : index || ''}`, {
          ...common,
          ...options,
        });
      });
    }
    return parser;
  };
  const parents = (depth: number) => [declare(parserOf(), depth, true)];
  const program = declare(parserOf([], { parents: parents(0) }), 0, false);
  const run = program.addSubparsers({ required: false }).addParser('run', { parents: parents(1) });
  declare(run, 1, false)
    .addSubparsers({ required: false })
    .addParser('go', { parents: parents(2), aliases: ['g'] }, (go) => void declare(go, 2, false));
  return program;
}

/** The keys down to a setting's value. Some of them the parser does not know. */
function keysFor({ name, global, depth, section, spelling, nestsAt }: Destination) {
  const kebab = name.replace('_', '-');
  const spellings = [camel(name), kebab, name.replaceAll('-', '_'), `--${name}`];
  const key = [...spellings, `no-${kebab}`, `${name}1`, `${name}x`][spelling]!;
  let dots = 0;
  const keys = key.replace(/\./g, () => (nestsAt[dots++] ? ' ' : '.')).split(' ');
  return [...PATHS[global || section === 0 ? section : depth]!, ...keys];
}

const nest = (keys: string[], value: unknown) =>
  keys.reduceRight((inner, key) => ({ [key]: inner }), value) as object;

test('it accepts what the parser accepts, and rejects unknown keys and wrong kinds', () => {
  const counts = { accepted: 0, rejected: 0 };
  fc.assert(
    fc.property(settings, (all) => {
      const parser = build(all);
      const isValid = validatorOf(parser);
      for (const destination of all) {
        const keys = keysFor(destination);
        // A negation takes a yes or a no; that the parser reads one out of a list is not documented.
        const values = keys.some((key) => key.startsWith('no-')) ? WORDS : VALUES;
        for (const value of values.filter((_, index) => index % SHARES === destination.share)) {
          const config = nest(keys, value);
          const isAccepted = problemsOf(parser, 'run go', { config }).length === 0;
          const isJudged = isAccepted || destination.kind.isExact;
          if (isJudged && isValid(config) !== isAccepted) {
            const verdict = isAccepted ? 'accepts' : 'rejects';
            const options = JSON.stringify(destination.kind.peers);
            throw new Error(`only the parser ${verdict} ${JSON.stringify(config)} for ${options}`);
          }
          if (isJudged) counts[isAccepted ? 'accepted' : 'rejected']++;
        }
      }
    }),
    { ...runs(30), endOnFailure: true },
  );
  expect(Math.min(counts.accepted, counts.rejected)).toBeGreaterThan(200);
});

test('it agrees on whole configs of tools with groups, old names, secrets and modules', async () => {
  let accepted = 0;
  await fc.assert(
    fc.asyncProperty(tools, fc.boolean(), async (tool, usesOldNames) => {
      const { argv, config } = inputFor(tool, () => 'config', { usesOldNames });
      const file = { $schema: './schema.json', ...config };
      const files = { 'c.json': JSON.stringify(file) };
      const parser = buildTool(tool, { hasOldNames: true, timing: 'module', files });
      await parser.load();
      const isValid = validatorOf(parser);
      expect(formatJsonSchema(parser)).not.toContain(SECRET);
      expect(isValid({ ...file, run: { ...config.run, stray: 1 } })).toBe(false);
      if (problemsOf(parser, ['--config', 'c.json', ...argv]).length > 0) return;
      accepted++;
      expect(isValid(file)).toBe(true);
    }),
    runs(60),
  );
  expect(accepted).toBeGreaterThan(10);
});
