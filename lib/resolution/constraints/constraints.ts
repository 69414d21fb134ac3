// Checks which arguments must be given, and which may not be given together.
import type { ArgumentRecord } from '../../definition/argument-record.js';
import type { Command } from '../../definition/command.js';
import type { GroupRecord } from '../../definition/group-record.js';
import { requiredInGroup } from '../../definition/late-errors.js';
import type { RelationTarget } from '../../definition/relations.js';
import { hintForMissing, missingCommand } from '../../parsing/diagnostics/hints.js';
import { compareOrders, MISSING, WHOLE_LINE } from '../../parsing/order.js';
import { type ProblemDetails, type Problems } from '../../parsing/problems.js';
import type { Namespace } from '../../result/namespace.js';
import { alternatives, quote } from '../../text/quoting.js';
import { areAliases } from '../destination.js';
import type { Resolution } from '../resolution.js';
import { describeUse, labelOf, orderOfUse, reportAt, type ArgumentUse } from '../argument-use.js';
import {
  ask,
  conditionalGroup,
  isWithin,
  usesOfMembers,
  withdrawOutranked,
} from './active-when.js';

const inLineOrder = (uses: ArgumentUse[]): ArgumentUse[] =>
  uses.sort((left, right) => compareOrders(orderOfUse(left), orderOfUse(right)));

/** Checks the conditions, groups, relations and required arguments of a parse. */
export class Constraints {
  private readonly resolution: Resolution;
  private readonly problems: Problems;
  /**
   * What each group's `activeWhen` returned. A group that is not listed counts as neither active
   * nor inactive: its members are not required, and not rejected.
   */
  private answers = new Map<GroupRecord, boolean>();
  private inactiveCommand: Command | undefined;
  private readonly missing: ArgumentRecord[] = [];
  /**
   * A key for each problem so far, to avoid repeating one. A problem is found twice if two
   * arguments list each other under `conflicts`, or if `parents` has copied a group into two
   * commands.
   */
  private readonly reported = new Set<string>();

  constructor(resolution: Resolution, problems: Problems) {
    this.resolution = resolution;
    this.problems = problems;
  }

  /**
   * Reports the broken constraints, and returns true. Returns false instead if a value from a
   * weaker source was dropped because its group is inactive. The caller then has to build the
   * result and check it again.
   */
  check(argsFor: (command: Command) => Namespace): boolean {
    const { plan, parsed, context, isIncomplete } = this.resolution;
    // If some input could not be read, an argument that seems to be missing may have been in it.
    const isWhole = !parsed.isAbandoned && context.budget.left >= 0 && !isIncomplete;
    if (plan.hasConditions && isWhole && !this.askConditions(argsFor)) return false;
    for (const { members } of plan.conflicts) this.rejectTogether(members);
    if (isWhole && !this.inactiveCommand) this.findMissing();
    return true;
  }

  // Conditions

  /**
   * Calls the `activeWhen` functions, and rejects the use of an inactive subcommand or group.
   * Returns false if a value was dropped instead, as `check` does.
   */
  private askConditions(argsFor: (command: Command) => Namespace): boolean {
    const { resolution } = this;
    const { plan, parsed } = resolution;
    this.inactiveCommand = plan.commands.find(
      (command) =>
        command.options.activeWhen &&
        this.areValid(command) &&
        !ask(command.options.activeWhen, argsFor(command.parent ?? command)),
    );
    if (this.inactiveCommand) this.rejectCommand(this.inactiveCommand);
    if (this.inactiveCommand || !this.areValid() || parsed.current.grammar.needsCommand) {
      return true;
    }
    const answers = new Map<GroupRecord, boolean>();
    for (const command of plan.commands) {
      for (const group of command.groups) {
        if (!group.activeWhen) continue;
        const args = argsFor(command);
        answers.set(group, ask(group.activeWhen, args));
        if (!answers.get(group) && withdrawOutranked(group, args, resolution)) return false;
      }
    }
    // An `activeWhen` may have seen a default in place of a rejected value, so its answer is not used.
    if (resolution.decisions.some(({ isInvalid }) => isInvalid)) return true;
    this.answers = answers;
    for (const [group, isActive] of answers) {
      for (const use of isActive ? [] : usesOfMembers(group, resolution)) {
        this.reject(use, use.argument.command.settings.messages.inactive(quote(group.title ?? '')));
      }
    }
    return true;
  }

