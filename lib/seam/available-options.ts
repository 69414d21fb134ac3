import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Grammar } from '../definition/grammar.js';
import type { RelationTarget } from '../definition/relations.js';
import type { Resolution } from '../resolution/resolution.js';

function isAvailable(option: ArgumentRecord, resolution: Resolution): boolean {
  const { plan } = resolution;
  const use = resolution.decisionFor(option)?.given(option);
  if (use && !use.sourceValue && !option.action.isRepeatable && !option.isFamily) return false;
  const isThis = ({ argument, negation }: RelationTarget): boolean =>
    !negation && plan.countsFor(argument, option);
  // Only a conflicting option on the command line rules this one out. One that comes from an
  // environment variable would simply be overridden.
  const isOnLine = (member: RelationTarget): boolean => {
    const found = resolution.counting(member);
    return !!found && !found.sourceValue;
  };
  return !plan.conflicts.some(
    ({ members }) =>
      members.some(isThis) && members.some((member) => !isThis(member) && isOnLine(member)),
  );
}

/**
 * The options of `grammar` that completion should offer. Leaves out those that are hidden, that
 * have been given and cannot be repeated, or that conflict with an option on the command line.
 */
export function availableOptions(grammar: Grammar, resolution: Resolution): ArgumentRecord[] {
  const used = new Set(Array.from(resolution.parsed.occurrences, ({ argument }) => argument));
  return grammar.options.filter(
    (option) =>
      !option.options.hidden &&
      (option.isDeclared
        ? isAvailable(option, resolution)
        : !used.has(option) || option.action.isRepeatable),
  );
}
