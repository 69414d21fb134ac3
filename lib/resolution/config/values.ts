// What the value of one config key says. It comes from a JSON text, or is a program's own data.
import type { ArgumentRecord } from '../../definition/argument-record.js';
import { constantOf, flagStoring } from '../../definition/defaults.js';
import { hasSecrets } from '../../definition/secrets.js';
import { kindOf } from '../../errors/check-options.js';
import type { Budget } from '../../parsing/limits.js';
import { MASK } from '../../text/echo.js';
import { prefixLength, withoutPrefix } from '../../text/names.js';
import { formatValue } from '../../values/converter.js';
import { entriesOf, isMap, isPlainObject, isPromise, isSet, toJson } from '../../values/data.js';
import { hasLostDigits, isWholeNumber, readYesNo } from '../../values/numbers.js';
import type { Plan } from '../plan.js';
import { areAliases, type Setting } from '../setting.js';
import {
  type Origin,
  state,
  stateAbsence,
  type Statement,
  stateNegation,
  stateText,
  stateUnreadable,
  Unreadable,
} from '../statement.js';
import { JsonNode, Numeral } from './json.js';
import type { KeyMeaning } from './keys.js';

/** The types that want a number's value. For them `1.0` and `1e3` are good integers. */
const NUMERIC_KINDS = ['int', 'bigint', 'float', 'boolean', 'duration'];

/** The types that want a number as it is written. */
const TEXT_KIND = /^(?:string$|pair with |one of )/;

/** Whether a config's value is an object. */
export function isObject(value: unknown): boolean {
  return value instanceof JsonNode ? !value.isList : isPlainObject(value) || isMap(value);
}

function isList(value: unknown): boolean {
  return value instanceof JsonNode ? value.isList : Array.isArray(value) || isSet(value);
}

function itemsOf(list: unknown): Iterable<unknown> {
  return list instanceof JsonNode ? list.items() : (list as Iterable<unknown>);
}

function everyItem(list: unknown, holds: (item: unknown) => boolean): boolean {
  for (const item of itemsOf(list)) if (!holds(item)) return false;
  return true;
}

function isEmptyList(value: unknown): boolean {
  return isList(value) && everyItem(value, () => false);
}

function toData(value: unknown): unknown {
  if (value instanceof Numeral) return Number(value.text);
  return value instanceof JsonNode ? JSON.parse(String(value)) : value;
}

/** A value as a message may show it. A list or an object may have a secret in it. */
function show(value: unknown, { command }: ArgumentRecord): string {
  if (value instanceof Numeral) return value.text;
  const isNested = isList(value) || isObject(value);
  return isNested && hasSecrets(command) ? MASK : formatValue(value);
}

/** How a whole number of a JSON text, such as `1e6` or `30.0`, is given to a converter. */
type Spelling = 'usual' | 'digits' | 'as written';

/** What is tried, in order, if the usual spelling is refused. */
const OTHER_SPELLINGS = ['digits', 'as written'] as const;