  /**
   * Whether `activeWhen` can safely be called: no value is rejected, and no required one is missing.
   * With a `limit`, only the arguments of the commands above that one count.
   */
  private areValid(limit?: Command): boolean {
    return this.resolution.plan.arguments.every((argument) => {
      const decision = this.resolution.decisionFor(argument);
      if (conditionalGroup(argument.group) || isWithin(argument.command, limit)) return true;
      // A rejected value does not count if an alias of the argument is in a group with
      // `activeWhen`. That group may turn out to be inactive, which would drop the value.
      const mayBeOverridden = decision?.destination.arguments.some(({ group }) =>
        conditionalGroup(group),
      );
      const isNeeded = argument.isRequired || argument.group?.rule === 'all';
      return (
        (!decision?.isInvalid || (mayBeOverridden && !isNeeded)) &&
        (!isNeeded || this.resolution.isGiven(argument))
      );
    });
  }

  private isActive(group: GroupRecord | undefined): boolean {
    const conditional = conditionalGroup(group);
    return !conditional || this.answers.get(conditional) === true;
  }

  private rejectCommand(command: Command): void {
    const { parsed } = this.resolution;
    const problem: ProblemDetails = {
      code: 'conflict',
      message: command.settings.messages.inactiveCommand(quote(command.name)),
      command: command.parent ?? command,
    };
    const position = parsed.commands.find(({ grammar }) => grammar.command === command)?.position;
    if (position === undefined) this.problems.add(WHOLE_LINE, () => problem);
    else reportAt(position, undefined, parsed, this.problems, () => problem);
  }

  // Arguments that may not be given together

  /** Of the `members` that were given, accepts the first and rejects each later one. */
  private rejectTogether(members: readonly RelationTarget[]): void {
    const { resolution } = this;
    const { plan } = resolution;
    const isOneDestination = (left: RelationTarget, right: RelationTarget): boolean =>
      plan.destinationOf(left.argument) === plan.destinationOf(right.argument);
    const isRenamed = (left: ArgumentUse, right: ArgumentUse): boolean =>
      plan.countsFor(left.argument, right.argument) &&
      !!(left.argument.options.deprecated || right.argument.options.deprecated);

    const uses: ArgumentUse[] = [];
    for (const member of members) {
      // Skipping the members that were not given keeps a large group from taking quadratic time.
      if (!resolution.counting(member, { despiteUndoing: true })) continue;
      // Normally a flag that a later one has undone does not count. But if the two are themselves
      // declared to conflict, `--cache --no-cache` has to be rejected.
      const hasTwin = members.some(
        (other) => isOneDestination(other, member) && !areAliases(other.argument, member.argument),
      );
      const use = resolution.counting(member, { despiteUndoing: hasTwin });
      if (use && !uses.some((other) => other === use || isRenamed(other, use))) uses.push(use);
    }
    const [first, ...later] = inLineOrder(uses);
    if (!first) return;
    const { messages } = first.argument.command.settings;
    for (const use of later) {
      const reason = messages.conflict(describeUse(first, resolution.parsed));
      if (this.isNew([first.argument.label, use.argument.label].sort().join())) {
        this.reject(use, reason);
      }
    }
  }

