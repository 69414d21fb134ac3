import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Check, Command } from '../definition/command.js';
import { absentValue, destNamed } from '../definition/defaults.js';
import type { Grammar } from '../definition/grammar.js';
import type { GroupRecord } from '../definition/group-record.js';
import { fitsKind, isSameKind } from '../definition/kinds.js';
import { type Relative, relatives } from '../definition/relations.js';
import { knownSecrets } from '../definition/secrets.js';
import { canonical } from '../text/names.js';
import { areAliases, areJoined, type Setting } from './setting.js';

/** The dest under which `withCommand` keeps the chosen path. */
export const PATH_DEST = 'command';

/** An exclusive group, or a pair from `conflicts`: a line may give one of them at most. */
export interface Rivalry {
  readonly rivals: readonly Relative[];
  readonly isGroup: boolean;
}

const plans = new WeakMap<Grammar, Plan>();

/**
 * The settings and constraints of the path from the program to one command. It is worked out once,
 * before any line is read, and never changes: a changed parser gets a new plan.
 */
export class Plan {
  readonly commands: readonly Command[];
  readonly settings: Setting[] = [];
  /** The settings that a result shows as properties: the innermost of each name. */
  readonly properties = new Map<string, Setting>();
  readonly arguments: ArgumentRecord[] = [];
  readonly required: ArgumentRecord[] = [];
  readonly withVariable: ArgumentRecord[] = [];
  readonly groups: GroupRecord[] = [];
  readonly requirements: { readonly argument: ArgumentRecord; readonly needs: Relative }[] = [];
  readonly rivalries: Rivalry[] = [];
  /** Each once, however many commands have a copy. */
  readonly checks = new Map<Check, Command>();
  readonly configs: Setting[] = [];
  /** The settings that the name of a chosen command takes the place of. */
  readonly displaced: Setting[] = [];
  /** The settings that positionals of several commands store to. */
  readonly repeatedPositionals: Setting[] = [];
  /** Whether a line can break any rule, besides leaving out what is `required`. */
  readonly hasRules: boolean;
  hasConditions = false;
  hasDeprecated = false;
  private readonly secrets: ArgumentRecord[] = [];
  private hasMixedKinds = false;
  private readonly byArgument = new Map<ArgumentRecord, Setting>();

  static of(grammar: Grammar): Plan {
    let plan = plans.get(grammar);
    if (!plan) plans.set(grammar, (plan = new Plan(grammar.command)));
    return plan;
  }

  private constructor(leaf: Command) {
    this.commands = leaf.lineage;
    for (const command of this.commands) this.addCommand(command);
    if (leaf.parent || leaf.commands) this.addCommandNames(leaf);
    for (const secret of this.secrets) this.markSecret(secret);
    const rules = [this.groups, this.requirements, this.rivalries];
    this.hasRules =
      this.hasConditions || leaf.grammar.needsCommand || rules.some(({ length }) => length > 0);
  }

  /** The setting of an argument on this path, or of the innermost copy of one. */
  settingOf(argument: ArgumentRecord): Setting | undefined {
    return this.byArgument.get(argument);
  }

  /** Whether two arguments are aliases of one setting, so that giving one gives the other. */
  countsFor(left: ArgumentRecord, right: ArgumentRecord): boolean {
    return this.settingOf(left) === this.settingOf(right) && areAliases(left, right);
  }

  /** The properties as a check of `command` expects them: its own, where one below has another kind. */
  propertiesFor(command: Command): ReadonlyMap<string, Setting> {
    if (!this.hasMixedKinds) return this.properties;
    const properties = new Map(this.properties);
    for (const argument of command.lineage.flatMap((each) => each.arguments)) {
      const own = this.settingOf(argument) as Setting;
      const property = this.properties.get(own.dest);
      if (!argument.storesValue || !property || property.commandDepth !== undefined) continue;
      const isAlike = own === property || property.arguments.some((it) => isSameKind(it, argument));
      properties.set(own.dest, isAlike ? property : own);
    }
    return properties;
  }

  /** The setting for any spelling of a dest, or for a flag. */
  find(name: string): Setting | undefined {
    const exact = this.properties.get(name);
    if (exact) return exact;
    const { prefixChars } = (this.commands.at(-1) as Command).settings;
    const wanted = canonical(name, prefixChars);
    const matches = (other: string): boolean => canonical(other, prefixChars) === wanted;
    const named = (isName: (other: string) => boolean): Setting | undefined => {
      const found = this.arguments.findLast((each) => each.storesValue && each.names.some(isName));
      return found && this.settingOf(found);
    };
    return (
      named((other) => other === name) ??
      [...this.properties.values()].find(({ dest }) => matches(dest)) ??
      named(matches)
    );
  }

