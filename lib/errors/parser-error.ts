import type { ArgumentParser } from '../argument-parser.js';
import type { Argument } from '../definition/argument.js';
import { shareAcrossCopies } from './copies.js';
import type { ValueSource } from './value-source.js';

/** What kind of problem a line has. `help` and `version` are requests, not problems. */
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

/** One thing that is wrong with a command line. */
export interface Problem {
  readonly code: ErrorCode;
  /** One sentence, then any hints on indented lines. */
  readonly message: string;
  /** The parser of the command in which the problem arose. */
  readonly parser: ArgumentParser;
  readonly argument?: Argument | undefined;
  /** The word in question, as given. */
  readonly token?: string | undefined;
  /** The nearest flags, commands or choices. */
  readonly suggestions: readonly string[];
  /** Where that word or value came from. */
  readonly source?: ValueSource | undefined;
  readonly cause?: unknown;
}

/** A rejected line, or a request for help or the version. Its fields are the first problem's. */
export class ArgumentParserError extends Error implements Problem {
  override readonly name = 'ArgumentParserError';
  readonly code: ErrorCode;
  readonly parser: ArgumentParser;
  readonly argument: Argument | undefined;
  readonly token: string | undefined;
  readonly suggestions: readonly string[];
  readonly source: ValueSource | undefined;
  /** Everything wrong with the line: ten at most, in line order, with missing arguments last. */
  readonly problems: readonly Problem[];
  /** 0 for `help` and `version`, otherwise the parser's `usageExitCode`. */
  readonly exitCode: number;

  /** @internal */
  static of(problems: readonly [Problem, ...Problem[]], exitCode: number): ArgumentParserError {
    return new ArgumentParserError(problems, exitCode);
  }

  /** Only a parser makes these. To reject a line, use `validate`. */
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
