import type { Namespace } from '../index.js';
import type { Logger } from './output/logger.js';
import type { Output } from './output/output.js';
import type { Style } from './output/palette.js';
import type { Progress, ProgressOptions } from './progress/progress.js';
import type { Ask } from './prompts/ask.js';

/** What a handler is given. */
export interface Context<Values = Record<string, unknown>> {
  /** The parsed values, typed for the handler's subcommand. */
  readonly args: Namespace<Values>;
  /** Writes results, on stdout. */
  readonly output: Output;
  /** Writes diagnostics, on stderr. */
  readonly log: Logger;
  /**
   * Prompts for an answer on the terminal. Without one it gives the default, or else throws a
   * `UsageError`.
   */
  readonly ask: Ask;
  /** Whether `ask` has a person to ask. */
  readonly isInteractive: boolean;
  /** Colours and emphasis that `output` and `log` keep. */
  readonly style: Style;
  /** Starts a progress bar, or without a `total` a spinner. It shows only on a terminal. */
  readonly progress: (label: string, options?: ProgressOptions) => Progress;
  /** Aborts on Ctrl-C, on SIGTERM, and when standard output takes no more. */
  readonly signal: AbortSignal;
}

/** One part of a handler's work, or a hook. It may return a promise. */
export type Step<Values = Record<string, unknown>> = (context: Context<Values>) => unknown;

/**
 * What runs for a subcommand: `execute` alone, or three steps that run in order. What `execute`
 * returns goes to `output.data`.
 */
export type Handler<Values = Record<string, unknown>> =
  Step<Values> | { initialize?: Step<Values>; interact?: Step<Values>; execute: Step<Values> };
