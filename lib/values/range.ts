import { DefinitionError } from '../errors/definition-error.js';
import type { Catalogue } from '../text/messages.js';

/** The numbers from `min` to `max`, both included, as `range` returns them. */
export class Range<Value extends number | bigint = number | bigint> {
  /** The lowest allowed number. */
  readonly min: Value;
  /** The highest allowed number. */
  readonly max: Value;

  /** @internal */
  constructor(min: Value, max: Value) {
    if (!(min <= max)) {
      throw new DefinitionError(
        `the range from ${min} to ${max} is empty; put the lower limit first`,
      );
    }
    this.min = min;
    this.max = max;
  }
}

/**
 * For `choices`: the numbers from `min` to `max`, both included.
 *
 * @example
 * ```ts
 * import { ArgumentParser, range } from 'argsmith';
 *
 * const parser = new ArgumentParser();
 * parser.addArgument('--level', { type: 'int', choices: range(1, 9) });
 *
 * console.log(parser.parseArgs(['--level', '9']).level); // => 9
 * console.log(parser.tryParseArgs(['--level', '10']).ok); // => false
 * ```
 */
export function range(min: number, max: number): Range<number>;
/** For `choices`: the bigints from `min` to `max`, both included. */
export function range(min: bigint, max: bigint): Range<bigint>;
export function range(min: number | bigint, max: number | bigint): Range {
  return new Range(min, max);
}

/** Whether `value` is a number within the range. */
export function isInRange(value: unknown, { min, max }: Range): boolean {
  return (typeof value === 'number' || typeof value === 'bigint') && value >= min && value <= max;
}

/** The message that says which numbers a range allows. An infinite limit is not mentioned. */
export function expectedInRange(
  { min, max }: Range,
  messages: Catalogue,
  format: (limit: unknown) => string = String,
): string {
  if (max === Infinity) return messages.expectedMinimum(format(min));
  if (min === -Infinity) return messages.expectedMaximum(format(max));
  return messages.expectedRange(format(min), format(max));
}

/**
 * Returns `choices` as a `Range`, or `undefined` if it is not a range. A range made by another copy
 * of argsmith fails `instanceof`, so it is recognized by its `min` and `max`.
 */
export function asRange(choices: unknown): Range | undefined {
  if (choices instanceof Range) return choices;
  const { min, max } = (choices ?? {}) as Partial<Range>;
  const isLimit = (limit: unknown): limit is number | bigint =>
    /^(?:number|bigint)$/.test(typeof limit);
  return isLimit(min) && isLimit(max) && !(Symbol.iterator in (choices as object))
    ? new Range(min, max)
    : undefined;
}