function wordForNumeral(
  { converter, max }: ArgumentRecord,
  text: string,
  spelling: Spelling,
): string {
  const kind = converter?.kind ?? '';
  if (!isWholeNumber(text) || (max > 0 && !converter) || spelling === 'as written') return text;
  // `parseInt` would stop at the `e`, while `1.0` may be a version.
  const wantsDigits =
    max === 0 || NUMERIC_KINDS.includes(kind) || (!TEXT_KIND.test(kind) && /e/i.test(text));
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

function wordFor(argument: ArgumentRecord, value: unknown, spelling: Spelling): string {
  if (typeof value === 'string') return value;
  if (value instanceof Numeral) return wordForNumeral(argument, value.text, spelling);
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
  const isRepeatable = buildsList || action === 'custom';
  if (takesList && isRepeatable && everyItem(list, isList)) {
    for (const items of itemsOf(list)) yield wordsIn(items);
  } else if (takesList || (action !== 'custom' && options.delimiter !== undefined)) {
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
function readsBooleans({ converter, choices, options }: ArgumentRecord, value: boolean): boolean {
  if (Array.isArray(choices) && choices.includes('false')) return true;
  const isText = !choices && (typeof options.type !== 'string' || options.type === 'string');
  if (!value && isText && (options.const === 'true' || options.const === 'false')) return true;
  const hasBoolean = [options.const, options.default].some((value) => typeof value === 'boolean');
  return (
    !!converter &&
    (converter.kind === 'boolean' ||
      converter.kind === 'json' ||
      (hasBoolean && typeof options.type !== 'string'))
  );
}

function stateWords(
  argument: ArgumentRecord,
  value: unknown,
  origin: Origin,
): Statement | undefined {
  const { action, takesList, buildsList, isPositional, options } = argument;
  if (value === false && options.negatable) return stateNegation(argument, origin);
  if (
    typeof value === 'boolean' &&
    options.nargs === '?' &&
    !isPositional &&
    !readsBooleans(argument, value)
  ) {
    return value ? state(argument, origin) : stateAbsence(argument, origin);
  }
  if (!isList(value) || !argument.holdsMany) return undefined;
  if (isEmptyList(value) && action !== 'custom' && (buildsList || !takesList)) {
    return stateAbsence(argument, origin, []);
  }
  const alternatives = OTHER_SPELLINGS.map((spelling) =>
    state(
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
  return state(argument, origin, () => usesIn(value, argument, 'usual'), {
    isSplit: true,
    alternatives,
  });
}

/** What `value` says of one argument: its words, or whether its flag is given. */
function stateValue(
  argument: ArgumentRecord,
  setting: Setting,
  value: unknown,
  origin: Origin,
  isInverted = false,
): Statement {
  const words = argument.max > 0 && stateWords(argument, value, origin);
  if (words) return words;
  if (argument.buildsList && isEmptyList(value)) {
    return stateAbsence(argument, origin, []);
  }
  try {
    const word = wordFor(argument, value, 'usual');
    const answer = isInverted ? readYesNo(word) : undefined;
    const statement = stateText(
      argument,
      setting,
      answer === undefined ? word : String(!answer),
      origin,
    );
    if (!(value instanceof Numeral) || argument.max === 0) return statement;
    const others = OTHER_SPELLINGS.map((each) => wordFor(argument, value, each)).filter(
      (each) => each !== word,
    );
    return {
      ...statement,
      alternatives: others.map((each) => stateText(argument, setting, each, origin)),
    };
  } catch (thrown) {
    if (!(thrown instanceof Unreadable)) throw thrown;
    return stateUnreadable(argument, origin, thrown);
  }
}

/** Gives the flags whose constants make up the value, if there are such. */
function stateConstants(
  candidates: readonly ArgumentRecord[],
  value: unknown,
  origin: Origin,
): Statement[] | undefined {
  if (candidates.every(({ max }) => max > 0)) return undefined;
  const statements = new Map(
    candidates.map((each) => [each, state(each, origin, undefined, { isDeprecated: false })]),
  );
  const data = toData(value);
  const whole = flagStoring(data, false, candidates);
  const flags =
    !whole && Array.isArray(data) && data.length > 0
      ? data.map((item) => flagStoring(item, true, candidates))
      : [whole];
  return flags.every((flag) => flag !== undefined)
    ? flags.map((flag) => statements.get(flag) as Statement)
    : undefined;
}

/** Whether a key that spells both a dest and a flag means the flag. */
function meansFlag(
  key: string,
  { argument, name }: NonNullable<KeyMeaning['byName']>,
  value: unknown,
): boolean {
  const { prefixChars } = argument.command.settings;
  const isSpeltAsFlag =
    prefixLength(key, prefixChars) > 0 ||
    (argument.action === 'storeFalse' &&
      key !== argument.dest &&
      key.startsWith('no-') &&
      key === withoutPrefix(name, prefixChars));
  return isSpeltAsFlag && (argument.max > 0 || readYesNo(String(toData(value))) !== undefined);
}

function stateNegated(
  argument: ArgumentRecord,
  setting: Setting,
  value: unknown,
  origin: Origin,
): Statement {
  if (argument.max === 0) return stateValue(argument, setting, value, origin, true);
  const answer = readYesNo(String(toData(value)));
  if (answer !== undefined) {
    return answer ? stateNegation(argument, origin) : stateAbsence(argument, origin);
  }
  return stateUnreadable(
    argument,
    origin,
    new Unreadable(show(value, argument), (say) => say.expectedBoolean),
  );
}

/** What one key with its value says. */
export function stateKey(
  key: string,
  { byDest, byName }: KeyMeaning,
  value: unknown,
  origin: Origin,
  plan: Plan,
): Statement[] {
  if (value === null) return [];
  const settingOf = (argument: ArgumentRecord): Setting => plan.settingOf(argument) as Setting;
  if (byName && (byDest.length === 0 || meansFlag(key, byName, value))) {
    const { argument, name } = byName;
    const stateName = argument.names.includes(name) ? stateValue : stateNegated;
    return [stateName(argument, settingOf(argument), value, origin)];
  }
  const constants = stateConstants(byDest, value, origin);
  if (constants) return constants;
  const argument = byDest.find(({ max }) => max > 0) ?? byDest[0];
  if (!argument) return [];
  const stateFor = (taker: ArgumentRecord): Statement =>
    stateValue(taker, settingOf(taker), value, origin, taker.action === 'storeFalse');
  const isConstant = ({ action }: ArgumentRecord): boolean => action.endsWith('Const');
  const isEmptied = argument.buildsList && isEmptyList(value);
  // Among several constants, a yes would not say which.
  const isChoice =
    isConstant(argument) && !isEmptied && byDest.some((other) => !areAliases(other, argument));
  const first = isChoice ? undefined : stateFor(argument);
  if (first && !first.isUnreadable) return [first];
  const others = byDest
    .filter((each) => each.action === 'count' || each.action === 'boolean')
    .map(stateFor);
  const readable = others.find(({ isUnreadable }) => !isUnreadable) ?? first;
  if (readable) return [readable];
  const names = new Set(
    byDest.filter(isConstant).map((each) => `'${formatValue(constantOf(each))}'`),
  );
  const unreadable = new Unreadable(show(value, argument), (say) =>
    say.expectedOneOf([...names].join(', ')),
  );
  return [stateUnreadable(argument, origin, unreadable)];
}
