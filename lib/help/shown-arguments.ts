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

/**
 * The visible arguments that a default subcommand adds to its parent's help. Those that the parent
 * shows anyway are left out: global and built-in options, and arguments that both commands got from
 * the same parser through `parents`.
 */
export function addedArguments(grammar: Grammar): ArgumentRecord[] {
  const { command } = grammar;
  const above = new Set(
    command.parent?.lineage.flatMap((each) => each.arguments.map(({ model }) => model)),
  );
  return visibleArguments(grammar).filter(
    (each) => each.command === command && each.isDeclared && !above.has(each.model),
  );
}
