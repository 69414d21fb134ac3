// What a line must and must not give together.
import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Command } from '../definition/command.js';
import type { GroupRecord } from '../definition/group-record.js';
import type { Relative } from '../definition/relations.js';
import { hintForMissing, missingCommand } from '../parsing/hints.js';
import { Position, type ProblemDraft, type Problems } from '../parsing/problems.js';
import type { Namespace } from '../result/namespace.js';
import { alternatives, quote } from '../text/echo.js';
import { ask, conditionalGroup, isWithin, usesOfMembers, withdrawOutranked } from './conditions.js';
import { describeUse, labelOf, type Use } from './decision.js';
import type { Resolution } from './resolution.js';
import { areAliases } from './setting.js';

const inLineOrder = (uses: Use[]): Use[] =>
  uses.sort((left, right) => left.occurrence.position - right.occurrence.position);

/** Checks the conditions, groups, relations and required arguments of a parse. */
export class Constraints {
  private readonly resolution: Resolution;
  private readonly problems: Problems;
  /** The groups whose `activeWhen` was asked, with its answer. */
  private answers = new Map<GroupRecord, boolean>();
  private refusedCommand: Command | undefined;
  private readonly missing: ArgumentRecord[] = [];
  /** Copies and mutual relations find one problem twice. */
  private readonly reported: string[] = [];

  constructor(resolution: Resolution, problems: Problems) {
    this.resolution = resolution;
    this.problems = problems;
  }

  /** Reports what is wrong. False if a source has had to yield, so that the values have changed. */
  check(argsFor: (command: Command) => Namespace): boolean {
    const { plan, machine, isIncomplete } = this.resolution;
    // What seems missing may have been in the part that could not be read.
    const isWhole = machine.state !== 'lost' && machine.budget.left >= 0 && !isIncomplete;
    if (plan.hasConditions && isWhole && !this.askConditions(argsFor)) return false;
    for (const { rivals } of plan.rivalries) this.refuseTogether(rivals);
    if (isWhole && !this.refusedCommand) this.findMissing();
    return true;
  }

  // Conditions

  private askConditions(argsFor: (command: Command) => Namespace): boolean {
    const { resolution } = this;
    const { plan, machine } = resolution;
    this.refusedCommand = plan.commands.find(
      (command) =>
        command.options.activeWhen &&
        this.areSound(command) &&
        !ask(command.options.activeWhen, argsFor(command.parent ?? command)),
    );
    if (this.refusedCommand) this.refuseCommand(this.refusedCommand);
    if (this.refusedCommand || !this.areSound() || machine.level.grammar.needsCommand) return true;
    const answers = new Map<GroupRecord, boolean>();
    for (const command of plan.commands) {
      for (const group of command.groups) {
        if (!group.activeWhen) continue;
        const args = argsFor(command);
        answers.set(group, ask(group.activeWhen, args));
        if (!answers.get(group) && withdrawOutranked(group, args, resolution)) return false;
      }
    }
    // An answer may rest on a member's refused value.
    if (resolution.decisions.some(({ isSpoilt }) => isSpoilt)) return true;
    this.answers = answers;
    for (const [group, isActive] of answers) {
      for (const use of isActive ? [] : usesOfMembers(group, resolution)) {
        this.refuse(use, use.argument.command.settings.messages.inactive(quote(group.title ?? '')));
      }
    }
    return true;
  }

  /** Whether a condition would see each value that its type promises: all, or those above `limit`. */
  private areSound(limit?: Command): boolean {
    return this.resolution.plan.arguments.every((argument) => {
      const decision = this.resolution.decisionFor(argument);
      if (conditionalGroup(argument.group) || isWithin(argument.command, limit)) return true;
      // A member of a group with a condition may yet yield, problems and all.
      const mayYield = decision?.setting.arguments.some(({ group }) => conditionalGroup(group));
      const isNeeded = argument.isRequired || argument.group?.rule === 'all';
      return (
        (!decision?.isSpoilt || (mayYield && !isNeeded)) &&
        (!isNeeded || this.resolution.isGiven(argument))
      );
    });
  }

  private isActive(group: GroupRecord | undefined): boolean {
    const conditional = conditionalGroup(group);
    return !conditional || this.answers.get(conditional) === true;
  }

  private refuseCommand(command: Command): void {
    const { machine } = this.resolution;
    const draft: ProblemDraft = {
      code: 'conflict',
      message: command.settings.messages.inactiveCommand(quote(command.name)),
      command: command.parent ?? command,
    };
    const position = machine.levels.find(({ grammar }) => grammar.command === command)?.position;
    if (position === undefined) this.problems.add(Position.wholeLine, () => draft);
    else machine.report(position, () => draft, this.problems);
  }

  // Too much

