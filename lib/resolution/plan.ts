import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Check, Command } from '../definition/command.js';
import { absentValue, declaredDefaults } from '../definition/defaults.js';
import type { Grammar } from '../definition/grammar.js';
import type { GroupRecord } from '../definition/group-record.js';
import { type RelationTarget, relationTargets } from '../definition/relations.js';
import { knownSecrets, sharingWith } from '../definition/secrets.js';
import { fitsShape, isSameShape } from '../definition/value-shape.js';
import { canonical } from '../text/names.js';
import { groupBy } from '../values/data.js';
import { areAliases, areJoined, type Destination } from './destination.js';

/**
 * The dest under which `withCommand` stores the names of the chosen subcommands, such as
 * `'db migrate'`.
 */
export const PATH_DEST = 'command';

/**
 * A mutually exclusive group, or a pair from `conflicts`. At most one of the members may be given.
 */
export interface Conflict {
  readonly members: readonly RelationTarget[];
  readonly isGroup: boolean;
}

const plans = new WeakMap<Grammar, Plan>();

/**
 * The destinations and constraints that apply when one command is chosen: its own, and those of its
 * parent commands. A plan does not depend on the command line, so it is worked out once and reused.
 * It never changes; a parser that is changed gets a new plan.
 */
export class Plan {
  /** The path of commands: the program first, and the chosen subcommand last. */
  readonly commands: readonly Command[];
  readonly destinations: Destination[] = [];
  /**
   * The destinations that a result shows as properties. Of several with one dest, it is the
   * innermost.
   */
  readonly properties = new Map<string, Destination>();
  readonly arguments: ArgumentRecord[] = [];
  readonly required: ArgumentRecord[] = [];
  /** The arguments that have an environment variable. */
  readonly withVariable: ArgumentRecord[] = [];
  readonly groups: GroupRecord[] = [];
  readonly requirements: { readonly argument: ArgumentRecord; readonly needs: RelationTarget }[] =
    [];
  readonly conflicts: Conflict[] = [];
  /**
   * The `validate` checks, each with its command. A check that `parents` has given to several
   * commands of the path runs only once, for the outermost.
   */
  readonly checks = new Map<Check, Command>();
  /** The destinations of the options that name config files. */
  readonly configs = new Set<Destination>();
  /**
   * The destinations of arguments whose dest is also where a chosen subcommand's name is stored.
   */
  readonly overwrittenByCommandName: Destination[] = [];
  /** The destinations that positionals of several commands store to. */
  readonly repeatedPositionals: Destination[] = [];
  /** The pairs of properties whose names differ only in spelling, such as `dryRun` and `dry_run`. */
  readonly splitDests: (readonly [Destination, Destination])[] = [];
  /**
   * Whether there is anything to check besides `required`: a group, a relation, an `activeWhen` or
   * a subcommand that has to be chosen.
   */
  readonly hasRules: boolean;
  /** Whether any group or command has an `activeWhen`. */
  hasConditions = false;
  hasDeprecated = false;
  /** Whether a subcommand reuses a parent command's dest for a value of another type. */
  private hasMixedShapes = false;
  private readonly byDest = new Map<string, Destination[]>();
  private readonly byArgument = new Map<ArgumentRecord, Destination>();

  static of(grammar: Grammar): Plan {
    let plan = plans.get(grammar);
    if (!plan) plans.set(grammar, (plan = new Plan(grammar.command)));
    return plan;
  }

  private constructor(leaf: Command) {
    this.commands = leaf.lineage;
    for (const command of this.commands) this.addCommand(command);
    if (leaf.parent || leaf.commands) this.addCommandNames(leaf);
    this.markSecrets();
    this.findSplitDests();
    const rules = [this.groups, this.requirements, this.conflicts];
    this.hasRules =
      this.hasConditions || leaf.grammar.needsCommand || rules.some(({ length }) => length > 0);
  }

  /**
   * The destination of an argument of these commands. For an argument of a parser in `parents`, it
   * is the destination of the innermost copy.
   */
  destinationOf(argument: ArgumentRecord): Destination | undefined {
    return this.byArgument.get(argument);
  }

  /** The arguments that `argument` lists under `requires` or `conflicts`. */
  related(argument: ArgumentRecord, relation: 'requires' | 'conflicts'): RelationTarget[] {
    return relationTargets(argument, relation);
  }

  /** Whether two arguments are aliases of one destination, so that giving one gives the other. */
  countsFor(left: ArgumentRecord, right: ArgumentRecord): boolean {
    return this.destinationOf(left) === this.destinationOf(right) && areAliases(left, right);
  }

