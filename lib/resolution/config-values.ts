// Turns the value of one config key into the words that would have given it.
import type { ArgumentRecord } from '../definition/argument-record.js';
import { constantOf, flagStoring } from '../definition/defaults.js';
import { Refusal } from '../errors/refusal.js';
import { formatValue } from '../values/converter.js';
import { isPlainObject, isSame, toJson } from '../values/data.js';
import { parseBoolean } from '../values/numbers.js';
import type { Notes } from './config-json.js';
import { refusal } from './convert.js';
import type { Fallbacks, Origin } from './fallbacks.js';

/** One key of a config, with its value. */
export interface Setting {
  /** The arguments that the key could mean: several if they share its dest. */
  readonly candidates: readonly ArgumentRecord[];
  /** Whether the key spells the dest, and so states the value, not whether a flag is given. */
  readonly isDest: boolean;
  readonly value: unknown;
  readonly digits: string | undefined;
  readonly notes: Notes;
  readonly rank: number;
  readonly origin: Origin;
}

function wordFor(argument: ArgumentRecord, value: unknown, digits?: string): string {
  if (typeof value === 'string') return value;
  // `1.0` and `1e3` are good integers in JSON, so their spelling counts only where it has to.
  const wantsNumber =
    argument.converter && Number.isSafeInteger(value) && argument.options.type !== 'string';
  if (digits !== undefined && !wantsNumber) return digits;
  const isData = value === null || Array.isArray(value) || isPlainObject(value);
  if (!isData) return formatValue(value);
  if (argument.options.type === 'json') return toJson(value);
  throw new Refusal((say) => say.expectedSingleValue);
}

function supplyWords(
  fallbacks: Fallbacks,
  argument: ArgumentRecord,
  { value, digits, notes, rank, origin }: Setting,
): void {
  const { action, takesList, buildsList, options } = argument;
  const wordsIn = (list: readonly unknown[]): string[] =>
    list.map((item, index) => wordFor(argument, item, notes.get(list)?.get(String(index))?.digits));
  const supply = (words: string[]): void => fallbacks.supply(argument, words, rank, origin);

  const isRepeatable = buildsList || action === 'custom';
  if (!Array.isArray(value) || !(takesList || isRepeatable || options.delimiter !== undefined)) {
    fallbacks.supplyText(argument, wordFor(argument, value, digits), rank, origin);
  } else if (value.length === 0 && action !== 'custom' && (buildsList || !takesList)) {
    fallbacks.clear(argument, rank, origin);
  } else if (takesList && isRepeatable && value.every(Array.isArray)) {
    for (const words of value.map(wordsIn)) supply(words);
  } else if (takesList) {
    supply(wordsIn(value));
  } else if (isRepeatable) {
    for (const word of wordsIn(value)) supply([word]);
  } else {
    supply([wordsIn(value).join(options.delimiter)]);
  }
}

/** Gives the flags whose constants make up the value. False if there are none such. */
function supplyConstants(
  fallbacks: Fallbacks,
  { candidates, value, rank, origin }: Setting,
): boolean {
  const whole = flagStoring(value, false, candidates);
  const flags =
    !whole && Array.isArray(value) && value.length > 0
      ? value.map((item) => flagStoring(item, true, candidates))
      : [whole];
  if (!flags.every((flag) => flag !== undefined)) return false;
  for (const flag of flags) {
    if (fallbacks.isOpen(flag, rank)) fallbacks.supply(flag, [], rank, origin);
  }
  return true;
}

/** Gives a setting to the argument it is for, unless a stronger source has. */
export function applySetting(fallbacks: Fallbacks, setting: Setting): void {
  const { candidates, isDest, value, rank, origin } = setting;
  if (value === null || (isDest && supplyConstants(fallbacks, setting))) return;
  const argument = candidates.find(({ max }) => max > 0) ?? candidates[0];
  if (!argument || !fallbacks.isOpen(argument, rank)) return;
  try {
    if (argument.max > 0) return supplyWords(fallbacks, argument, setting);
    if (argument.buildsList && isSame(value, [])) return fallbacks.clear(argument, rank, origin);
    if (isDest && candidates.length > 1 && argument.options.const !== undefined) {
      const constants = candidates.map((each) => `'${formatValue(constantOf(each))}'`).join(', ');
      throw new Refusal((say) => say.expectedOneOf(constants));
    }
    const word = wordFor(argument, value);
    const isInverted = isDest && argument.action === 'storeFalse';
    fallbacks.supplyText(argument, isInverted ? String(!parseBoolean(word)) : word, rank, origin);
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    fallbacks.ledger.isIncomplete = true;
    fallbacks.ledger.problems.add(rank, () => ({
      ...refusal(thrown, argument, formatValue(value)),
      ...origin,
    }));
  }
}
