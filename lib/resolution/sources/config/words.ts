// One value of a config as the word that would give it on a command line.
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

/** How a whole number of a JSON text, such as `1e6` or `30.0`, is given to a converter. */
export type Spelling = 'usual' | 'digits' | 'as written';

/** What is tried, in order, if the usual spelling is rejected. */
export const OTHER_SPELLINGS = ['digits', 'as written'] as const;

/** A value as a message may show it. A list or an object may have a secret in it. */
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
  // Any other type may be `parseInt`, which stops at the `e` of `1e6`, while `1.0` may be a version.
  return /e/i.test(text);
}

function wordForNumber(argument: ArgumentRecord, text: string, spelling: Spelling): string {
  const staysText = argument.max > 0 && !argument.converter;
  if (staysText || spelling === 'as written' || !isWholeNumber(text)) return text;
  return spelling === 'digits' || prefersDigits(argument, text) ? String(Number(text)) : text;
}

/** The word for one value. Only the type `'json'` takes a list or an object. Throws `Unreadable`. */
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
