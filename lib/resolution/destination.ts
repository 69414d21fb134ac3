import type { ArgumentRecord } from '../definition/argument-record.js';
import { constantOf } from '../definition/defaults.js';
import { isSameShape } from '../definition/value-shape.js';
import { isSame } from '../values/data.js';

/** One value of a result, and the arguments that spell it. */
export interface Destination {
  /** Its place among the destinations of its command path. */
  readonly index: number;
  readonly dest: string;
  /** Outermost first. None for a parser's default or a command's name. */
  readonly arguments: ArgumentRecord[];
  /** Its value when no source says anything. */
  fallback: unknown;
  /** Whether `fallback` is a declared default, and not just what absence means. */
  hasDefault: boolean;
  isSecret: boolean;
  /** Whether its value is the object of an option family. */
  isFamily: boolean;
  /** The argument whose `transform` maps it, unless the one that gave it has its own. */
  transformer: ArgumentRecord | undefined;
  /** A destination of its name further up, whose values fit its type. The property falls back on it. */
  outer: Destination | undefined;
  /** The nearest other destination of its name further up, whatever its type. */
  shadowed: Destination | undefined;
  /** If it holds a command's name: how far down the path that command is. */
  commandDepth: number | undefined;
}

/** Whether two arguments are one, copied through `parents`. */
export function areCopies(left: ArgumentRecord, right: ArgumentRecord): boolean {
  return left.model === right.model;
}

/** Whether arguments with one dest, in two commands of a path, spell one destination. */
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

/** Whether two arguments of one destination mean the same, so that one counts for the other. */
export function areAliases(left: ArgumentRecord, right: ArgumentRecord): boolean {
  if (areCopies(left, right)) return true;
  // Each positional stands for words of its own.
  if (left.isPositional && right.isPositional) return false;
  return (
    (left.options.action ?? 'store') === (right.options.action ?? 'store') &&
    isSame(constantOf(left), constantOf(right))
  );
}