  private reject(use: ArgumentUse, reason: string): void {
    const { argument, occurrence, sourceValue } = use;
    const { command } = argument;
    const message = command.settings.messages.aboutArgument(labelOf(use), reason);
    if (!this.isNew(message)) return;
    const problem: ProblemDetails = { code: 'conflict', message, command, argument };
    reportAt(
      occurrence.position,
      sourceValue,
      this.resolution.parsed,
      this.problems,
      () => problem,
    );
  }

  /** Whether no problem with this key has been reported yet. From now on, one has. */
  private isNew(key: string): boolean {
    if (this.reported.has(key)) return false;
    this.reported.add(key);
    return true;
  }

  // Missing arguments

  private findMissing(): void {
    const { resolution } = this;
    const { plan, parsed } = resolution;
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
    if (parsed.current.grammar.needsCommand) this.reportMissing(() => missingCommand(parsed));
  }

  private counted(members: readonly ArgumentRecord[]): ArgumentUse[] {
    return inLineOrder(members.flatMap((argument) => this.resolution.counting({ argument }) ?? []));
  }

  /**
   * Throws a `DefinitionError` if a missing positional is required by its `nargs`, although its
   * group's policy allows this command line. The author has to make such a positional optional.
   */
  private checkPositionalInGroup(argument: ArgumentRecord): void {
    const { group, options } = argument;
    // Only a positional can be required without saying so.
    if (!group || options.required) return;
    if (this.resolution.decisionFor(argument)?.given(argument)) return;
    const policy = this.counted(group.members).length > 0 ? 'atLeastOne' : 'allOrNone';
    if (group.rule === policy) throw requiredInGroup(argument);
  }

  private applyRule(group: GroupRecord): void {
    const { rule, members } = group;
    const [use] = this.counted(members);
    if (rule === 'exactlyOne' || rule === 'atLeastOne') {
      // A member that is turned off, as by `--no-color`, also satisfies the group.
      const isOff = (member: ArgumentRecord): boolean =>
        !!this.resolution.decisionFor(member)?.given(member)?.isOff;
      if (!use && !members.some(isOff)) this.demandOneOf(members);
    } else if (rule === 'all' || (rule === 'allOrNone' && use)) {
      // An exclusive group inside this one counts as a single member.
      for (const argument of members) {
        const peers = argument.group === group ? [argument] : (argument.group?.members ?? []);
        // A flag that is turned off, as by `--no-color`, has a value, which is all that `all` and
        // `allOrNone` ask for.
        const isMet = peers.some((peer) => this.resolution.decisionFor(peer)?.given(peer));
        if (argument !== peers[0] || isMet) continue;
        if (peers.length === 1) this.demand({ argument }, rule === 'all' ? undefined : use);
        else if (argument.group?.rule !== 'exactlyOne') this.demandOneOf(peers);
      }
    }
  }

  private reportMissing(describe: () => ProblemDetails): void {
    this.problems.add(MISSING, describe);
  }

  /**
   * Reports a missing argument, once for all its aliases. `because` is the use of another argument
   * that made this one necessary.
   */
  private demand({ argument, negation }: RelationTarget, because?: ArgumentUse): void {
    const { plan, parsed } = this.resolution;
    const isKnown = (other: ArgumentRecord): boolean => plan.countsFor(other, argument);
    if (!this.problems.hasRoomAt(MISSING) || this.missing.some(isKnown)) return;
    this.missing.push(argument);
    const { command } = argument;
    const { messages } = command.settings;
    const label = negation ?? argument.label;
    let message = because
      ? messages.missingCompanion(label, describeUse(because, parsed))
      : messages.missingArgument(label);
    if (argument.isPositional && this.resolution.decisionFor(argument)?.given(argument)) {
      message = argument.describeCount();
    }
    const isOff = !negation && this.resolution.decisionFor(argument)?.given(argument)?.isOff;
    const hint = isOff ? messages.hintTurnedOff : hintForMissing(argument, parsed);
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
    if (this.isNew(message)) {
      this.reportMissing(() => ({ code: 'missing-argument', message, command }));
    }
  }
}
