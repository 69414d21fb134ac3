import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Command } from '../definition/command.js';
import type { MaybePromise } from '../errors/sync-or-async.js';
import { answerRequest } from '../parse.js';
import type { ParseContext } from '../parsing/context.js';
import { missingCommand } from '../parsing/diagnostics/hints.js';
import type { ParsedLine } from '../parsing/parsed-line.js';
import { type ProblemDetails, toError } from '../parsing/problems.js';
import { ENVIRONMENT, orderOf } from '../resolution/priority.js';
import { Resolution } from '../resolution/resolution.js';
import type { Namespace } from '../result/namespace.js';
import { type AskForArgument, buildResultWithPrompts } from './prompting.js';

/** A command line whose words are assigned to arguments, but not yet converted to values. */
export class UnresolvedLine {
  private readonly parsed: ParsedLine;
  private readonly context: ParseContext;

  constructor(parsed: ParsedLine, context: ParseContext) {
    this.parsed = parsed;
    this.context = context;
  }

  /** The innermost command that the command line has chosen. */
  get command(): Command {
    return this.parsed.current.grammar.command;
  }

  /** Each use of an argument, in order, with its words. */
  get uses(): Iterable<{ readonly argument: ArgumentRecord; readonly texts: readonly string[] }> {
    return this.parsed.occurrences;
  }

  get hasUnknownWords(): boolean {
    return this.parsed.unknown.length > 0;
  }

  /** Whether the command line asks for help or the version. No word after that flag is read. */
  get isRequest(): boolean {
    return this.parsed.request !== undefined;
  }

  /** All the words, even those after a help flag, with argument files expanded. */
  get words(): string[] {
    return this.parsed.line.words;
  }

  /** Adds a problem with an environment variable that the add-on reads by itself. */
  report(problem: ProblemDetails): void {
    this.context.problems.add(orderOf(ENVIRONMENT), () => problem);
  }

  /**
   * Throws a request for help, or the errors in the given values. Missing arguments are not
   * reported, but a missing subcommand is if `needsCommand` is true.
   */
  async check(needsCommand: boolean): Promise<void> {
    const error = (await this.resolve({ mayAskDeno: false })).problems.toError();
    if (error) throw error;
    if (needsCommand) throw toError(missingCommand(this.parsed));
  }

  /**
   * Builds the result. If the only problems are missing arguments, `ask` is called to prompt for
   * them.
   */
  async finish(ask: AskForArgument): Promise<Namespace> {
    return buildResultWithPrompts(await this.resolve({ mayAskDeno: true }), ask);
  }

  private resolve(permission: { mayAskDeno: boolean }): MaybePromise<Resolution> {
    answerRequest(this.parsed);
    return new Resolution(this.parsed, this.context).readSources(permission);
  }
}
