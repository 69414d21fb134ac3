// What the value of one config key says. It comes from a JSON text, or is a program's own data.
import type { ArgumentRecord } from '../../../definition/argument-record.js';
import { constantOf, flagAppending, flagStoring } from '../../../definition/defaults.js';
import { hasSecrets } from '../../../definition/secrets.js';
import { kindOf } from '../../../errors/check-options.js';
import type { Budget } from '../../../input/limits.js';
import { MASK } from '../../../text/quoting.js';
import { formatValue } from '../../../values/converter.js';
import { entriesOf, isPromise, toJson } from '../../../values/data.js';
import { namedType } from '../../../values/named-types.js';
import { hasLostDigits, isWholeNumber, readYesNo } from '../../../values/numbers.js';
import { areAliases, type Destination } from '../../destination.js';
import type { Plan } from '../../plan.js';
import {
  absent,
  fromText,
  given,
  negated,
  type Origin,
  type SourceValue,
  Unreadable,
  unreadableValue,
} from '../source-value.js';
import { isList, isObject, itemsOf } from './data.js';
import { JsonNode, JsonNumber } from './json.js';
import type { KeyMeaning } from './keys.js';

/** The types that want a number as it is written. */
const TEXT_KIND = /^(?:string$|pair with |one of )/;

function everyItem(list: unknown, holds: (item: unknown) => boolean): boolean {
  for (const item of itemsOf(list)) if (!holds(item)) return false;
  return true;
}

function isEmptyList(value: unknown): boolean {
  return isList(value) && everyItem(value, () => false);
}

function toData(value: unknown): unknown {
  if (value instanceof JsonNumber) return Number(value.text);
  return value instanceof JsonNode ? JSON.parse(String(value)) : value;
}

/** A value as a message may show it. A list or an object may have a secret in it. */
function show(value: unknown, { command }: ArgumentRecord): string {
  if (value instanceof JsonNumber) return value.text;
  const isNested = isList(value) || isObject(value);
  return isNested && hasSecrets(command) ? MASK : formatValue(value);
}

/** How a whole number of a JSON text, such as `1e6` or `30.0`, is given to a converter. */
export type Spelling = 'usual' | 'digits' | 'as written';

/** What is tried, in order, if the usual spelling is rejected. */
export const OTHER_SPELLINGS = ['digits', 'as written'] as const;

function wordForNumber(
  { converter, max }: ArgumentRecord,
  text: string,
  spelling: Spelling,
): string {
  const kind = converter?.kind ?? '';
  if (!isWholeNumber(text) || (max > 0 && !converter) || spelling === 'as written') return text;
  // `parseInt` would stop at the `e`, while `1.0` may be a version.
  const wantsDigits =
    max === 0 || !!namedType(kind)?.isNumeric || (!TEXT_KIND.test(kind) && /e/i.test(text));
  return wantsDigits || spelling === 'digits' ? String(Number(text)) : text;
}

/** Throws for an integer in a program's own data that its reader, of YAML say, has rounded. */
function checkExact(value: unknown, argument: ArgumentRecord): void {
  if (hasLostDigits(value)) {
    const shown = argument.isSecret ? MASK : String(value);
    throw new Unreadable(String(value), (say) => say.inexactNumber(shown));
  }
  if (!isList(value) && !isObject(value)) return;
  for (const [, item] of entriesOf(value as object)) checkExact(item, argument);
}

/** One value as the word that would give it on a command line. Throws `Unreadable`. */
export function wordFor(argument: ArgumentRecord, value: unknown, spelling: Spelling): string {
  if (typeof value === 'string') return value;
  if (value instanceof JsonNumber) return wordForNumber(argument, value.text, spelling);
  const kind = argument.converter?.kind;
  if (value instanceof JsonNode && kind === 'json') return String(value);
  if (typeof value === 'function' || isPromise(value)) {
    throw argument.definitionError(`a config gives it a ${kindOf(value)}; give it a value`);
  }
  const isSingle = value !== null && !isList(value) && !isObject(value);
  if (!isSingle && kind !== 'json') {
    throw new Unreadable(show(value, argument), (say) => say.expectedSingleValue);
  }
  // First, as it throws for data that refers to itself.
  const word = isSingle ? formatValue(value) : toJson(value);
  if (kind !== 'float' || argument.options.type === Number) checkExact(value, argument);
  return word;
}

