// Values as plain data: telling, comparing, copying and writing them.

/** True for object literals and the like, also those made in another realm. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Whether `value` could be awaited. */
export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
}

/** Whether two values hold the same data. */
export function isSame(left: unknown, right: unknown): boolean {
  if (Object.is(left, right)) return true;
  if (typeof left !== 'object' || typeof right !== 'object' || !left || !right) return false;
  const tag = (value: object): string => Object.prototype.toString.call(value);
  if (tag(left) !== tag(right)) return false;
  if (Array.isArray(left) && Array.isArray(right)) {
    return left.length === right.length && left.every((item, index) => isSame(item, right[index]));
  }
  if (Symbol.iterator in left && Symbol.iterator in right) {
    return isSame([...(left as Iterable<unknown>)], [...(right as Iterable<unknown>)]);
  }
  // Dates, URLs and regular expressions keep their data out of sight, but spell it out.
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
  if (value.constructor === Set) return new Set(value as Set<unknown>);
  return value.constructor === Map ? new Map(value as Map<unknown, unknown>) : value;
}

/** Copies plain objects too, for a custom action that may change what it is handed. */
export function copyData(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyData);
  if (!isPlainObject(value)) return copyCollection(value);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyData(item)]));
}

function toJsonValue(_key: string, item: unknown): unknown {
  if (typeof item === 'bigint') return String(item);
  if (item instanceof Set) return [...item];
  if (item instanceof Error) return { ...item, name: item.name, message: item.message };
  if (!(item instanceof Map)) return item;
  // Keys that would collide as text stay apart as pairs.
  const object = Object.fromEntries(item as Map<PropertyKey, unknown>);
  const isFaithful = Object.keys(object).length === item.size && !('[object Object]' in object);
  return isFaithful ? object : [...item];
}

/** JSON that also holds a bigint (as a string), a Set (as a list) and a Map (as an object). */
export function toJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, toJsonValue, indent);
}
