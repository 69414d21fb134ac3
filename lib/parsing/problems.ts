import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Command } from '../definition/command.js';
import { ArgumentParserError, type ErrorCode, type Problem } from '../errors/parser-error.js';
import { describeSource, type ValueSource } from '../errors/value-source.js';

/** No line gets more problems, or warnings of typos, than this. */
export const MAX_PROBLEMS = 10;

/** Problems are ordered by the position of their word. These come after every word. */
export const Order = { otherSources: 1e9, wholeLine: 2e9, missing: 2e9 + 1 } as const;

/** A problem as the stage that found it words it. Its place on the line may be yet to add. */
export interface ProblemDetails {
  code: ErrorCode;
  message: string;
  command: Command;
  argument?: ArgumentRecord | undefined;
  token?: string | undefined;
  suggestions?: readonly string[] | undefined;
  hint?: string | undefined;
  source?: ValueSource | undefined;
  /** Says more precisely than `source` where to look. */
  place?: string | undefined;
  cause?: unknown;
}

function toProblem(problem: ProblemDetails): Problem {
  const { code, command, argument, token, suggestions = [], hint, source, cause } = problem;
  const place = problem.place ?? describeSource(source, command.settings.messages);
  const message = (place ? `${place}: ` : '') + problem.message + (hint ? `\n  ${hint}` : '');
  const parser = command.parser;
  return { code, message, parser, argument: argument?.handle, token, suggestions, source, cause };
}

/** The first ten problems of a line. Later ones are not even worded, so a flood costs nothing. */
export class Problems {
  private readonly kept: { order: number; problem: ProblemDetails }[] = [];

  get count(): number {
    return this.kept.length;
  }

  hasRoomAt(order: number): boolean {
    return this.kept.length < MAX_PROBLEMS || order < (this.kept.at(-1)?.order ?? 0);
  }

  add(order: number, describe: () => ProblemDetails): void {
    if (!this.hasRoomAt(order)) return;
    const index = this.kept.findLastIndex((kept) => kept.order <= order) + 1;
    this.kept.splice(index, 0, { order, problem: describe() });
    this.kept.splice(MAX_PROBLEMS);
  }

  addAll(others: Problems): this {
    for (const { order, problem } of others.kept) this.add(order, () => problem);
    return this;
  }

  get list(): ProblemDetails[] {
    return this.kept.map(({ problem }) => problem);
  }

  toError(): ArgumentParserError | undefined {
    return this.count > 0 ? toError(...(this.list as [ProblemDetails])) : undefined;
  }
}

/** The error to throw for these problems. */
export function toError(first: ProblemDetails, ...others: ProblemDetails[]): ArgumentParserError {
  const isRequest = first.code === 'help' || first.code === 'version';
  const exitCode = isRequest ? 0 : (first.command.settings.usageExitCode ?? 1);
  return ArgumentParserError.of([toProblem(first), ...others.map(toProblem)], exitCode);
}
