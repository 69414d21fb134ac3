import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Command } from '../definition/command.js';
import { withHomeDirectory } from '../definition/value-shape.js';
import { kindOf } from '../errors/check-options.js';
import type { ArgumentParserError } from '../errors/parser-error.js';
import type { Environment } from '../host/host.js';
import { environmentOf } from '../host/variables.js';
import { MAX_ITEMS } from '../input/limits.js';
import { type LoadedConfigs, ParseContext, type ParseMode } from '../parsing/context.js';
import { toError } from '../parsing/problems.js';
import { scan } from '../parsing/scan.js';
import type { Destination } from '../resolution/destination.js';
import { PATH_DEST, Plan } from '../resolution/plan.js';
import { Resolution } from '../resolution/resolution.js';
import type { Namespace } from '../result/namespace.js';
import { NamespaceBase, type ResultData } from '../result/namespace-base.js';
import { buildResult, type BuiltResult } from '../result/build-result.js';
import { quote } from '../text/quoting.js';
import { entriesOf, isPromise, isSame } from '../values/data.js';
import { formatArgv } from './format.js';
import {
  isOpaque,
  type PlannedOccurrence,
  recordedUses,
  usesForValue,
  withResolvedPaths,
} from './occurrences.js';

/** What is to be written: the command path, and the value of each destination that matters. */
interface Target {
  readonly plan: Plan;
  readonly wanted: ReadonlyMap<Destination, unknown>;
  /** The parse that the values came from. */
  readonly result?: ResultData;
}

/** How the values are written. `unparse` tries the plainest style first. */
interface Style {
  /** Also writes the values that equal their default but may need to be given. */
  readonly writesDefaults?: boolean;
  /** Moves global options to the last subcommand. */
  readonly deferGlobals?: boolean;
  /** Writes the absolute path, and not the text that was given, for `types.path({ resolve: true })`. */
  readonly resolvesPaths?: boolean;
}

const STYLES: readonly Style[] = [{}, { deferGlobals: true }, { writesDefaults: true }];

/** The value that a destination has if no source gives it one. */
function defaultOf({ fallback, arguments: sharers }: Destination): unknown {
  return withHomeDirectory(fallback, sharers);
}

/** Parses `argv` on trial. Problems are returned, and no check or loader is waited for. */
function tryParse(root: Command, argv: readonly string[], mode: ParseMode): BuiltResult {
  const context = new ParseContext({ ...mode, skipsAsyncLoaders: true });
  const resolution = new Resolution(scan(root, argv, {}, context).finish(), context);
  return buildResult(resolution.readSources() as Resolution, 'skip') as BuiltResult;
}

function impossible(
  name: string,
  command: Command,
  hint?: string,
  cause?: unknown,
): ArgumentParserError {
  const message = command.settings.messages.cannotUnparse(quote(name));
  return toError({ code: 'invalid-value', message, command, token: name, hint, cause });
}

/**
 * The subcommand that an object of values chooses. At each level, that is the one named under the
 * `dest` of `addSubparsers`, or else the one in the `command` path, or else the default.
 */
function leafOf(command: Command, values: Record<string, unknown>): Command {
  const own = (dest: string | undefined): unknown =>
    dest !== undefined && Object.hasOwn(values, dest) ? values[dest] : undefined;
  const { defaultCommand } = command.grammar;
  const name = own(command.commands?.options.dest);
  const path = `${String(own(PATH_DEST))} `;
  const isOnPath = (child: Command): boolean => path.startsWith(`${child.path} `);
  const next =
    (typeof name === 'string' ? command.commands?.byName.get(name) : undefined) ??
    command.children
      .filter(isOnPath)
      .sort((left, right) => right.name.length - left.name.length)[0] ??
    defaultCommand;
  return next ? leafOf(next, values) : command;
}

function targetOfValues(root: Command, values: Record<string, unknown>): Target {
  const leaf = leafOf(root, values);
  const plan = Plan.of(leaf.grammar);
  const wanted = new Map<Destination, unknown>();
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) continue;
    const destination = plan.find(name);
    if (!destination) throw impossible(name, leaf);
    // A default such as `~/.notes` may be passed as it was declared, before `~` is expanded.
    wanted.set(destination, isSame(value, destination.fallback) ? defaultOf(destination) : value);
  }
  return { plan, wanted };
}

function valueIn(args: Namespace, { arguments: [argument], dest }: Destination): unknown {
  return argument ? args.get(argument.handle) : args.get(dest);
}

function targetOf(root: Command, source: object): Target {
  // JavaScript may pass `undefined`, `false` or an empty list for no values.
  if (!source || (Array.isArray(source) && source.length === 0)) return targetOfValues(root, {});
  if (typeof source !== 'object' || Array.isArray(source) || isPromise(source)) {
    throw new TypeError(`unparse takes a result or an object of values, not ${kindOf(source)}`);
  }
  if (!NamespaceBase.isOwn(source)) {
    return targetOfValues(root, Object.fromEntries(entriesOf(source)));
  }
  const args = source as unknown as Namespace;
  const result = NamespaceBase.dataOf(source);
  const { plan } = result;
  if (plan.commands[0] !== root) return targetOfValues(root, args.getAttrs());
  const stored = plan.destinations.filter(
    (destination) =>
      destination.arguments[0]?.storesValue ??
      plan.properties.get(destination.dest) === destination,
  );
  return { plan, result, wanted: new Map(stored.map((each) => [each, valueIn(args, each)])) };
}

