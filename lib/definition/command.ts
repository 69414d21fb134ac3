import type { ArgumentParser } from '../argument-parser.js';
import { DefinitionError } from '../errors/definition-error.js';
import { type MaybePromise, retrying } from '../errors/sync-or-async.js';
import { programName } from '../host/process.js';
import type { Namespace } from '../result/namespace.js';
import type { ArgumentConfig } from './argument-options.js';
import { ArgumentRecord } from './argument-record.js';
import { Grammar } from './grammar.js';
import type { GroupRecord } from './group-record.js';
import { type Definer, LazyDefinition } from './lazy-definition.js';
import {
  DEFAULT_SETTINGS,
  deriveSettings,
  type ParserOptions,
  type Settings,
} from './parser-options.js';
import type { CommandOptions, CommandSet } from './subparsers.js';

type CheckResult = string | Error | readonly string[] | false | null | undefined | void;

/**
 * A function for `validate`, which returns a message to reject the command line. Only the `…Async`
 * methods await a promise of one.
 */
export type Check<Values = Record<string, unknown>> = (
  args: Namespace<Values>,
) => CheckResult | PromiseLike<CheckResult>;

/**
 * Lets an add-on answer a command line with text to print, as `--help` does. Completion uses this.
 */
export interface Replies {
  /**
   * Called before `argv` is parsed. Returns the text to print, or `undefined` to let the parse go
   * on. It may return a promise only if `mayWait` is true.
   */
  toLine(argv: readonly string[], mayWait: boolean): MaybePromise<string> | undefined;
  /** An option that asks for a reply, such as `--completion SHELL`. */
  readonly argument: ArgumentRecord;
  /**
   * The text to print for the value of `argument`. If the option is repeated, the last value
   * counts.
   */
  toWord(word: string): string | undefined;
}

/**
 * A run of `argsmith/app`. While one is under way, `parser.error` and `parser.exit` end the run
 * instead of the process. Each method returns the error that they then throw.
 */
export interface ActiveRun {
  endWithError(error: Error): Error;
  endWithStatus(status: number, message: string): Error;
}

/**
 * The `Command` of a parser that is passed to `parents` or `withParent`. This avoids `instanceof`,
 * because the parser may come from another installed copy of argsmith.
 */
export function commandOf(parser: unknown, subject: string): Command {
  const { command } = (parser ?? {}) as Partial<ArgumentParser>;
  if (command?.parser) return command;
  throw new DefinitionError(`${subject}: pass another ArgumentParser, whose arguments to copy`);
}

/** The definition behind one parser: the program itself, or one of its subcommands. */
export class Command {
  /** Set by the parser as soon as it exists. */
  parser!: ArgumentParser;
  readonly parent: Command | undefined;
  /** The subcommand's name. Empty for the program itself. */
  readonly name: string;
  readonly options: CommandOptions;
  readonly settings: Settings;
  readonly arguments: ArgumentRecord[] = [];
  /** Options that an add-on supplies. They store nothing, and give way to the program's own flags. */
  readonly builtIns: ArgumentRecord[] = [];
  readonly groups: GroupRecord[] = [];
  readonly defaults = new Map<string, unknown>();
  readonly checks: Check[] = [];
  /** The runs of `argsmith/app` that are under way, the latest last. */
  readonly runs: ActiveRun[] = [];
  /** The secret arguments of the whole program. Only the top command's set is filled. */
  readonly secrets = new Set<ArgumentRecord>();
  commands: CommandSet | undefined;
  replies: Replies | undefined;
  /** The part of the definition that waits until the command is first needed. */
  lazy: LazyDefinition | undefined;

  private readonly flagOwners = new Map<string, ArgumentRecord>();
  private readonly deferred: (() => void)[] = [];
  private compiled: Grammar | undefined;

  constructor(options: ParserOptions, parent?: Command, name = '') {
    this.parent = parent;
    this.name = name;
    this.options = { ...options };
    this.settings = deriveSettings(parent?.settings ?? DEFAULT_SETTINGS, options);
    for (const source of options.parents ?? []) this.copy(commandOf(source, 'parents'));
  }

  /** The commands from the program down to this one. */
  get lineage(): Command[] {
    return this.parent ? [...this.parent.lineage, this] : [this];
  }

  /** The names that lead here from the program, joined by spaces. */
  get path(): string {
    return this.parent?.parent ? `${this.parent.path} ${this.name}` : this.name;
  }

  /** The command at the top. */
  get program(): Command {
    return this.parent?.program ?? this;
  }

  /** The program's name, followed by the path of this command. */
  get prog(): string {
    const { options, parent, name } = this;
    if (options.prog !== undefined) return options.prog;
    if (!parent) return programName();
    return this.isNameless ? parent.prog : `${parent.prog} ${name}`;
  }

  get isDefault(): boolean {
    const { byName, options } = this.parent?.commands ?? {};
    return options?.default !== undefined && byName?.get(options.default) === this;
  }

  /**
   * Whether this is a hidden default subcommand. Users never see its name, so messages and help
   * present it as its parent.
   */
  get isNameless(): boolean {
    return this.options.hidden === true && this.isDefault;
  }

  get version(): string | undefined {
    return this.options.version ?? this.parent?.version;
  }

  /** The subcommands directly below this command. */
  get children(): Command[] {
    return this.commands?.list ?? [];
  }

  /** The subcommands that are not hidden. */
  get visibleChildren(): Command[] {
    return this.children.filter((child) => !child.options.hidden);
  }

  /** The visible subcommands that users choose by name, and not through a `matches` function. */
  get namedChildren(): Command[] {
    return this.visibleChildren.filter((child) => !child.options.matches);
  }

