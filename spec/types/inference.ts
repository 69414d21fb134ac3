// Compiled, not run, by types.e2e.spec.ts: against the built declarations, with each TypeScript.
import {
  type Argument,
  type ArgumentContainer,
  ArgumentParser,
  type Namespace,
  range,
  types,
} from 'argsmith';
import { createApp } from 'argsmith/app';
import { addCompletion, complete } from 'argsmith/completion';
import { de } from 'argsmith/locales';
import { formatMarkdown } from 'argsmith/manual';
import * as valibot from 'valibot';
import { z } from 'zod';

type Same<Left, Right> =
  (<T>() => T extends Left ? 1 : 2) extends <T>() => T extends Right ? 1 : 2 ? true : false;
/** `is<Wanted>()(value)` compiles only if `value` has exactly that type. */
declare function is<Wanted>(): <Actual>(
  value: Actual,
  ...mismatch: Same<Actual, Wanted> extends true ? [] : [Actual]
) => void;

const parser = new ArgumentParser({ messages: de });
const args = parser.parseArgs();
declare const maybeText: string | undefined;
declare const someFlag: boolean;
enum Level {
  Low,
  High,
}

// Options objects
is<string>()(args.get(parser.addArgument('file')));
is<string | undefined>()(args.get(parser.addArgument('-o', '--out')));
is<string | undefined>()(args.get(parser.addArgument('file', { nargs: '?' })));
is<string>()(args.get(parser.addArgument('file', { nargs: '?', default: '-' })));
is<string[]>()(args.get(parser.addArgument('files', { nargs: '*' })));
is<string[]>()(args.get(parser.addArgument('rest', { nargs: '...' })));
is<number[] | undefined>()(
  args.get(parser.addArgument('--at', { type: 'int', nargs: { min: 2, max: 3 } })),
);
is<number[]>()(args.get(parser.addArgument('--at', { type: 'float', nargs: 2, default: [0, 0] })));
is<number>()(args.get(parser.addArgument('-w', '--width', { type: 'int', default: 800 })));
is<number>()(args.get(parser.addArgument('--n', { type: 'duration', required: true })));
is<string | undefined>()(args.get(parser.addArgument('--n', { required: someFlag })));
is<string | undefined>()(args.get(parser.addArgument('--n', { default: maybeText })));
is<string | null>()(args.get(parser.addArgument('--n', { default: null })));
is<string | undefined>()(args.get(parser.addArgument('--n', { nargs: '?', default: 'a' })));
is<string>()(args.get(parser.addArgument('--n', { nargs: '?', const: 'b', default: 'a' })));
is<'a' | 'b' | undefined>()(args.get(parser.addArgument('--c', { choices: ['a', 'b'] })));
is<1 | 2>()(args.get(parser.addArgument('--c', { type: 'int', choices: [1, 2], default: 1 })));
is<number | undefined>()(
  args.get(parser.addArgument('--c', { type: 'int', choices: range(1, 5) })),
);
is<string | undefined>()(args.get(parser.addArgument('--c', { choices: new Set<string>() })));
is<string[] | undefined>()(args.get(parser.addArgument('--d', { delimiter: ',' })));

// Actions
is<boolean>()(args.get(parser.addArgument('-v', { action: 'storeTrue' })));
is<boolean | undefined>()(args.get(parser.addArgument('--color', { action: 'boolean' })));
is<boolean>()(args.get(parser.addArgument('--color', { action: 'boolean', default: true })));
is<number>()(args.get(parser.addArgument('-v', { action: 'count' })));
is<'fast' | 'slow'>()(
  args.get(parser.addArgument('--fast', { action: 'storeConst', const: 'fast', default: 'slow' })),
);
is<1[]>()(args.get(parser.addArgument('-1', { action: 'appendConst', const: 1 })));
is<string[]>()(args.get(parser.addArgument('--tag', { action: 'append', default: ['a'] })));
is<number[]>()(
  args.get(parser.addArgument('--tag', { action: 'append', type: 'int', delimiter: ',' })),
);
is<string[][]>()(args.get(parser.addArgument('--pair', { action: 'append', nargs: 2 })));
is<Date[]>()(args.get(parser.addArgument('--on', { action: 'extend', nargs: '+', type: 'date' })));
is<string | undefined>()(
  args.get(parser.addArgument('--config', { action: 'config', type: (text) => ({ text }) })),
);
is<number>()(
  args.get(
    parser.addArgument('--add', { type: 'int', default: 0, action: (sum, value) => sum + value }),
  ),
);
is<number | undefined>()(
  args.get(
    parser.addArgument('-x', { nargs: 0, action: (count: number | undefined) => (count ?? 1) * 2 }),
  ),
);
is<string[]>()(
  args.get(
    parser.addArgument('--p', {
      default: [] as string[],
      action: (list, value) => [value, ...list],
    }),
  ),
);