  private refuseTogether(rivals: readonly Relative[]): void {
    const { resolution } = this;
    const { plan } = resolution;
    const isOneSetting = (left: Relative, right: Relative): boolean =>
      plan.settingOf(left.argument) === plan.settingOf(right.argument);
    const isRenamed = (left: Use, right: Use): boolean =>
      plan.countsFor(left.argument, right.argument) &&
      !!(left.argument.options.deprecated || right.argument.options.deprecated);

    const uses: Use[] = [];
    for (const rival of rivals) {
      if (!resolution.counting(rival, true)) continue;
      // `--cache --no-cache` is refused if they are declared rivals, though one undoes the other.
      const hasTwin = rivals.some(
        (other) =>
          other !== rival &&
          isOneSetting(other, rival) &&
          !areAliases(other.argument, rival.argument),
      );
      const use = resolution.counting(rival, hasTwin);
      if (use && !uses.some((other) => other === use || isRenamed(other, use))) uses.push(use);
    }
    const [first, ...later] = inLineOrder(uses);
    if (!first) return;
    const { messages } = first.argument.command.settings;
    for (const use of later) {
      const reason = messages.conflict(describeUse(first, resolution.machine));
      if (this.isNews([first.argument.label, use.argument.label].sort().join())) {
        this.refuse(use, reason);
      }
    }
  }

  private refuse(use: Use, reason: string): void {
    const { argument, occurrence, statement } = use;
    const { command } = argument;
    const message = command.settings.messages.aboutArgument(labelOf(use), reason);
    if (!this.isNews(message)) return;
    const draft: ProblemDraft = { code: 'conflict', message, command, argument };
    if (!statement) {
      return this.resolution.machine.report(occurrence.position, () => draft, this.problems);
    }
    const { source, place } = statement.origin;
    this.problems.add(occurrence.position, () => ({ ...draft, source, place }));
  }

  private isNews(message: string): boolean {
    return !this.reported.includes(message) && this.reported.push(message) > 0;
  }

  // Too little

  private findMissing(): void {
    const { resolution } = this;
    const { plan, machine } = resolution;
    for (const argument of plan.required) {
      if (resolution.isGiven(argument) || !this.isActive(argument.group)) continue;
      this.checkPositionalInGroup(argument);
      this.demand({ argument });
    }
    for (const group of plan.groups) {
      if (group.rule && this.isActive(group)) this.applyRule(group);
    }
    for (const { argument, needs } of plan.requirements) {
      const use = resolution.counting({ argument });
      if (use && !resolution.counting(needs)) this.demand(needs, use);
    }
    if (machine.level.grammar.needsCommand) this.reportMissing(() => missingCommand(machine));
  }

  private counted(members: readonly ArgumentRecord[]): Use[] {
    return inLineOrder(members.flatMap((argument) => this.resolution.counting({ argument }) ?? []));
  }

  /** A line that usage allows, refused only because a positional cannot be left out. */
  private checkPositionalInGroup(argument: ArgumentRecord): void {
    const { group, isPositional, options } = argument;
    if (!group || !isPositional || options.required) return;
    if (this.resolution.decisionFor(argument)?.given(argument)) return;
    const policy = this.counted(group.members).length > 0 ? 'atLeastOne' : 'allOrNone';
    if (group.rule !== policy) return;
    throw argument.definitionError(
      `in a group with the policy '${policy}' this positional has to be optional; give it nargs '?' or '*'`,
    );
  }

  private applyRule(group: GroupRecord): void {
    const { rule, members } = group;
    const [use] = this.counted(members);
    if (rule === 'exactlyOne' || rule === 'atLeastOne') {
      if (!use) this.demandOneOf(members);
    } else if (rule === 'all' || (rule === 'allOrNone' && use)) {
      // An exclusive group inside this one counts as a single member.
      for (const argument of members) {
        const peers = argument.group === group ? [argument] : (argument.group?.members ?? []);
        // A flag that is turned off has been given a value, which is all that these policies ask.
        const isMet = peers.some((peer) => this.resolution.decisionFor(peer)?.given(peer));
        if (argument !== peers[0] || isMet) continue;
        if (peers.length === 1) this.demand({ argument }, rule === 'all' ? undefined : use);
        else if (argument.group?.rule !== 'exactlyOne') this.demandOneOf(peers);
      }
    }
  }

  private reportMissing(describe: () => ProblemDraft): void {
    this.problems.add(Position.missing, describe);
  }

  /** `because` is the use of another argument that made this one necessary. */
  private demand({ argument, negation }: Relative, because?: Use): void {
    const { plan, machine } = this.resolution;
    const isKnown = (other: ArgumentRecord): boolean => plan.countsFor(other, argument);
    if (!this.problems.hasRoomAt(Position.missing) || this.missing.some(isKnown)) return;
    this.missing.push(argument);
    const { command } = argument;
    const { messages } = command.settings;
    const label = negation ?? argument.label;
    let message = because
      ? messages.missingCompanion(label, describeUse(because, machine))
      : messages.missingArgument(label);
    if (argument.isPositional && this.resolution.decisionFor(argument)?.given(argument)) {
      message = argument.describeCount();
    }
    const isOff = !negation && this.resolution.decisionFor(argument)?.given(argument)?.isOff;
    const hint = isOff ? messages.hintTurnedOff : hintForMissing(argument, machine);
    this.reportMissing(() => ({ code: 'missing-argument', message, command, argument, hint }));
  }

  private demandOneOf(members: readonly ArgumentRecord[]): void {
    const [first] = members;
    if (!first) return;
    const { command } = first;
    const { messages } = command.settings;
    const visible = members.filter(({ options }) => !options.hidden);
    const labels = (visible.length > 0 ? visible : members).map(({ label }) => label);
    const message = messages.missingOneOf(alternatives(labels, messages));
    if (this.isNews(message)) {
      this.reportMissing(() => ({ code: 'missing-argument', message, command }));
    }
  }
}
