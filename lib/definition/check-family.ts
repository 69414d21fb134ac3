// The mistakes in the definition of an option family, such as `--define.*`.
import { isFamilyFlag } from '../text/names.js';
import { ACTIONS } from './actions.js';
import { findUsed } from './argument-options.js';
import type { ArgumentRecord } from './argument-record.js';

/** Those that no later setter could fix. */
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

/** An object of keys and a single value cannot be kept in one place. */
export function checkFamilyDest(family: ArgumentRecord): void {
  const other = family.command.arguments.find(
    ({ dest, isFamily, storesValue }) => dest === family.dest && storesValue && !isFamily,
  );
  if (!other || !family.storesValue) return;
  throw family.definitionError(
    `${other.label} also stores to '${family.dest}'; give one of them another 'dest'`,
  );
}
