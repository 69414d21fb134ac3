// A config's lists and objects are either `JsonNode`s or the JavaScript data that a loader returns.
// These functions walk both kinds alike.
import type { Budget } from '../../../input/limits.js';
import { entriesOf, isMap, isPlainObject, isSet } from '../../../values/data.js';
import { JsonNode, JsonNumber } from './json.js';

/** A program's own data may refer to itself, so it is counted only this far down. */
const MAX_COUNTED_DEPTH = 4;

/** A key with its value. For a key in a JSON text, `line` finds its line number. */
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

/** Whether `holds` is true for each item of a list. */
export function everyItem(list: unknown, holds: (item: unknown) => boolean): boolean {
  for (const item of itemsOf(list)) if (!holds(item)) return false;
  return true;
}

/** Whether a config's value is a list without items. */
export function isEmptyList(value: unknown): boolean {
  return isList(value) && everyItem(value, () => false);
}

/** A config's value as ordinary JavaScript data. */
export function toData(value: unknown): unknown {
  if (value instanceof JsonNumber) return Number(value.text);
  return value instanceof JsonNode ? JSON.parse(String(value)) : value;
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

/**
 * Counts the keys and list items in a program's own data towards the limit on items. Those of a
 * JSON text are counted by `readJson` instead.
 */
export function countData(data: object, budget: Budget): void {
  countItems(Object.fromEntries(entriesOf(data)), budget);
}
