import type { ArgumentParser } from '../argument-parser.js';
import type { Argument } from '../definition/argument.js';
import { shareAcrossCopies } from './shared-instanceof.js';
import type { ValueSource } from './value-source.js';

/** What kind of problem a command line has. `help` and `version` are requests, not problems. */
export type ErrorCode =
  | 'unknown-option'
  | 'unknown-command'
  | 'unexpected-argument'
  | 'ambiguous-option'
  | 'ambiguous-command'
  | 'missing-value'
  | 'unexpected-value'
  | 'invalid-value'
  | 'invalid-choice'
  | 'missing-argument'
  | 'missing-command'
  | 'conflict'
  | 'args-file'
  | 'config-file'
  | 'validation'
  | 'help'
  | 'version';

/**
 * One thing that is wrong with a command line. Its `message` leaves the "did you mean" names to
 * `suggestions`.
 */
export interface Problem {
  /** The kind of problem, such as `'unknown-option'` or `'invalid-value'`. */
  readonly code: ErrorCode;
  /** One sentence, then any hints on indented lines. "Did you mean" is left to `suggestions`. */
  readonly message: string;
  /** The parser, or the subcommand's parser, in which the problem arose. */
  readonly parser: ArgumentParser;
  /** The declared argument concerned, if there is one. */
  readonly argument?: Argument | undefined;
  /** The text in question, as it was given. */
  readonly token?: string | undefined;
  /**
   * The nearest flags, subcommands, choices or keys, for "did you mean". `message` leaves them out.
   */
  readonly suggestions: readonly string[];
  /** Where the text or value in question came from. */
  readonly source?: ValueSource | undefined;
  /** What a converter or the file system threw. */
  readonly cause?: unknown;
}

/**
 * A wrong command line, or a request for help or the version. Its fields are those of the first
 * problem. `error.message` leaves the "did you mean" suggestions to `error.suggestions`;
 * `parser.handleError(error)` prints both.
 *
 * @example
 * ```ts
 * import { ArgumentParser, ArgumentParserError } from 'argsmith';
 *
 * try {
 *   new ArgumentParser().withArgument('--width').parseArgs(['--widht=5']);
 * } catch (error) {
 *   if (!(error instanceof ArgumentParserError)) throw error;
 *   console.log(error.code, error.suggestions); // => unknown-option [ '--width' ]
 * }
 * ```
 */
export class ArgumentParserError extends Error implements Problem {
  /** Always `'ArgumentParserError'`. */
  override readonly name = 'ArgumentParserError';
  /** The kind of problem, such as `'unknown-option'` or `'invalid-value'`. */
  readonly code: ErrorCode;
  /** The parser, or the subcommand's parser, in which the problem arose. */
  readonly parser: ArgumentParser;
  /** The declared argument concerned, if there is one. */
  readonly argument: Argument | undefined;
  /** The text in question, as it was given. */
  readonly token: string | undefined;
  /**
   * The nearest flags, subcommands, choices or keys, for "did you mean". `message` leaves them out.
   */
  readonly suggestions: readonly string[];
  /** Where the text or value in question came from. */
  readonly source: ValueSource | undefined;
  /**
   * Everything that is wrong: ten problems at most, in the order of the command line, with missing
   * arguments last.
   */
  readonly problems: readonly Problem[];
  /** The code to exit with: 0 for `help` and `version`, otherwise the parser's `usageExitCode`. */
  readonly exitCode: number;

  /** @internal */
  static of(problems: readonly [Problem, ...Problem[]], exitCode: number): ArgumentParserError {
    return new ArgumentParserError(problems, exitCode);
  }

  /** Only a parser makes these. To reject a command line, use `validate`. */
  private constructor(problems: readonly [Problem, ...Problem[]], exitCode: number) {
    const [first] = problems;
    super(first.message, first.cause === undefined ? undefined : { cause: first.cause });
    this.code = first.code;
    this.parser = first.parser;
    this.argument = first.argument;
    this.token = first.token;
    this.suggestions = first.suggestions;
    this.source = first.source;
    this.problems = problems;
    this.exitCode = exitCode;
  }
}

shareAcrossCopies(ArgumentParserError, 'ArgumentParserError');
