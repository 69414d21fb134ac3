// The results of parsing: a view of the unfinished line for diagnostics, and the whole line for
// resolution.
import type { Flag, Grammar } from '../definition/grammar.js';
import type { CommandLine } from './command-line.js';
import type { Occurrence, Occurrences } from './occurrence.js';
import type { Order } from './order.js';
import type { ProblemDetails } from './problems.js';

/** One command on the path that a command line takes. */
export interface ParsedCommand {
  readonly grammar: Grammar;
  /** The position of the command's name. The program and an unnamed default subcommand have none. */
  readonly position: number | undefined;
  /** The position of the first word that the command reads. */
  readonly start: number;
  /** The positions of the plain words that are to be shared among its positionals. */
  readonly plain: number[];
  /**
   * The positions of the options that the command has read. They are kept only if it has a default
   * subcommand, which may turn out to have the better claim to some of them.
   */
  readonly options: number[];
}

/** A warning, with its place among the others. */
export type Warning = readonly [order: Order, text: string];

/** A command line, as far as it has been read. */
export interface LineView {
  readonly line: CommandLine;
  /** The program, and each subcommand that has been chosen. */
  readonly commands: readonly ParsedCommand[];
  /** The last of those commands, which reads the next word. */
  readonly current: ParsedCommand;
  readonly occurrences: Occurrences;
  /** The position of the `--` that ended the options; `Infinity` without one. */
  readonly dashesAt: number;
  /** The latest flag that takes no value. */
  readonly lastFlag: Occurrence | undefined;
  /** Likely typos that are no reason to reject the command line. */
  readonly warnings: readonly Warning[];
  /** Reads other words with the same parser and options, to try out the edit that a hint proposes. */
  readonly tryWords: (words: readonly string[]) => Trial;
}

/** A changed command line that has been read on trial, with its syntax errors. */
export interface Trial {
  readonly parsed: ParsedLine;
  readonly problems: readonly ProblemDetails[];
}

/** A whole command line, with each word assigned to its argument. */
export interface ParsedLine extends LineView {
  /** The words that are kept for a child process. */
  readonly unknown: readonly string[];
  /** The help or version flag at which reading stopped, if there was one. */
  readonly request: Flag | undefined;
  /** Whether reading stopped early, at an unknown subcommand or an unreadable file. */
  readonly isAbandoned: boolean;
}

/** The command that reads the word at `position`. */
export function commandAt({ commands, current }: LineView, position: number): ParsedCommand {
  return commands.findLast(({ start }) => start <= position) ?? current;
}
