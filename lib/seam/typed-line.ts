import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Command } from '../definition/command.js';
import { checkLine, finishLine } from '../parse.js';
import { missingCommand } from '../parsing/hints.js';
import type { Machine } from '../parsing/machine.js';
import { Position, type ProblemDraft, toError } from '../parsing/problems.js';
import type { Namespace } from '../result/namespace.js';
import { type Supplier, supplying } from './supply.js';

/** A line whose words have found their arguments, and have yet to become values. */
export class TypedLine {
  private readonly machine: Machine;

  constructor(machine: Machine) {
    this.machine = machine;
  }

  /** The command that it chose. */
  get command(): Command {
    return this.machine.level.grammar.command;
  }

  /** Each use of an argument, in order, with its words. */
  get uses(): Iterable<{ readonly argument: ArgumentRecord; readonly texts: readonly string[] }> {
    return this.machine.occurrences;
  }

  get hasUnknownWords(): boolean {
    return this.machine.unknown.length > 0;
  }

  /** Whether it asks for help or the version, after which no word is read. */
  get isRequest(): boolean {
    return this.machine.request !== undefined;
  }

  /** All its words, read or not, with argument files written out. */
  get words(): string[] {
    return this.machine.line.words;
  }

  /** Adds a problem with a variable that the add-on reads by itself. */
  report(draft: ProblemDraft): void {
    this.machine.problems.add(Position.environment, () => draft);
  }

  /** Throws what it asks for, or what is wrong with what it gives. At most a command is missed. */
  check(needsCommand: boolean): void {
    checkLine(this.machine);
    if (needsCommand) throw toError(missingCommand(this.machine));
  }

  /** Its result. If all that is wrong is that arguments are missing, `supplier` is asked for them. */
  async finish(supplier: Supplier): Promise<Namespace> {
    return finishLine(this.machine, true, undefined, supplying(supplier));
  }
}
