import type { Command } from '../definition/command.js';
import { FileExpander } from './argument-files/expander.js';
import type { ParseContext } from './context.js';
import { Machine, type MachineOptions } from './machine.js';

/** Feeds `argv` to a new machine, and leaves it where the words end. */
export function scan(
  command: Command,
  argv: readonly string[],
  options: MachineOptions,
  context: ParseContext,
): Machine {
  const machine = new Machine(command, argv, options, context);
  let expander: FileExpander | undefined;
  for (let index = command.options.skip ?? 0; index < argv.length; index++) {
    const word: unknown = argv[index];
    if (typeof word !== 'string') {
      throw new TypeError(`argv[${index}] must be a string, not ${typeof word}`);
    }
    if (machine.mayMeetFiles) (expander ??= new FileExpander(machine)).feed(word, index);
    else machine.feed(word, index);
  }
  return machine;
}
