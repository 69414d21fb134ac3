// Reading a thrown value, which may be anything: `undefined`, or an object whose getters throw.
import { isError as isErrorOfAnyRealm } from '../../values/data.js';

const MAX_RELATED_ERRORS = 10;

/** What `read` gives, or `undefined` if it throws. */
export function unlessThrown<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** `instanceof`, also for a revoked proxy. */
export function isA<Kind>(value: unknown, kind: { prototype: Kind }): value is Kind {
  return unlessThrown(() => value instanceof (kind as new () => Kind)) === true;
}

/** True for an `Error` of any realm, and false for a revoked proxy. */
export function isError(value: unknown): value is Error {
  return unlessThrown(() => isErrorOfAnyRealm(value)) === true;
}

/** One property of any value. */
export function propertyOf(value: unknown, key: string): unknown {
  return unlessThrown(() => (value as Record<string, unknown>)[key]);
}

/** A property, if it holds text that is not blank. */
export function textOf(value: unknown, key: 'message' | 'stack'): string | undefined {
  const text = propertyOf(value, key);
  return typeof text === 'string' && text.trim() !== '' ? text : undefined;
}

/** The errors that an `AggregateError` holds. */
export function partsOf(thrown: unknown): unknown[] {
  const errors = propertyOf(thrown, 'errors');
  return unlessThrown(() => (errors as unknown[]).filter(isError)) ?? [];
}

/** The stack of `thrown`, followed by those of its causes; `undefined` if it has none. */
export function stackOf(thrown: unknown): string | undefined {
  if (textOf(thrown, 'stack') === undefined) return undefined;
  const related = new Set([thrown]);
  for (const error of related) {
    for (const next of [...partsOf(error), propertyOf(error, 'cause')]) {
      if (next !== undefined && related.size < MAX_RELATED_ERRORS) related.add(next);
    }
  }
  return [...related]
    .flatMap(
      (error) =>
        textOf(error, 'stack') ??
        textOf(error, 'message') ??
        unlessThrown(() => String(error)) ??
        [],
    )
    .join('\n');
}