  /**
   * The properties that the `validate` and `activeWhen` functions of `command` see. If a subcommand
   * reuses one of the command's dests with another type, they get the command's own value, because
   * that is the type which they were written for.
   */
  propertiesFor(command: Command): ReadonlyMap<string, Destination> {
    if (!this.hasMixedShapes) return this.properties;
    const properties = new Map(this.properties);
    for (const argument of command.lineage.flatMap((each) => each.arguments)) {
      if (!argument.storesValue) continue;
      const own = this.destinationOf(argument) as Destination;
      const property = this.properties.get(own.dest) as Destination;
      if (property.commandDepth !== undefined) continue;
      const isAlike =
        own === property || property.arguments.some((it) => isSameShape(it, argument));
      properties.set(own.dest, isAlike ? property : own);
    }
    return properties;
  }

  /**
   * The destination that a name stands for, such as `dryRun`, `dry_run` or `--dry-run`. An exact
   * dest or flag beats another spelling.
   */
  find(name: string): Destination | undefined {
    const exact = this.properties.get(name);
    if (exact) return exact;
    const { prefixChars } = (this.commands.at(-1) as Command).settings;
    const wanted = canonical(name, prefixChars);
    const matches = (other: string): boolean => canonical(other, prefixChars) === wanted;
    const named = (isName: (other: string) => boolean): Destination | undefined => {
      const found = this.arguments.findLast((each) => each.storesValue && each.names.some(isName));
      return found && this.destinationOf(found);
    };
    return (
      named((other) => other === name) ??
      [...this.properties.values()].find(({ dest }) => matches(dest)) ??
      named(matches)
    );
  }

  private addCommand(command: Command): void {
    const peers = groupBy(
      command.arguments.filter(({ storesValue }) => storesValue),
      ({ dest }) => dest,
    );
    for (const argument of command.arguments) {
      const { dest, storesValue } = argument;
      const sharers = peers.get(dest) ?? [];
      // The first argument with a dest settles the destination for the others of its command.
      const destination = storesValue
        ? (this.destinationOf(sharers[0] ?? argument) ?? this.destinationFor(dest, sharers))
        : this.create(dest);
      this.addArgument(argument, destination);
    }
    for (const option of command.builtIns) this.byArgument.set(option, this.create(option.dest));

    // Creating these now puts the subcommand's name before its arguments in the result, and gives the
    // result that property even if no subcommand is chosen.
    const { options, storesPath } = command.commands ?? {};
    if (options?.dest !== undefined) this.property(options.dest);
    if (storesPath) this.property(PATH_DEST);
    // Going down the path, each command's defaults replace those of the commands above it.
    for (const [dest, value] of declaredDefaults(command)) {
      const destination = this.property(dest);
      destination.fallback = value;
      // A default from `setDefaults` that no argument here stores to may be meant for a secret of a
      // subcommand that was not chosen. It still shows in the result, so it has to be masked.
      destination.isSecret ||=
        destination.arguments.length === 0 &&
        knownSecrets(command).some((secret) => secret.dest === dest);
      destination.hasDefault = true;
    }

    for (const group of command.groups) {
      this.groups.push(group);
      if (group.isExclusive) {
        this.conflicts.push({
          members: group.members.map((argument) => ({ argument })),
          isGroup: true,
        });
      }
      if (group.activeWhen) this.hasConditions = true;
    }
    for (const check of command.checks) {
      if (!this.checks.has(check)) this.checks.set(check, command);
    }
    if (command.options.activeWhen) this.hasConditions = true;
    if (command.options.deprecated) this.hasDeprecated = true;
  }

  /**
   * The destination for `peers`, which are the arguments of one command that store to `dest`. They
   * share a parent command's destination if they mean the same value (see `areJoined`). Otherwise
   * they get a new destination, which shadows the parent's.
   */
  private destinationFor(dest: string, peers: readonly ArgumentRecord[]): Destination {
    const above = this.properties.get(dest);
    if (!above || above.arguments.length === 0) return this.property(dest);
    const pairs = (destination: Destination, isPair: typeof areJoined): boolean =>
      destination.arguments.some(
        (outer) => outer.storesValue && peers.some((it) => isPair(outer, it)),
      );
    let destination = this.byDest.get(dest)?.findLast((each) => pairs(each, areJoined));
    if (!destination) {
      destination = this.create(dest);
      destination.shadowed = above;
      if (pairs(above, fitsShape)) destination.outer = above;
      this.hasMixedShapes ||= !pairs(above, isSameShape);
    }
    this.properties.set(dest, destination);
    return destination;
  }

