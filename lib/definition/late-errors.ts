// Mistakes in a definition that are thrown only when a command line meets them, because the program
// works for every other line. `lintParser` reports the same errors without waiting for such a line.
import type { DefinitionError } from '../errors/definition-error.js';
import type { ArgumentRecord } from './argument-record.js';
import type { Command } from './command.js';

/**
 * The error for an argument whose dest is also where `addSubparsers` keeps the subcommand's name.
 */
export function overwritesCommandName(argument: ArgumentRecord): DefinitionError {
  return argument.definitionError(
    `its value would overwrite the name of the chosen command in '${argument.dest}'; give this argument, or addSubparsers, another 'dest'`,
  );
}

/** The error for a default that does not fit what a later setter, such as `type`, has asked for. */
export function unfitDefault(argument: ArgumentRecord): DefinitionError {
  return argument.definitionError(
    'its default is not of the kind that a later setter gave it; call setDefault last, with a value of that kind',
  );
}

/** The error for a required positional in a group whose policy lets a command line leave it out. */
export function requiredInGroup(argument: ArgumentRecord): DefinitionError {
  return argument.definitionError(
    `in a group with the policy '${argument.group?.rule}' this positional has to be optional; give it nargs '?' or '*'`,
  );
}

/** Whether `action` is a class, as in argparse. Calling one without `new` would throw. */
export function isClass(action: unknown): boolean {
  return typeof action === 'function' && /^class\b/.test(Function.prototype.toString.call(action));
}

/** The error for an argument whose `action` is a class. */
export function classAsAction(argument: ArgumentRecord): DefinitionError {
  return argument.definitionError(
    "'action' cannot be a class; write a function that returns the next value: action: (previous, value, { flag }) => value",
  );
}

/**
 * A subcommand that `matches` chooses gets the matched name as its first argument. Returns the
 * message for one that has no positional or subcommand to take that name, and otherwise
 * `undefined`.
 */
export function noPlaceForName({ grammar, prog }: Command): string | undefined {
  if (grammar.maxWords > 0 || grammar.remainder || grammar.commands) return undefined;
  return `the command '${prog}' has 'matches'; add a positional for the name, such as one with nargs 'command'`;
}
