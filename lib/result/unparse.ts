import type { Command } from '../definition/command.js';
import { ArgumentParserError } from '../errors/parser-error.js';
import { toError } from '../errors/problems.js';
import { environmentOf } from '../host.js';
import { scan } from '../parsing/scan.js';
import type { Ledger } from '../resolution/ledger.js';
import { Plan, type Slot } from '../resolution/plan.js';
import { gather, settle } from '../resolution/resolve.js';
import { quote } from '../text/echo.js';
import { isSame } from '../values/data.js';
import { Namespace } from './namespace.js';
import { spell } from './spell.js';
import { isOpaque, recordedUses, type Use, usesForValue } from './uses.js';

/** What is to be written: the command path, and the value of each slot that matters. */
interface Target {
  readonly plan: Plan;
  readonly wanted: ReadonlyMap<Slot, unknown>;
  /** The parse that the values came from, and the values as it left them. */
  readonly parsed?: { ledger: Ledger; values: readonly unknown[] };
}

function impossible(
  name: string,
  command: Command,
  cause?: ArgumentParserError,
): ArgumentParserError {
  const message = command.settings.messages.cannotUnparse(quote(name));
  return toError({
    code: 'invalid-value',
    message,
    command,
    token: name,
    hint: cause?.message,
    cause,
  });
}

function targetOfValues(root: Command, values: Record<string, unknown>): Target {
  let leaf = root;
  for (;;) {
    const { commands, defaultCommand } = leaf.grammar;
    const dest = leaf.commands?.options.dest;
    const name = dest !== undefined && Object.hasOwn(values, dest) ? values[dest] : undefined;
    const next = typeof name === 'string' ? commands?.get(name) : defaultCommand;
    if (!next) break;
    leaf = next;
  }
  const plan = Plan.of(leaf.grammar);
  const wanted = new Map<Slot, unknown>();
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) continue;
    const slot = plan.find(name);
    if (!slot) throw impossible(name, leaf);
    wanted.set(slot, value);
  }
  return { plan, wanted };
}

function targetOf(root: Command, source: object): Target {
  if (!(source instanceof Namespace)) {
    return targetOfValues(root, source as Record<string, unknown>);
  }
  const parsed = Namespace.internalsOf(source);
  const { plan } = parsed.ledger;
  if (plan.commands[0] !== root) {
    return targetOfValues(root, source.getAttrs() as Record<string, unknown>);
  }
  return { plan, parsed, wanted: new Map(plan.slots.map((slot) => [slot, source.get(slot.dest)])) };
}

/** `spellDefaults` also writes the values that equal their default but may need to be given. */
function usesFor({ wanted, parsed }: Target, spellDefaults: boolean): Use[] {
  return [...wanted].flatMap(([slot, value]) => {
    const isUnchanged = parsed !== undefined && isSame(value, parsed.values[slot.index]);
    if (isUnchanged && isOpaque(slot)) return recordedUses(slot, parsed.ledger);
    const isNeeded = slot.arguments.some((argument) => {
      const { variable, isRequired, isPositional, group, index, command } = argument;
      if (isRequired || parsed?.ledger.firstUse[index]) return true;
      if (value === undefined) return false;
      if (spellDefaults) return isPositional || (!!group?.rule && !group.isExclusive);
      return (
        variable !== undefined &&
        !group?.isExclusive &&
        !!environmentOf(command.settings.host)[variable]
      );
    });
    return isNeeded || !isSame(value, slot.fallback) ? usesForValue(slot, value) : [];
  });
}

/** The line as it was typed, with its argument files written out. */
function typedLine({ machine: { line } }: Ledger): string[] {
  const words = [...line.words];
  for (const position of line.escaped) {
    words[position] = line.wordAt(position).charAt(0) + line.wordAt(position);
  }
  return words;
}

/** Why `argv` does not give the target, or nothing if it does. */
function findFault(
  root: Command,
  argv: string[],
  { plan, wanted }: Target,
): ArgumentParserError | undefined {
  const leaf = plan.commands.at(-1) ?? root;
  const machine = scan(root, argv, {});
  machine.finish();
  const args = settle(gather(machine, { env: {} }));
  const differing = [...wanted].find(([slot, value]) => !isSame(args.get(slot.dest), value))?.[0];
  try {
    machine.problems.throwIfAny();
  } catch (error) {
    if (!(error instanceof ArgumentParserError)) throw error;
    const culprit = error.argument?.record.dest ?? differing?.dest;
    return culprit === undefined ? error : impossible(culprit, leaf, error);
  }
  if (differing) return impossible(differing.dest, leaf);
  return machine.request || machine.level.grammar.command !== leaf
    ? impossible(leaf.prog, leaf)
    : undefined;
}

/** An argv that parses back to `source`. Each way to write it is parsed before it is trusted. */
export function unparse(root: Command, source: object): string[] {
  const target = targetOf(root, source);
  const { plan, parsed } = target;
  const skipped = new Array<string>(root.options.skip ?? 0).fill(root.prog);
  const proposals = [
    (): string[] => spell(usesFor(target, false), plan.commands, false),
    (): string[] => spell(usesFor(target, false), plan.commands, true),
    (): string[] => spell(usesFor(target, true), plan.commands, false),
    ...(parsed ? [(): string[] => typedLine(parsed.ledger)] : []),
  ];
  let firstFault: ArgumentParserError | undefined;
  for (const propose of proposals) {
    const argv = [...skipped, ...propose()];
    const fault = findFault(root, argv, target);
    if (!fault) return argv;
    firstFault ??= fault;
  }
  throw firstFault ?? impossible(root.prog, root);
}
