// A line that leaves out the default subcommand's name means the same as the line that has it.
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { ArgumentParserError } from '../../lib/index.js';
import { addAll, parserOf } from '../support/parser.js';
import { flagOptions, nargs, runs, sometimes, valueOptions } from './generators.js';

const familyOptions = fc.constantFrom<object>(
  {},
  { type: 'int' },
  { nargs: '?', const: 'CONST' },
  { action: 'storeTrue' },
  { action: 'forward' },
);
const anyOptions = fc.oneof(
  flagOptions,
  valueOptions(false),
  fc.constant({ nargs: '?', const: 'CONST' }),
  fc.constant({ secret: true }),
);

/** Some of these flags, each with options of any kind that it can have. */
const someOf = (...flags: string[]) =>
  fc
    .tuple(
      ...flags.map((flag) =>
        fc.option(fc.tuple(fc.constant(flag), flag.endsWith('*') ? familyOptions : anyOptions), {
          freq: 4,
        }),
      ),
    )
    .map((all) => all.filter((each) => each !== null));

const tools = fc.record({
  globals: someOf('-c', '-m', '--db.*', '--level', '--set*'),
  middle: fc.option(someOf('-x', '--db.auth.*'), { freq: 2 }),
  own: someOf('-w', '-o', '--db.password', '--db.auth.key', '--db.pool.*', '--setup'),
  positionals: fc.array(nargs, { maxLength: 2 }),
  remainder: fc.constantFrom(undefined, undefined, '...', '--', 'command'),
  ownPreferFlags: sometimes(true),
  isLazy: fc.boolean(),
  syntax: fc.record({
    preferFlags: fc.boolean(),
    allowAbbrev: fc.constantFrom(undefined, true, false),
    booleanValues: sometimes(true),
    looseFlags: sometimes(true),
  }),
});

const lines = fc.array(
  fc.constantFrom(
    ...['-c', '-m', '-w', '-cw', '-cm', '-cmw', '-co', '-cx', '-c=w', '-wc', '--level', '--lev=1'],
    ...['--db.password', '--db.password=1', '--db.pass=1', '--db.auth.key=1', '--db.auth.a=1'],
    ...['--db.pool.size=1', '--db.a=1', '--db.a', '--db', '--setup', '--setup=1', '--setA=1'],
    ...['--no-setup', '--db.password 1', '1', '2', 'false', '--'],
  ),
  { maxLength: 4 },
);

function build({ globals, middle, own, ...tool }, file: string) {
  const declare = (parser, flags, global: boolean) =>
    addAll(
      parser,
      flags.map(([flag, options]) => {
        const negatable = options.negatable && options.action !== 'forward' && flag.length > 2;
        return [flag, { ...options, dest: flag, negatable, global }];
      }),
    );
  const addDefault = (parser, name, options, define) => {
    const commands = parser.addSubparsers({ default: name });
    commands.addParser('stop');
    if (tool.isLazy) commands.addParser(name, options, define);
    else define(commands.addParser(name, options));
  };
  const addServe = (parser) =>
    addDefault(parser, 'serve', tool.ownPreferFlags ? { preferFlags: true } : {}, (serve) => {
      declare(serve, own, false);
      tool.positionals.forEach((nargs, index) => serve.addArgument(`word${index}`, { nargs }));
      if (tool.remainder) serve.addArgument('rest', { nargs: tool.remainder });
    });

  const host = { readFile: () => file };
  const parser = parserOf([['--portal']], { ...tool.syntax, fromFilePrefix: '@', host });
  declare(parser, globals, true);
  if (middle) addDefault(parser, 'web', {}, (web) => addServe(declare(web, middle, true)));
  else addServe(parser);
  return parser;
}

function outcome(parser, argv: string[], isKnown: boolean) {
  try {
    const args = isKnown ? parser.parseKnownArgs(argv)[0] : parser.parseArgs(argv);
    return { shown: String(args), values: args.getAttrs(), unknown: args.getUnknown() };
  } catch (error) {
    if (!(error instanceof ArgumentParserError)) throw error;
    return 'rejected';
  }
}

test('the line with the name and the line without it agree', () => {
  const counts = { accepted: 0, rejected: 0 };
  const ways = fc.record({
    isKnown: fc.boolean(),
    isInFile: fc.boolean(),
    hasPortal: fc.boolean(),
  });
  fc.assert(
    fc.property(tools, lines, ways, (tool, drawn, { isKnown, isInFile, hasPortal }) => {
      // An option and its value on one line of a file are looked up only one default subcommand deep.
      const words = tool.middle ? drawn.flatMap((word) => word.split(' ')) : drawn;
      const parser = build(tool, words.join('\n'));
      const before = hasPortal ? ['--portal=a'] : [];
      const after = isInFile ? ['@f'] : words;
      const names = tool.middle ? ['web', 'serve'] : ['serve'];
      const named = outcome(parser, [...before, ...names, ...after], isKnown);
      expect(outcome(parser, [...before, ...after], isKnown)).toEqual(named);
      counts[named === 'rejected' ? 'rejected' : 'accepted']++;
    }),
    runs(1200),
  );
  expect(Math.min(counts.accepted, counts.rejected)).toBeGreaterThan(200);
});
