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

/** A line whose words have found their arguments, and have yet to become values. */
export class UnresolvedLine {
  private readonly parsed: ParsedLine;
  private readonly context: ParseContext;

  constructor(parsed: ParsedLine, context: ParseContext) {
    this.parsed = parsed;
    this.context = context;
  }

  /** The command that it chose. */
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

  /** Whether it asks for help or the version, after which no word is read. */
  get isRequest(): boolean {
    return this.parsed.request !== undefined;
  }

  /** All its words, read or not, with argument files written out. */
  get words(): string[] {
    return this.parsed.line.words;
  }

  /** Adds a problem with a variable that the add-on reads by itself. */
  report(problem: ProblemDetails): void {
    this.context.problems.add(orderOf(ENVIRONMENT), () => problem);
  }

  /** Throws what it asks for, or what is wrong with what it gives. At most a command is missed. */
  async check(needsCommand: boolean): Promise<void> {
    const error = (await this.resolve({ mayAskDeno: false })).problems.toError();
    if (error) throw error;
    if (needsCommand) throw toError(missingCommand(this.parsed));
  }

  /** Its result. If all that is wrong is that arguments are missing, `ask` is asked for them. */
  async finish(ask: AskForArgument): Promise<Namespace> {
    return buildResultWithPrompts(await this.resolve({ mayAskDeno: true }), ask);
  }

  private resolve(permission: { mayAskDeno: boolean }): MaybePromise<Resolution> {
    answerRequest(this.parsed);
    return new Resolution(this.parsed, this.context).readSources(permission);
  }
}
