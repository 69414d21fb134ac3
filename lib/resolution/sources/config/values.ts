// Turns the value of a config key into the source value for one argument.
import type { ArgumentRecord } from '../../../definition/argument-record.js';
import type { Budget } from '../../../input/limits.js';
import { readYesNo } from '../../../values/numbers.js';
import type { Destination } from '../../destination.js';
import type { Plan } from '../../plan.js';
import {
  absent,
  fromText,
  given,
  negated,
  type SourceValue,
  Unreadable,
  unreadableValue,
} from '../source-value.js';
import { everyItem, isEmptyList, isList, itemsOf } from './data.js';
import { JsonNumber } from './json.js';
import type { KeyOrigin } from './origin.js';
import { OTHER_SPELLINGS, type Spelling, wordFor } from './words.js';

/**
 * Whether `true` and `false` are values that the argument takes, as with `type: 'boolean'`. For any
 * other option with `nargs: '?'`, they say whether the flag is given.
 */
export function readsBooleans({ converter, choices, options }: ArgumentRecord): boolean {
  if (Array.isArray(choices) && choices.includes('false')) return true;
  if (!converter) return false;
  if (converter.kind === 'boolean' || converter.kind === 'json') return true;
  // For a program's own type, only a boolean `const` or `default` shows that it gives booleans.
  const hasBoolean = [options.const, options.default].some((value) => typeof value === 'boolean');
  return hasBoolean && typeof options.type !== 'string';
}

/** Whether the flag without a value gives the text `'true'` or `'false'`, through its `const`. */
function spellsBooleans({ choices, options }: ArgumentRecord): boolean {
  const isText = !choices && (typeof options.type !== 'string' || options.type === 'string');
  return isText && (options.const === 'true' || options.const === 'false');
}

/**
 * Reads a boolean that turns an option on or off, although the option takes a value. Returns
 * `undefined` if the boolean is an ordinary value, which is to be read as the word `true` or `false`.
 */
function fromBoolean(
  argument: ArgumentRecord,
  value: boolean,
  origin: KeyOrigin,
): SourceValue | undefined {
  const { isPositional, options } = argument;
  if (!value && options.negatable) return negated(argument, origin);
  if (options.nargs !== '?' || isPositional || readsBooleans(argument)) return undefined;
  if (value) return given(argument, origin);
  return spellsBooleans(argument)
    ? given(argument, origin, () => [['false']], { countsAsOff: true })
    : absent(argument, origin);
}

/**
 * The words of each use of the argument that would give `list` on a command line. `["a", "b"]` is
 * one use, `--x a b`, for `nargs: '+'`, and two uses, `--x a --x b`, for the action `append`.
 */
function* usesIn(
  list: unknown,
  argument: ArgumentRecord,
  origin: KeyOrigin,
  spelling: Spelling,
): Generator<string[]> {
  const { takesList, buildsList, action, options } = argument;
  const wordsIn = (items: unknown): string[] =>
    Array.from(itemsOf(items), (item) => wordFor(argument, item, origin, spelling));
  const isRepeatable = buildsList || action.isCustom;
  if (takesList && isRepeatable && everyItem(list, isList)) {
    for (const items of itemsOf(list)) yield wordsIn(items);
  } else if (takesList || (!action.isCustom && options.delimiter !== undefined)) {
    yield wordsIn(list);
  } else {
    for (const item of itemsOf(list)) yield [wordFor(argument, item, origin, spelling)];
  }
}

function* splitItems(
  uses: Iterable<string[]>,
  delimiter: string,
  budget: Budget,
): Generator<string[]> {
  for (const words of uses) {
    yield words.flatMap((word) => (word ? budget.split(word, delimiter) : []));
  }
}

function fromList(argument: ArgumentRecord, list: unknown, origin: KeyOrigin): SourceValue {
  const { action, takesList, buildsList, options } = argument;
  if (isEmptyList(list) && !action.isCustom && (buildsList || !takesList)) {
    return absent(argument, origin, []);
  }
  const reading = (spelling: Spelling): SourceValue => {
    // Items are split at the delimiter only once the argument has rejected them whole, as `'int'`
    // rejects `["80,443"]`. The second try, in the spelling 'digits', is the one that splits them.
    const delimiter = spelling === 'digits' && options.delimiter;
    const uses = (budget: Budget): Iterable<string[]> => {
      const whole = usesIn(list, argument, origin, spelling);
      return delimiter ? splitItems(whole, delimiter, budget) : whole;
    };
    return given(argument, origin, uses, { isSplit: true });
  };
  return { ...reading('usual'), alternatives: OTHER_SPELLINGS.map(reading) };
}

/** For a flag that takes no value, a config says whether it is given, or for a count how often. */
function forFlag(
  flag: ArgumentRecord,
  value: unknown,
  origin: KeyOrigin,
  destination: Destination,
  isInverted: boolean,
): SourceValue {
  if (flag.buildsList && isEmptyList(value)) return absent(flag, origin, []);
  const word = wordFor(flag, value, origin, 'usual');
  const answer = isInverted ? readYesNo(word) : undefined;
  return fromText(flag, destination, answer === undefined ? word : String(!answer), origin);
}

/** For an argument that takes values, a config gives one or a list, or turns the option on or off. */
function forValueArgument(
  argument: ArgumentRecord,
  value: unknown,
  origin: KeyOrigin,
  destination: Destination,
): SourceValue {
  const switched = typeof value === 'boolean' && fromBoolean(argument, value, origin);
  if (switched) return switched;
  if (argument.holdsMany && isList(value)) return fromList(argument, value, origin);

  const fromWord = (word: string): SourceValue => fromText(argument, destination, word, origin);
  const usual = wordFor(argument, value, origin, 'usual');
  if (!(value instanceof JsonNumber)) return fromWord(usual);
  const others = OTHER_SPELLINGS.map((spelling) => wordFor(argument, value, origin, spelling));
  return {
    ...fromWord(usual),
    alternatives: others.filter((word) => word !== usual).map(fromWord),
  };
}

/**
 * The source value that a config's `value` gives one argument. `isInverted` is for a flag that says
 * the opposite of the key: `"cache": false` means that `--no-cache` is given.
 */
export function fromValue(
  argument: ArgumentRecord,
  value: unknown,
  origin: KeyOrigin,
  plan: Plan,
  { isInverted }: { isInverted: boolean },
): SourceValue {
  const destination = plan.destinationOf(argument) as Destination;
  try {
    return argument.max === 0
      ? forFlag(argument, value, origin, destination, isInverted)
      : forValueArgument(argument, value, origin, destination);
  } catch (thrown) {
    // The error is put off, since a stronger source may still override the value.
    if (thrown instanceof Unreadable) return unreadableValue(argument, origin, thrown);
    throw thrown;
  }
}
