// Which source wins: the command line, the environment, each config, a prompt, and then a default.
import { type Order, orderAmongSources } from '../parsing/order.js';

/** The rank of a source. Where several sources give a value, the one with the best rank wins. */
export interface Priority {
  /** The lower this number is, the stronger the source. */
  readonly source: number;
  /**
   * In a config, how deeply the section is nested. A subcommand's section beats the keys around it.
   */
  readonly depth: number;
}

/** The priority of the command line, which beats every other source. */
export const COMMAND_LINE: Priority = { source: 0, depth: 0 };
/** The priority of environment variables, which beat every config. */
export const ENVIRONMENT: Priority = { source: 1, depth: 0 };
/** The priority of an answer to a prompt. The number only has to be above that of every config. */
export const PROMPT: Priority = { source: 1e8, depth: 0 };
/** The priority of a value that no source gives. */
export const DEFAULT: Priority = { source: Infinity, depth: 0 };

/** The priority of a section of a config. The strongest config has the `index` 0. */
export function configPriority(index: number, depth: number): Priority {
  return { source: ENVIRONMENT.source + 1 + index, depth };
}

/** Whether `left` is of a stronger source than `right`, and not just of a deeper section. */
export function isStrongerSource(left: Priority, right: Priority): boolean {
  return left.source < right.source;
}

/** Whether `left` is of a stronger source than `right`, or of a deeper section of the same. */
export function outranks(left: Priority, right: Priority): boolean {
  return left.source < right.source || (left.source === right.source && left.depth > right.depth);
}

/**
 * The key by which the problems of a source are sorted: those of the strongest source come first,
 * and within one config those of the deepest section.
 */
export function orderOf({ source, depth }: Priority): Order {
  return orderAmongSources(source, -depth);
}

/**
 * The sort key for a problem with a whole config file, such as a syntax error. It is listed after
 * the problems with environment variables, and before those with any config's keys.
 */
export const CONFIG_FILE_ORDER: Order = orderAmongSources(ENVIRONMENT.source, 1);
