import { isMap } from '../values/data.js';
import type { Namespace } from './namespace.js';

/** Whether `target` has a field or setter called `key`. Methods and built-ins do not count. */
function receives(target: object, key: string): boolean {
  const own = Object.getOwnPropertyDescriptor(target, key);
  if (own) return own.writable === true || own.set !== undefined;
  // The walk stops short of Object.prototype, whose only setter is `__proto__`.
  let holder = Object.getPrototypeOf(target) as object | null;
  for (
    ;
    holder && Object.getPrototypeOf(holder);
    holder = Object.getPrototypeOf(holder) as object | null
  ) {
    const inherited = Object.getOwnPropertyDescriptor(holder, key);
    if (inherited) return inherited.set !== undefined;
  }
  return false;
}

/** Copies the values to a `Map`, or to the fields and setters that `target` has. Absent ones stay out. */
export function assignInto(target: object, args: Namespace): void {
  for (const [key, value] of Object.entries(args.getAttrs())) {
    if (value === undefined) continue;
    if (isMap(target)) target.set(key, value);
    else if (receives(target, key)) Reflect.set(target, key, value);
  }
}
