// Unlike a JSON text, a loader or the parse option `config` can give any JavaScript value. This is
// the one place where such a value is checked and turned into text. A bad one is reported only if
// its key decides a value, since a config that other programs share may hold anything elsewhere.
import type { ArgumentRecord } from '../../../definition/argument-record.js';
import { InputError } from '../../../errors/input-error.js';
import { pathOfUrl } from '../../../host/paths.js';
import { MASK, quote } from '../../../text/quoting.js';
import { formatValue } from '../../../values/converter.js';
import { isPromise, isSame, tagOf, toInspectedJson } from '../../../values/data.js';
import { hasLostDigits } from '../../../values/numbers.js';
import { Unreadable } from '../source-value.js';
import { isList, isObject } from './data.js';
import type { KeyOrigin } from './origin.js';

/** How a message shows a value that is not data: `NaN`, or a kind such as `[Function]`. */
export function nameOf(value: unknown): string {
  if (typeof value === 'number') return String(value);
  return `[${isPromise(value) ? 'Promise' : tagOf(value)}]`;
}

function notData(value: unknown, { key }: KeyOrigin): Unreadable {
  // A promise that rejects would end the process, and hide this error.
  if (value instanceof Promise) value.catch(() => undefined);
  return new Unreadable(nameOf(value), (say) => `${quote(key)}: ${say.expectedData}`);
}

/** The digits of a large integer. Throws unless the file shows that it has not been rounded. */
function exactDigits(value: number, argument: ArgumentRecord, { integers }: KeyOrigin): string {
  const digits = integers?.spell(value);
  if (digits !== undefined) return digits;
  const shown = argument.isSecret ? MASK : String(value);
  throw new Unreadable(String(value), (say) => say.inexactNumber(shown));
}

/** The text from which the argument's type makes this very `RegExp`: `/a+/i`, or else `a+`. */
function patternFor(pattern: RegExp, { converter }: ArgumentRecord): string | undefined {
  return [String(pattern), pattern.source].find((text) => {
    try {
      return isSame(converter?.convert(text), pattern);
    } catch {
      return false;
    }
  });
}

function singleWord(value: unknown, argument: ArgumentRecord, origin: KeyOrigin): string {
  const { converter, options } = argument;
  // A function with a `toString` of its own, like any such object, stands for that text.
  const isCode = typeof value === 'function' && !Object.hasOwn(value, 'toString');
  if (isCode || isPromise(value)) throw notData(value, origin);
  if (tagOf(value) === 'RegExp') {
    const text = patternFor(value as RegExp, argument);
    if (text === undefined) throw notData(value, origin);
    return text;
  }
  // A float is rounded by nature, while `Number` is often used for integers.
  const mayRound = converter?.kind === 'float' && options.type !== Number;
  if (hasLostDigits(value) && !mayRound) return exactDigits(value, argument, origin);
  const word = formatValue(value);
  const isFileUrl = tagOf(value) === 'URL' && word.startsWith('file:');
  if (isFileUrl && converter?.isPath) return pathOfUrl(word);
  if (typeof value === 'symbol' || word === `[object ${tagOf(value)}]`) {
    origin.lost ??= nameOf(value);
  }
  return word;
}

function jsonWord(value: unknown, argument: ArgumentRecord, origin: KeyOrigin): string {
  if (isPromise(value)) throw notData(value, origin);
  return toInspectedJson(value, (item) => {
    if (item === Infinity || item === -Infinity || tagOf(item) === 'RegExp') {
      throw notData(item, origin);
    }
    if (hasLostDigits(item)) exactDigits(item, argument, origin);
    // JSON has `null`, `{}` or nothing for these. Configs that work hold them, so they only get a warning.
    const isDropped = typeof item === 'function' || typeof item === 'symbol';
    if (isDropped || isPromise(item) || Number.isNaN(item)) origin.lost ??= nameOf(item);
  });
}

/** The word for one value, or the JSON for a list, an object or `null`. Throws `Unreadable`. */
export function wordForLoaded(value: unknown, argument: ArgumentRecord, origin: KeyOrigin): string {
  const isNested = value === null || isList(value) || isObject(value);
  try {
    return (isNested ? jsonWord : singleWord)(value, argument, origin);
  } catch (thrown) {
    // The value refers to itself or is too deep, or its own getter or `toString` has thrown.
    throw thrown instanceof InputError ? thrown : notData(value, origin);
  }
}
