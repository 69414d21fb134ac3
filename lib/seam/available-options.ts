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
  // An option on the line overrides a conflicting environment variable, so only the line rules it out.
  const isOnLine = (member: RelationTarget): boolean => {
    const found = resolution.counting(member);
    return !!found && !found.sourceValue;
  };
  return !plan.conflicts.some(
    ({ members }) =>
      members.some(isThis) && members.some((member) => !isThis(member) && isOnLine(member)),
  );
}

/** The options of `grammar` that the line so far has neither used up nor ruled out. */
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
