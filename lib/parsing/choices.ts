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

/**
 * Whether `argument` is known to reject `text`. The program's own converters are not run to find
 * out, because they may have side effects.
 */
export function isSurelyRejected(text: string, argument: ArgumentRecord): boolean {
  const { converter, options, command, action } = argument;
  const { type, delimiter } = options;
  const isBuiltIn =
    typeof type === 'string' ? !command.settings.converters?.[type] : type === Number;
  if (converter && (!isBuiltIn || action.namesConfig)) return false;
  try {
    return (delimiter ? text.split(delimiter) : [text]).some(
      (piece) => matchChoice(converter ? converter.convert(piece) : piece, argument) === NO_CHOICE,
    );
  } catch {
    return true;
  }
}
