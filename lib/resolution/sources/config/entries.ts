// Chooses the argument that takes the value of a config key. The key may spell a flag, or a dest
// that several arguments share.
import type { ArgumentRecord } from '../../../definition/argument-record.js';
import { constantOf, flagAppending, flagStoring } from '../../../definition/defaults.js';
import type { Wording } from '../../../text/messages.js';
import { formatValue } from '../../../values/converter.js';
import { readYesNo } from '../../../values/numbers.js';
import { areAliases } from '../../destination.js';
import type { Plan } from '../../plan.js';
import {
  absent,
  given,
  negated,
  type SourceValue,
  Unreadable,
  unreadableValue,
} from '../source-value.js';
import { isEmptyList, toData } from './data.js';
import type { KeyMeaning } from './keys.js';
import type { KeyOrigin } from './origin.js';
import { fromValue } from './values.js';
import { show } from './words.js';

function rejected(
  argument: ArgumentRecord,
  value: unknown,
  origin: KeyOrigin,
  reason: Wording,
): SourceValue {
  return unreadableValue(argument, origin, new Unreadable(show(value, argument), reason));
}

function yesOrNo(value: unknown): boolean | undefined {
  try {
    return readYesNo(String(toData(value)));
  } catch {
    // Not every object can be turned into text.
    return undefined;
  }
}

/** Reads a key that spells a flag: `"--out": "x"` is `--out x`, and `"no-cache": true` is `--no-cache`. */
function fromFlagKey(
  { argument, name }: NonNullable<KeyMeaning['byName']>,
  value: unknown,
  origin: KeyOrigin,
  plan: Plan,
): SourceValue {
  const isNegation = !argument.names.includes(name);
  if (!isNegation || argument.max === 0) {
    return fromValue(argument, value, origin, plan, { isInverted: isNegation });
  }
  // This is the `--no-` flag of a `negatable` option, which takes no value.
  const isGiven = yesOrNo(value);
  if (isGiven === undefined) return rejected(argument, value, origin, (say) => say.expectedBoolean);
  return isGiven ? negated(argument, origin) : absent(argument, origin);
}

/** The flags whose constants make up the value, such as `--fast` for `"mode": "fast"`, if any do. */
function fromConstants(
  sharers: readonly ArgumentRecord[],
  value: unknown,
  origin: KeyOrigin,
): SourceValue[] | undefined {
  // Without a flag there is nothing to compare, and `toData` would build a huge list for nothing.
  if (sharers.every(({ max }) => max > 0)) return undefined;
  const sourceValues = new Map(
    sharers.map((each) => [each, given(each, origin, undefined, { isDeprecated: false })]),
  );
  const data = toData(value);
  const whole = flagStoring(data, sharers);
  const flags =
    !whole && Array.isArray(data) && data.length > 0
      ? data.map((item) => flagAppending(item, sharers))
      : [whole];
  return flags.every((flag) => flag !== undefined)
    ? flags.map((flag) => sourceValues.get(flag) as SourceValue)
    : undefined;
}

/**
 * Reads a key that spells a dest. Of the arguments that share the dest, the first that can read the
 * value gets it. The main one, which is the first that takes a value if any does, is tried first.
 * Then come those with the action `count` or `boolean`.
 */
function fromDestKey(
  sharers: readonly ArgumentRecord[],
  value: unknown,
  origin: KeyOrigin,
  plan: Plan,
): SourceValue {
  const main = (sharers.find(({ max }) => max > 0) ?? sharers[0]) as ArgumentRecord;
  const storesConstant = ({ action }: ArgumentRecord): boolean => action.constant === 'const';
  const read = (taker: ArgumentRecord): SourceValue =>
    fromValue(taker, value, origin, plan, { isInverted: taker.action.constant === false });
  const rejectAsNoConstant = (): SourceValue => {
    const names = sharers
      .filter(storesConstant)
      .map((each) => `'${formatValue(constantOf(each))}'`);
    return rejected(main, value, origin, (say) =>
      say.expectedOneOf([...new Set(names)].join(', ')),
    );
  };

  // If `--fast` and `--slow` both store to `mode`, then `"mode": true` does not say which is meant,
  // so it is rejected. For `appendConst` flags an empty list is fine, as it means none of them.
  const isUndecided =
    storesConstant(main) &&
    sharers.some((other) => !areAliases(other, main)) &&
    !(main.buildsList && isEmptyList(value));
  const first = isUndecided ? rejectAsNoConstant() : read(main);
  if (!first.isUnreadable) return first;
  const others = sharers.filter(({ action }) => action.counts || action.hasNegation);
  return others.map(read).find(({ isUnreadable }) => !isUnreadable) ?? first;
}

/**
 * The source values that one key of a config gives. An object for an option family does not come
 * here, but goes to `fromMembers`.
 */
export function fromEntry(
  { byDest, byName, isSpeltAsFlag }: KeyMeaning,
  value: unknown,
  origin: KeyOrigin,
  plan: Plan,
): SourceValue[] {
  if (value === null) return [];
  const argument = byDest[0] ?? byName?.argument;
  if (argument?.isFamily) return [rejected(argument, value, origin, (say) => say.expectedSettings)];
  // A key that spells both a flag and a dest means the flag only if it is written like one, and the
  // flag can take the value. So `"--mode": "fast"` means the dest if `--mode` takes no value.
  const meansFlag =
    byName &&
    (byDest.length === 0 ||
      (isSpeltAsFlag && (byName.argument.max > 0 || yesOrNo(value) !== undefined)));
  if (meansFlag) return [fromFlagKey(byName, value, origin, plan)];
  return fromConstants(byDest, value, origin) ?? [fromDestKey(byDest, value, origin, plan)];
}