  private addCommand(command: Command): void {
    const own = new Map<string, Setting>();
    for (const argument of command.arguments) {
      const { dest, storesValue } = argument;
      const setting = storesValue
        ? (own.get(dest) ?? this.settingFor(argument))
        : this.create(dest);
      if (storesValue) own.set(dest, setting);
      this.addArgument(argument, setting);
    }
    for (const option of command.builtIns) this.byArgument.set(option, this.create(option.dest));

    const { options, storesPath } = command.commands ?? {};
    if (options?.dest !== undefined) this.property(options.dest);
    if (storesPath) this.property(PATH_DEST);
    // Going down the path, each command's defaults replace those of the commands above it.
    for (const [name, value] of command.defaults) {
      const setting = this.property(destNamed(command, name));
      setting.fallback = value;
      // It may be meant for a secret of a command that is not on this path.
      setting.isSecret ||=
        setting.arguments.length === 0 &&
        knownSecrets(command).some(({ dest }) => dest === setting.dest);
      setting.hasDefault = true;
    }

    for (const group of command.groups) {
      this.groups.push(group);
      if (group.isExclusive) {
        this.rivalries.push({
          rivals: group.members.map((argument) => ({ argument })),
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

  /** The setting for the first argument of its dest in its command: one from above, or a new one. */
  private settingFor({ dest, command }: ArgumentRecord): Setting {
    const above = this.properties.get(dest);
    if (!above || above.arguments.length === 0) return this.property(dest);
    const peers = command.arguments.filter((each) => each.dest === dest && each.storesValue);
    const pairs = (setting: Setting, isPair: typeof areJoined): boolean =>
      setting.dest === dest &&
      setting.arguments.some((outer) => outer.storesValue && peers.some((it) => isPair(outer, it)));
    let setting = this.settings.findLast((each) => pairs(each, areJoined));
    if (!setting) {
      setting = this.create(dest);
      setting.shadowed = above;
      if (pairs(above, fitsKind)) setting.outer = above;
      this.hasMixedKinds ||= !pairs(above, isSameKind);
    }
    this.properties.set(dest, setting);
    return setting;
  }

  private addArgument(argument: ArgumentRecord, setting: Setting): void {
    const { options } = argument;
    this.arguments.push(argument);
    for (let each: ArgumentRecord | undefined = argument; each; each = each.original) {
      // A parser on the path may be a command's parent too, and its own argument stays its own.
      if (each === argument || !this.commands.includes(each.command)) {
        this.byArgument.set(each, setting);
      }
    }
    if (argument.isRequired) this.required.push(argument);
    if (options.deprecated) this.hasDeprecated = true;
    if (argument.isSecret) this.secrets.push(argument);
    if (options.requires ?? options.conflicts) this.addRelations(argument);
    if (argument.storesValue) this.addValue(argument, setting);
    setting.arguments.push(argument);
  }

  private addRelations(argument: ArgumentRecord): void {
    for (const needs of relatives(argument, 'requires')) {
      this.requirements.push({ argument, needs });
    }
    for (const rival of relatives(argument, 'conflicts')) {
      this.rivalries.push({ rivals: [{ argument }, rival], isGroup: false });
    }
  }

  private addValue(argument: ArgumentRecord, setting: Setting): void {
    const { command, options } = argument;
    const earlier = setting.arguments.filter((each) => each.command === command);
    if (options.default !== undefined) {
      if (earlier.every((each) => each.options.default === undefined)) {
        setting.fallback = argument.defaultValue;
        setting.hasDefault = true;
      }
    } else if (!setting.hasDefault && (earlier.length === 0 || setting.fallback === undefined)) {
      setting.fallback = absentValue(argument) ?? setting.fallback;
    }
    if (
      argument.isPositional &&
      argument.action === 'store' &&
      setting.arguments.some((each) => each.isPositional)
    ) {
      this.repeatedPositionals.push(setting);
    }
    if (options.transform) setting.transformer ??= argument;
    if (argument.variable !== undefined) this.withVariable.push(argument);
    if (argument.action === 'config' && !this.configs.includes(setting)) this.configs.push(setting);
  }

  /** Another setting of its name, or with its variable, may well be given the same text. */
  private markSecret({ dest, variable }: ArgumentRecord): void {
    for (const setting of this.settings) {
      const sharesVariable =
        !!variable && setting.arguments.some((each) => each.variable === variable);
      setting.isSecret ||= setting.dest === dest || sharesVariable;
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
    this.displaced.push(
      ...this.settings.filter((each) => each.dest === dest && each.arguments[0]?.storesValue),
    );
    const setting = this.create(dest);
    setting.fallback = name;
    setting.commandDepth = depth;
    this.properties.set(dest, setting);
  }

  private property(dest: string): Setting {
    let setting = this.properties.get(dest);
    if (!setting) this.properties.set(dest, (setting = this.create(dest)));
    return setting;
  }

  private create(dest: string): Setting {
    const setting: Setting = {
      index: this.settings.length,
      dest,
      arguments: [],
      fallback: undefined,
      hasDefault: false,
      isSecret: false,
      transformer: undefined,
      outer: undefined,
      shadowed: undefined,
      commandDepth: undefined,
    };
    this.settings.push(setting);
    return setting;
  }
}
