// What `describeParser` returns. A field that does not apply is left out, as JSON has no `undefined`.
import type { ActionName, Example, TypeName } from '../index.js';

/** Any value that JSON can hold. */
export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** The program or one of its subcommands, as `describeParser` gives it. */
export interface CommandDescription {
  /** The subcommand's name, or the program's `prog`. */
  name: string;
  /** The names that lead here from the program, for which it is empty. */
  path: string[];
  /** Other names for the subcommand. */
  aliases: string[];
  /** The subcommand's line in its parent's help. */
  help?: string;
  /** The text that help shows before the arguments. */
  description?: string;
  /** The text that only `--help` and manuals show. */
  details?: string;
  /** The text that help shows after the arguments. */
  epilog?: string;
  /** The usage line, without its `usage:` and unwrapped. */
  usage: string;
  /** Sample command lines. */
  examples?: Example[];
  /** The text that `--version` prints. */
  version?: string;
  /** The heading that the subcommand stands under in its parent's help. */
  group?: string;
  /** `true` for the subcommand that is chosen when a command line names none. */
  default?: true;
  /** `true` for a subcommand that a `matches` function chooses, rather than its name. */
  matches?: true;
  /** `true`, or the advice that the warning gives. */
  deprecated?: true | string;
  /** Whether it is left out of help. */
  hidden: boolean;
  /** Its arguments, including `--help`. A global option is listed only where it is declared. */
  arguments: ArgumentDescription[];
  /** Its groups of arguments. */
  groups: GroupDescription[];
  /** Its subcommands. */
  commands: CommandDescription[];
}

/** An option or a positional argument, as `describeParser` gives it. */
export interface ArgumentDescription {
  /** Its flags, or the name of a positional argument. */
  names: string[];
  /** The name of its property in the result. An argument that stores nothing has none. */
  dest?: string;
  /** Whether it is a positional argument. */
  positional: boolean;
  /** The name of its action, or `'custom'` for a function. */
  action: ActionName | 'custom';
  /** The name of its type, or `'custom'` for one of your own. A flag without a value has none. */
  type?: TypeName | 'path' | 'enum' | 'keyValue' | 'custom';
  /** The fewest and the most values of one use. `max` is `null` if there is no limit. */
  nargs: { min: number; max: number | null };
  /** The allowed values, or the limits of a number, where `null` is no limit. */
  choices?: Json[] | { min: Json; max: Json };
  /** The declared default, unless it is secret. A value that JSON lacks is given as text. */
  default?: Json;
  /** The text that help shows in place of the default. */
  defaultText?: string;
  /** Whether some source has to give it, whatever else is given. */
  required: boolean;
  /** The environment variable that it falls back on. */
  env?: string;
  /** Whether subcommands accept it too. */
  global: boolean;
  /** Its description in help. */
  help?: string;
  /** The longer description, which only `--help` and manuals show. */
  details?: string;
  /** The placeholder for its value, or one for each value. */
  metavar?: string | string[];
  /** The text at which each value is split. */
  delimiter?: string;
  /** `true` if it has a `--no-` flag. */
  negatable?: true;
  /** `true` if its value has to be attached to the flag. */
  attachedOnly?: true;
  /** The main names of the arguments that must be given along with it. */
  requires?: string[];
  /** The main names of the arguments that must not be given along with it. */
  conflicts?: string[];
  /** `true` for a password or token. */
  secret?: true;
  /** `true`, or the advice that the warning gives. */
  deprecated?: true | string;
  /** Whether it is left out of help. */
  hidden: boolean;
}

/** A group of arguments, as `describeParser` gives it. */
export interface GroupDescription {
  /** Its heading in help. */
  title?: string;
  /** The text under its heading. */
  description?: string;
  /** Whether at most one of its arguments may be given. */
  exclusive: boolean;
  /** Whether at least one of its arguments has to be given. */
  required: boolean;
  /** How many of its arguments must be given, for a group that is not exclusive. */
  policy?: 'all' | 'atLeastOne' | 'allOrNone';
  /** `true` if an `activeWhen` function decides whether it applies. */
  activeWhen?: true;
  /** The main name of each of its arguments. */
  arguments: string[];
}
