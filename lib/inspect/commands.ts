// The commands of the parser that is being inspected.
import { type ArgumentParser, DefinitionError } from '../index.js';
import type { Command } from '../seam/index.js';

/** The definition behind `parser`. `subject` is the function that was called, for the error. */
export function commandOf(parser: ArgumentParser<unknown>, subject: string): Command {
  const { command } = (parser ?? {}) as Partial<ArgumentParser>;
  if (command?.parser) return command;
  throw new DefinitionError(
    `${subject}: pass an ArgumentParser; if it comes from load(), await it`,
  );
}

/** Runs the definition of `command`, and throws if that has to be awaited. */
export function define(command: Command, subject: string): Command {
  if (!command.define().lazy?.isLoading) return command;
  throw new DefinitionError(
    `${subject}: the command '${command.prog}' is not loaded yet; await parser.load() first`,
  );
}

/** The names that lead from the program to `command`. */
export function pathOf(command: Command): string[] {
  return command.lineage.slice(1).map(({ name }) => name);
}
