import type { ArgumentParser } from '../argument-parser.js';
import { programName } from '../host.js';
import type { Machine } from '../parsing/machine.js';
import type { Namespace } from '../result/namespace.js';
import { ArgumentRecord } from './argument-record.js';
import { Grammar } from './grammar.js';
import type { GroupRecord } from './group-record.js';
import {
  DEFAULT_SETTINGS,
  deriveSettings,
  type ParserOptions,
  type Settings,
} from './parser-options.js';
import type { CommandOptions, CommandSet } from './subparsers.js';

/** Returns a message to refuse the line. */
export type Check<Values = Record<string, unknown>> = (
  args: Namespace<Values>,
) => string | false | null | undefined | void;

/** Lets an add-on answer a line with text to print, as `--help` does. */
export interface ReplyHooks {
  beforeLine(argv: readonly string[]): string | undefined;
  afterLine(machine: Machine): string | undefined;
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
  /** Options that an add-on supplies. They store nothing, and yield to the program's own flags. */
  readonly builtIns: ArgumentRecord[] = [];
  readonly groups: GroupRecord[] = [];
  readonly defaults = new Map<string, unknown>();
  readonly checks: Check[] = [];
  commands: CommandSet | undefined;
  hooks: ReplyHooks | undefined;

  private readonly flagOwners = new Map<string, ArgumentRecord>();
  private readonly deferred: (() => void)[] = [];
  private compiled: Grammar | undefined;

  constructor(options: ParserOptions, parent?: Command, name = '') {
    this.parent = parent;
    this.name = name;
    this.options = { ...options };
    this.settings = deriveSettings(parent?.settings ?? DEFAULT_SETTINGS, options);
    for (const source of options.parents ?? []) this.copy(source.command.define());
  }

  /** The commands from the program down to this one. */
  get lineage(): Command[] {
    return this.parent ? [...this.parent.lineage, this] : [this];
  }

  /** The program's name, followed by the path of this command. */
  get prog(): string {
    return this.options.prog ?? (this.parent ? `${this.parent.prog} ${this.name}` : programName());
  }

  get version(): string | undefined {
    return this.options.version ?? this.parent?.version;
  }

  /** The commands directly below this one. */
  get children(): Command[] {
    return this.commands?.list ?? [];
  }

  get isDefined(): boolean {
    return this.deferred.length === 0;
  }

  /** The definition in the form that parsing needs, rebuilt after any change. */
  get grammar(): Grammar {
    return (this.compiled ??= new Grammar(this.define()));
  }

  /** Puts off part of the definition until the command is first needed. */
  defer(define: () => void): void {
    this.deferred.push(define);
    this.changed();
  }

  define(): this {
    for (let next; (next = this.deferred.shift());) next();
    return this;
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
    this.claimFlags(record);
    this.arguments.push(record);
    group?.members.push(record);
    group?.parent?.members.push(record);
    return record;
  }

  addGroup(group: GroupRecord): GroupRecord {
    this.groups.push(group);
    this.changed();
    return group;
  }

  /** Reserves the flags of a new or changed argument. */
  claimFlags(record: ArgumentRecord): void {
    this.changed();
    if (record.isPositional) return;
    const flags =
      record.action === 'boolean' ? [...record.names, ...record.negations] : record.names;
    for (const flag of flags) {
      const owner = this.flagOwners.get(flag);
      if (owner && owner !== record) {
        throw record.fault(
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
        throw positional.fault(`${earlier.label} takes the rest of the line; declare it last`);
      }
      if (
        earlier.dest === positional.dest &&
        earlier.action === 'store' &&
        positional.action === 'store'
      ) {
        throw positional.fault(
          "this name is already defined; rename it, or give both the action 'append'",
        );
      }
    }
  }

  private copy(source: Command): void {
    const copies = new Map<GroupRecord | undefined, GroupRecord>();
    for (const group of source.groups) {
      copies.set(group, this.addGroup({ ...group, parent: copies.get(group.parent), members: [] }));
    }
    for (const original of source.arguments) {
      this.addArgument([...original.names, original.options], copies.get(original.group)).original =
        original;
    }
    for (const [dest, value] of source.defaults) this.defaults.set(dest, value);
    this.checks.push(...source.checks);
  }
}
