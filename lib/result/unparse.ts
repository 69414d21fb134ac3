import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Command } from '../definition/command.js';
import { kindOf } from '../errors/check-options.js';
import type { ArgumentParserError } from '../errors/parser-error.js';
import type { Environment } from '../host/host.js';
import { environmentOf } from '../host/variables.js';
import { MAX_ITEMS } from '../parsing/limits.js';
import { toError } from '../parsing/problems.js';
import { PATH_DEST, Plan } from '../resolution/plan.js';
import type { Setting } from '../resolution/setting.js';
import { quote } from '../text/echo.js';
import { entriesOf, isPromise, isSame } from '../values/data.js';
import type { Conclusion } from './conclude.js';
import type { Namespace } from './namespace.js';
import { NamespaceBase, type Outcome } from './namespace-base.js';
import { isOpaque, type Proposal, recordedUses, usesForValue } from './proposals.js';
import { spell } from './spell.js';

/** What is to be written: the command path, and the value of each setting that matters. */
interface Target {
  readonly plan: Plan;
  readonly wanted: ReadonlyMap<Setting, unknown>;
  /** The parse that the values came from. */
  readonly parsed?: Outcome;
}

/** Parses a line under these variables, and throws nothing. */
type Trial = (root: Command, argv: readonly string[], env: Environment) => Conclusion;

function impossible(
  name: string,
  command: Command,
  hint?: string,
  cause?: unknown,
): ArgumentParserError {
  const message = command.settings.messages.cannotUnparse(quote(name));
  return toError({ code: 'invalid-value', message, command, token: name, hint, cause });
}

/** The command that plain values name: by its path, or level by level under each `dest`. */
function leafOf(command: Command, values: Record<string, unknown>): Command {
  const own = (dest: string | undefined): unknown =>
    dest !== undefined && Object.hasOwn(values, dest) ? values[dest] : undefined;
  const { commands, defaultCommand } = command.grammar;
  const name = own(command.commands?.options.dest);
  const path = `${String(own(PATH_DEST))} `;
  const isOnPath = (child: Command): boolean => path.startsWith(`${child.path} `);
  const next =
    (typeof name === 'string' ? commands?.get(name) : undefined) ??
    command.children
      .filter(isOnPath)
      .sort((left, right) => right.name.length - left.name.length)[0] ??
    defaultCommand;
  return next ? leafOf(next, values) : command;
}

function targetOfValues(root: Command, values: Record<string, unknown>): Target {
  const leaf = leafOf(root, values);
  const plan = Plan.of(leaf.grammar);
  const wanted = new Map<Setting, unknown>();
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) continue;
    const setting = plan.find(name);
    if (!setting) throw impossible(name, leaf);
    wanted.set(setting, value);
  }
  return { plan, wanted };
}

function valueIn(args: Namespace, { arguments: [argument], dest }: Setting): unknown {
  return argument ? args.get(argument.handle) : args.get(dest);
}

function targetOf(root: Command, source: object): Target {
  if (typeof source !== 'object' || !source || Array.isArray(source) || isPromise(source)) {
    throw new TypeError(`unparse takes a result or an object of values, not ${kindOf(source)}`);
  }
  if (!NamespaceBase.isOwn(source)) {
    return targetOfValues(root, Object.fromEntries(entriesOf(source)));
  }
  const args = source as unknown as Namespace;
  const parsed = NamespaceBase.outcomeOf(source);
  const { plan } = parsed;
  if (plan.commands[0] !== root) return targetOfValues(root, args.getAttrs());
  const stored = plan.settings.filter(
    (setting) => setting.arguments[0]?.storesValue ?? plan.properties.get(setting.dest) === setting,
  );
  return { plan, parsed, wanted: new Map(stored.map((each) => [each, valueIn(args, each)])) };
}

/** The variables that are set for values which are to be written. */
function variablesOf({ wanted }: Target): Environment {
  const env: Record<string, string | undefined> = {};
  for (const [setting, value] of wanted) {
    for (const { variable, command } of value === undefined ? [] : setting.arguments) {
      const text = variable && environmentOf(command.settings.host)[variable];
      if (text) env[variable] = text;
    }
  }
  return env;
}

