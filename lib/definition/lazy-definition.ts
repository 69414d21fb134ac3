import type { ArgumentParser } from '../argument-parser.js';
import { DefinitionError } from '../errors/definition-error.js';
import { isExit } from '../errors/exit.js';
import { Pending } from '../errors/sync-or-async.js';
import { reasonOf } from '../text/quoting.js';
import { isPlainObject, isPromise } from '../values/data.js';
import type { Command } from './command.js';

/**
 * A function that defines a subcommand. It declares the arguments itself, perhaps asynchronously,
 * or it returns a module whose default export declares them.
 */
export type Definer = (parser: ArgumentParser) => unknown;

const NO_DEFAULT_EXPORT = 'its default export must be a function that takes the parser';

/**
 * A module's default export. When an ES module has been compiled to CommonJS, `import()` gives that
 * export as `default.default`.
 */
function definerIn(module: unknown): unknown {
  const exported = (module as { default?: unknown } | null | undefined)?.default;
  return (exported as { default?: unknown } | null | undefined)?.default ?? exported;
}

/** The parts of a command for which the order of declaration matters. */
function orderedLists(command: Command): unknown[][] {
  return [command.arguments, command.groups, command.checks, command.children];
}

/** A subcommand's `define` function, which is run only when the subcommand is first needed. */
export class LazyDefinition {
  private readonly command: Command;
  private readonly define: Definer;
  /**
   * How long each of the `orderedLists` was when `define` was passed in. `parents` may have filled
   * them.
   */
  private readonly initialLengths: readonly number[];
  private readonly overrides: (() => unknown)[] = [];
  private state: 'waiting' | 'running' | 'done' | 'failed' = 'waiting';
  private loading: Promise<void> | undefined;
  private failure: unknown;

  constructor(command: Command, define: Definer) {
    this.command = command;
    this.define = define;
    this.initialLengths = orderedLists(command).map(({ length }) => length);
  }

  get isDone(): boolean {
    return this.state === 'done';
  }

  /** Whether the definition has returned a promise that has not settled yet. */
  get isLoading(): boolean {
    return this.state === 'running' && this.loading !== undefined;
  }

  /**
   * Whether `define` probably loads a module: it is an `async` function, or it takes no parser,
   * like `() => import(…)`.
   */
  get isLoader(): boolean {
    return this.define.length === 0 || Symbol.toStringTag in this.define;
  }

  /**
   * Whether `define` has yet to run, and its source text calls `import` or `require`. This catches
   * what `isLoader` misses, such as `(parser) => require('./build.js')(parser)`.
   */
  get mayLoadModule(): boolean {
    return this.state === 'waiting' && /\b(?:import|require)\s*\(/.test(String(this.define));
  }

  /**
   * Runs `change` again after the definition, if that has not started yet. See `Command.override`.
   */
  repeatAfterwards(change: () => unknown): void {
    if (this.state === 'waiting') this.overrides.push(change);
  }

  /**
   * Runs the definition, once. If it returns a promise, `assertDone` throws `Pending` until that
   * settles.
   */
  start(): void {
    if (this.state !== 'waiting') return;
    this.state = 'running';
    const finish = this.setAsideLaterAdditions();
    try {
      let outcome = this.define(this.command.parser);
      // `define` may return a module at once, as `() => require(…)` does. Its export is then
      // called.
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

  /**
   * Throws `Pending` while the definition is loading, or the definition's own error if it failed,
   * so that a half-defined command never parses a command line.
   */
  assertDone(): void {
    if (this.state === 'failed') throw this.failure;
    if (!this.loading || this.isDone) return;
    throw new Pending(
      `the command '${this.command.prog}' is defined asynchronously; use parseArgsAsync or another …Async method, or await load() first`,
      this.loading,
    );
  }

  /**
   * Removes what the program has added to the command since it passed `define`, and returns a
   * function that puts it back once `define` has run. That keeps the order in which the program was
   * written: in `addParser('cp', {}, define).withArgument('to')`, `to` comes after the positionals
   * of `define`.
   */
  private setAsideLaterAdditions(): () => void {
    const { command } = this;
    const lists = orderedLists(command);
    const later = lists.map((list, index) => list.splice(this.initialLengths[index] ?? 0));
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

  /**
   * Throws if the definition returns an unrelated parser. `withCommand` takes the result's type
   * from the returned chain, so that type would name values that no parse gives.
   */
  private checkChain(outcome: unknown): void {
    const { command } = this;
    const lineage = (outcome as Partial<ArgumentParser> | null | undefined)?.command?.lineage;
    if (!command.parent?.commands?.storesPath || !lineage || lineage.includes(command)) return;
    throw new DefinitionError(
      `the definition of '${command.prog}' returns another parser; extend the one that it is given, with withParent if need be`,
    );
  }

  /**
   * Tells the harmless return value of a definition from a module that lacks a default export. An
   * arrow function returns whatever its last call did, such as a parser, a group, an `Argument` or
   * a plain object of the `Argument`s that it has just declared.
   */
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
