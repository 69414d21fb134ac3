// The `addArgument` style: typed handlers, and options that come from a table or a helper.
import { type ArgumentConfig, ArgumentParser, type Infer, type Namespace } from 'argsmith';
import { describeParser, lintParser } from 'argsmith/inspect';
import type { Same } from './exact.js';

const parser = new ArgumentParser<{ func: (args: Namespace) => void }>();
const copy = parser.addSubparsers().addParser('copy');
const files = copy.addArgument('files', { nargs: '+' });
const keys = { files, mode: copy.addArgument('--mode', { choices: ['fast', 'safe'] }) };
const pair = [files, keys.mode] as const;
const args = parser.parseArgs();

export const values = args.get(keys);
export const items = args.get(pair);
true satisfies Same<Infer<typeof keys>, { files: string[]; mode: 'fast' | 'safe' | undefined }>;
true satisfies Same<Infer<typeof keys>, typeof values>;
true satisfies Same<Infer<typeof pair>, typeof items>;
true satisfies Same<Infer<typeof files>, string[]>;
true satisfies Same<Infer<{ files: string }>, never>;

const run = ({ files }: Infer<typeof keys>) => console.log(files.join());
copy.setDefaults({ func: (given) => run(given.get(keys)) });
args.func(args);

export const child = args.get(parser.addArgument('child', { nargs: 'command', choices: ['npm'] }));
true satisfies Same<typeof child, ['npm', ...string[]]>;

declare const config: ArgumentConfig;
declare const flags: string[];
export const general = [
  args.get(parser.addArgument('-a', config)),
  args.get(parser.addArgument(...flags, config)),
  args.get(parser.addArgument('-b', { ...config, help: 'more', type: 'int' })),
  args.get(parser.addArgument('-c', config as Omit<ArgumentConfig, 'dest'>)),
  args.get(parser.addArgumentGroup('more', 'a description').addArgument('-d', config)),
  args.get(parser.addMutuallyExclusiveGroup().addArgument('-e', config)),
] as const;
true satisfies Same<
  typeof general,
  readonly [unknown, unknown, unknown, unknown, unknown, unknown]
>;
export const withOptional = (options?: ArgumentConfig) => parser.addArgument('-f', options ?? {});
export const chained = new ArgumentParser()
  .withArgument('-g', { ...config, dest: 'g' })
  .parseArgs().g;
true satisfies Same<typeof chained, unknown>;

// @ts-expect-error Options that are written out are still checked against each other.
parser.addArgument('-h', { type: 'int', default: '5', transform: (value: number) => value });
// @ts-expect-error The same holds for a misspelt option.
parser.addArgument('-i', { hlep: 'text', transform: (value) => value });
// @ts-expect-error A general option beside a wrong one is not let through.
parser.addArgument('-j', { ...config, nargs: 'many' });

describeParser(parser).commands[0]?.arguments[0]?.nargs.max satisfies number | null | undefined;
lintParser(parser)[0]?.path satisfies readonly string[] | undefined;