function* usesIn(list: unknown, argument: ArgumentRecord, spelling: Spelling): Generator<string[]> {
  const { takesList, buildsList, action, options } = argument;
  const wordsIn = (items: unknown): string[] =>
    Array.from(itemsOf(items), (item) => wordFor(argument, item, spelling));
  const isRepeatable = buildsList || action.isCustom;
  if (takesList && isRepeatable && everyItem(list, isList)) {
    for (const items of itemsOf(list)) yield wordsIn(items);
  } else if (takesList || (!action.isCustom && options.delimiter !== undefined)) {
    yield wordsIn(list);
  } else {
    for (const item of itemsOf(list)) yield [wordFor(argument, item, spelling)];
  }
}

function* splitItems(
  uses: Iterable<string[]>,
  delimiter: string | undefined,
  budget: Budget,
): Generator<string[]> {
  for (const words of uses) {
    yield delimiter ? words.flatMap((word) => (word ? budget.split(word, delimiter) : [])) : words;
  }
}

/** Whether `true` and `false` are values of the argument's own. */
export function readsBooleans({ converter, choices, options }: ArgumentRecord): boolean {
  if (Array.isArray(choices) && choices.includes('false')) return true;
  const hasBoolean = [options.const, options.default].some((value) => typeof value === 'boolean');
  return (
    !!converter &&
    (converter.kind === 'boolean' ||
      converter.kind === 'json' ||
      (hasBoolean && typeof options.type !== 'string'))
  );
}

/** Whether the bare flag gives `true` or `false` as text. */
function spellsBooleans({ choices, options }: ArgumentRecord): boolean {
  const isText = !choices && (typeof options.type !== 'string' || options.type === 'string');
  return isText && (options.const === 'true' || options.const === 'false');
}

function fromWords(
  argument: ArgumentRecord,
  value: unknown,
  origin: Origin,
): SourceValue | undefined {
  const { action, takesList, buildsList, isPositional, options } = argument;
  if (value === false && options.negatable) return negated(argument, origin);
  if (
    typeof value === 'boolean' &&
    options.nargs === '?' &&
    !isPositional &&
    !readsBooleans(argument)
  ) {
    if (!value && spellsBooleans(argument)) {
      return given(argument, origin, () => [['false']], { countsAsOff: true });
    }
    return value ? given(argument, origin) : absent(argument, origin);
  }
  if (!isList(value) || !argument.holdsMany) return undefined;
  if (isEmptyList(value) && !action.isCustom && (buildsList || !takesList)) {
    return absent(argument, origin, []);
  }
  const alternatives = OTHER_SPELLINGS.map((spelling) =>
    given(
      argument,
      origin,
      (budget) =>
        splitItems(
          usesIn(value, argument, spelling),
          spelling === 'digits' ? options.delimiter : undefined,
          budget,
        ),
      { isSplit: true },
    ),
  );
  return given(argument, origin, () => usesIn(value, argument, 'usual'), {
    isSplit: true,
    alternatives,
  });
}

/** What `value` says of one argument: its words, or whether its flag is given. */
function fromValue(
  argument: ArgumentRecord,
  destination: Destination,
  value: unknown,
  origin: Origin,
  { isInverted } = { isInverted: false },
): SourceValue {
  const words = argument.max > 0 && fromWords(argument, value, origin);
  if (words) return words;
  if (argument.buildsList && isEmptyList(value)) {
    return absent(argument, origin, []);
  }
  try {
    const word = wordFor(argument, value, 'usual');
    const answer = isInverted ? readYesNo(word) : undefined;
    const sourceValue = fromText(
      argument,
      destination,
      answer === undefined ? word : String(!answer),
      origin,
    );
    if (!(value instanceof JsonNumber) || argument.max === 0) return sourceValue;
    const others = OTHER_SPELLINGS.map((each) => wordFor(argument, value, each)).filter(
      (each) => each !== word,
    );
    return {
      ...sourceValue,
      alternatives: others.map((each) => fromText(argument, destination, each, origin)),
    };
  } catch (thrown) {
    if (!(thrown instanceof Unreadable)) throw thrown;
    return unreadableValue(argument, origin, thrown);
  }
}

