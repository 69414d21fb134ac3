// Where features meet: aliases, negations, parents, globals, commands, sources and constraints.
import { inspect } from 'node:util';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { complete } from '../../lib/completion/index.js';
import { ArgumentParserError } from '../../lib/index.js';
import { formatManPage, formatMarkdown } from '../../lib/manual/index.js';
import { recorder } from '../support/parser.js';
import { runs } from './generators.js';
import { buildTool, destOf, inputFor, isPromised, KINDS, SECRET, tools } from './tools.js';

const mixed = ({ source }) => source;

/** The values, or else the kinds of problem. */
async function verdict(parser, { argv, ...options }) {
  try {
    const args = await parser.parseArgsAsync(argv, options);
    return { values: { ...args.getAttrs(), config: undefined }, path: args.getCommandPath() };
  } catch (error) {
    if (!(error instanceof ArgumentParserError)) throw error;
    return { codes: [...new Set(error.problems.map(({ code }) => code))].sort() };
  }
}

/** Runs a property that returns its verdict, and sees that it met both accepted and rejected lines. */
async function holds(property: (tool) => Promise<{ codes?: unknown }>, usual = 300) {
  const counts = { accepted: 0, rejected: 0 };
  await fc.assert(
    fc.asyncProperty(tools, async (tool) => {
      counts[(await property(tool)).codes ? 'rejected' : 'accepted']++;
    }),
    runs(usual),
  );
  expect(Math.min(counts.accepted, counts.rejected)).toBeGreaterThan(usual / 10);
}

test('a value gives the same result and verdict from the line, a variable or a config', () =>
  holds(async (tool) => {
    const { argv, config } = inputFor(tool, () => 'config');
    const parser = buildTool(tool, { files: { 'c.json': JSON.stringify(config) } });
    const typed = await verdict(
      parser,
      inputFor(tool, () => 'line'),
    );
    // In a conflict, a family on the command line would override the environment variables.
    if (tool.destinations.every(({ kind }) => kind !== 'family')) {
      expect(
        await verdict(
          parser,
          inputFor(tool, () => 'env'),
        ),
      ).toEqual(typed);
    }
    expect(await verdict(parser, { argv, config })).toEqual(typed);
    expect(await verdict(parser, { argv: ['--config=c.json', ...argv] })).toEqual(typed);
    return typed;
  }));

test('a config means the same as a default, at home, extended, loaded or among unknown keys', () =>
  holds(async (tool) => {
    const { argv, config } = inputFor(tool, () => 'config');
    const files = {
      '/home/c': JSON.stringify(config),
      '/top/c': '{ "extends": "../home/c" }',
      shared: JSON.stringify({ ...config, theirs: { alpha: 1 } }),
    };
    const plain = await verdict(buildTool(tool), { argv, config });
    for (const options of [
      { default: ['absent', '~/c'] },
      { default: '/top/c', extends: true },
      { default: '/top/c', extends: true, load: async (_path, text) => JSON.parse(text) },
      { default: 'shared', unknownKeys: 'warn' },
    ]) {
      const parser = buildTool(tool, { files, config: options, timing: 'module' });
      expect(await verdict(parser, { argv, env: { HOME: '/home' } })).toEqual(plain);
    }
    return plain;
  }, 150));

test('what a stronger source says of every destination, a weaker one cannot change', () =>
  holds(async (tool) => {
    const parser = buildTool(tool);
    const other = tool.destinations.map((each) => ({ ...each, pick: each.pick && each.pick + 1 }));
    const { config } = inputFor({ ...tool, destinations: other }, () => 'config');
    const input = inputFor(tool, () => 'line');
    const alone = await verdict(parser, input);
    expect(await verdict(parser, { ...input, config })).toEqual(alone);
    return alone;
  }));

test('renaming a flag through an alias changes nothing', () =>
  holds(async (tool) => {
    const before = await verdict(buildTool(tool), inputFor(tool, mixed));
    const renamed = buildTool(tool, { hasOldNames: true });
    for (const usesOldNames of [false, true]) {
      expect(await verdict(renamed, inputFor(tool, mixed, { usesOldNames }))).toEqual(before);
    }
    return before;
  }));

test('making a command lazy, or a module, changes nothing', () =>
  holds(async (tool) => {
    const input = inputFor(tool, mixed);
    const eager = await verdict(buildTool(tool), input);
    for (const timing of ['lazy', 'module'] as const) {
      expect(await verdict(buildTool(tool, { timing }), input)).toEqual(eager);
    }
    return eager;
  }));

test('naming the default command changes nothing', () =>
  holds(async (tool) => {
    const named = await verdict(buildTool(tool), inputFor(tool, mixed));
    for (const timing of ['at once', 'module'] as const) {
      const parser = buildTool(tool, { hasDefaults: true, timing });
      expect(await verdict(parser, inputFor(tool, mixed))).toEqual(named);
      expect(await verdict(parser, inputFor(tool, mixed, { namesCommands: false }))).toEqual(named);
    }
    return named;
  }));

