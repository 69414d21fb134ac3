import { type ArgumentRecord, NOWHERE } from '../definition/argument-record.js';
import type { Command } from '../definition/command.js';
import { absentValue, declaredDefaults } from '../definition/defaults.js';
import type { Grammar } from '../definition/grammar.js';
import type { GroupRecord } from '../definition/group-record.js';
import { canonical } from '../text/names.js';
import { relatives } from '../definition/relations.js';
import { isMethodName } from '../result/namespace-base.js';

/** One dest of the result. */
export interface Slot {
  readonly index: number;
  readonly dest: string;
  /** The arguments that fill it, outermost first. */
  readonly arguments: ArgumentRecord[];
  /** Whether assigning it to a `Namespace` would hide a method or set the prototype. */
  readonly isAwkward: boolean;
  /** Its value when nothing fills it. */
  fallback: unknown;
  /** Whether `fallback` is a declared default, and not just what absence means. */
  hasDefault: boolean;
}

/** An argument's `requires` and `conflicts`, looked up. */
export interface Relation {
  readonly argument: ArgumentRecord;
  readonly requires: readonly ArgumentRecord[];
  readonly conflicts: readonly ArgumentRecord[];
}

const plans = new WeakMap<Grammar, Plan>();

/**
 * What can be worked out before any line is read, for the path from the program to one command.
 * Arguments are numbered from the program down, so every path gives an argument the same numbers.
 */
export class Plan {
  readonly commands: readonly Command[];
  readonly arguments: ArgumentRecord[] = [];
  readonly slots: Slot[] = [];
  readonly slotsByDest = new Map<string, Slot>();
  readonly required: ArgumentRecord[] = [];
  readonly withVariable: ArgumentRecord[] = [];
  readonly withTransform: ArgumentRecord[] = [];
  readonly configs: ArgumentRecord[] = [];
  readonly relations: Relation[] = [];
  readonly groups: GroupRecord[] = [];
  readonly hasConstraints: boolean;

  static of(grammar: Grammar): Plan {
    let plan = plans.get(grammar);
    if (!plan) plans.set(grammar, (plan = new Plan(grammar.command)));
    return plan;
  }

  private constructor(leaf: Command) {
    this.commands = leaf.lineage;
    for (const command of this.commands) {
      for (const argument of command.arguments) this.addArgument(argument);
      const commandDest = command.commands?.options.dest;
      if (commandDest !== undefined) this.slotFor(commandDest);
      if (command.commands?.storesPath) this.slotFor('command');
      // Going down the path, each command's defaults replace those of the commands above it.
      for (const [dest, value] of declaredDefaults(command)) {
        Object.assign(this.slotFor(dest), { fallback: value, hasDefault: true });
      }
      this.groups.push(...command.groups);
    }
    this.hasConstraints =
      this.required.length + this.relations.length + this.groups.length > 0 ||
      leaf.grammar.needsCommand;
  }

  /** The slot for any spelling of a dest, or for a flag. */
  find(name: string): Slot | undefined {
    const exact = this.slotsByDest.get(name);
    if (exact) return exact;
    const { prefixChars } = (this.commands.at(-1) as Command).settings;
    const matches = (other: string): boolean =>
      canonical(other, prefixChars) === canonical(name, prefixChars);
    const slotOf = (argument?: ArgumentRecord): Slot | undefined =>
      argument && this.slots[argument.slot];
    return (
      slotOf(this.arguments.findLast(({ names }) => names.includes(name))) ??
      this.slots.find(({ dest }) => matches(dest)) ??
      slotOf(this.arguments.findLast(({ names }) => names.some(matches)))
    );
  }

  private addArgument(argument: ArgumentRecord): void {
    const { options } = argument;
    argument.index = this.arguments.push(argument) - 1;
    argument.slot = NOWHERE;
    if (argument.isRequired) this.required.push(argument);
    if (options.requires ?? options.conflicts) {
      this.relations.push({
        argument,
        requires: relatives(argument, 'requires'),
        conflicts: relatives(argument, 'conflicts'),
      });
    }
    if (!argument.storesValue) return;

    const slot = this.slotFor(argument.dest);
    const isFirstOfCommand = slot.arguments.at(-1)?.command !== argument.command;
    const absent = absentValue(argument);
    if (
      !slot.hasDefault &&
      absent !== undefined &&
      (isFirstOfCommand || slot.fallback === undefined)
    ) {
      slot.fallback = absent;
    }
    slot.arguments.push(argument);
    argument.slot = slot.index;
    if (argument.variable !== undefined) this.withVariable.push(argument);
    if (options.transform) this.withTransform.push(argument);
    if (argument.action === 'config') this.configs.push(argument);
  }

  private slotFor(dest: string): Slot {
    let slot = this.slotsByDest.get(dest);
    if (!slot) {
      const isAwkward = dest === '__proto__' || isMethodName(dest);
      slot = {
        index: this.slots.length,
        dest,
        arguments: [],
        isAwkward,
        fallback: undefined,
        hasDefault: false,
      };
      this.slots.push(slot);
      this.slotsByDest.set(dest, slot);
    }
    return slot;
  }
}
