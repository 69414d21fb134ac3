import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Grammar } from '../definition/grammar.js';
import type { Ledger } from '../resolution/ledger.js';

function isRepeatable({ action, buildsList }: ArgumentRecord): boolean {
  return (
    buildsList ||
    action === 'count' ||
    action === 'custom' ||
    action === 'forward' ||
    action === 'config'
  );
}

function excludes(used: ArgumentRecord, option: ArgumentRecord, { plan }: Ledger): boolean {
  if (used === option) return !isRepeatable(option);
  if (option.group?.isExclusive && option.group === used.group) return true;
  return plan.relations.some(
    ({ argument, conflicts }) =>
      (argument === used && conflicts.includes(option)) ||
      (argument === option && conflicts.includes(used)),
  );
}

/** The options of `grammar` that the line so far has neither used up nor ruled out. */
export function availableOptions(grammar: Grammar, ledger: Ledger): ArgumentRecord[] {
  const used = [...new Set(ledger.machine.occurrences.map(({ argument }) => argument))];
  return grammar.options.filter(
    (option) => !option.options.hidden && !used.some((each) => excludes(each, option, ledger)),
  );
}
