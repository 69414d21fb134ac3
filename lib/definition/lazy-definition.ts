import type { ArgumentParser } from '../argument-parser.js';
import { DefinitionError } from '../errors/definition-error.js';
import { isExit } from '../errors/exit.js';
import { Pending } from '../errors/sync-or-async.js';
import { reasonOf } from '../text/quoting.js';
import { isPlainObject, isPromise } from '../values/data.js';
import type { Command } from './command.js';

/** Defines a command: at once, in a promise, or through a module whose default export does. */
export type Definer = (parser: ArgumentParser) => unknown;

const NO_DEFAULT_EXPORT = 'its default export must be a function that takes the parser';

/** A module's default export. A CommonJS module that was compiled from ES has it one level down. */
function definerIn(module: unknown): unknown {
  const exported = (module as { default?: unknown } | null | undefined)?.default;
  return (exported as { default?: unknown } | null | undefined)?.default ?? exported;
}

/** The definition of a command that is run, and perhaps loaded, when the command is first needed. */
export class LazyDefinition {
  private readonly command: Command;
  private readonly define: Definer;
  /** How long the command's lists were where the definition stands in the program's text. */
  private readonly marks: readonly number[];
  private readonly overrides: (() => unknown)[] = [];
  private state: 'waiting' | 'running' | 'done' | 'failed' = 'waiting';
  private loading: Promise<void> | undefined;
  private failure: unknown;

  constructor(command: Command, define: Definer) {
    this.command = command;
    this.define = define;
    this.marks = [command.arguments.length, command.groups.length, command.checks.length];
  }

  get isDone(): boolean {
    return this.state === 'done';
  }

  /** Whether it has started, and has yet to be awaited. */
  get isLoading(): boolean {
    return this.state === 'running' && this.loading !== undefined;
  }

  /** Whether it looks like `() => import(…)`, which takes no parser, or is an `async` function. */
  get isLoader(): boolean {
    return this.define.length === 0 || Symbol.toStringTag in this.define;
  }

  /** Whether running it could load a module, also where it passes its parser on to one. */
  get mayLoadModule(): boolean {
    return this.state === 'waiting' && /\b(?:import|require)\s*\(/.test(String(this.define));
  }

  repeatAfterwards(change: () => unknown): void {
    if (this.state === 'waiting') this.overrides.push(change);
  }

  start(): void {
    if (this.state !== 'waiting') return;
    this.state = 'running';
    const finish = this.setLaterAside();
    try {
      let outcome = this.define(this.command.parser);
      // A module that is at hand, as from `require`, needs no waiting.
      const isModule = this.define.length === 0 && !isPromise(outcome);
      const exported = isModule && typeof outcome === 'function' ? outcome : definerIn(outcome);
      if (typeof exported === 'function') outcome = (exported as Definer)(this.command.parser);
      else if (isModule && isPlainObject(outcome) && !this.isPartOfCommand(outcome)) {
        throw this.loadError(new Error(NO_DEFAULT_EXPORT));
      }
      if (!isPromise(outcome)) {
        this.checkChain(outcome);
        return finish();
      }
      this.loading = this.load(outcome).then(finish, (cause) =>
        this.fail(isExit(cause) ? cause : this.loadError(cause)),
      );
    } catch (thrown) {
      this.fail(thrown);
      throw thrown;
    }
  }

  /** Throws `Pending`, or what the definition threw: half a command must not parse a line. */
  assertDone(): void {
    if (this.state === 'failed') throw this.failure;
    if (!this.loading || this.isDone) return;
    throw new Pending(
      `the command '${this.command.prog}' is defined asynchronously; use parseArgsAsync or another …Async method, or await load() first`,
      this.loading,
    );
  }

  /** Takes out what the program added after it. Returns the function that puts that back, last. */
  private setLaterAside(): () => void {
    const { command } = this;
    const lists: unknown[][] = [
      command.arguments,
      command.groups,
      command.checks,
      command.children,
    ];
    const later = lists.map((list, index) => list.splice(this.marks[index] ?? 0));
    return () => {
      lists.forEach((list, index) => list.push(...(later[index] ?? [])));
      for (const change of this.overrides) change();
      this.state = 'done';
      command.changed();
    };
  }

  private async load(outcome: PromiseLike<unknown>): Promise<void> {
    const loaded = await outcome;
    const define = typeof loaded === 'function' ? loaded : definerIn(loaded);
    if (typeof define === 'function') {
      const inner = (define as Definer)(this.command.parser);
      if (isPromise(inner)) await this.load(inner);
      else this.checkChain(inner);
    } else if (typeof loaded === 'object' && loaded !== null && !this.isPartOfCommand(loaded)) {
      throw new Error(NO_DEFAULT_EXPORT);
    } else this.checkChain(loaded);
  }

  /** `withCommand` promises the values of the chain that is returned, so it has to be this one's. */
  private checkChain(outcome: unknown): void {
    const { command } = this;
    const lineage = (outcome as Partial<ArgumentParser> | null | undefined)?.command?.lineage;
    if (!command.parent?.commands?.storesPath || !lineage || lineage.includes(command)) return;
    throw new DefinitionError(
      `the definition of '${command.prog}' returns another parser; extend the one that it is given, with withParent if need be`,
    );
  }

  /** A definition may well end with whatever its last call returned: a parser, a group, a key. */
  private isPartOfCommand(value: object): boolean {
    const isModule = Symbol.toStringTag in value || 'default' in value || '__esModule' in value;
    return !isModule && (this.command.arguments.length > 0 || value.constructor !== Object);
  }

  private loadError(cause: unknown): DefinitionError {
    const message = `the command '${this.command.prog}' could not be loaded: ${reasonOf(cause)}`;
    return new DefinitionError(message, { cause });
  }

  private fail(failure: unknown): void {
    this.state = 'failed';
    this.failure = failure;
  }
}
