// What parsing hands on: a view for diagnostics, and a plain result for resolution.
import type { Flag, Grammar } from '../definition/grammar.js';
import type { CommandLine } from './command-line.js';
import type { Occurrence, Occurrences } from './occurrence.js';

/** One command on the path that a command line takes. */
export interface ParsedCommand {
  readonly grammar: Grammar;
  /** Of the command's name; `undefined` for the program and for a default subcommand. */
  readonly position: number | undefined;
  /** Of the first word that it reads. */
  readonly start: number;
  /** The positions of the words gathered for its positionals. */
  readonly plain: number[];
}

/** A warning, with its place among the others. */
export type Warning = readonly [order: number, text: string];

/** A command line, as far as it has been read. */
export interface LineView {
  readonly line: CommandLine;
  /** The program, and each subcommand that has been chosen. */
  readonly commands: readonly ParsedCommand[];
  /** The last of them. */
  readonly current: ParsedCommand;
  readonly occurrences: Occurrences;
  /** The position of the `--` that ended the options; `Infinity` without one. */
  readonly dashesAt: number;
  /** The latest flag that takes no value. */
  readonly lastFlag: Occurrence | undefined;
  /** Likely typos that are no reason to reject the command line. */
  readonly warnings: readonly Warning[];
}

/** A whole command line, each word of which has found its argument. */
export interface ParsedLine extends LineView {
  /** The words that are kept for a child process. */
  readonly unknown: readonly string[];
  /** The help or version flag that ended it. */
  readonly request: Flag | undefined;
  /** Whether reading stopped early, at an unknown subcommand or an unreadable file. */
  readonly isAbandoned: boolean;
}

/** The command that reads the word at `position`. */
export function commandAt({ commands, current }: LineView, position: number): ParsedCommand {
  return commands.findLast(({ start }) => start <= position) ?? current;
}
