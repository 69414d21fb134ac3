import { unknownName } from '../errors/check-options.js';
import type { ArgumentRecord } from './argument-record.js';

/** An argument as a relation or a group names it. */
export interface RelationTarget {
  readonly argument: ArgumentRecord;
  /** Its `--no-` flag, if that is what was named. */
  readonly negation?: string;
}

/** What `requires` or `conflicts` lists, sought in this command and those above it. */
export function relationTargets(
  owner: ArgumentRecord,
  relation: 'requires' | 'conflicts',
): RelationTarget[] {
  const targets = owner.options[relation];
  if (!targets) return [];
  const known = owner.command.lineage.reverse().flatMap((command) => command.arguments);
  return targets.map((target) => {
    const argument =
      typeof target === 'string'
        ? (known.find((other) => other.names.includes(target)) ??
          known.find((other) => other.dest === target))
        : known.find((other) => other.isFor(target));
    if (argument) return { argument };
    const name = String(target);
    const negated = known.find((other) => other.negations.includes(name));
    if (negated) return { argument: negated, negation: name };
    const names = known.flatMap((other) => other.names);
    throw unknownName(`argument in '${relation}':`, name, names, owner.label);
  });
}
