import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Command } from '../definition/command.js';
import { ArgumentParserError, type ErrorCode, type Problem } from '../errors/parser-error.js';
import { describeSource, type ValueSource } from '../errors/value-source.js';
import { compareOrders, type Order } from './order.js';

/** No line gets more problems, or warnings of typos, than this. */
export const MAX_PROBLEMS = 10;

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
  private readonly kept: { order: Order; problem: ProblemDetails }[] = [];

  get count(): number {
    return this.kept.length;
  }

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
