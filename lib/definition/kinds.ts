// What kind of value an argument gives, as far as that can be told without the compiler.
import { formatValue } from '../values/converter.js';
import { isSame } from '../values/data.js';
import { isInRange, Range } from '../values/range.js';
import type { ArgumentRecord } from './argument-record.js';
import { constantOf } from './defaults.js';

/** How many levels of lists hold each converted word. */
function depthOf({ action, takesList, buildsList, options }: ArgumentRecord): number {
  if (action === 'append' && takesList) return 2;
  return buildsList || takesList || options.delimiter !== undefined ? 1 : 0;
}

/** A type's name, or for a program's own type the text of its code, which copies of it share. */
function itemKind(argument: ArgumentRecord): string {
  const { action, converter, max } = argument;
  if (action === 'boolean') return 'boolean';
  if (action === 'count') return 'int';
  if (max === 0) {
    return typeof constantOf(argument) === 'number' ? 'int' : typeof constantOf(argument);
  }
  if (!converter || action === 'config') return 'string';
  // eslint-disable-next-line @typescript-eslint/unbound-method -- only its text is read
  return converter.kind ?? String(converter.convert);
}

function kindOf(argument: ArgumentRecord): unknown[] {
  const { action, transform } = argument.options;
  const custom = typeof action === 'function' && String(action);
  return [depthOf(argument), itemKind(argument), custom, String(transform)];
}

function mayGiveNothing(argument: ArgumentRecord): boolean {
  const { options, isPositional } = argument;
  return options.nargs === '?' && !isPositional && constantOf(argument) === undefined;
}

/** Whether every value that `giver` can give is of the shape and type of `taker`. */
export function fitsKind(giver: ArgumentRecord, taker: ArgumentRecord): boolean {
  const listed = ({ choices }: ArgumentRecord): string[] | undefined =>
    Array.isArray(choices) ? choices.map(String) : undefined;
  const allowed = giver.max > 0 ? listed(taker) : undefined;
  return (
    isSame(kindOf(giver), kindOf(taker)) &&
    (!giver.options.negatable || !!taker.options.negatable) &&
    (!mayGiveNothing(giver) || mayGiveNothing(taker)) &&
    (!allowed || taker.max === 0 || !!listed(giver)?.every((choice) => allowed.includes(choice)))
  );
}

/** Whether two arguments give values of the same shape and type. */
export function isSameKind(left: ArgumentRecord, right: ArgumentRecord): boolean {
  return fitsKind(left, right) && fitsKind(right, left);
}

function couldGiveItem(taker: ArgumentRecord, giver: ArgumentRecord, item: unknown): boolean {
  const { converter, choices, options } = taker;
  if (options.nargs === '?' && item !== undefined && isSame(item, options.const)) return true;
  if (taker.max === 0) {
    return itemKind(taker) === 'boolean' ? typeof item === 'boolean' : isSame(item, options.const);
  }
  try {
    const text = formatValue(item, giver.converter);
    const isOfType = converter
      ? (!converter.limits &&
          itemKind(taker) === itemKind(giver) &&
          giver.max > 0 &&
          !isSame(item, giver.options.const)) ||
        isSame(converter.convert(text), item)
      : typeof item === 'string';
    if (!isOfType || !choices) return isOfType;
    return choices instanceof Range
      ? isInRange(item, choices)
      : choices.some((each) => isSame(each, item));
  } catch {
    return false;
  }
}

/** Whether the type and choices of `taker` allow `value`, which `giver` has before any transform. */
export function couldGive(taker: ArgumentRecord, giver: ArgumentRecord, value: unknown): boolean {
  const [, , ...code] = kindOf(taker);
  if (!isSame(code, kindOf(giver).slice(2))) return false;
  if (value === false && taker.options.negatable) return true;
  if (taker.action === 'count') return Number.isInteger(value) && (value as number) >= 0;
  const fits = (part: unknown, depth: number): boolean =>
    depth === 0
      ? couldGiveItem(taker, giver, part)
      : Array.isArray(part) && part.every((item) => fits(item, depth - 1));
  return fits(value, depthOf(taker));
}

const TYPEOF: Record<string, string | undefined> = {
  string: 'string',
  uuid: 'string',
  ip: 'string',
  int: 'number',
  float: 'number',
  duration: 'number',
  bigint: 'bigint',
  boolean: 'boolean',
  date: 'object',
  url: 'object',
};

/**
 * A default that was set before `type`, `nargs`, `action` or `delimiter`, as a value of the kind
 * that the argument has now: text is read as if it had been typed. Throws if it cannot be.
 */
export function refitDefault(argument: ArgumentRecord): unknown {
  const { options, action, converter, max } = argument;
  const wanted = TYPEOF[itemKind(argument)];
  const fitItem = (item: unknown): unknown => {
    if (typeof item === wanted || item === null) return item;
    if (typeof item !== 'string' || !converter || max === 0) {
      if (wanted) throw new TypeError(`not a ${wanted}`);
      return item;
    }
    if (wanted) return converter.convert(item);
    // What a program's own type gives is not known, so text that it refuses or keeps may be right.
    try {
      const value = converter.convert(item);
      return typeof value === 'string' ? item : value;
    } catch {
      return item;
    }
  };
  const fit = (value: unknown, depth: number): unknown => {
    if (depth === 0 || value === null) return fitItem(value);
    const { delimiter } = options;
    const pieces = typeof value === 'string' && delimiter && depth === 1 && value.split(delimiter);
    const items: unknown[] = Array.isArray(value) ? value : pieces || [value];
    return items.map((item) => fit(item, depth - 1));
  };
  const isFree = options.transform ?? ['custom', 'storeConst', 'appendConst'].includes(action);
  return isFree || options.default === undefined
    ? options.default
    : fit(options.default, depthOf(argument));
}
