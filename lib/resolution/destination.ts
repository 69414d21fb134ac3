import type { ArgumentRecord } from '../definition/argument-record.js';
import { constantOf } from '../definition/defaults.js';
import { isSameShape } from '../definition/value-shape.js';
import { isSame } from '../values/data.js';

/**
 * One value of a result, and the arguments that store to it, such as `--tls` and its old name
 * `--ssl`.
 */
export interface Destination {
  /** The index of the destination in `Plan.destinations`, and of its decision in a `Resolution`. */
  readonly index: number;
  readonly dest: string;
  /**
   * The arguments that store to the destination, those of the outermost command first. The list is
   * empty if the value comes from `setDefaults` alone, or is the name of the chosen subcommand.
   */
  readonly arguments: ArgumentRecord[];
  /** The value when no source gives one. */
  fallback: unknown;
  /** Whether `fallback` is a declared default, and not an implied one such as a flag's `false`. */
  hasDefault: boolean;
  isSecret: boolean;
  /** Whether the value is the object of an option family. */
  isFamily: boolean;
  /**
   * The argument whose `transform` maps the value, unless the argument that was given has its own.
   */
  transformer: ArgumentRecord | undefined;
  /**
   * The same as `shadowed`, but set only if every value of that destination fits the type of this
   * one. The result can then show that destination's value, or its default, in place of this one's.
   */
  outer: Destination | undefined;
  /**
   * The nearest destination of a parent command that has the same dest but is a separate value, as
   * when the program has `--size` as an integer and a subcommand has `--size` as a float. The
   * result has one property for both, so the inner one hides (shadows) the outer.
   */
  shadowed: Destination | undefined;
  /**
   * If the value is the name of a chosen subcommand, the index of that command in `Plan.commands`.
   */
  commandDepth: number | undefined;
}

/** Whether two arguments are the same argument, or copies of one that `parents` has made. */
export function areCopies(left: ArgumentRecord, right: ArgumentRecord): boolean {
  return left.model === right.model;
}

/**
 * Whether a parent command's argument and a subcommand's, which have the same dest, share one
 * value. They do if they have the same type and the author evidently meant them to: they are
 * copies, one has an explicit `dest`, or they have a flag in common.
 */
export function areJoined(outer: ArgumentRecord, inner: ArgumentRecord): boolean {
  const isMeant =
    areCopies(outer, inner) ||
    (outer.options.dest ?? inner.options.dest) !== undefined ||
    (!inner.isPositional && inner.names.some((name) => outer.names.includes(name)));
  return isMeant && isSameShape(outer, inner);
}

/** Whether two flags of one destination store `true` and `false`, as `--cache` and `--no-cache` do. */
export function areOpposites(left: ArgumentRecord, right: ArgumentRecord): boolean {
  const stored = (flag: ArgumentRecord): unknown =>
    flag.action.constant !== undefined && !flag.buildsList ? constantOf(flag) : undefined;
  return typeof stored(left) === 'boolean' && stored(right) === !stored(left);
}

/**
 * Whether two arguments of one destination have the same action and `const`, so that giving one
 * counts as giving the other. `--tls` and `--ssl` are aliases; `--fast` and `--slow` are not.
 */
export function areAliases(left: ArgumentRecord, right: ArgumentRecord): boolean {
  if (areCopies(left, right)) return true;
  // Two positionals take different words of the command line, so one never stands in for the other.
  if (left.isPositional && right.isPositional) return false;
  return (
    (left.options.action ?? 'store') === (right.options.action ?? 'store') &&
    isSame(constantOf(left), constantOf(right))
  );
}
