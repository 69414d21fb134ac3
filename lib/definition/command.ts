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

/** Returns a message to reject the line. Only the `…Async` methods await a promise of one. */
export type Check<Values = Record<string, unknown>> = (
  args: Namespace<Values>,
) => CheckResult | PromiseLike<CheckResult>;

/** Lets an add-on answer a line with text to print, as `--help` does. */
export interface Replies {
  /** Asked before the line is read. It may answer with a promise only if it `mayWait`. */
  toLine(argv: readonly string[], mayWait: boolean): MaybePromise<string> | undefined;
  /** The argument whose last word on the line is for `toWord` to answer. */
  readonly argument: ArgumentRecord;
  toWord(word: string): string | undefined;
}

/**
 * A run of an application, which `parser.error` and `parser.exit` end instead of the process. Each
 * method returns the error for them to throw.
 */
export interface ActiveRun {
  endWithError(error: Error): Error;
  endWithStatus(status: number, message: string): Error;
}

/** The definition behind `parser`, which may be of another copy of argsmith. */
export function commandOf(parser: unknown, subject: string): Command {
  const { command } = (parser ?? {}) as Partial<ArgumentParser>;
  if (command?.parser) return command;
  throw new DefinitionError(`${subject}: pass another ArgumentParser, whose arguments to copy`);
}

/** The definition behind one parser: the program itself, or one of its commands. */
export class Command {
  /** Set by the parser as soon as it exists. */
  parser!: ArgumentParser;
  readonly parent: Command | undefined;
  /** Empty for the program itself. */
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
  /** On the program: the secret arguments of all its commands. */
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
    if (options.prog !== undefined || !parent) return options.prog ?? programName();
    return this.isNameless ? parent.prog : `${parent.prog} ${name}`;
  }

  get isDefault(): boolean {
    const { byName, options } = this.parent?.commands ?? {};
    return options?.default !== undefined && byName?.get(options.default) === this;
  }

  /** Whether it is a hidden default command, which users take for its parent. */
  get isNameless(): boolean {
    return this.options.hidden === true && this.isDefault;
  }

  get version(): string | undefined {
    return this.options.version ?? this.parent?.version;
  }

  /** The commands directly below this one. */
  get children(): Command[] {
    return this.commands?.list ?? [];
  }

  /** Those of them that are not hidden. */
  get visibleChildren(): Command[] {
    return this.children.filter((child) => !child.options.hidden);
  }

  /** Those of the visible ones that are chosen by their own name. */
  get namedChildren(): Command[] {
    return this.visibleChildren.filter((child) => !child.options.matches);
  }

  get isDefined(): boolean {
    return this.deferred.length === 0 && (this.lazy?.isDone ?? true);
  }

  /** The definition in the form that parsing needs, rebuilt after any change. Throws `Pending`. */
  get grammar(): Grammar {
    if (this.compiled) return this.compiled;
    this.define().lazy?.assertDone();
    return (this.compiled = new Grammar(this));
  }

  /** The grammar, unless it would have to be loaded or waited for. */
  get loadedGrammar(): Grammar | undefined {
    return this.defineIfLoaded() ? this.grammar : undefined;
  }

  /** The grammar of a command that is not chosen, unless it has to be loaded or has a mistake. */
  peekGrammar(): Grammar | undefined {
    try {
      return this.lazy?.mayLoadModule ? undefined : this.loadedGrammar;
    } catch {
      // It is thrown again for whoever chooses the command.
      return undefined;
    }
  }

  /** Has `define` run when the command is first needed, with the effect of running it now. */
  defineLazily(define: Definer): void {
    this.lazy = new LazyDefinition(this, define);
  }

  /** Puts an add-on's work off until first use, when the program's own definitions are there. */
  defer(work: () => void): void {
    this.deferred.push(work);
    this.changed();
  }

  /** Makes a change that a lazy definition, although it runs later, must not undo. */
  override(change: () => unknown): void {
    change();
    this.lazy?.repeatAfterwards(change);
    this.changed();
  }

  /** Runs what was put off. A definition that has to be waited for is only started. */
  define(): this {
    this.lazy?.start();
    for (let next; (next = this.deferred.shift());) next();
    return this;
  }

  /** Defines it, unless that means loading or waiting. Returns whether it is defined now. */
  defineIfLoaded(): boolean {
    return (this.lazy?.isLoader ? this : this.define()).lazy?.isDone ?? true;
  }

  /** Defines it and every command below it, waiting for those that have to be loaded. */
  async loadAll(): Promise<void> {
    await retrying(() => this.grammar, { mayWait: true });
    await Promise.all(this.children.map((child) => child.loadAll()));
  }

  changed(): void {
    if (!this.compiled) return;
    this.compiled = undefined;
    for (const child of this.children) child.changed();
  }

  /** Takes the parameters of the public `addArgument`: names, then perhaps options. */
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

  /** Takes note of a new or changed argument, and reserves its flags. */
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

  /** Copies what `source` declares, for `parents`. */
  copy(source: Command): void {
    source.define().lazy?.assertDone();
    const copies = new Map<GroupRecord | undefined, GroupRecord>();
    for (const group of source.groups) {
      copies.set(group, this.addGroup({ ...group, parent: copies.get(group.parent), members: [] }));
    }
    for (const original of source.arguments) {
      this.addArgument([...original.names, original.options], copies.get(original.group)).copies(
        original,
      );
    }
    for (const [dest, value] of source.defaults) this.defaults.set(dest, value);
    this.checks.push(...source.checks);
    this.changed();
  }
}
