import type { ArgumentRecord } from './argument-record.js';
import { unknownName } from '../errors/check-options.js';

/** The arguments that `requires` or `conflicts` lists, sought in this command and those above it. */
export function relatives(
  argument: ArgumentRecord,
  relation: 'requires' | 'conflicts',
): ArgumentRecord[] {
  const targets = argument.options[relation];
  if (!targets) return [];
  const known = argument.command.lineage.reverse().flatMap((command) => command.arguments);
  return targets.map((target) => {
    const found =
      typeof target === 'string'
        ? (known.find((other) => other.names.includes(target)) ??
          known.find((other) => other.dest === target))
        : known.find((other) => other.isFor(target));
    if (found) return found;
    const names = known.flatMap((other) => other.names);
    throw unknownName(`argument in '${relation}':`, String(target), names, argument.label);
  });
}
