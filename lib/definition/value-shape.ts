// The shape and type of an argument's value, as far as that can be told without the compiler.
import type { PathBase } from '../host/paths.js';
import { formatValue, kindOfFunction } from '../values/converter.js';
import { isPlainObject, isSame } from '../values/data.js';
import { namedType } from '../values/named-types.js';
import { isInRange, Range } from '../values/range.js';
import type { ArgumentRecord } from './argument-record.js';
import { constantOf } from './defaults.js';

/** Text that is equal for arguments whose single values are of one type, such as `'int'`. */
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

function shapeOf(argument: ArgumentRecord): unknown[] {
  const { action, transform } = argument.options;
  const custom = typeof action === 'function' && kindOfFunction(action);
  const { listDepth, isFamily } = argument;
  return [listDepth, itemKind(argument), isFamily, custom, kindOfFunction(transform)];
}

function mayGiveNothing(argument: ArgumentRecord): boolean {
  const { options, isPositional } = argument;
  return options.nargs === '?' && !isPositional && constantOf(argument) === undefined;
}

/** Whether every value that `giver` can give is of the shape and type of `taker`. */
export function fitsShape(giver: ArgumentRecord, taker: ArgumentRecord): boolean {
  const listed = ({ choices }: ArgumentRecord): string[] | undefined =>
    Array.isArray(choices) ? choices.map(String) : undefined;
  const allowed = giver.max > 0 ? listed(taker) : undefined;
  return (
    isSame(shapeOf(giver), shapeOf(taker)) &&
    (!giver.options.negatable || !!taker.options.negatable) &&
    (!mayGiveNothing(giver) || mayGiveNothing(taker)) &&
    (!allowed || taker.max === 0 || !!listed(giver)?.every((choice) => allowed.includes(choice)))
  );
}

/** Whether two arguments give values of the same shape and type. */
export function isSameShape(left: ArgumentRecord, right: ArgumentRecord): boolean {
  return fitsShape(left, right) && fitsShape(right, left);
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
  const [, , ...code] = shapeOf(taker);
  if (!isSame(code, shapeOf(giver).slice(2))) return false;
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
 * A default that was set before `type`, `nargs`, `action` or `delimiter`, as a value of the kind
 * that the argument has now: text is read as if it had been given. Throws if it cannot be.
 */
export function refitDefault(argument: ArgumentRecord): unknown {
  const { options, action, converter, max } = argument;
  const wanted = namedType(itemKind(argument))?.typeOf;
  const fitItem = (item: unknown): unknown => {
    if (typeof item === wanted || item === null) return item;
    if (typeof item !== 'string' || !converter || max === 0) {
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
  const isFree = options.transform ?? (action.isCustom || action.constant === 'const');
  if (isFree || declared === undefined) return declared;
  if (argument.isFamily && isPlainObject(declared)) {
    return Object.fromEntries(Object.entries(declared).map(([key, item]) => [key, fitItem(item)]));
  }
  return action.namesConfig && Array.isArray(declared)
    ? declared
    : fit(declared, argument.listDepth);
}

/**
 * The default `value` of the arguments that share a dest, with the home directory in place of each
 * leading `~` if one of them has the type `types.path({ resolve: true })`.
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
