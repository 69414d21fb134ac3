// Names the types of values, for errors about what JavaScript lets a program pass by mistake.
import { isPromise, tagOf } from '../../values/data.js';

/** `a string`, `a promise`, `a Map` and the like. */
export function describeType(value: unknown): string {
  if (value === undefined || value === null || typeof value === 'boolean') return String(value);
  if (isPromise(value)) return 'a promise';
  if (typeof value !== 'object') return `a ${typeof value}`;
  const tag = tagOf(value);
  const name = /^(?:Object|Array|Module)$/.test(tag) ? tag.toLowerCase() : tag;
  return `${/^[aeio]/i.test(name) ? 'an' : 'a'} ${name}`;
}

/** The error for a value of the wrong type. `rule` says what it has to be. */
export function wrongType(rule: string, value: unknown): TypeError {
  return new TypeError(`${rule}, not ${describeType(value)}`);
}

/** Whether `value` is an object that keeps its content in properties, unlike a promise or a `Map`. */
export function isRecord(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return !isPromise(value) && !(Symbol.iterator in value) && tagOf(value) !== 'RegExp';
}
