// The order in which problems and warnings are listed: those about a word of the command line, then
// those about the other sources, then those about the line as a whole, and last what is missing.

/** The position of a word, or a place after all words. Such places are compared item by item. */
export type Order = number | readonly [stage: number, source: number, section: number];

/** The place of a problem with an environment variable or a config. Lower numbers come first. */
export function orderAmongSources(source: number, section: number): Order {
  return [1, source, section];
}

/** The place of a problem that no single word or source has caused, such as a failed check. */
export const WHOLE_LINE: Order = [2, 0, 0];

/** The place of a missing argument. */
export const MISSING: Order = [3, 0, 0];

/** Negative if `left` is listed before `right`, positive if after it, and 0 for the same place. */
export function compareOrders(left: Order, right: Order): number {
  if (typeof left === 'number') return typeof right === 'number' ? left - right : -1;
  if (typeof right === 'number') return 1;
  return left[0] - right[0] || left[1] - right[1] || left[2] - right[2];
}
