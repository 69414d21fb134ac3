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

/** The digits of a large integer. Throws unless the file's text shows that it was not rounded. */
function exactDigits(value: number, argument: ArgumentRecord, { integers }: KeyOrigin): string {
  const digits = integers?.spell(value);
  if (digits !== undefined) return digits;
  const shown = argument.isSecret ? MASK : String(value);
  throw new Unreadable(String(value), (say) => say.inexactNumber(shown));
}

/**
 * The text that the argument's type converts back into an equal `RegExp`, if there is one. For
 * `/a+/i`, the text `/a+/i` is tried first, and then `a+`.
 */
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
  // A function's source code is no value. But a function that has its own `toString` is accepted,
  // like any other object that has one.
  const isCode = typeof value === 'function' && !Object.hasOwn(value, 'toString');
  if (isCode || isPromise(value)) throw notData(value, origin);
  if (tagOf(value) === 'RegExp') {
    const text = patternFor(value as RegExp, argument);
    if (text === undefined) throw notData(value, origin);
    return text;
  }
  // Rounding is normal for a float. `type: Number` is left out, since it is often used for ids and
  // other integers, where rounding gives a wrong value.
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
    // JSON leaves these values out, or writes `null` or `{}` for them. Users have working configs
    // that hold such values, so they get a warning and not an error.
    const isDropped = typeof item === 'function' || typeof item === 'symbol';
    if (isDropped || isPromise(item) || Number.isNaN(item)) origin.lost ??= nameOf(item);
  });
}

/**
 * The command-line word for a JavaScript value. A list, an object or `null` is written as JSON.
 * Throws `Unreadable` if no text can stand for the value.
 */
export function wordForLoaded(value: unknown, argument: ArgumentRecord, origin: KeyOrigin): string {
  const isNested = value === null || isList(value) || isObject(value);
  try {
    return (isNested ? jsonWord : singleWord)(value, argument, origin);
  } catch (thrown) {
    // The value refers to itself or is too deep, or its own getter or `toString` has thrown.
    throw thrown instanceof InputError ? thrown : notData(value, origin);
  }
}
