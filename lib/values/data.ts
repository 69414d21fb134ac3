// Values as plain data: telling, comparing, copying and writing them.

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

/** The keys and values of an object, or of a `Map` in its place. */
export function entriesOf(object: object): [string, unknown][] {
  if (!isMap(object)) return Object.entries(object);
  return Array.from(object, ([key, value]) => [String(key), value]);
}

/** Adds an ordinary property, also one called `__proto__` or one that a prototype has a setter for. */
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

/** A list, Set or Map is copied, so that changing a result cannot change a default. */
export function copyCollection(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(copyCollection);
  // A subclass may hold more than its items.
  if (isSet(value) && value.constructor.name === 'Set') return new Set(value);
  return isMap(value) && value.constructor.name === 'Map' ? new Map(value) : value;
}

/** Copies plain objects too, for a custom action that may change what it is handed. */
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
  // Keys that would collide as text stay apart as pairs.
  const object = Object.fromEntries(item as Map<PropertyKey, unknown>);
  const isFaithful = Object.keys(object).length === item.size && !('[object Object]' in object);
  return isFaithful ? object : [...item];
}

/** JSON that also holds a bigint (as a string), a Set (as a list) and a Map (as an object). */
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

/** `items` by their key, in order of first use. It stands in for `Map.groupBy`, which Node 20 lacks. */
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
