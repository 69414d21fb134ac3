// One dest at two levels, with different types: which of the two values the property shows.
import { couldGive } from '../../definition/value-shape.js';
import type { Decision } from '../decision.js';
import { DEFAULT, isStrongerSource, outranks } from '../priority.js';
import type { Resolution } from '../resolution.js';

/** A value given further up beats a weaker one, if the inner argument could have had it too. */
export function effectiveDecision(own: Decision, { decisions, context }: Resolution): Decision {
  const { destination } = own;
  let best = own;
  const outer = destination.outer && (decisions[destination.outer.index] as Decision).effective;
  const hasOnlyDefault =
    own.priority === DEFAULT && !destination.hasDefault && outer?.destination.hasDefault;
  if (outer && (outranks(outer.priority, own.priority) || hasOnlyDefault)) best = outer;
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

/** One environment variable or key may reach both levels. It need only suit the one that prevails. */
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
