import type { Command } from '../definition/command.js';
import { FileExpander } from './argument-files/expander.js';
import { ParseContext } from './context.js';
import { findEarlierStart } from './default-subcommand.js';
import { Machine, type MachineOptions } from './machine.js';
import type { Trial } from './parsed-line.js';

function feedAll(machine: Machine, argv: readonly string[], start: number): void {
  let expander: FileExpander | undefined;
  for (let index = start; index < argv.length; index++) {
    const word: unknown = argv[index];
    if (typeof word !== 'string') {
      throw new TypeError(`argv[${index}] must be a string, not ${typeof word}`);
    }
    if (machine.mayMeetFiles) (expander ??= new FileExpander(machine)).feed(word, index);
    else machine.feed(word, index);
  }
}

/**
 * Feeds `argv` to a new machine, and returns that machine before it is finished. Only the whole line
 * shows whether a default subcommand is chosen. If one is, and should have started at an earlier
 * word, the line is read again.
 */
export function scan(
  command: Command,
  argv: readonly string[],
  options: MachineOptions,
  context: ParseContext,
): Machine {
  const tryWords = (words: readonly string[]): Trial => {
    const trial = new ParseContext();
    const parsed = scan(command, words, { ...options, isTrial: true }, trial).finish();
    return { parsed, problems: trial.problems.list };
  };
  const defaultStarts: number[] = [];
  for (;;) {
    const machine = new Machine(command, argv, { options, defaultStarts, tryWords }, context);
    feedAll(machine, argv, options.isTrial ? 0 : (command.options.skip ?? 0));
    const earlier = findEarlierStart(machine);
    if (!earlier || earlier.position >= (defaultStarts[earlier.depth] ?? Infinity)) return machine;
    // A start only ever moves to the left, so this loop ends. The starts of deeper subcommands
    // depend on this one, so they are dropped and found again.
    defaultStarts.length = earlier.depth;
    defaultStarts.push(earlier.position);
    context.restart();
  }
}
