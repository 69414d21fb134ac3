import type { Grammar } from '../definition/grammar.js';
import type { CommandLine } from './command-line.js';
import { Occurrence } from './occurrence.js';

/**
 * Shares the plain words at `positions` among the positionals, from the left. Each takes as many as
 * it can while leaving the minimum for those after it. So `[a] [b] c` gives two words to `a` and
 * `c`. If there are too few words, the last positionals get less than their minimum.
 */
export function dealPositionals(
  grammar: Grammar,
  positions: readonly number[],
  line: CommandLine,
): Occurrence[] {
  const dealt: Occurrence[] = [];
  let spare = Math.max(0, positions.length - grammar.minWords);
  let next = 0;
  for (const argument of grammar.positionals) {
    const extra = Math.min(spare, argument.max - argument.min);
    const count = argument.min + extra;
    // The list is not copied if one positional takes all of it, since it may have millions of items.
    const share =
      count === positions.length && next === 0 ? positions : positions.slice(next, next + count);
    spare -= extra;
    next += share.length;
    const first = share[0];
    if (first === undefined) continue;
    const occurrence = new Occurrence(
      argument,
      first,
      undefined,
      share.map((position) => line.wordAt(position)),
    );
    occurrence.textPositions = share;
    dealt.push(occurrence);
  }
  return dealt;
}
