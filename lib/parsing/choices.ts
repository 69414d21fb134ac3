import type { ArgumentRecord } from '../definition/argument-record.js';
import { isSame } from '../values/data.js';
import { isInRange, Range } from '../values/range.js';

/** What `matchChoice` gives for a value that is not among the choices. */
export const NO_CHOICE = Symbol('no choice');

/**
 * The choice that a converted value stands for, as the program declared it, or else `NO_CHOICE`.
 * An argument without `choices` accepts every value.
 */
export function matchChoice(value: unknown, { choices, options }: ArgumentRecord): unknown {
  if (choices instanceof Range) return isInRange(value, choices) ? value : NO_CHOICE;
  if (!choices || choices.includes(value)) return value;
  const lower = options.ignoreCase && typeof value === 'string' ? value.toLowerCase() : undefined;
  const index = choices.findIndex((choice) =>
    typeof choice === 'string' ? choice.toLowerCase() === lower : isSame(choice, value),
  );
  return index >= 0 ? choices[index] : NO_CHOICE;
}