/** Gives the flags whose constants make up the value, if there are such. */
function fromConstants(
  candidates: readonly ArgumentRecord[],
  value: unknown,
  origin: Origin,
): SourceValue[] | undefined {
  if (candidates.every(({ max }) => max > 0)) return undefined;
  const sourceValues = new Map(
    candidates.map((each) => [each, given(each, origin, undefined, { isDeprecated: false })]),
  );
  const data = toData(value);
  const whole = flagStoring(data, candidates);
  const flags =
    !whole && Array.isArray(data) && data.length > 0
      ? data.map((item) => flagAppending(item, candidates))
      : [whole];
  return flags.every((flag) => flag !== undefined)
    ? flags.map((flag) => sourceValues.get(flag) as SourceValue)
    : undefined;
}

function fromNegatedKey(
  argument: ArgumentRecord,
  destination: Destination,
  value: unknown,
  origin: Origin,
): SourceValue {
  if (argument.max === 0) {
    return fromValue(argument, destination, value, origin, { isInverted: true });
  }
  const answer = readYesNo(String(toData(value)));
  if (answer !== undefined) {
    return answer ? negated(argument, origin) : absent(argument, origin);
  }
  return unreadableValue(
    argument,
    origin,
    new Unreadable(show(value, argument), (say) => say.expectedBoolean),
  );
}

/** What one key with its value says. */
export function fromKey(
  { byDest, byName, isSpeltAsFlag }: KeyMeaning,
  value: unknown,
  origin: Origin,
  plan: Plan,
): SourceValue[] {
  if (value === null) return [];
  const [family = byName?.argument] = byDest;
  // An object would have gone to `fromMembers`.
  if (family?.isFamily) {
    const unreadable = new Unreadable(show(value, family), (say) => say.expectedSettings);
    return [unreadableValue(family, origin, unreadable)];
  }
  const destinationOf = (argument: ArgumentRecord): Destination =>
    plan.destinationOf(argument) as Destination;
  const suitsFlag = ({ max }: ArgumentRecord): boolean =>
    max > 0 || readYesNo(String(toData(value))) !== undefined;
  if (byName && (byDest.length === 0 || (isSpeltAsFlag && suitsFlag(byName.argument)))) {
    const { argument, name } = byName;
    const fromName = argument.names.includes(name) ? fromValue : fromNegatedKey;
    return [fromName(argument, destinationOf(argument), value, origin)];
  }
  const constants = fromConstants(byDest, value, origin);
  if (constants) return constants;
  const argument = byDest.find(({ max }) => max > 0) ?? byDest[0];
  if (!argument) return [];
  const valueFor = (taker: ArgumentRecord): SourceValue =>
    fromValue(taker, destinationOf(taker), value, origin, {
      isInverted: taker.action.constant === false,
    });
  const isConstant = ({ action }: ArgumentRecord): boolean => action.constant === 'const';
  const isEmptied = argument.buildsList && isEmptyList(value);
  // Among several constants, a yes would not say which.
  const isChoice =
    isConstant(argument) && !isEmptied && byDest.some((other) => !areAliases(other, argument));
  const first = isChoice ? undefined : valueFor(argument);
  if (first && !first.isUnreadable) return [first];
  const others = byDest.filter(({ action }) => action.counts || action.hasNegation).map(valueFor);
  const readable = others.find(({ isUnreadable }) => !isUnreadable) ?? first;
  if (readable) return [readable];
  const names = new Set(
    byDest.filter(isConstant).map((each) => `'${formatValue(constantOf(each))}'`),
  );
  const unreadable = new Unreadable(show(value, argument), (say) =>
    say.expectedOneOf([...names].join(', ')),
  );
  return [unreadableValue(argument, origin, unreadable)];
}
