// The mistakes in the definition of an option family, such as `--define.*`.
import { isFamilyFlag } from '../text/names.js';
import { ACTIONS } from './actions.js';
import { findUsed } from './argument-options.js';
import type { ArgumentRecord } from './argument-record.js';

/** Throws for the mistakes in a family that no later call of a setter could fix. */
export function checkFamily(family: ArgumentRecord): void {
  const { names, options, action, takesList, command } = family;
  const fixed = names.find((name) => !isFamilyFlag(name, command.settings.prefixChars));
  if (fixed) {
    throw family.definitionError(
      `each flag of an option family ends in '*', and ${fixed} does not`,
    );
  }
  if (takesList || ![ACTIONS.store, ACTIONS.storeTrue, ACTIONS.forward].includes(action)) {
    throw family.definitionError(
      "an option family has one value for each key; it takes nargs '?' and the actions 'storeTrue' and 'forward', and no others",
    );
  }
  const needless = findUsed(options, 'needsFixedFlag');
  if (needless) throw family.definitionError(`an option family cannot have '${needless}'`);
}

/**
 * Throws if an option family shares its dest with an ordinary argument. A family's value is an
 * object with an entry for each key, which the other argument would overwrite.
 */
export function checkFamilyDests(all: readonly ArgumentRecord[]): void {
  const storing = all.filter(({ storesValue }) => storesValue);
  const ordinary = storing.filter(({ isFamily }) => !isFamily);
  const firstByDest = new Map(ordinary.reverse().map((argument) => [argument.dest, argument]));
  for (const each of storing) {
    const other = each.isFamily && firstByDest.get(each.dest);
    if (!other) continue;
    throw each.definitionError(
      `${other.label} also stores to '${each.dest}'; give one of them another 'dest'`,
    );
  }
}
