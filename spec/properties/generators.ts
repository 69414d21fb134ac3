import fc from 'fast-check';
import type { ParserOptions } from '../../lib/index.js';
import { addAll, parserOf } from '../support/parser.js';

/** Seeded and quick. FUZZ_RUNS and FUZZ_SEED make a long run of it. */
export const runs = (usual: number) => ({
  numRuns: Number(process.env.FUZZ_RUNS ?? usual),
  seed: Number(process.env.FUZZ_SEED ?? 20_240_229),
});

export const AWKWARD_WORDS = [
  ...[
    '',
    ' ',
    '-',
    '--',
    '---',
    '-a',
    '-ab',
    '-ba',
    '-a=',
    '-b=-',
    '--alpha',
    '--al',
    '--alpha=',
    '--beta=--',
    '--=',
  ],
  ...['-5', '-x y', '--__proto__', 'constructor', '@', '@f', '@@f', 'run', 'r', 'word', '\x1b[2J'],
];

const OPTION_NAMES = [
  ['-a', '--alpha'],
  ['-b', '--beta'],
  ['--alps'],
  ['-c'],
  ['--__proto__'],
  ['-long'],
];

export const nargs = fc.constantFrom<unknown>(
  undefined,
  undefined,
  1,
  2,
  '?',
  '*',
  '+',
  { min: 1, max: 2 },
  { min: 2 },
);
export const sometimes = <Value>(value: Value) =>
  fc.constantFrom(undefined, undefined, undefined, value);

export const flagOptions = fc.record({
  action: fc.constantFrom(
    'storeTrue',
    'storeFalse',
    'count',
    'boolean',
    'storeConst',
    'appendConst',
  ),
  const: fc.constant('CONST'),
  global: sometimes(true),
});

export const valueOptions = (isTextOnly: boolean) =>
  fc
    .record({
      action: fc.constantFrom('store', 'store', 'append', 'extend', 'forward'),
      nargs: fc.oneof({ weight: 12, arbitrary: nargs }, fc.constant('...')),
      type: isTextOnly
        ? fc.constant(undefined)
        : fc.constantFrom(undefined, undefined, undefined, 'int', 'json'),
      delimiter: isTextOnly ? fc.constant(undefined) : sometimes(','),
      const: sometimes('CONST'),
      default: sometimes(true),
      global: sometimes(true),
      allowDashValue: sometimes(true),
      attachedOnly: sometimes(true),
      hidden: sometimes(true),
      negatable: sometimes(true),
    })
    .map((options) => ({
      ...options,
      default:
        options.default && (options.action === 'store' && !options.nargs ? 'DEFAULT' : ['DEFAULT']),
      attachedOnly:
        options.nargs === undefined || options.nargs === '?' ? options.attachedOnly : undefined,
    }));

const level = (isTextOnly: boolean) =>
  fc.record({
    options: fc.uniqueArray(
      fc.tuple(fc.constantFrom(...OPTION_NAMES), fc.oneof(flagOptions, valueOptions(isTextOnly))),
      {
        selector: ([names]) => names,
        maxLength: 4,
      },
    ),
    positionals: fc.array(nargs, { maxLength: 2 }),
    remainder: fc.constantFrom(undefined, undefined, undefined, undefined, '...', '--', 'command'),
    family: fc.option(
      fc.tuple(
        fc.constantFrom('--al.*', '--al*'),
        fc.constantFrom<object>(
          {},
          { nargs: '?', const: 'CONST' },
          { action: 'storeTrue' },
          { global: true },
        ),
      ),
      { nil: undefined, freq: 2 },
    ),
    exclusive: sometimes(true),
  });

/** Descriptions of parsers. With `isTextOnly`, every word reaches the result as it was given. */
export const designs = (isTextOnly = false) =>
  fc.record({
    root: level(isTextOnly),
    commands: fc.option(fc.record({ run: level(isTextOnly), rest: level(isTextOnly) }), {
      nil: undefined,
      freq: 2,
    }),
    subparsers: fc.constantFrom({}, { required: false }, { default: 'run' }),
    hasPlugIns: sometimes(true),
    preferFlags: sometimes(true),
    helpOnError: sometimes(true),
    allowAbbrev: fc.constantFrom(undefined, true, false),
    bundling: sometimes(false),
    booleanValues: sometimes(true),
    looseFlags: sometimes(true),
    fromFilePrefix: isTextOnly ? fc.constant(undefined) : fc.constantFrom(undefined, '@'),
  });

function define(parser, { options, positionals, remainder, family, exclusive }, suffix: string) {
  const group = exclusive ? parser.addMutuallyExclusiveGroup() : parser;
  options.forEach(([names, settings], index) => {
    const dest = names.at(-1).replace(/^-+/, '') + suffix;
    const negatable = settings.negatable && settings.action !== 'forward' && names.at(-1) !== '-c';
    addAll(index < 2 ? group : parser, [[...names, { ...settings, dest, negatable }]]);
  });
  if (family) parser.addArgument(family[0], { ...family[1], dest: `keys${suffix}` });
  positionals.forEach((count, index) =>
    parser.addArgument(`word${index}${suffix}`, { nargs: count }),
  );
  if (remainder) parser.addArgument(`rest${suffix}`, { nargs: remainder });
}

export function build(
  { root, commands, subparsers, hasPlugIns, ...syntax },
  options: ParserOptions = {},
) {
  const parser = parserOf([], {
    ...syntax,
    ...options,
    host: { readFile: () => undefined, ...options.host },
  });
  // A child's command line would leave no room for a subcommand.
  define(
    parser,
    commands && root.remainder === 'command' ? { ...root, remainder: '...' } : root,
    '',
  );
  for (const [name, command] of Object.entries(commands ?? {})) {
    parser
      .addSubparsers({ ...subparsers, dest: 'command' })
      .addParser(name, { group: name }, (child) => define(child, command as never, name));
  }
  if (commands && hasPlugIns) {
    const plugIn = parser
      .addSubparsers()
      .addParser('plug-in', { matches: (name) => name === 'two' });
    plugIn.addArgument('restplug', { nargs: 'command' });
  }
  return parser;
}

const likelyWords = fc.constantFrom(
  ...OPTION_NAMES.flat(),
  'run',
  'rest',
  'one',
  'two',
  '1',
  '2',
  'a,b',
  '--beta=7',
  '--no-alpha',
  '--noBeta',
  'false',
  '--',
  '-c5',
  '-cb',
  '--al.x',
  '--al.y=1',
);

export const lines = fc.array(
  fc.oneof(
    { weight: 6, arbitrary: likelyWords },
    { weight: 3, arbitrary: fc.constantFrom(...AWKWARD_WORDS) },
    fc.string({ maxLength: 4 }),
  ),
  {
    maxLength: 8,
  },
);
