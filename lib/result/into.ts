import { isMap } from '../values/data.js';
import type { Namespace } from './namespace.js';

/** The accessor `key` that `object` inherits from its classes. A method does not count. */
function inheritedAccessor(object: object, key: string): PropertyDescriptor | undefined {
  const prototype = Object.getPrototypeOf(object) as object | null;
  // The search stops before Object.prototype, so the dest `__proto__` cannot reach its setter.
  if (!prototype || !Object.getPrototypeOf(prototype)) return undefined;
  const inherited = Object.getOwnPropertyDescriptor(prototype, key);
  if (!inherited) return inheritedAccessor(prototype, key);
  return 'value' in inherited ? undefined : inherited;
}

function propertyOf(target: object, key: string): PropertyDescriptor | undefined {
  return Object.getOwnPropertyDescriptor(target, key) ?? inheritedAccessor(target, key);
}

/**
 * Sets the field `key` if `target` has it. Otherwise a dotted key goes into a nested object that
 * `target` already has: `coverage.enabled` sets `target.coverage.enabled`.
 */
function assign(target: object, key: string, value: unknown): void {
  if (isMap(target)) return void target.set(key, value);
  const property = propertyOf(target, key);
  if (property?.writable || property?.set) return void Reflect.set(target, key, value);
  const dot = key.indexOf('.');
  const head = key.slice(0, dot);
  const inner: unknown = dot > 0 && propertyOf(target, head) && Reflect.get(target, head);
  if (typeof inner === 'object' && inner) assign(inner, key.slice(dot + 1), value);
}

/**
 * Copies the values to a `Map`, or to the fields and setters that `target` has, for the parse
 * option `into`. A value of `undefined` is skipped, so that the target keeps its own.
 */
export function assignInto(target: object, args: Namespace): void {
  for (const [key, value] of Object.entries(args.getAttrs())) {
    if (value !== undefined) assign(target, key, value);
  }
}
