// Which words start a default command. From there on it reads the line as if it had been named.
import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Grammar } from '../definition/grammar.js';
import type { Machine } from './machine.js';
import { exactFlag, flagsIn, type Reading, readWord } from './read-word.js';

/** Whether the word after the current one could be a value, and is no command's name. */
function isValueNext({ line, current: { grammar } }: Machine): boolean {
  const next = line.peek();
  if (next === undefined || grammar.commands?.has(next)) return false;
  return readWord(next, grammar, { isForwarding: true }).kind === 'plain' && next !== '--';
}

/** Whether an option is for the default command: not ours, or less surely ours than its own. */
export function isForDefaultCommand(word: string, reading: Reading, machine: Machine): boolean {
  const { grammar } = machine.current;
  const { defaultCommand } = grammar;
  if (!defaultCommand || !machine.acceptsCommand) return false;
  if (reading.kind === 'unknown') return true;
  const ours = exactFlag(reading)?.argument;
  if (ours?.isDeclared) return false;
  if (ours?.action.request) {
    // `-h` alone asks for the program's help, even if the default command has a `-h HOST`.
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
    // What argsmith adds gives way to the program's own flags, in a bundle or an abbreviation too.
    const added = flagsIn(reading).filter(({ argument }) => !argument.isDeclared);
    if (added.length > 0 && !ours && flagsIn(theirs).some(({ argument }) => isTheirOwn(argument))) {
      return true;
    }
  }
  return false;
}

/** The default command, at any depth, that has a positional for the words after `--`. */
export function defaultWithTrailing({ defaultCommand }: Grammar): Grammar | undefined {
  const next = defaultCommand?.grammar;
  return next && (next.trailing ? next : defaultWithTrailing(next));
}