// Types and transforms
is<bigint | undefined>()(args.get(parser.addArgument('--b', { type: 'bigint' })));
is<URL | undefined>()(args.get(parser.addArgument('--u', { type: 'url' })));
is<unknown>()(args.get(parser.addArgument('--j', { type: 'json', default: {} })));
is<number>()(args.get(parser.addArgument('--l', { type: (text) => text.length, default: 0 })));
is<number | undefined>()(args.get(parser.addArgument('--l', { type: Number })));
is<RegExp | undefined>()(
  args.get(parser.addArgument('--r', { type: { convert: (text) => new RegExp(text) } })),
);
is<Level>()(args.get(parser.addArgument('--e', { type: types.enum(Level), default: Level.Low })));
is<[key: string, value: number | undefined][]>()(
  args.get(parser.addArgument('-D', { action: 'append', type: types.keyValue({ value: 'int' }) })),
);
is<string>()(args.get(parser.addArgument('path', { type: types.path({ exists: true }) })));
is<number>()(args.get(parser.addArgument('--z', { type: z.coerce.number(), default: 1 })));
is<'a' | 'b' | undefined>()(
  args.get(parser.addArgument('--v', { type: valibot.picklist(['a', 'b']) })),
);
is<Set<string>>()(
  args.get(parser.addArgument('--s', { action: 'append', transform: (tags) => new Set(tags) })),
);
is<Set<number>>()(
  args.get(
    parser.addArgument('--s', {
      nargs: '+',
      type: (text) => text.length,
      transform: (all) => new Set(all),
      default: new Set<number>(),
    }),
  ),
);

// Chained setters
is<'cover' | 'contain' | undefined>()(
  args.get(parser.addArgument('--fit').choices('cover', 'contain').help('how')),
);
is<'a' | 'b'>()(args.get(parser.addArgument('--c').choices(['a', 'b']).setDefault('a')));
is<'only' | undefined>()(args.get(parser.addArgument('--c').choices('only')));
is<number>()(args.get(parser.addArgument('--n').type('int').choices(range(1, 9)).required()));
is<number | undefined>()(args.get(parser.addArgument('--n').type('int').required(false)));
is<number[]>()(args.get(parser.addArgument('--n').action('append').type('float').env('N')));
is<boolean>()(args.get(parser.addArgument('-v').action('storeTrue')));
is<string[]>()(args.get(parser.addArgument('files').nargs('+').metavar('FILE')));
is<7 | undefined>()(args.get(parser.addArgument('-7').action('storeConst').setConst(7)));
is<Set<string> | undefined>()(
  args.get(
    parser
      .addArgument('--s')
      .delimiter(',')
      .transform((all) => new Set(all)),
  ),
);
is<number | undefined>()(args.get(parser.addArgument('--z').type(z.coerce.number())));
is<number | undefined>()(
  args.get(
    parser
      .addArgument('--s')
      .type('int')
      .action((sum: number | undefined, value) => (sum ?? 0) + value),
  ),
);
is<number>()(args.get(parser.addArgument('--n', { type: 'int' }).setDefault(3)));
export const annotated: Argument<number> = parser.addArgument('--n', { type: 'int', default: 1 });

// Groups
is<number | undefined>()(
  args.get(parser.addArgumentGroup('g').addArgument('--n', { type: 'int' })),
);
is<string>()(args.get(parser.addArgumentGroup('g', { policy: 'all' }).addArgument('--n')));
is<string | undefined>()(
  args.get(
    parser.addArgumentGroup('g', { activeWhen: () => true }).addArgument('--n', { required: true }),
  ),
);
is<boolean>()(
  args.get(parser.addMutuallyExclusiveGroup().addArgument('-a', { action: 'storeTrue' })),
);
const addName = (container: ArgumentContainer) => container.addArgument('--name', { default: 'x' });
is<string>()(args.get(addName(parser)));
addName(parser.addArgumentGroup('g'));

