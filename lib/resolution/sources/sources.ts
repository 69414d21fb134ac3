import type { ArgumentRecord } from '../../definition/argument-record.js';
import type { RelationTarget } from '../../definition/relations.js';
import type { ProblemDetails } from '../../parsing/problems.js';
import type { Decision } from '../decision.js';
import { areAliases, type Destination } from '../destination.js';
import { DEFAULT, isStrongerSource, outranks, type Priority } from '../priority.js';
import type { Resolution } from '../resolution.js';
import type { SourceValue } from './source-value.js';

/** The values of one source, such as the environment or one config section, by destination. */
type Source = Map<Destination, SourceValue[]>;

/**
 * Fills in the values that the command line did not give, from the environment, configs and
 * prompts.
 */
export class Sources {
  private readonly resolution: Resolution;
  /**
   * The sources so far, strongest first. They are kept so that `withdraw` can go through them
   * again.
   */
  private readonly sources: Source[] = [];

  constructor(resolution: Resolution) {
    this.resolution = resolution;
  }

  /**
   * Whether `value` would be used if it came from a source that is weaker than all those so far.
   */
  wouldApply(value: SourceValue): boolean {
    return (
      this.resolution.decisionFor(value.argument)?.priority === DEFAULT && !this.isOverridden(value)
    );
  }

  /**
   * Adds the values of one source. Sources have to be added in order, from the strongest to the
   * weakest.
   */
  apply(values: readonly SourceValue[]): void {
    const source: Source = new Map();
    for (const value of values) {
      const destination = this.resolution.plan.destinationOf(value.argument) as Destination;
      if (!source.get(destination)?.push(value)) source.set(destination, [value]);
    }
    this.sources.push(source);
    this.decideBy(source);
  }

  /**
   * Forgets that `argument` was given by the source of this priority and by all weaker ones, and
   * decides its value again without them. Returns whether anything was dropped.
   */
  withdraw(argument: ArgumentRecord, priority: Priority): boolean {
    const { resolution } = this;
    const destination = resolution.plan.destinationOf(argument) as Destination;
    const stays = (each: SourceValue): boolean =>
      outranks(each.origin.priority, priority) ||
      each.says !== 'on' ||
      !areAliases(each.argument, argument);
    let hasDropped = false;
    resolution.decisions[destination.index] = resolution.newDecision(destination);
    for (const source of this.sources) {
      const values = source.get(destination) ?? [];
      hasDropped ||= !values.every(stays);
      source.set(destination, values.filter(stays));
      this.decideBy(source);
    }
    return hasDropped;
  }

  /**
   * Stores the answer to a prompt, and returns no problems. If the answer is rejected, this changes
   * nothing and returns the problems, so that the user can be asked again.
   */
  answer(value: SourceValue): ProblemDetails[] {
    const { resolution } = this;
    const earlier = resolution.decisionFor(value.argument) as Decision;
    const decision = resolution.newDecision(earlier.destination).continuing(earlier).apply([value]);
    decision.finish();
    const problems = decision.problems?.list ?? [];
    if (problems.length === 0) resolution.decisions[earlier.destination.index] = decision;
    return problems;
  }

  /** Gives the values of `source` to the destinations that no stronger source has decided. */
  private decideBy(source: Source): void {
    const { decisions } = this.resolution;
    for (const [destination, values] of source) {
      if (decisions[destination.index]?.priority !== DEFAULT) continue;
      const chosen = this.choose(destination, values);
      if (chosen.length > 0) decisions[destination.index] = this.decide(destination, chosen);
    }
  }

  /**
   * The decision for `values`. If they are rejected, their `alternatives` are tried in turn. If
   * those are all rejected too, the problems of the usual reading are the ones to report.
   */
  private decide(destination: Destination, values: readonly SourceValue[]): Decision {
    const usual = this.resolution.newDecision(destination).apply(values);
    for (
      let index = 0;
      usual.problems?.count && values.some((each) => each.alternatives?.[index]);
      index++
    ) {
      const readings = values.map((each) => each.alternatives?.[index] ?? each);
      const other = this.resolution.newDecision(destination).apply(readings);
      if (!other.problems?.count) return other;
    }
    return usual;
  }

  /**
   * Picks which of one source's values for a destination are used, where several arguments store to
   * it.
   */
  private choose(destination: Destination, values: readonly SourceValue[]): SourceValue[] {
    const candidates = [...new Set(values)].filter(
      (each) =>
        (each.says !== 'absent' || each.value !== undefined) &&
        !this.isDenied(destination, each) &&
        !this.isOverridden(each),
    );
    // A current name beats a deprecated one. But a deprecated argument that is no mere alias still
    // counts if it adds to a list, or if it has a value and the current name only says "not given".
    const isSuperseded = ({ isDeprecated, argument }: SourceValue): boolean =>
      isDeprecated &&
      candidates.some(
        (other) =>
          !other.isDeprecated &&
          (areAliases(other.argument, argument) ||
            (!argument.buildsList && (other.says !== 'absent' || argument.max === 0))),
      );
    this.resolution.superseded.push(...candidates.filter(isSuperseded));
    const current = candidates.filter((each) => !isSuperseded(each));
    // A value that says "not given" yields to one that gives another argument, so `FAST=false` does
    // not undo `SLOW=true`.
    const giving = current.filter(({ says }) => says !== 'absent');
    const chosen = new Set(giving.length > 0 ? giving : current);
    return values.filter((each) => chosen.has(each));
  }

  /**
   * Whether the argument is ruled out because a stronger source says that it is not given, as
   * `FAST=false` rules out a config's `"fast": true`. A deprecated name is also ruled out by its
   * current name in the same source.
   */
  private isDenied(
    destination: Destination,
    { argument, origin, isDeprecated }: SourceValue,
  ): boolean {
    const denies = (other: SourceValue): boolean =>
      other.says === 'absent' &&
      other.value === undefined &&
      areAliases(other.argument, argument) &&
      (isDeprecated && !other.isDeprecated
        ? !outranks(origin.priority, other.origin.priority)
        : outranks(other.origin.priority, origin.priority));
    return this.sources.some((source) => source.get(destination)?.some(denies));
  }

  /**
   * Whether a stronger source gives an argument that conflicts with this one. The weaker value is
   * then ignored, and the conflict is no error.
   */
  private isOverridden({ argument, says, origin }: SourceValue): boolean {
    const { resolution } = this;
    const isThis = (member: RelationTarget): boolean =>
      says === (member.negation ? 'off' : 'on') &&
      resolution.plan.countsFor(member.argument, argument);
    return resolution.plan.conflicts.some(({ members, isGroup }) => {
      // In a mutually exclusive group, a subcommand's section of a config also overrides the keys
      // around it. Under `conflicts`, the whole config counts as one source.
      const beats = isGroup ? outranks : isStrongerSource;
      const overrides = (member: RelationTarget): boolean =>
        beats(resolution.decisionFor(member.argument)?.priority ?? DEFAULT, origin.priority) &&
        !!resolution.counting(member);
      return members.some(isThis) && members.some(overrides);
    });
  }
}
