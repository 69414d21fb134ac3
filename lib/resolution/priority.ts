// Which source wins: the command line, the environment, each config, a prompt, and then a default.
import { type Order, orderAmongSources } from '../parsing/order.js';

/** How strong a source's word is. */
export interface Priority {
  /** The lower, the stronger. */
  readonly source: number;
  /** In a config, how deep the section is. A subcommand's section beats the keys around it. */
  readonly depth: number;
}

/** The strongest source. */
export const COMMAND_LINE: Priority = { source: 0, depth: 0 };
/** Environment variables. */
export const ENVIRONMENT: Priority = { source: 1, depth: 0 };
/** A prompt is asked only for what no other source gives. */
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

/** Where the problems of a source are listed: the strongest source first, and its deepest section. */
export function orderOf({ source, depth }: Priority): Order {
  return orderAmongSources(source, -depth);
}

/** Where the problems with a whole config file are listed: after the environment, before any key. */
export const CONFIG_FILE_ORDER: Order = orderAmongSources(ENVIRONMENT.source, 1);