/** `spellDefaults` also writes the values that equal their default but may need to be given. */
function propose(
  { plan, wanted, parsed }: Target,
  env: Environment,
  spellDefaults: boolean,
): Proposal[] {
  const isSet = (argument: ArgumentRecord): boolean => {
    const setting = plan.settingOf(argument) as Setting;
    return !isSame(wanted.get(setting) ?? setting.fallback, setting.fallback);
  };
  return [...wanted].flatMap(([setting, value]) => {
    const decision = parsed?.decisions[setting.index];
    if (parsed && decision && isSame(value, decision.value) && isOpaque(setting)) {
      const recorded = recordedUses(decision, parsed);
      if (recorded.length > 0 || !spellDefaults) return recorded;
    }
    const isNeeded = setting.arguments.some(
      ({ variable = '', isRequired, isPositional, group }) => {
        if (isRequired && !group?.activeWhen) return true;
        if (value === undefined) return false;
        if (
          spellDefaults &&
          (isPositional || isRequired || (!!group?.rule && !group.isExclusive))
        ) {
          return true;
        }
        return Object.hasOwn(env, variable) && (spellDefaults || !group?.isExclusive);
      },
    );
    const isDemanded =
      spellDefaults &&
      value !== undefined &&
      plan.requirements.some(
        ({ argument, needs }) => plan.settingOf(needs.argument) === setting && isSet(argument),
      );
    const isGiven = !!decision && decision.uses.length > 0;
    return isNeeded || isDemanded || isGiven || !isSame(value, setting.fallback)
      ? usesForValue(setting, value)
      : [];
  });
}

/** The line as it was typed, with its argument files written out. */
function typedLine({ machine: { line } }: Outcome): string[] {
  const { words } = line;
  for (const position of line.escaped) {
    words[position] = line.wordAt(position).charAt(0) + line.wordAt(position);
  }
  return words;
}

/** Why a trial has not given the target, or nothing if it has. */
function errorFor(
  { args, problems }: Conclusion,
  { plan, wanted }: Target,
): ArgumentParserError | undefined {
  const leaf = plan.commands.at(-1) as Command;
  const { machine } = NamespaceBase.outcomeOf(args as unknown as NamespaceBase);
  const isOnPath = !machine.request && machine.level.grammar.command === leaf;
  const [differing] =
    [...wanted].find(([setting, value]) => isOnPath && !isSame(valueIn(args, setting), value)) ??
    [];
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

/** An argv that parses back to `source`. Each way to write it is parsed before it is trusted. */
export function unparse(root: Command, source: object, tryLine: Trial): string[] {
  const target = targetOf(root, source);
  const { plan, parsed } = target;
  const env = variablesOf(target);
  const skipped = new Array<string>(root.options.skip ?? 0).fill(root.prog);
  const spelt = (spellDefaults: boolean, deferGlobals: boolean) => (): string[] => {
    const proposals = propose(target, env, spellDefaults);
    let left = MAX_ITEMS;
    const excess = proposals.find(({ times = 0 }) => (left -= times) < 0)?.argument;
    if (!excess) return spell(proposals, plan, deferGlobals);
    throw impossible(excess.dest, root, root.settings.messages.tooManyItems(MAX_ITEMS));
  };
  const ways = [spelt(false, false), spelt(false, true), spelt(true, false)];
  if (parsed) ways.push(() => typedLine(parsed));

  let firstError: ArgumentParserError | undefined;
  for (const write of ways) {
    const argv = skipped.concat(write());
    const error =
      errorFor(tryLine(root, argv, {}), target) ??
      (Object.keys(env).length > 0 ? errorFor(tryLine(root, argv, env), target) : undefined);
    if (!error) return argv;
    firstError ??= error;
  }
  throw firstError ?? impossible(root.prog, root);
}
