// Which positional takes the words after `--`. The parser, its hints and `unparse` all ask here.
import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Grammar } from '../definition/grammar.js';
import type { LineView } from './parsed-line.js';

/**
 * Whether a `--` after `count` positional words starts the remainder. The earlier positionals must
 * have their minimum first. Then `--` always starts `nargs: 'command'`. It starts `nargs: '...'`
 * only after an open-ended list such as `nargs: '*'`, which has no other way to end.
 */
export function dashesStartRemainder(grammar: Grammar, count: number): boolean {
  const { remainder, minWords, maxWords } = grammar;
  return !!remainder && count >= minWords && (remainder.takesCommand || maxWords === Infinity);
}

/**
 * The positional that would take every word after a `--` at this point. Without one, those words
 * are shared among the ordinary positionals.
 */
export function takerAfterDashes({ commands, current }: LineView): ArgumentRecord | undefined {
  // A positional with `nargs: '--'` also serves the subcommands that have no remainder of their own.
  const nearest = commands.findLast(({ grammar }) => grammar.trailing ?? grammar.remainder);
  const { grammar, plain } = current;
  return (
    nearest?.grammar.trailing ??
    (dashesStartRemainder(grammar, plain.length) ? grammar.remainder : undefined)
  );
}