/** The environment variables that are set, and that could override a value which is to be written. */
function variablesOf({ wanted }: Target): Environment {
  const env: Record<string, string | undefined> = {};
  for (const [destination, value] of wanted) {
    for (const { variable, command } of value === undefined ? [] : destination.arguments) {
      const text = variable && environmentOf(command.settings.host)[variable];
      if (text) env[variable] = text;
    }
  }
  return env;
}

function planOccurrences(
  { plan, wanted, result }: Target,
  env: Environment,
  { writesDefaults = false, resolvesPaths = false }: Style,
): PlannedOccurrence[] {
  const isSet = (argument: ArgumentRecord): boolean => {
    const destination = plan.destinationOf(argument) as Destination;
    const fallback = defaultOf(destination);
    return !isSame(wanted.get(destination) ?? fallback, fallback);
  };
  return [...wanted].flatMap(([destination, value]) => {
    const decision = result?.decisions[destination.index];
    if (result && decision && isSame(value, decision.value) && isOpaque(destination)) {
      const recorded = recordedUses(decision, result);
      if (recorded.length > 0 || !writesDefaults) {
        return resolvesPaths ? recorded.map((use) => withResolvedPaths(use, decision)) : recorded;
      }
    }
    const isNeeded = destination.arguments.some(
      ({ variable = '', isRequired, isPositional, group }) => {
        if (isRequired && !group?.activeWhen) return true;
        if (value === undefined) return false;
        if (
          writesDefaults &&
          (isPositional || isRequired || (!!group?.rule && !group.isExclusive))
        ) {
          return true;
        }
        return Object.hasOwn(env, variable) && (writesDefaults || !group?.isExclusive);
      },
    );
    const isDemanded =
      writesDefaults &&
      value !== undefined &&
      plan.requirements.some(
        ({ argument, needs }) =>
          plan.destinationOf(needs.argument) === destination && isSet(argument),
      );
    const isGiven = !!decision && decision.uses.length > 0;
    return isNeeded || isDemanded || isGiven || !isSame(value, defaultOf(destination))
      ? usesForValue(destination, value)
      : [];
  });
}

/** The command line as it was given, with its argument files expanded. */
function originalLine({ parsed: { line } }: ResultData): string[] {
  const { words } = line;
  for (const position of line.escaped) {
    words[position] = line.wordAt(position).charAt(0) + line.wordAt(position);
  }
  return words;
}

/** The error for a trial parse that has not given the wanted values, or nothing if it has. */
function errorFor(
  { args, problems }: BuiltResult,
  { plan, wanted }: Target,
): ArgumentParserError | undefined {
  const leaf = plan.commands.at(-1) as Command;
  const { parsed } = NamespaceBase.dataOf(args as unknown as NamespaceBase);
  const isOnPath = !parsed.request && parsed.current.grammar.command === leaf;
  const [differing] =
    [...wanted].find(
      ([destination, value]) => isOnPath && !isSame(valueIn(args, destination), value),
    ) ?? [];
  const error = problems.toError();
  if (error) {
    const culprit = error.argument?.record.dest ?? differing?.dest;
    return culprit === undefined ? error : impossible(culprit, leaf, error.message, error);
  }
  if (!differing) return isOnPath ? undefined : impossible(leaf.prog, leaf);
  const source = args.getSource(differing.arguments[0]?.handle ?? differing.dest);
  const hint =
    source.kind === 'env' ? leaf.settings.messages.hintOverridden(source.variable) : undefined;
  return impossible(differing.dest, leaf, hint);
}

/**
 * An argv that parses back to `source`. Several ways to write it are tried in turn, and the first
 * that really parses to the same values is returned.
 */
export function unparse(root: Command, source: object): string[] {
  const target = targetOf(root, source);
  const { plan, result } = target;
  const env = variablesOf(target);
  const loaded: LoadedConfigs = result?.loaded ?? new Map<never, never>();
  const skipped = new Array<string>(root.options.skip ?? 0).fill(root.prog);
  const formatted = (style: Style) => (): string[] => {
    const occurrences = planOccurrences(target, env, style);
    let left = MAX_ITEMS;
    const excess = occurrences.find(({ times = 0 }) => (left -= times) < 0)?.argument;
    if (!excess) return formatArgv(occurrences, plan, !!style.deferGlobals);
    throw impossible(excess.dest, root, root.settings.messages.tooManyItems(MAX_ITEMS));
  };
  const ways = STYLES.map(formatted);
  if (result) {
    const resolving = STYLES.map((style) => formatted({ ...style, resolvesPaths: true }));
    ways.push(() => originalLine(result), ...resolving);
  }

  let firstError: ArgumentParserError | undefined;
  for (const write of ways) {
    const argv = skipped.concat(write());
    const error =
      errorFor(tryParse(root, argv, { env: {}, loaded }), target) ??
      (Object.keys(env).length > 0
        ? errorFor(tryParse(root, argv, { env, loaded }), target)
        : undefined);
    if (!error) return argv;
    firstError ??= error;
  }
  throw firstError ?? impossible(root.prog, root);
}
