import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Command } from '../definition/command.js';
import type { ValueSource } from './source.js';
import { echo, LONG_ECHO_LIMIT } from '../text/echo.js';
import type { Messages } from '../text/messages.js';
import { ArgumentParserError, type ErrorCode, type Problem } from './parser-error.js';

/** No line gets more problems, or warnings of slips, than this. */
export const MAX_PROBLEMS = 10;

/** Problems are ordered by the position of their word. These come after every word of the line. */
export const Position = {
  environment: 1e9,
  /** Each config layer takes the next number. */
  config: 1e9 + 1,
  prompt: 2e9 - 1,
  wholeLine: 2e9,
  missing: 2e9 + 1,
} as const;

/** A problem as the stage that found it describes it. */
export interface Complaint {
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

/** Names a source for a message. The command line itself needs no naming. */
export function describeSource(
  source: ValueSource | undefined,
  messages: Messages,
): string | undefined {
  if (source?.kind === 'file') return `${echo(source.file, LONG_ECHO_LIMIT)}:${source.line}`;
  if (source?.kind === 'env') return messages.fromVariable(source.variable);
  if (source?.kind === 'config') return echo(source.file ?? messages.fromConfig, LONG_ECHO_LIMIT);
  return undefined;
}

/** `label`, and after it its source where that is not the command line. */
export function withSource(label: string, source: ValueSource, messages: Messages): string {
  const place = describeSource(source, messages);
  return place ? `${label} (${place})` : label;
}

function toProblem(complaint: Complaint): Problem {
  const { code, command, argument, token, suggestions = [], hint, source, cause } = complaint;
  const place = complaint.place ?? describeSource(source, command.settings.messages);
  const message = (place ? `${place}: ` : '') + complaint.message + (hint ? `\n  ${hint}` : '');
  const parser = command.parser;
  return { code, message, parser, argument: argument?.handle, token, suggestions, source, cause };
}

/** The first ten problems of a line. Later ones are not even worded, so a flood costs nothing. */
export class Problems {
  private readonly kept: { position: number; complaint: Complaint }[] = [];

  get count(): number {
    return this.kept.length;
  }

  hasRoomAt(position: number): boolean {
    return this.kept.length < MAX_PROBLEMS || position < (this.kept.at(-1)?.position ?? 0);
  }

  add(position: number, describe: () => Complaint): void {
    if (!this.hasRoomAt(position)) return;
    const index = this.kept.findLastIndex((kept) => kept.position <= position) + 1;
    this.kept.splice(index, 0, { position, complaint: describe() });
    this.kept.splice(MAX_PROBLEMS);
  }

  addAll(others: Problems): this {
    for (const { position, complaint } of others.kept) this.add(position, () => complaint);
    return this;
  }

  get complaints(): Complaint[] {
    return this.kept.map(({ complaint }) => complaint);
  }

  toError(): ArgumentParserError | undefined {
    return this.count > 0 ? toError(...(this.complaints as [Complaint])) : undefined;
  }
}

/** The error to throw for these complaints. */
export function toError(first: Complaint, ...others: Complaint[]): ArgumentParserError {
  const isRequest = first.code === 'help' || first.code === 'version';
  const exitCode = isRequest ? 0 : (first.command.settings.usageExitCode ?? 1);
  return ArgumentParserError.of([toProblem(first), ...others.map(toProblem)], exitCode);
}
