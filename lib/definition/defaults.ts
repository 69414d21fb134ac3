import { canonical } from '../text/names.js';
import { isSame } from '../values/data.js';
import type { ArgumentRecord } from './argument-record.js';
import type { Command } from './command.js';

/**
 * Takes the place of a default that cannot be converted to the type that a later setter gave its
 * argument, as in `.setDefault('many').type('int')`. A parse that needs this default throws.
 */
export const UNFIT_DEFAULT = Symbol('unfit default');

/**
 * Returns a function that finds the dest for a name passed to `setDefault` or `getDefault`. The
 * name is tried as a dest, then as a flag, then as another spelling of a dest, such as `dry_run`
 * for `dryRun`. An argument of `command` beats one of its parents. An unknown name is returned as
 * it is.
 */
export function destFinder(command: Command): (name: string) => string {
  const { prefixChars } = command.settings;
  const known = command.lineage.reverse().flatMap((each) => each.arguments);
  const byName = new Map<string, string>();
  const bySpelling = new Map<string, string>();
  // A later entry replaces an earlier one, so the weakest go in first.
  for (const { names, dest } of known.toReversed()) {
    for (const name of names) byName.set(name, dest);
    bySpelling.set(canonical(dest, prefixChars), dest);
  }
  for (const { dest } of known) byName.set(dest, dest);
  return (name) => byName.get(name) ?? bySpelling.get(canonical(name, prefixChars)) ?? name;
}

/**
 * The defaults that one command declares, by dest. `setDefaults` beats an argument's own `default`,
 * and of several arguments with one dest, the first that has a default counts.
 */
export function declaredDefaults(command: Command): Map<string, unknown> {
  const defaults = new Map<string, unknown>();
  for (const argument of command.arguments) {
    const { dest, options, storesValue } = argument;
    const isFirst = storesValue && options.default !== undefined && !defaults.has(dest);
    if (isFirst) defaults.set(dest, argument.defaultValue);
  }
  let destNamed: ((name: string) => string) | undefined;
  for (const [name, value] of command.defaults) {
    destNamed ??= destFinder(command);
    defaults.set(destNamed(name), value);
  }
  return defaults;
}

/** The value that a flag stores: `true`, `false` or its `const`. */
export function constantOf({ action, options }: ArgumentRecord): unknown {
  return typeof action.constant === 'boolean' ? action.constant : options.const;
}

function hasConstant(flag: ArgumentRecord, value: unknown): boolean {
  const { max, action } = flag;
  return max === 0 && !action.hasNegation && !action.counts && isSame(constantOf(flag), value);
}

/** The flag among `candidates` that stores `value`. */
export function flagStoring(
  value: unknown,
  candidates: readonly ArgumentRecord[],
): ArgumentRecord | undefined {
  return candidates.find((each) => !each.buildsList && hasConstant(each, value));
}

/** The flag among `candidates` that adds `item` to a list. */
export function flagAppending(
  item: unknown,
  candidates: readonly ArgumentRecord[],
): ArgumentRecord | undefined {
  return candidates.find((each) => each.buildsList && hasConstant(each, item));
}

/** The value of an argument that is absent and has no default. */
export function absentValue({
  action,
  buildsList,
  isFamily,
  isPositional,
  takesList,
}: ArgumentRecord): unknown {
  if (isFamily) return {};
  return buildsList || (isPositional && takesList && action.onlyStores) ? [] : action.absent;
}
