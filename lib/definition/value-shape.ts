// Compares and converts the types of arguments' values at run time. An argument's shape is what its
// value looks like: the type of each item, how deeply the items are nested in lists, and whether a
// family, a custom action or a transform changes them. Shapes decide whether a parent command and a
// subcommand that declare the same dest can share a value.
import type { PathBase } from '../host/paths.js';
import { formatValue, kindOfFunction } from '../values/converter.js';
import { isPlainObject, isSame } from '../values/data.js';
import { namedType } from '../values/named-types.js';
import { isInRange, Range } from '../values/range.js';
import type { ArgumentRecord } from './argument-record.js';
import { constantOf } from './defaults.js';

/**
 * A name for the type of an argument's single values, such as `'int'`. Equal names mean equal
 * types.
 */
function itemKind(argument: ArgumentRecord): string {
  const { action, converter, max } = argument;
  if (action.hasNegation) return 'boolean';
  if (action.counts) return 'int';
  if (max === 0) {
    return typeof constantOf(argument) === 'number' ? 'int' : typeof constantOf(argument);
  }
  if (!converter || action.namesConfig) return 'string';
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it is only compared
  return converter.kind ?? kindOfFunction(converter.convert);
}

/** What builds the final value from the items: a family, a custom action and a transform. */
function processingOf({ options, isFamily }: ArgumentRecord): unknown[] {
  const { action, transform } = options;
  const custom = typeof action === 'function' && kindOfFunction(action);
  return [isFamily, custom, kindOfFunction(transform)];
}

function shapeOf(argument: ArgumentRecord): unknown[] {
  return [argument.listDepth, itemKind(argument), ...processingOf(argument)];
}

/** Whether an option can be given and yet have no value: it has `nargs: '?'` and no `const`. */
function mayGiveNothing(argument: ArgumentRecord): boolean {
  const { options, isPositional } = argument;
  return options.nargs === '?' && !isPositional && constantOf(argument) === undefined;
}

/**
 * Whether `taker` lists no choices, or lists all those of `giver`. If either is a flag, which takes
 * no word, the choices are not compared.
 */
function fitsChoices(giver: ArgumentRecord, taker: ArgumentRecord): boolean {
  if (giver.max === 0 || taker.max === 0 || !Array.isArray(taker.choices)) return true;
  const allowed = taker.choices.map(String);
  const given = giver.choices;
  return Array.isArray(given) && given.every((choice) => allowed.includes(String(choice)));
}

/** Whether every value that `giver` can have would also be a valid value of `taker`. */
export function fitsShape(giver: ArgumentRecord, taker: ArgumentRecord): boolean {
  return (
    isSame(shapeOf(giver), shapeOf(taker)) &&
    (!giver.options.negatable || !!taker.options.negatable) &&
    (!mayGiveNothing(giver) || mayGiveNothing(taker)) &&
    fitsChoices(giver, taker)
  );
}

/** Whether two arguments give values of the same shape and type. */
export function isSameShape(left: ArgumentRecord, right: ArgumentRecord): boolean {
  return fitsShape(left, right) && fitsShape(right, left);
}

/** Whether the `type` of `taker` could have produced `item`. Throws if the type rejects it. */
function isOfType(taker: ArgumentRecord, giver: ArgumentRecord, item: unknown): boolean {
  const text = formatValue(item, giver.converter);
  const { converter } = taker;
  if (!converter) return typeof item === 'string';
  // An item that the same type has converted needs no second look. A `const` was never converted.
  const wasConverted = giver.max > 0 && !isSame(item, giver.options.const);
  if (wasConverted && !converter.limits && itemKind(taker) === itemKind(giver)) return true;
  return isSame(converter.convert(text), item);
}

/** Like `couldGive`, for one item of a list or one entry of an option family. */
function couldGiveItem(taker: ArgumentRecord, giver: ArgumentRecord, item: unknown): boolean {
  const { choices, options } = taker;
  if (options.nargs === '?' && item !== undefined && isSame(item, options.const)) return true;
  if (taker.max === 0) {
    return itemKind(taker) === 'boolean' ? typeof item === 'boolean' : isSame(item, options.const);
  }
  try {
    if (!isOfType(taker, giver, item)) return false;
    if (!choices) return true;
    return choices instanceof Range
      ? isInRange(item, choices)
      : choices.some((each) => isSame(each, item));
  } catch {
    return false;
  }
}

/**
 * Whether `taker` could have produced `value` itself, going by its type and choices. `value` is
 * what `giver` holds before any transform. For example, a `'float'` option could give an `'int'`
 * option's 2.
 */
export function couldGive(taker: ArgumentRecord, giver: ArgumentRecord, value: unknown): boolean {
  if (!isSame(processingOf(taker), processingOf(giver))) return false;
  if (value === false && taker.options.negatable) return true;
  if (taker.isFamily) {
    return Object.values(value ?? {}).every((item) => couldGiveItem(taker, giver, item));
  }
  if (taker.action.counts) return Number.isInteger(value) && (value as number) >= 0;
  const fits = (part: unknown, depth: number): boolean =>
    depth === 0
      ? couldGiveItem(taker, giver, part)
      : Array.isArray(part) && part.every((item) => fits(item, depth - 1));
  return fits(value, taker.listDepth);
}

/**
 * Converts a default that was set before `type`, `nargs`, `action` or `delimiter` to the type that
 * the argument has now. Text is read as if the user had typed it, so `.setDefault('3').type('int')`
 * gives 3. Throws if the default cannot be converted.
 */
export function refitDefault(argument: ArgumentRecord): unknown {
  const { options, action, converter } = argument;
  const wanted = namedType(itemKind(argument))?.typeOf;
  const fitItem = (item: unknown): unknown => {
    if (typeof item === wanted || item === null) return item;
    if (typeof item !== 'string' || !converter) {
      if (wanted) throw new TypeError(`not a ${wanted}`);
      return item;
    }
    if (wanted) return converter.convert(item);
    // A program's own type may give strings. So a text default stays if that type rejects it or
    // turns it into other text, since it may be a finished value already.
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
  const { default: declared } = options;
  // A transform, a custom action or a `const` can give any value, so there is no type to convert
  // to.
  const allowsAnyDefault = options.transform ?? (action.isCustom || action.constant === 'const');
  if (allowsAnyDefault || declared === undefined) return declared;
  if (argument.isFamily && isPlainObject(declared)) {
    return Object.fromEntries(Object.entries(declared).map(([key, item]) => [key, fitItem(item)]));
  }
  return action.namesConfig && Array.isArray(declared)
    ? declared
    : fit(declared, argument.listDepth);
}

/**
 * Replaces a leading `~` with the home directory in each path of the default `value`. This happens
 * only if one of `sharers`, the arguments that store to its dest, has the type
 * `types.path({ resolve: true })`.
 */
export function withHomeDirectory(
  value: unknown,
  sharers: readonly ArgumentRecord[],
  env?: PathBase['env'],
): unknown {
  const argument = sharers.findLast((each) => each.converter?.expandDefault);
  const expandItem = argument?.converter?.expandDefault;
  if (!expandItem) return value;
  const base = { host: argument.command.settings.host, env };
  const expand = (part: unknown, depth: number): unknown =>
    depth > 0 && Array.isArray(part)
      ? part.map((item) => expand(item, depth - 1))
      : expandItem(part, base);
  if (!argument.isFamily || !isPlainObject(value)) return expand(value, argument.listDepth);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, expand(item, 0)]));
}
