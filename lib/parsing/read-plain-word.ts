// What the machine does with a plain word that no option takes. The word either chooses a
// subcommand or goes to a positional.
import type { Command } from '../definition/command.js';
import { noPlaceForName } from '../definition/late-errors.js';
import { DefinitionError } from '../errors/definition-error.js';
import { isBooleanWord } from '../text/names.js';
import { checkPlainWord } from './diagnostics/likely-typos.js';
import * as syntaxErrors from './diagnostics/syntax-errors.js';
import type { Machine } from './machine.js';
import { startsOddly } from './read-word.js';
import { expandCommand, matchCommand } from './subcommand-names.js';

/**
 * Gives `word` to the first of these that can have it: the subcommand of that name, one whose
 * `matches` accepts it, a positional, the default subcommand, the remainder, or a subcommand that it
 * abbreviates. Otherwise the word is forwarded or rejected.
 */
export function readPlainWord(word: string, position: number, machine: Machine): void {
  const { grammar, plain } = machine.current;
  const named = machine.acceptsCommand ? grammar.commands?.get(word) : undefined;
  if (named) return machine.enter(named, position);
  if (position === machine.explainedAt) return;
  const matched = machine.acceptsCommand && matchCommand(word, grammar);
  if (matched) return enterMatched(matched, word, position, machine);
  const { remainder } = grammar;
  const hasRoom = plain.length < grammar.maxWords;
  const mayBeTypo =
    (hasRoom || remainder?.takesCommand) &&
    !machine.optionsEnded &&
    (startsOddly(word, grammar) || isBooleanWord(word));
  if (mayBeTypo && !checkPlainWord(word, position, machine)) return;
  if (hasRoom) {
    plain.push(position);
    // `nargs: '...'` takes everything after the last positional word, even a known option.
    if (remainder && !remainder.takesCommand && plain.length === grammar.maxWords) {
      machine.openPositional(remainder, position + 1);
    }
  } else if (grammar.defaultCommand) {
    machine.passToDefault(word, position);
  } else if (remainder) {
    machine.takeValue(machine.openPositional(remainder, position), word, position);
  } else if (grammar.commands) {
    readAbbreviatedCommand(word, position, machine);
  } else if (machine.isForwarding) {
    machine.keepUnknown(word);
  } else {
    machine.report(position, () => syntaxErrors.unexpectedArgument(position, machine));
  }
}

function readAbbreviatedCommand(word: string, position: number, machine: Machine): void {
  const { grammar } = machine.current;
  const matches = expandCommand(word, grammar);
  if (matches[0] && matches.length === 1) return machine.enter(matches[0], position);
  if (matches.length === 0 && machine.isForwarding && !grammar.needsCommand) {
    return machine.keepUnknown(word);
  }
  const names = matches.map((command) => command.name);
  machine.abandon(position, () =>
    names.length > 0
      ? syntaxErrors.ambiguous('command', names, position, machine)
      : syntaxErrors.notACommand(position, machine),
  );
}

/** Starts a subcommand that `matches` has chosen, with `name` as its first argument. */
function enterMatched(command: Command, name: string, position: number, machine: Machine): void {
  machine.enter(command, position, position);
  const mistake = !machine.isForwarding && noPlaceForName(command);
  if (mistake) throw new DefinitionError(mistake);
  if (machine.open) machine.takeValue(machine.open, name, position);
  else readPlainWord(name, position, machine);
}
