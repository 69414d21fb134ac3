// Helpers that recognize, compare, copy and serialize values. A value from another realm, such as a
// `vm` context or a test sandbox, fails `instanceof`, so these helpers do not rely on that alone.

/** True for object literals and the like, also those made in another realm. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** The name of a value's built-in class, such as `RegExp`, also if it was made in another realm. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** True for a `Set`, also one made in another realm. */
export function isSet(value: unknown): value is Set<unknown> {
  return value instanceof Set || tagOf(value) === 'Set';
}

/** True for a `Map`, also one made in another realm. */
export function isMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map || tagOf(value) === 'Map';
}

/** True for a `Date`, also one made in another realm. */
export function isDate(value: unknown): value is Date {
  return typeof value === 'object' && tagOf(value) === 'Date';
}

/** True for an `Error`, also one made in another realm. */
export function isError(value: unknown): value is Error {
  return value instanceof Error || tagOf(value) === 'Error';
}

/** Like `Object.entries`, but also accepts a `Map`, whose keys become strings. */
export function entriesOf(object: object): [string, unknown][] {
  if (!isMap(object)) return Object.entries(object);
  return Array.from(object, ([key, value]) => [String(key), value]);
}

/**
 * Adds an own property to `target`. Unlike an assignment, this is safe for the key `__proto__`, and
 * calls no setter of a prototype.
 */
export function defineValue(
  target: object,
  key: PropertyKey,
  value: unknown,
  { enumerable } = { enumerable: true },
): void {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}

/** Whether `value` could be awaited. */
export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
}

/** Whether two values hold the same data. */
export function isSame(left: unknown, right: unknown): boolean {
  if (Object.is(left, right)) return true;
  if (typeof left !== 'object' || typeof right !== 'object' || !left || !right) return false;
  if (tagOf(left) !== tagOf(right)) return false;
  if (Array.isArray(left) && Array.isArray(right)) {
    return left.length === right.length && left.every((item, index) => isSame(item, right[index]));
  }
  if (Symbol.iterator in left && Symbol.iterator in right) {
    return isSame([...(left as Iterable<unknown>)], [...(right as Iterable<unknown>)]);
  }
  // Dates, URLs and regular expressions have no enumerable properties, so their text is compared.
  const spell = (value: object): unknown =>
    isPlainObject(value)
      ? ''
      : ((value as Partial<Date>).toJSON?.() ?? (value as RegExp).toString());
  const keys = Object.keys(left);
  return (
    isSame(spell(left), spell(right)) &&
    keys.length === Object.keys(right).length &&
    keys.every(
      (key) => Object.hasOwn(right, key) && isSame(Reflect.get(left, key), Reflect.get(right, key)),
    )
  );
}

/**
 * Copies an array, `Set` or `Map`, so that a program that changes its result does not change the
 * default. Any other value is returned as it is.
 */
export function copyCollection(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(copyCollection);
  // An instance of a subclass is not copied, since the copy would lose its methods and fields.
  if (isSet(value) && value.constructor.name === 'Set') return new Set(value);
  return isMap(value) && value.constructor.name === 'Map' ? new Map(value) : value;
}

/**
 * Like `copyCollection`, but also copies plain objects. It is for values that are passed to a
 * custom action, which may change them.
 */
export function copyData(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyData);
  if (!isPlainObject(value)) return copyCollection(value);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyData(item)]));
}

function toJsonValue(_key: string, item: unknown): unknown {
  if (typeof item === 'bigint') return String(item);
  if (typeof item !== 'object') return item;
  if (isSet(item)) return [...item];
  if (isError(item)) return { ...item, name: item.name, message: item.message };
  if (!isMap(item)) return item;
  // A Map is written as an object, unless that would lose keys, as with `1` and `'1'` or with keys
  // that are objects. Then it is written as a list of pairs.
  const object = Object.fromEntries(item as Map<PropertyKey, unknown>);
  const isFaithful = Object.keys(object).length === item.size && !('[object Object]' in object);
  return isFaithful ? object : [...item];
}

/**
 * Like `JSON.stringify`, but writes a bigint as a string, a Set as a list and a Map as an object.
 */
export function toJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, toJsonValue, indent);
}

/** The same as `toJson`, but each value goes to `inspect` first, which may throw. */
export function toInspectedJson(value: unknown, inspect: (item: unknown) => void): string {
  return JSON.stringify(value, (key, item: unknown) => {
    inspect(item);
    return toJsonValue(key, item);
  });
}

/**
 * Groups `items` by key, with the keys in order of first use. This stands in for `Map.groupBy`,
 * which Node 20 lacks.
 */
export function groupBy<Item, Key>(
  items: readonly Item[],
  keyOf: (item: Item) => Key,
): Map<Key, [Item, ...Item[]]> {
  const groups = new Map<Key, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}
