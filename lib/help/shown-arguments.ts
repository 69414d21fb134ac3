// Which arguments usage and help show for a command.
import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Grammar } from '../definition/grammar.js';

/** The options that are not hidden, inherited ones included, and then the positional arguments. */
export function visibleArguments(grammar: Grammar): ArgumentRecord[] {
  return [
    ...grammar.options.filter((option) => grammar.flagsOf(option).length > 0),
    ...grammar.command.arguments.filter(({ isPositional }) => isPositional),
  ].filter(({ options }) => !options.hidden);
}

/** The visible arguments that a command declares, less copies of those of the commands above. */
export function addedArguments(grammar: Grammar): ArgumentRecord[] {
  const { command } = grammar;
  const above = new Set(
    command.parent?.lineage.flatMap((each) => each.arguments.map(({ model }) => model)),
  );
  return visibleArguments(grammar).filter(
    (each) => each.command === command && each.isDeclared && !above.has(each.model),
  );
}

/** `items` by their key, in order of first use. It stands in for `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Item, Key>(
  items: readonly Item[],
  keyOf: (item: Item) => Key,
): Map<Key, [Item, ...Item[]]> {
  const groups = new Map<Key, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
