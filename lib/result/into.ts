import { isMap } from '../values/data.js';
import type { Namespace } from './namespace.js';

/** The own field `key` of `target`, or the accessor of its class. Methods and built-ins do not count. */
function propertyOf(target: object, key: string): PropertyDescriptor | undefined {
  const own = Object.getOwnPropertyDescriptor(target, key);
  if (own) return own;
  // The walk stops short of Object.prototype, whose only accessor is `__proto__`.
  let holder = Object.getPrototypeOf(target) as object | null;
  for (
    ;
    holder && Object.getPrototypeOf(holder);
    holder = Object.getPrototypeOf(holder) as object | null
  ) {
    const inherited = Object.getOwnPropertyDescriptor(holder, key);
    if (inherited) return 'value' in inherited ? undefined : inherited;
  }
  return undefined;
}

/** Sets the field `key`, or for a dotted key a field of the object that its first part names. */
function assign(target: object, key: string, value: unknown): void {
  if (isMap(target)) return void target.set(key, value);
  const property = propertyOf(target, key);
  if (property?.writable || property?.set) return void Reflect.set(target, key, value);
  const dot = key.indexOf('.');
  const head = key.slice(0, dot);
  const inner: unknown = dot > 0 && propertyOf(target, head) && Reflect.get(target, head);
  if (typeof inner === 'object' && inner) assign(inner, key.slice(dot + 1), value);
}

/** Copies the values to a `Map`, or to the fields and setters that `target` has. Absent ones stay out. */
export function assignInto(target: object, args: Namespace): void {
  for (const [key, value] of Object.entries(args.getAttrs())) {
    if (value !== undefined) assign(target, key, value);
  }
}
