// A subcommand may reuse a parent command's dest with another type. They are then two values, but
// the result has one property for both. This file decides which of the values that property shows.
import { couldGive } from '../../definition/value-shape.js';
import type { Decision } from '../decision.js';
import { DEFAULT, isStrongerSource, outranks } from '../priority.js';
import type { Resolution } from '../resolution.js';

/**
 * The decision that the result's property shows for the dest of `own`. That is `own`, unless a
 * parent command's value comes from a stronger source and suits the subcommand's type and choices.
 * For example, `--size 2 run` shows the program's integer 2, and not the default of `run`'s float.
 */
export function effectiveDecision(own: Decision, { decisions, context }: Resolution): Decision {
  const { destination } = own;
  let best = own;
  // If every value of the parent's type suits, the parent's default can also stand in for a missing
  // one.
  const outer = destination.outer && (decisions[destination.outer.index] as Decision).effective;
  const hasOnlyDefault =
    own.priority === DEFAULT && !destination.hasDefault && outer?.destination.hasDefault;
  if (outer && (outranks(outer.priority, own.priority) || hasOnlyDefault)) best = outer;
  // Otherwise it depends on the value itself. Completion converts no values, so it cannot tell.
  for (let above = destination.shadowed; above && !context.isPartial; above = above.shadowed) {
    const other = decisions[above.index] as Decision;
    const giver =
      outranks(other.priority, best.priority) && !other.isInvalid && other.last?.argument;
    if (giver && destination.arguments.some((each) => couldGive(each, giver, other.collected))) {
      best = other;
    }
  }
  return best;
}

/**
 * One environment variable or config key may be read by a parent command's argument and by a
 * subcommand's. Its text has to suit only the one whose value the result shows. If the other has
 * rejected it, that one is reset to its default, and its problems are forgotten.
 */
export function dropUnsuitedLevels(resolution: Resolution): void {
  const { decisions } = resolution;
  const drop = ({ destination, sourceValues, problems }: Decision): void => {
    if (sourceValues && problems?.count) {
      decisions[destination.index] = resolution.newDecision(destination);
    }
  };
  for (const inner of decisions) {
    for (let above = inner.destination.shadowed; above; above = above.shadowed) {
      const outer = decisions[above.index] as Decision;
      if (!inner.isInvalid && !isStrongerSource(outer.priority, inner.priority)) drop(outer);
      else if (effectiveDecision(inner, resolution) === outer && !outer.isInvalid) drop(inner);
    }
  }
}
