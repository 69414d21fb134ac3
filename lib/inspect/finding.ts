import type { ArgumentRecord } from '../seam/index.js';
import { tagOf } from '../values/data.js';

/** The kinds of mistake that `lintParser` finds. */
export type LintCode =
  | 'definition-error'
  | 'split-dest'
  | 'unused-default'
  | 'unconverted-default'
  | 'async-converter'
  | 'boolean-takes-value';

/** A mistake as a rule reports it, before it is given the path of its command. */
export interface Finding {
  readonly code: LintCode;
  readonly argument?: ArgumentRecord | undefined;
  readonly message: string;
}

/** A finding about one argument, whose message starts with that argument's names. */
export function findingAbout(argument: ArgumentRecord, code: LintCode, problem: string): Finding {
  return { code, argument, message: `${argument.names.join('/')}: ${problem}` };
}

/** Whether `value` is a function that was declared `async`. */
export function isAsync(value: unknown): boolean {
  return tagOf(value) === 'AsyncFunction';
}

/** The function that converts the argument's text, as the program wrote it. */
export function converterFunctionOf({ options: { type }, command }: ArgumentRecord): unknown {
  const own = typeof type === 'string' ? command.settings.converters?.[type] : type;
  return typeof own === 'function' ? own : (own as { convert?: unknown } | undefined)?.convert;
}
