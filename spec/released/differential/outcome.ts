// Runs one generated case on one build, through the public API alone.
import { inspect } from 'node:util';
import { inputOf } from './input.js';
import { ACTIONS, CONVERTERS } from './kinds.js';
import type { Plan } from './plans.js';
import { declarationsOf, SUBCOMMANDS, type Declaration } from './tool.js';

/** The exports of a built package, whose types differ from one release to the next. */
export type Library = ReturnType<NodeJS.Require>;

export interface Outcome {
  /** By dest. Missing if the input was rejected. */
  values?: Record<string, unknown>;
  error?: { code: string; message: string };
  /** What may change between releases, but not in a refactoring. */
  details?: unknown;
}

/** Text that is equal where two values are. */
export const show = (value: unknown) =>
  inspect(value instanceof URL ? { url: value.href } : value, {
    depth: null,
    breakLength: Infinity,
    compact: true,
  });

function addGroup(parser, group: Declaration['group']) {
  if (group === 'exclusive' || group === 'exactlyOne') {
    return parser.addMutuallyExclusiveGroup({ required: group === 'exactlyOne' });
  }
  const activeWhen = (args) => !args.get('tls');
  return parser.addArgumentGroup(
    group,
    group === 'activeWhen' ? { activeWhen } : { policy: group },
  );
}

function addArguments(parser, plan: Plan, level: Declaration['level']) {
  let container;
  for (const { names, options, group } of declarationsOf(plan).filter((d) => d.level === level)) {
    const functions = {
      type: CONVERTERS[options.type as string] ?? options.type,
      action: ACTIONS[options.action as string] ?? options.action,
    };
    const target = group ? (container ??= addGroup(parser, group)) : parser;
    target.addArgument(...names, { ...options, ...functions });
  }
  return parser;
}

function createParser({ ArgumentParser }: Library, plan: Plan, files: Record<string, string>) {
  const parents = [addArguments(new ArgumentParser(), plan, 'parent')];
  function define(parser, level: number) {
    addArguments(parser, plan, level);
    if (level === plan.depth) return parser;
    const name = SUBCOMMANDS[level];
    const options = level === 0 ? { parents } : {};
    const choosing = plan.defaultSubcommand ? { default: name } : {};
    const defineNext = (next) => define(next, level + 1);
    if (plan.extra === 'withCommand') {
      return parser.withSubparsers(choosing).withCommand(name, options, defineNext);
    }
    const subparsers = parser.addSubparsers({ dest: `subcommand${level}`, ...choosing });
    subparsers.addParser('stop');
    if (plan.isLazy) subparsers.addParser(name, options, defineNext);
    else defineNext(subparsers.addParser(name, options));
    return parser;
  }

  const parser = new ArgumentParser({
    prog: 'tool',
    parents,
    envPrefix: 'TOOL',
    fromFilePrefix: '@',
    fromFileFormat: plan.format,
    host: { env: {}, readFile: (path: string) => files[path] },
    ...((plan.extra === 'booleanValues' || plan.extra === 'looseFlags') && { [plan.extra]: true }),
  });
  const config = plan.hasDefaultConfig ? { default: 'tool.json' } : {};
  parser.addArgument('--settings', { action: 'config', ...config });
  return define(parser, 0);
}

export function outcomeOf(library: Library, plan: Plan): Outcome {
  const { argv, env, files, config } = inputOf(plan).input;
  try {
    const result = createParser(library, plan, files)[plan.method](argv, { env, config });
    const [args, unknown] = plan.method === 'parseKnownArgs' ? result : [result];
    const attrs = args.getAttrs();
    const sources = Object.keys(attrs).map((dest) => [dest, args.getSource(dest)]);
    return {
      values: { ...attrs, '(path)': args.getCommandPath(), '(unknown)': unknown },
      details: { warnings: args.getWarnings(), sources },
    };
  } catch (thrown) {
    const { name, code = name, message, problems = [] } = thrown as Library;
    const details = problems.map(({ code, message, source }) => ({ code, message, source }));
    return { error: { code, message }, details };
  }
}