// withArgument
is<unknown>()(args.anything);
const chain = new ArgumentParser()
  .withArgument('-n', '--dry-run', { action: 'storeTrue' })
  .withArgument('-x', '-long', { type: 'int' })
  .withArgument('-y')
  .withArgument('input-file')
  .withArgument('--out', { dest: 'target', default: 'dist' })
  .withArgument('--fast', { dest: 'mode', action: 'storeConst', const: 'fast' })
  .withArgument('--slow', { dest: 'mode', action: 'storeConst', const: 'slow' })
  .withArgument('--color', { action: 'forward' })
  .description('keeps the type')
  .validate((values) => values.dryRun && values.target.trim());
const [typed, rest] = chain.parseKnownArgsOrFail();
is<string[]>()(rest);
is<boolean>()(typed.dryRun);
is<number | undefined>()(typed.long);
is<string | undefined>()(typed.y);
is<string>()(typed.inputFile);
is<string>()(typed.get('target'));
is<boolean>()(typed.getAttrs().dryRun);
is<'fast' | 'slow' | undefined>()(typed.mode);
const result = chain.tryParseArgs();
if (result.ok) is<boolean>()(result.args.dryRun);
export const loose: [ArgumentParser, Namespace] = [chain, typed];
chain.unparse(typed);
chain.unparse({ dryRun: true, command: 'run' });
new ArgumentParser({ parents: [chain] });
complete(addCompletion(chain), formatMarkdown(chain));

// Commands and applications
const commands = parser.addSubparsers();
const eager = commands.addParser('a').withArgument('--n', { type: 'int', default: 1 });
const lazy = commands.addParser('b', {}, (command) => command.withArgument('name'));
const untyped = commands.addParser('c', {}, (command) => command.addArgument('name'));
createApp(parser)
  .on(eager, ({ args }) => is<number>()(args.n))
  .on(lazy, { execute: ({ args }) => is<string>()(args.name) })
  .on(untyped, ({ args }) => is<unknown>()(args.name));

const below = chain
  .addSubparsers()
  .addParser('d')
  .withArgument('--deep', { type: 'int', required: true });
createApp(chain).on(below, ({ args }) =>
  is<[boolean, number]>()([args.dryRun, args.deep] as [typeof args.dryRun, typeof args.deep]),
);

// A program that emits declarations can export any of these.
export const exported = [
  parser.addArgument('--n', { type: 'int' }),
  parser.addArgument('--c').choices('a', 'b').required(),
  parser.addArgumentGroup('g'),
  parser.addMutuallyExclusiveGroup(),
  types.keyValue(),
  range(1, 2),
  { chain, typed, result, commands, app: createApp(parser) },
] as const;

// @ts-expect-error: not an argument
is<unknown>()(typed.dryrun);
// @ts-expect-error: a forwarded option stores nothing
is<unknown>()(typed.color);
// @ts-expect-error: the default is not a number
parser.addArgument('--n').type('int').setDefault('3');
// @ts-expect-error: the default is not a choice
parser.addArgument('--c', { choices: ['a', 'b'], default: 'c' });
// @ts-expect-error: the default is not a list
parser.addArgument('--c', { action: 'append', default: 'c' });
// @ts-expect-error: the default is not what the transform gives
parser.addArgument('--c', { transform: (text) => text.length, default: 'c' });
// @ts-expect-error: the default is not what the function gives
parser.addArgument('--c', { type: (text) => text.length, default: 'c' });
// @ts-expect-error: numbers need a type
parser.addArgument('--c', { choices: [1, 2] });
// @ts-expect-error: the parser's default is not a boolean
chain.setDefaults({ dryRun: 'yes' });
// @ts-expect-error: nor is this one
chain.setDefault('dryRun', 'yes');
// @ts-expect-error: a replacement has to give the same type
new ArgumentParser({ converters: { int: (text) => text } });
// @ts-expect-error: `is` itself can fail
is<string>()(maybeText);