  private addArgument(argument: ArgumentRecord, destination: Destination): void {
    const { options } = argument;
    this.arguments.push(argument);
    for (let each: ArgumentRecord | undefined = argument; each; each = each.original) {
      // The originals of a copied argument lead to the copy's destination too. The exception is an
      // original whose own command is on the path, as when a subcommand lists the program in its
      // `parents`: that argument keeps the destination that it has.
      if (each === argument || !this.commands.includes(each.command)) {
        this.byArgument.set(each, destination);
      }
    }
    if (argument.isRequired) this.required.push(argument);
    if (options.deprecated) this.hasDeprecated = true;
    if (options.requires ?? options.conflicts) this.addRelations(argument);
    if (argument.storesValue) this.addValue(argument, destination);
    destination.arguments.push(argument);
  }

  private addRelations(argument: ArgumentRecord): void {
    for (const needs of this.related(argument, 'requires')) {
      this.requirements.push({ argument, needs });
    }
    for (const member of this.related(argument, 'conflicts')) {
      this.conflicts.push({ members: [{ argument }, member], isGroup: false });
    }
  }

  private addValue(argument: ArgumentRecord, destination: Destination): void {
    const { command, options } = argument;
    // Without a declared default, the value of an absent argument follows from its action, such as
    // `false` or `[]`. The first argument of the innermost command that implies a value decides.
    const isFirstOfCommand = destination.arguments.at(-1)?.command !== command;
    if (!destination.hasDefault && (isFirstOfCommand || destination.fallback === undefined)) {
      destination.fallback = absentValue(argument) ?? destination.fallback;
    }
    if (
      argument.isPositional &&
      argument.action.onlyStores &&
      destination.arguments.some((each) => each.isPositional)
    ) {
      this.repeatedPositionals.push(destination);
    }
    destination.isFamily = argument.isFamily;
    if (options.transform) destination.transformer ??= argument;
    if (argument.variable !== undefined) this.withVariable.push(argument);
    if (argument.action.namesConfig) this.configs.add(destination);
  }

  /** Also masks values that share a secret's dest or environment variable, since they may hold the same text. */
  private markSecrets(): void {
    const secrets = this.arguments.filter(({ isSecret }) => isSecret);
    if (secrets.length === 0) return;
    const sharesSecret = sharingWith(secrets);
    const secretDests = new Set(secrets.map(({ dest }) => dest));
    for (const destination of this.destinations) {
      destination.isSecret ||=
        secretDests.has(destination.dest) || destination.arguments.some(sharesSecret);
    }
  }

  private findSplitDests(): void {
    const bySpelling = new Map<string, Destination>();
    for (const [dest, destination] of this.properties) {
      // An underscore at either end is deliberate: `from_` is meant to differ from `from`.
      const spelling = /^_|_$/.test(dest) ? dest : canonical(dest, '');
      const first = bySpelling.get(spelling);
      if (first) this.splitDests.push([first, destination]);
      else bySpelling.set(spelling, destination);
    }
  }

  private addCommandNames(leaf: Command): void {
    this.commands.forEach(({ parent, name }, depth) => {
      const dest = parent?.commands?.options.dest;
      if (dest !== undefined) this.addCommandName(dest, name, depth);
    });
    if (!this.commands.some(({ commands }) => commands?.storesPath)) return;
    const taker = this.arguments.find(({ dest, storesValue }) => storesValue && dest === PATH_DEST);
    if (taker) {
      throw taker.definitionError(
        `withCommand keeps the chosen command in '${PATH_DEST}'; give this argument another 'dest'`,
      );
    }
    this.addCommandName(PATH_DEST, leaf.path || undefined, this.commands.length - 1);
  }

  private addCommandName(dest: string, name: string | undefined, depth: number): void {
    this.overwrittenByCommandName.push(
      ...this.destinations.filter((each) => each.dest === dest && each.arguments[0]?.storesValue),
    );
    const destination = this.create(dest);
    destination.fallback = name;
    destination.commandDepth = depth;
    this.properties.set(dest, destination);
  }

  private property(dest: string): Destination {
    let destination = this.properties.get(dest);
    if (!destination) this.properties.set(dest, (destination = this.create(dest)));
    return destination;
  }

  private create(dest: string): Destination {
    const destination: Destination = {
      index: this.destinations.length,
      dest,
      arguments: [],
      fallback: undefined,
      hasDefault: false,
      isSecret: false,
      isFamily: false,
      transformer: undefined,
      outer: undefined,
      shadowed: undefined,
      commandDepth: undefined,
    };
    this.destinations.push(destination);
    if (!this.byDest.get(dest)?.push(destination)) this.byDest.set(dest, [destination]);
    return destination;
  }
}
