import type { ArgumentRecord } from '../../definition/argument-record.js';
import type { RelationTarget } from '../../definition/relations.js';
import type { ProblemDetails } from '../../parsing/problems.js';
import type { Decision } from '../decision.js';
import { areAliases, type Destination } from '../destination.js';
import { DEFAULT, isStrongerSource, outranks, type Priority } from '../priority.js';
import type { Resolution } from '../resolution.js';
import type { SourceValue } from './source-value.js';

/** What one source says of each destination. */
type Source = Map<Destination, SourceValue[]>;

/** Decides what the command line leaves open, by the environment, configs and prompts. */
export class Sources {
  private readonly resolution: Resolution;
  /** Strongest first. */
  private readonly sources: Source[] = [];

  constructor(resolution: Resolution) {
    this.resolution = resolution;
  }

  /** Whether `value` would count, if a source weaker than all so far gave it. */
  wouldApply(value: SourceValue): boolean {
    return (
      this.resolution.decisionFor(value.argument)?.priority === DEFAULT && !this.isOverridden(value)
    );
  }

  /** Takes in one source, which is weaker than all before it. */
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
   * Drops what the sources of this priority and the weaker ones say of `argument`, and decides its
   * value again. Returns whether anything was dropped.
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

  /** Takes the answer to a prompt, which nothing overrides; or returns what is wrong with it. */
  answer(value: SourceValue): ProblemDetails[] {
    const { resolution } = this;
    const earlier = resolution.decisionFor(value.argument) as Decision;
    const decision = resolution.newDecision(earlier.destination).continuing(earlier).apply([value]);
    decision.finish();
    const problems = decision.problems?.list ?? [];
    if (problems.length === 0) resolution.decisions[earlier.destination.index] = decision;
    return problems;
  }

  private decideBy(source: Source): void {
    const { decisions } = this.resolution;
    for (const [destination, values] of source) {
      if (decisions[destination.index]?.priority !== DEFAULT) continue;
      const chosen = this.choose(destination, values);
      if (chosen.length > 0) decisions[destination.index] = this.decide(destination, chosen);
    }
  }

  /** By the usual reading of `values`, or if that is rejected, by the first other one that is not. */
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

  /** Those of one source's values for a destination that count. */
  private choose(destination: Destination, values: readonly SourceValue[]): SourceValue[] {
    const candidates = [...new Set(values)].filter(
      (each) =>
        (each.says !== 'absent' || each.value !== undefined) &&
        !this.isDenied(destination, each) &&
        !this.isOverridden(each),
    );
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
    // That one argument is not given leaves room for another that is.
    const giving = current.filter(({ says }) => says !== 'absent');
    const chosen = new Set(giving.length > 0 ? giving : current);
    return values.filter((each) => chosen.has(each));
  }

  /** Whether a stronger source, or a current name in the same one, says that it is not given. */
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

  /** Whether a stronger source gives something that conflicts with it. */
  private isOverridden({ argument, says, origin }: SourceValue): boolean {
    const { resolution } = this;
    const isThis = (member: RelationTarget): boolean =>
      says === (member.negation ? 'off' : 'on') &&
      resolution.plan.countsFor(member.argument, argument);
    return resolution.plan.conflicts.some(({ members, isGroup }) => {
      // In a group, a subcommand's section of a config also beats the keys around it.
      const beats = isGroup ? outranks : isStrongerSource;
      const overrides = (member: RelationTarget): boolean =>
        beats(resolution.decisionFor(member.argument)?.priority ?? DEFAULT, origin.priority) &&
        !!resolution.counting(member);
      return members.some(isThis) && members.some(overrides);
    });
  }
}
