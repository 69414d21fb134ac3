import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Grammar } from '../definition/grammar.js';
import type { Relative } from '../definition/relations.js';
import type { Resolution } from '../resolution/resolution.js';

function isRepeatable({ action, buildsList }: ArgumentRecord): boolean {
  return (
    buildsList ||
    action === 'count' ||
    action === 'custom' ||
    action === 'forward' ||
    action === 'config'
  );
}

function isAvailable(option: ArgumentRecord, resolution: Resolution): boolean {
  const { plan } = resolution;
  const use = resolution.decisionFor(option)?.given(option);
  if (use && !use.statement && !isRepeatable(option)) return false;
  const isThis = ({ argument, negation }: Relative): boolean =>
    !negation && plan.countsFor(argument, option);
  // What a variable gives would yield to the line, so only the line rules anything out.
  const isTyped = (rival: Relative): boolean => {
    const found = resolution.counting(rival);
    return !!found && !found.statement;
  };
  return !plan.rivalries.some(
    ({ rivals }) => rivals.some(isThis) && rivals.some((rival) => !isThis(rival) && isTyped(rival)),
  );
}

/** The options of `grammar` that the line so far has neither used up nor ruled out. */
export function availableOptions(grammar: Grammar, resolution: Resolution): ArgumentRecord[] {
  const used = new Set(Array.from(resolution.machine.occurrences, ({ argument }) => argument));
  return grammar.options.filter(
    (option) =>
      !option.options.hidden &&
      (option.isDeclared
        ? isAvailable(option, resolution)
        : !used.has(option) || isRepeatable(option)),
  );
}
