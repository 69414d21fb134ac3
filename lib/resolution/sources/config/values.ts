// What a config's value says of one argument: a boolean, a list, or one word.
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

/** Whether `true` and `false` are values of the argument, and do not say whether it is given. */
export function readsBooleans({ converter, choices, options }: ArgumentRecord): boolean {
  if (Array.isArray(choices) && choices.includes('false')) return true;
  if (!converter) return false;
  if (converter.kind === 'boolean' || converter.kind === 'json') return true;
  // For a program's own type, only a boolean `const` or `default` shows that it gives booleans.
  const hasBoolean = [options.const, options.default].some((value) => typeof value === 'boolean');
  return hasBoolean && typeof options.type !== 'string';
}

/** Whether the bare flag gives `true` or `false` as text. */
function spellsBooleans({ choices, options }: ArgumentRecord): boolean {
  const isText = !choices && (typeof options.type !== 'string' || options.type === 'string');
  return isText && (options.const === 'true' || options.const === 'false');
}

/** A boolean for an option that takes a value. Nothing if it is to be read as a word. */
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

/** The words of each use of the argument that would give `list` on a command line. */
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
    // The first alternative also splits the items, which accepts `["80,443"]` for a list of integers.
    const delimiter = spelling === 'digits' && options.delimiter;
    const uses = (budget: Budget): Iterable<string[]> => {
      const whole = usesIn(list, argument, origin, spelling);
      return delimiter ? splitItems(whole, delimiter, budget) : whole;
    };
    return given(argument, origin, uses, { isSplit: true });
  };
  return { ...reading('usual'), alternatives: OTHER_SPELLINGS.map(reading) };
}

/** What `value` says of one argument. With `isInverted`, a yes counts as a no and a no as a yes. */
export function fromValue(
  argument: ArgumentRecord,
  value: unknown,
  origin: KeyOrigin,
  plan: Plan,
  { isInverted }: { isInverted: boolean },
): SourceValue {
  const takesValue = argument.max > 0;
  const switched = takesValue && typeof value === 'boolean' && fromBoolean(argument, value, origin);
  if (switched) return switched;
  if (takesValue && argument.holdsMany && isList(value)) return fromList(argument, value, origin);
  if (argument.buildsList && isEmptyList(value)) return absent(argument, origin, []);

  const destination = plan.destinationOf(argument) as Destination;
  const fromWord = (word: string): SourceValue => fromText(argument, destination, word, origin);
  try {
    const word = wordFor(argument, value, origin, 'usual');
    const answer = isInverted ? readYesNo(word) : undefined;
    const usual = fromWord(answer === undefined ? word : String(!answer));
    if (!takesValue || !(value instanceof JsonNumber)) return usual;
    const others = OTHER_SPELLINGS.map((spelling) => wordFor(argument, value, origin, spelling));
    return { ...usual, alternatives: others.filter((other) => other !== word).map(fromWord) };
  } catch (thrown) {
    if (!(thrown instanceof Unreadable)) throw thrown;
    return unreadableValue(argument, origin, thrown);
  }
}
