// A config's objects and lists, which are places in a JSON text or a program's own data.
import type { Budget } from '../../../input/limits.js';
import { entriesOf, isMap, isPlainObject, isSet } from '../../../values/data.js';
import { JsonNode } from './json.js';

/** A program's own data may refer to itself, so it is counted only this far down. */
const MAX_COUNTED_DEPTH = 4;

/** A key with its value, and in a JSON text a way to find its line. */
export type Entry = readonly [key: string, value: unknown, line?: () => number];

/** Whether a config's value is an object. */
export function isObject(value: unknown): boolean {
  return value instanceof JsonNode ? !value.isList : isPlainObject(value) || isMap(value);
}

/** Whether a config's value is a list. */
export function isList(value: unknown): boolean {
  return value instanceof JsonNode ? value.isList : Array.isArray(value) || isSet(value);
}

/** The items of a list. */
export function itemsOf(list: unknown): Iterable<unknown> {
  return list instanceof JsonNode ? list.items() : (list as Iterable<unknown>);
}

/** The entries of an object, or those of them that are wanted. */
export function* membersOf(
  object: unknown,
  isWanted?: (entry: Entry) => boolean,
): Generator<Entry> {
  const all = object instanceof JsonNode ? object.entries() : entriesOf(object as object);
  for (const entry of all) if (isWanted?.(entry) ?? true) yield entry;
}

function countItems(value: unknown, budget: Budget, depth = 0): void {
  if (!Array.isArray(value) && !isObject(value)) return;
  const items: unknown[] = Array.isArray(value)
    ? value
    : entriesOf(value as object).map(([, item]) => item);
  budget.spend(items.length);
  if (depth < MAX_COUNTED_DEPTH) for (const item of items) countItems(item, budget, depth + 1);
}

/** Counts a program's own data towards the limit, as a JSON text is when it is read. */
export function countData(data: object, budget: Budget): void {
  countItems(Object.fromEntries(entriesOf(data)), budget);
}
