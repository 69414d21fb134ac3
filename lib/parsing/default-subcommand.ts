// Where a default subcommand starts. From that word on, it reads the line as if it had been named.
import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Flag, Grammar } from '../definition/grammar.js';
import { isShort } from '../text/names.js';
import type { Machine } from './machine.js';
import { declaredName } from './option-families.js';
import { exactFlag, flagsIn, type Reading, readWord } from './read-word.js';

/** Whether the next word of argv could be a value: it is plain, and names no subcommand. */
function isValueNext({ line, current: { grammar } }: Machine): boolean {
  const next = line.peek();
  if (next === undefined || grammar.commands?.has(next)) return false;
  return readWord(next, grammar, { isForwarding: true }).kind === 'plain' && next !== '--';
}

/**
 * Whether an option starts the default subcommand, whatever comes after it. That is so if the
 * parent does not know the option, or if the subcommand declares in full a flag that the parent
 * only abbreviates or has from argsmith. `reading` is what the word means to the parent.
 */
export function isForDefaultCommand(word: string, reading: Reading, machine: Machine): boolean {
  const { grammar } = machine.current;
  const { defaultCommand } = grammar;
  if (!defaultCommand || !machine.acceptsCommand) return false;
  if (reading.kind === 'unknown') return true;
  const ours = exactFlag(reading)?.argument;
  if (ours?.isDeclared) return false;
  if (ours?.action.request) {
    // `-h` alone asks for the program's help, even if the default subcommand has a `-h HOST`.
    const theirs = defaultCommand.loadedGrammar;
    const hasValue = reading.kind === 'compound' || isValueNext(machine);
    return (
      hasValue &&
      !!theirs &&
      (exactFlag(readWord(word, theirs, { isForwarding: true }))?.argument.max ?? 0) > 0
    );
  }

  for (
    let next: Grammar | undefined = defaultCommand.grammar;
    next;
    next = next.defaultCommand?.grammar
  ) {
    const theirs = readWord(word, next, machine);
    const isTheirOwn = (argument: ArgumentRecord | undefined): boolean =>
      !!argument?.isDeclared && argument.command === next?.command;
    if (isTheirOwn(exactFlag(theirs)?.argument)) return true;
    // A flag that argsmith supplies also gives way where the word only abbreviates or combines
    // flags. So `--ver` is the subcommand's `--verbose`, and not the parent's `--version`.
    const added = flagsIn(reading).filter(({ argument }) => !argument.isDeclared);
    if (added.length > 0 && !ours && flagsIn(theirs).some(({ argument }) => isTheirOwn(argument))) {
      return true;
    }
  }
  return false;
}

/** The default subcommand, at any depth, that has a positional with `nargs: '--'`. */
export function defaultWithTrailing({ defaultCommand }: Grammar): Grammar | undefined {
  const next = defaultCommand?.grammar;
  return next && (next.trailing ? next : defaultWithTrailing(next));
}

/**
 * Whether a subcommand has the better reading of a word that its parent can read too. Two kinds of
 * flag take whatever text no other flag claims: a global family, and under `preferFlags` a short
 * option with an optional value. The subcommand may have flags that claim this text, as
 * `--db.password` does from `--db.*`, and `-w` does from `-c` in `-cw`.
 */
export function subcommandReadsBetter(
  word: string,
  parent: Grammar,
  subcommand: Grammar,
  machine: Machine,
): boolean {
  const prefersFlags = parent.settings.preferFlags || subcommand.settings.preferFlags;
  const takesUnclaimedText = ({ name, argument }: Flag): boolean =>
    argument.isFamily
      ? argument.options.global === true
      : !!prefersFlags && name !== word && isShort(name) && argument.min === 0 && argument.max > 0;
  const reading = machine.readIn(parent, word);
  const ours = flagsIn(reading);
  if (!ours.some(takesUnclaimedText)) return false;
  const theirs = flagsIn(machine.readIn(subcommand, word));
  return (
    ours.length !== theirs.length ||
    ours.some(({ argument }, index) => argument !== theirs[index]?.argument)
  );
}

/**
 * The default subcommands that follow the command at `depth` without being named on the command
 * line, outermost first.
 */
export function defaultsBelow(depth: number, { commands, isReadable }: Machine): Grammar[] {
  const defaults: Grammar[] = [];
  for (let grammar = commands[depth]?.grammar; grammar?.defaultCommand;) {
    // If no subcommand has started by the end of the line, the default one is still to come, unless
    // reading stopped early.
    const next = commands[depth + defaults.length + 1];
    if (next ? next.position !== undefined : !isReadable) break;
    defaults.push((grammar = grammar.defaultCommand.grammar));
  }
  return defaults;
}

/**
 * Finds the first option that a parent took although its default subcommand, which the whole line
 * turned out to choose, reads it better. The subcommand should start at that option. It never
 * starts before a word that only the parent can take, because a command line that named the
 * subcommand there would be rejected.
 */
export function findEarlierStart(
  machine: Machine,
): { depth: number; position: number } | undefined {
  for (const [depth, { grammar, plain, options }] of machine.commands.entries()) {
    // Without options there is nothing to move, and `defaultsBelow` would load subcommands for nothing.
    if (options.length === 0 || plain.length < grammar.minWords) continue;
    const defaults = defaultsBelow(depth, machine);
    const isKnownBelow = (flag: Flag): boolean => !!defaults[0]?.flags.has(declaredName(flag));
    let start: number | undefined;
    for (const position of options.toReversed()) {
      const word = machine.line.wordAt(position);
      if (position < (plain.at(-1) ?? 0)) break;
      if (!flagsIn(machine.readIn(grammar, word)).every(isKnownBelow)) break;
      if (defaults.some((each) => subcommandReadsBetter(word, grammar, each, machine))) {
        start = position;
      }
    }
    if (start !== undefined) return { depth, position: start };
  }
  return undefined;
}
