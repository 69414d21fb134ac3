// Turns one value of a config into the word that would give the same value on a command line.
import type { ArgumentRecord } from '../../../definition/argument-record.js';
import { hasSecrets } from '../../../definition/secrets.js';
import { MASK } from '../../../text/quoting.js';
import { formatValue } from '../../../values/converter.js';
import { namedType } from '../../../values/named-types.js';
import { isWholeNumber } from '../../../values/numbers.js';
import { Unreadable } from '../source-value.js';
import { isList, isObject } from './data.js';
import { JsonNode, JsonNumber } from './json.js';
import { nameOf, wordForLoaded } from './loaded-values.js';
import type { KeyOrigin } from './origin.js';

/**
 * How a whole number in a JSON text is spelt for a converter. `1e3` is `1000` in `'digits'`, and
 * stays `1e3` in `'as written'`. `'usual'` is whichever of the two suits the argument's type.
 */
export type Spelling = 'usual' | 'digits' | 'as written';

/** The spellings that are tried, in this order, if the argument rejects the usual one. */
export const OTHER_SPELLINGS = ['digits', 'as written'] as const;

/**
 * The text that an error message shows for a value. If the program has secrets, a list or an object
 * is masked, since one of them may be inside it.
 */
export function show(value: unknown, { command }: ArgumentRecord): string {
  if (value instanceof JsonNumber) return value.text;
  if ((isList(value) || isObject(value)) && hasSecrets(command)) return MASK;
  try {
    return typeof value === 'function' ? nameOf(value) : formatValue(value);
  } catch {
    // A loader's value may refer to itself.
    return nameOf(value);
  }
}

/** Whether the argument usually gets a whole number in plain digits, and not as it is written. */
function prefersDigits({ converter, max }: ArgumentRecord, text: string): boolean {
  const isFlag = max === 0;
  if (isFlag || namedType(converter?.kind)?.isNumeric) return true;
  if (converter?.kind === 'string' || converter?.readsText) return false;
  // A program's own converter may be `parseInt`, which would read `1e6` as 1, so a number with an
  // exponent is given in digits. `1.0` stays as it is, since it may be a version.
  return /e/i.test(text);
}

function wordForNumber(argument: ArgumentRecord, text: string, spelling: Spelling): string {
  const staysText = argument.max > 0 && !argument.converter;
  if (staysText || spelling === 'as written' || !isWholeNumber(text)) return text;
  return spelling === 'digits' || prefersDigits(argument, text) ? String(Number(text)) : text;
}

/**
 * The command-line word for one value of a config. Throws `Unreadable` if there is none, as for a
 * list or an object when the argument's type is not `'json'`.
 */
export function wordFor(
  argument: ArgumentRecord,
  value: unknown,
  origin: KeyOrigin,
  spelling: Spelling,
): string {
  if (typeof value === 'string') return value;
  if (value instanceof JsonNumber) return wordForNumber(argument, value.text, spelling);
  const isSingle = value !== null && !isList(value) && !isObject(value);
  if (!isSingle && argument.converter?.kind !== 'json') {
    throw new Unreadable(show(value, argument), (say) => say.expectedSingleValue);
  }
  return value instanceof JsonNode ? String(value) : wordForLoaded(value, argument, origin);
}
