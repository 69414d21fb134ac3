import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Command } from '../definition/command.js';
import { ArgumentParserError, type ErrorCode, type Problem } from '../errors/parser-error.js';
import { describeSource, type ValueSource } from '../errors/source.js';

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

/** A problem as the stage that found it words it. Its place on the line may be yet to add. */
export interface ProblemDraft {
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

function toProblem(draft: ProblemDraft): Problem {
  const { code, command, argument, token, suggestions = [], hint, source, cause } = draft;
  const place = draft.place ?? describeSource(source, command.settings.messages);
  const message = (place ? `${place}: ` : '') + draft.message + (hint ? `\n  ${hint}` : '');
  const parser = command.parser;
  return { code, message, parser, argument: argument?.handle, token, suggestions, source, cause };
}

/** The first ten problems of a line. Later ones are not even worded, so a flood costs nothing. */
export class Problems {
  private readonly kept: { position: number; draft: ProblemDraft }[] = [];

  get count(): number {
    return this.kept.length;
  }

  hasRoomAt(position: number): boolean {
    return this.kept.length < MAX_PROBLEMS || position < (this.kept.at(-1)?.position ?? 0);
  }

  add(position: number, describe: () => ProblemDraft): void {
    if (!this.hasRoomAt(position)) return;
    const index = this.kept.findLastIndex((kept) => kept.position <= position) + 1;
    this.kept.splice(index, 0, { position, draft: describe() });
    this.kept.splice(MAX_PROBLEMS);
  }

  addAll(others: Problems): this {
    for (const { position, draft } of others.kept) this.add(position, () => draft);
    return this;
  }

  get drafts(): ProblemDraft[] {
    return this.kept.map(({ draft }) => draft);
  }

  toError(): ArgumentParserError | undefined {
    return this.count > 0 ? toError(...(this.drafts as [ProblemDraft])) : undefined;
  }
}

/** The error to throw for these drafts. */
export function toError(first: ProblemDraft, ...others: ProblemDraft[]): ArgumentParserError {
  const isRequest = first.code === 'help' || first.code === 'version';
  const exitCode = isRequest ? 0 : (first.command.settings.usageExitCode ?? 1);
  return ArgumentParserError.of([toProblem(first), ...others.map(toProblem)], exitCode);
}
