import { type ArgumentParser, DefinitionError } from '../index.js';
import { type ActiveRun, type Command, type Plan, seam } from '../seam/index.js';
import { reasonOf } from '../text/quoting.js';
import { commandOf, define, pathOf } from './commands.js';
import type { Finding, LintCode } from './finding.js';
import { RULES } from './rules.js';

/** One likely mistake that `lintParser` has found in a tool's definition. */
export interface LintFinding {
  /** The kind of mistake. */
  code: LintCode;
  /** The names that lead to the subcommand that has it. It is empty for the program itself. */
  path: string[];
  /** The main name of the argument that has it, if it is about one. */
  argument?: string;
  /** What is wrong, and how to fix it. */
  message: string;
}

/** Keeps a converter that calls `parser.error` or `parser.exit` from ending the process. */
const TRIAL_RUN: ActiveRun = {
  endWithError: (error) => error,
  endWithStatus: (_status, message) => new Error(message),
};

/** The plan of `command`, or the finding for whatever keeps it from parsing any command line. */
function planOrFailure(command: Command): Plan | Finding {
  try {
    if (!command.define().lazy?.isLoading) return seam.describe(command).plan;
  } catch (thrown) {
    const message = thrown instanceof DefinitionError ? thrown.message : reasonOf(thrown);
    return { code: 'definition-error', message };
  }
  return seam.describe(define(command, 'lintParser')).plan;
}

/** `known` has the messages of the commands above, whose mistakes a subcommand inherits. */
function lintCommand(command: Command, known: ReadonlySet<string>): LintFinding[] {
  const plan = planOrFailure(command);
  const found = 'code' in plan ? [plan] : RULES.flatMap((rule) => rule(command, plan));
  const own = found.filter(({ message }) => !known.has(message));
  const knownBelow = own.length > 0 ? new Set([...known, ...own.map((it) => it.message)]) : known;
  return [
    ...own.map(({ code, argument, message }) => ({
      code,
      path: pathOf(command),
      ...(argument && { argument: argument.mainName }),
      message,
    })),
    ...command.children.flatMap((child) => lintCommand(child, knownBelow)),
  ];
}

/**
 * Finds the likely mistakes in a tool's definition that no compiler can, in all of its subcommands.
 * Call it in a test. It calls an argument's `type` and `transform` with a default that is text. If
 * subcommands are in modules, `await parser.load()` first.
 *
 * @example
 * ```ts
 * import { ArgumentParser } from 'argsmith';
 * import { lintParser } from 'argsmith/inspect';
 *
 * const parser = new ArgumentParser();
 * parser.addArgument('folder', { default: '.' });
 *
 * console.log(lintParser(parser).map(({ code }) => code)); // => [ 'unused-default' ]
 * ```
 */
export function lintParser(parser: ArgumentParser<unknown>): LintFinding[] {
  const command = commandOf(parser, 'lintParser');
  const { runs } = command.program;
  runs.push(TRIAL_RUN);
  try {
    return lintCommand(command, new Set());
  } finally {
    runs.pop();
  }
}
