// What a line must and must not give together.
import type { ArgumentRecord } from '../definition/argument-record.js';
import type { GroupRecord } from '../definition/group-record.js';
import { type Complaint, Position } from '../errors/problems.js';
import { listHint, missingCommand } from '../parsing/complaints.js';
import type { Occurrence } from '../parsing/occurrence.js';
import type { Namespace } from '../result/namespace.js';
import { alternatives, quote } from '../text/echo.js';
import { isOn } from './fallbacks.js';
import type { Ledger } from './ledger.js';

/** Checks the groups, relations and required arguments of a parse. */
export class Constraints {
  private readonly ledger: Ledger;
  /** The groups whose `activeWhen` is false, or cannot be asked because a value was refused. */
  private readonly dormant: GroupRecord[] = [];
  private readonly missing: ArgumentRecord[] = [];

  constructor(ledger: Ledger) {
    this.ledger = ledger;
  }

  check(args: Namespace): void {
    const { plan, machine, spoiltSlots, isIncomplete } = this.ledger;
    const valuesAreSound = spoiltSlots.length === 0 && !isIncomplete && machine.state !== 'lost';
    for (const group of plan.groups) {
      if (!group.activeWhen || (valuesAreSound && group.activeWhen(args))) continue;
      this.dormant.push(group);
      if (valuesAreSound) this.refuseMembers(group);
    }
    for (const group of plan.groups) {
      if (group.isExclusive) this.refuseTogether(this.uses(group.members));
    }
    for (const { argument, conflicts } of plan.relations) {
      for (const other of conflicts) {
        // Two arguments that each list the other make one problem.
        const isMutual = plan.relations.some(
          (each) => each.argument === other && each.conflicts.includes(argument),
        );
        if (!isMutual || argument.index < other.index) {
          this.refuseTogether(this.uses([argument, other]));
        }
      }
    }
    // What seems missing may have been in the part that could not be read.
    if (machine.state !== 'lost' && !isIncomplete) this.findMissing();
  }

  private findMissing(): void {
    const { plan, machine, firstUse } = this.ledger;
    for (const argument of plan.required) {
      const use = firstUse[argument.index];
      const isShort =
        use && argument.isPositional && !use.origin && use.texts.length < argument.min;
      if ((!use || isShort) && !this.isDormant(argument.group)) this.demand(argument);
    }
    for (const group of plan.groups) {
      if (group.rule && !this.isDormant(group)) this.applyRule(group);
    }
    for (const { argument, requires } of plan.relations) {
      const [use] = this.uses([argument]);
      if (use) {
        for (const other of requires) if (!isOn(firstUse[other.index])) this.demand(other, use);
      }
    }
    if (machine.level.grammar.needsCommand) this.report(() => missingCommand(machine));
  }

  private isDormant(group: GroupRecord | undefined): boolean {
    return group !== undefined && (this.dormant.includes(group) || this.isDormant(group.parent));
  }

  /** The first use of each of `members` that was given, in the order of the line. */
  private uses(members: readonly ArgumentRecord[]): Occurrence[] {
    const uses = members.map(({ index }) => this.ledger.firstUse[index]).filter(isOn);
    return uses.sort((left, right) => left.position - right.position);
  }

  private refuse(use: Occurrence, problem: string): void {
    const { argument } = use;
    const { command } = argument;
    const message = command.settings.messages.aboutArgument(argument.label, problem);
    this.ledger.complain(use, () => ({ code: 'conflict', message, command, argument }));
  }

  private refuseMembers({ members, title = '' }: GroupRecord): void {
    for (const use of this.uses(members)) {
      this.refuse(use, use.argument.command.settings.messages.inactive(quote(title)));
    }
  }

  private refuseTogether([first, ...later]: Occurrence[]): void {
    if (!first) return;
    const { messages } = first.argument.command.settings;
    for (const use of later) this.refuse(use, messages.conflict(this.ledger.describe(first)));
  }

  private applyRule(group: GroupRecord): void {
    const { rule, members } = group;
    const [use] = this.uses(members);
    if (rule === 'exactlyOne' || rule === 'atLeastOne') {
      if (!use) this.demandOneOf(members);
    } else if (rule === 'all' || (rule === 'allOrNone' && use)) {
      // An exclusive group inside this one counts as a single member.
      for (const member of members) {
        const peers = member.group === group ? [member] : (member.group?.members ?? []);
        if (member !== peers[0] || peers.some(({ index }) => this.ledger.firstUse[index])) continue;
        if (peers.length === 1) this.demand(member, rule === 'all' ? undefined : use);
        else if (member.group?.rule !== 'exactlyOne') this.demandOneOf(peers);
      }
    }
  }

  private report(describe: () => Complaint): void {
    this.ledger.problems.add(Position.missing, describe);
  }

  /** `because` is the use of another argument that made this one necessary. */
  private demand(argument: ArgumentRecord, because?: Occurrence): void {
    if (this.missing.includes(argument)) return;
    this.missing.push(argument);
    const { command, label, variable, min, max } = argument;
    const { messages } = command.settings;
    this.report(() => {
      let message = because
        ? messages.missingCompanion(label, this.ledger.describe(because))
        : messages.missingArgument(label);
      if (argument.isPositional && this.ledger.firstUse[argument.index]) {
        message = messages.aboutArgument(
          label,
          min === max ? messages.expectedValues(min) : messages.expectedAtLeast(min),
        );
      }
      const hint =
        (argument.isPositional ? listHint(this.ledger.machine) : undefined) ??
        (variable && messages.hintVariable(variable));
      return { code: 'missing-argument', message, command, argument, hint };
    });
  }

  private demandOneOf(members: readonly ArgumentRecord[]): void {
    const [first] = members;
    if (!first) return;
    const { command } = first;
    const { messages } = command.settings;
    const visible = members.filter(({ options }) => !options.hidden);
    const labels = (visible.length > 0 ? visible : members).map(({ label }) => label);
    this.report(() => ({
      code: 'missing-argument',
      message: messages.missingOneOf(alternatives(labels, messages)),
      command,
    }));
  }
}