  /** Whether no part of the definition is still waiting to run. */
  get isDefined(): boolean {
    return this.deferred.length === 0 && (this.lazy?.isDone ?? true);
  }

  /**
   * The definition in the form that parsing needs, rebuilt after any change. Throws `Pending` while
   * the subcommand's module is still loading.
   */
  get grammar(): Grammar {
    if (this.compiled) return this.compiled;
    this.define().lazy?.assertDone();
    return (this.compiled = new Grammar(this));
  }

  /** The grammar, or `undefined` if the subcommand's module would have to be loaded or awaited. */
  get loadedGrammar(): Grammar | undefined {
    return this.defineIfLoaded() ? this.grammar : undefined;
  }

  /**
   * The grammar of a subcommand that the user has not chosen, for a hint or for help. Such a look
   * must neither load a module nor fail, so this gives `undefined` if the definition may load one
   * or has a mistake.
   */
  peekGrammar(): Grammar | undefined {
    try {
      return this.lazy?.mayLoadModule ? undefined : this.loadedGrammar;
    } catch {
      // The mistake is not lost: it is thrown again when a command line chooses this subcommand.
      return undefined;
    }
  }

  /** Puts off `define` until the command is first needed. The outcome is as if it had run now. */
  defineLazily(define: Definer): void {
    this.lazy = new LazyDefinition(this, define);
  }

  /** Puts off an add-on's work until first use, when the program has declared all its arguments. */
  defer(work: () => void): void {
    this.deferred.push(work);
    this.changed();
  }

  /**
   * Makes a change, such as setting the description, that must win over the command's lazy
   * definition. That definition was written earlier but runs later, so the change is repeated after
   * it.
   */
  override(change: () => unknown): void {
    change();
    this.lazy?.repeatAfterwards(change);
    this.changed();
  }

  /**
   * Runs the lazy definition and the add-ons' deferred work. An asynchronous definition is only
   * started.
   */
  define(): this {
    this.lazy?.start();
    for (let next; (next = this.deferred.shift());) next();
    return this;
  }

  /**
   * Defines the command, unless that would load a module. Returns whether the definition is
   * complete.
   */
  defineIfLoaded(): boolean {
    if (!this.lazy?.isLoader) this.define();
    return this.lazy?.isDone ?? true;
  }

  /** Defines this command and every subcommand below it, and waits for their modules to load. */
  async loadAll(): Promise<void> {
    await retrying(() => this.grammar, { mayWait: true });
    await Promise.all(this.children.map((child) => child.loadAll()));
  }

  /**
   * Discards the grammar after a change, and also those of the subcommands, which inherit from it.
   */
  changed(): void {
    // A subcommand's grammar is built after its parent's, so there is none below to discard either.
    // Returning here keeps each `addParser` from visiting all the earlier subcommands.
    if (!this.compiled) return;
    this.compiled = undefined;
    for (const child of this.children) child.changed();
  }

  /**
   * Adds an argument from the parameters of the public `addArgument`: names, then perhaps options.
   */
  addArgument(parameters: readonly unknown[], group?: GroupRecord): ArgumentRecord {
    const last = parameters.at(-1);
    const hasOptions = typeof last !== 'string';
    const names = hasOptions ? parameters.slice(0, -1) : parameters;
    const record = new ArgumentRecord(this, names, hasOptions ? (last ?? {}) : {}, group);
    if (record.isPositional) this.checkOrder(record);
    this.register(record);
    record.isDeclared = true;
    this.arguments.push(record);
    group?.members.push(record);
    group?.parent?.members.push(record);
    return record;
  }

  /** Adds one of the `builtIns`. */
  addBuiltIn(flags: readonly string[], options: ArgumentConfig): ArgumentRecord {
    const option = new ArgumentRecord(this, flags, options);
    this.builtIns.push(option);
    this.changed();
    return option;
  }

  addGroup(group: GroupRecord): GroupRecord {
    this.groups.push(group);
    this.changed();
    return group;
  }

  /**
   * Takes note of a new or changed argument, and throws if another argument has one of its flags.
   */
  register(record: ArgumentRecord): void {
    this.changed();
    if (record.isSecret) this.program.secrets.add(record);
    else this.program.secrets.delete(record);
    if (record.isPositional) return;
    const flags = [...record.names, ...record.negations];
    for (const flag of flags) {
      const owner = this.flagOwners.get(flag);
      if (owner && owner !== record) {
        throw record.definitionError(
          `the flag ${flag} is already defined by ${owner.label}; rename or remove one of them`,
        );
      }
    }
    for (const flag of flags) this.flagOwners.set(flag, record);
  }

  private checkOrder(positional: ArgumentRecord): void {
    for (const earlier of this.arguments) {
      if (!earlier.isPositional) continue;
      if (earlier.takesRest) {
        throw positional.definitionError(
          `${earlier.label} takes the rest of the line; declare it last`,
        );
      }
      if (
        earlier.dest === positional.dest &&
        earlier.action.onlyStores &&
        positional.action.onlyStores
      ) {
        throw positional.definitionError(
          "this name is already defined; rename it, or give both the action 'append'",
        );
      }
    }
  }

  /** Copies the groups, arguments, defaults and checks of `source`, for `parents`. */
  copy(source: Command): void {
    source.define().lazy?.assertDone();
    const copies = new Map<GroupRecord | undefined, GroupRecord>();
    for (const group of source.groups) {
      copies.set(group, this.addGroup({ ...group, parent: copies.get(group.parent), members: [] }));
    }
    for (const original of source.arguments) {
      const parameters = [...original.names, original.options];
      this.addArgument(parameters, copies.get(original.group)).markAsCopyOf(original);
    }
    for (const [dest, value] of source.defaults) this.defaults.set(dest, value);
    this.checks.push(...source.checks);
    this.changed();
  }
}
