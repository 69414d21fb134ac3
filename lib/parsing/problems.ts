import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Command } from '../definition/command.js';
import { ArgumentParserError, type ErrorCode, type Problem } from '../errors/parser-error.js';
import { describeSource, type ValueSource } from '../errors/value-source.js';
import { compareOrders, type Order } from './order.js';

/** The most problems that one command line can have. Warnings of typos have the same limit. */
export const MAX_PROBLEMS = 10;

/**
 * A problem as it is first described. `toError` later adds its place and its hint to the message.
 */
export interface ProblemDetails {
  code: ErrorCode;
  message: string;
  command: Command;
  argument?: ArgumentRecord | undefined;
  token?: string | undefined;
  suggestions?: readonly string[] | undefined;
  hint?: string | undefined;
  source?: ValueSource | undefined;
  /**
   * Where to look, in place of the description of `source`; for example, a line of a config file.
   */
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

/**
 * Keeps the first ten problems of a command line, in the order in which they are listed. The
 * message of a later problem is never built, so even millions of mistakes are quick to reject.
 */
export class Problems {
  private readonly kept: { order: Order; problem: ProblemDetails }[] = [];

  get count(): number {
    return this.kept.length;
  }

  /** Whether a problem at `order` would be among the first ten. */
  hasRoomAt(order: Order): boolean {
    const last = this.kept[MAX_PROBLEMS - 1];
    return !last || compareOrders(order, last.order) < 0;
  }

  add(order: Order, describe: () => ProblemDetails): void {
    if (!this.hasRoomAt(order)) return;
    const index = this.kept.findLastIndex((kept) => compareOrders(kept.order, order) <= 0) + 1;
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