test('each value has the kind that its definition promises', () =>
  holds(async (tool) => {
    const result = await verdict(buildTool(tool, { hasOldNames: true }), inputFor(tool, mixed));
    for (const each of result.values ? tool.destinations : []) {
      const value = result.values[destOf(each)];
      const mayBeAbsent =
        !each.hasDefault && !isPromised(each) && !/switch|pair|count|list|family/.test(each.kind);
      const fits = KINDS[each.kind].fits(value) || (value === undefined && mayBeAbsent);
      expect({ ...each, value, fits }).toMatchObject({ fits: true });
    }
    return result;
  }));

test('unparse spells on a line what any source gave', () =>
  holds(async (tool) => {
    const parser = buildTool(tool, { hasOldNames: true });
    const { argv, ...options } = inputFor(tool, mixed);
    const first = await verdict(parser, { argv, ...options });
    if (first.values) {
      const again = parser.unparse(parser.parseArgs(argv, options));
      expect(await verdict(parser, { argv: again })).toEqual(first);
    }
    return first;
  }));

/** What goes wrong between a user's fingers and a flag with its secret. */
const TYPOS: ((flag: string) => string[])[] = [
  (flag) => [flag, SECRET],
  (flag) => [flag, `-${SECRET}`],
  (flag) => [flag, `--${SECRET}`],
  (flag) => [flag, `@${SECRET}`],
  (flag) => [`${flag}=`, SECRET],
  (flag) => [`${flag}${SECRET}`],
  (flag) => [`${flag}:${SECRET}`],
  (flag) => [`${flag} ${SECRET}`],
  (flag) => [`${flag}x=${SECRET}`],
  (flag) => [`${flag}x`, SECRET],
  (flag) => [`--wrong`, SECRET, flag],
  (flag) => [`${flag.slice(1)}=${SECRET}`],
  (flag) => [`${flag.slice(2)}=${SECRET}`],
  (flag) => [`\u2014${flag.slice(2)}=${SECRET}`],
  (flag) => [`\u2014${flag.slice(2)}`, SECRET],
  (flag) => [`--old-${flag.slice(2)}`, SECRET],
  (flag) => [`--no-${flag.slice(2)}=${SECRET}`],
  (flag) => [flag, 'two', SECRET],
  (flag) => ['--', flag, SECRET],
  () => ['@lines'],
  () => ['--config=broken'],
  () => ['--config=nested'],
];

test('a marked secret occurs in nothing printed, whichever word or file is at fault', async () => {
  let rejected = 0;
  const timings = fc.constantFrom('at once' as const, 'lazy' as const, 'module' as const);
  await fc.assert(
    fc.asyncProperty(
      tools,
      fc.record({ timing: timings, hasDefaults: fc.boolean() }),
      fc.constantFrom('secret' as const, 'pin' as const),
      fc.constantFrom(...TYPOS),
      fc.nat(8),
      async (drawn, style, kind, typo, position) => {
        const [first, ...others] = drawn.destinations;
        const tool = { ...drawn, destinations: [{ ...first!, kind }, ...others] };
        const { name } = first!;
        const files = {
          lines: `--${name} ${SECRET}\n`,
          broken: `{ "${name}": ${SECRET} }`,
          nested: `{ "gamma": { "${name}": "${SECRET}" }, "${name}: ${SECRET}": 1 }`,
        };
        const parser = buildTool(tool, { ...style, files, hasOldNames: true });
        const { argv, ...options } = inputFor(tool, mixed);
        const words = argv.toSpliced(position, 0, ...typo(`--${name}`));
        const printed = recorder();
        try {
          const args = await parser.parseArgsAsync(words, options);
          printed.write(args.getWarnings().join());
          // A word that another argument has taken is that argument's value.
          const open = Object.entries(args.getAttrs()).filter(
            ([dest]) =>
              !tool.destinations.some(
                (each) => destOf(each) === dest && /secret|pin/.test(each.kind),
              ),
          );
          if (!inspect(open).includes(SECRET)) printed.write(`${args} ${inspect(args)}`);
        } catch (error) {
          if (!(error instanceof ArgumentParserError)) throw error;
          rejected++;
          parser.handleError(error, printed);
          printed.write(inspect(error, { depth: 9 }));
        }
        expect(printed.text).not.toContain(SECRET);
      },
    ),
    runs(800),
  );
  expect(rejected).toBeGreaterThan(500);
});

test('help, manuals and completion cope with every tool, and show no secret default', () => {
  fc.assert(
    fc.property(tools, fc.boolean(), (tool, hasDefaults) => {
      const parser = buildTool(tool, { hasOldNames: true, hasDefaults, timing: 'lazy' });
      const { argv } = inputFor(tool, mixed);
      const texts = [parser.formatHelp(), formatMarkdown(parser), formatManPage(parser)];
      expect(texts.join()).not.toContain(SECRET);
      for (const { name } of tool.destinations) expect(texts[1]).toContain(name);
      const offered = complete(parser, [...argv, '--']).candidates;
      expect(offered.filter(({ value }) => !value.startsWith('--'))).toEqual([]);
    }),
    runs(200),
  );
});
