// Run-time checks for what the compiler catches in TypeScript, with messages that name the mistake.
import { DefinitionError } from '../../index.js';
import { seam } from '../../seam/index.js';
import { isPlainObject, isPromise } from '../../values/data.js';

/** The built-in class of a value, such as `Map` or `URL`, also if another realm made it. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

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

/**
 * Throws for a key that is a likely typo: close to one of `types` that is missing, and with a value
 * of that type. Other keys pass, since a program may keep its own data in the same object.
 */
export function checkSpelling(
  subject: string,
  object: unknown,
  types: Readonly<Record<string, string>>,
): void {
  if (!isPlainObject(object)) return;
  for (const key of Object.keys(object)) {
    if (Object.hasOwn(types, key)) continue;
    const missing = Object.keys(types).filter(
      (name) => !(name in object) && types[name] === typeof object[key],
    );
    const [nearest] = missing.length > 0 ? seam.suggest(key, missing) : [];
    if (nearest) {
      throw new DefinitionError(`${subject}: unknown key '${key}'; did you mean '${nearest}'?`);
    }
  }
}

/** Checks the options of a call. A number passes, as `forEach` and `map` add an index there. */
export function checkCallOptions(
  subject: string,
  options: unknown,
  types: Readonly<Record<string, string>>,
): void {
  if (!options || typeof options === 'number') return;
  if (!isRecord(options)) throw wrongType(`${subject}: the options must be an object`, options);
  checkSpelling(subject, options, types);
}
