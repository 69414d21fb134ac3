// An argument's type, choices and default as JSON.
import type { ArgumentRecord } from '../seam/index.js';
import { entriesOf, isDate, isMap, isPlainObject, isSet } from '../values/data.js';
import type { ArgumentDescription, Json } from './description.js';

type Converter = ArgumentRecord['converter'];

/** The text that a user would type for `value`, if the converter or the value itself can tell. */
function textOf(value: unknown, converter: Converter): string | undefined {
  try {
    if (converter?.format) return converter.format(value);
  } catch {
    // A default may be of another kind than `format` expects.
  }
  if (isDate(value)) return String(value.toJSON());
  const text = typeof value === 'function' || isPlainObject(value) ? '' : String(value);
  return text === '' || text.startsWith('[object ') ? undefined : text;
}

/** `value` as JSON, with text for what JSON lacks. `undefined` if it has no such form, as a function. */
export function toJsonValue(
  value: unknown,
  converter?: Converter,
  ancestors: readonly unknown[] = [],
): Json | undefined {
  if (value === undefined || ancestors.includes(value)) return undefined;
  const inner = (item: unknown): Json | undefined =>
    toJsonValue(item, converter, [...ancestors, value]);
  if (value === null) return null;
  if (Array.isArray(value) || isSet(value)) return [...value].map((item) => inner(item) ?? null);
  // The member of an enum goes by its name, as it does among the choices.
  const name = converter?.names && textOf(value, converter);
  if (name && converter.names?.includes(name)) return name;
  if (isPlainObject(value) || isMap(value)) {
    const entries = entriesOf(value).map(([key, item]) => [key, inner(item)] as const);
    return Object.fromEntries(entries.filter(([, item]) => item !== undefined)) as Json;
  }
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value !== 'number') return textOf(value, converter);
  // Adding 0 turns -0, which JSON lacks, into 0.
  return Number.isFinite(value) ? value + 0 : String(value);
}

/** The name of the argument's type, if it takes a value. */
export function typeOf(argument: ArgumentRecord): ArgumentDescription['type'] {
  const { converter, options, action, max } = argument;
  if (max === 0) return undefined;
  // The `type` of a config option reads the file, while its value is the file's path.
  if (action.namesConfig || converter?.isPath) return 'path';
  if (typeof options.type === 'string') return options.type;
  if (!converter) return 'string';
  if (converter.names) return 'enum';
  if (converter.kind?.startsWith('pair with ')) return 'keyValue';
  return (
    (['string', 'int', 'float', 'boolean', 'date'] as const).find(
      (name) => name === converter.kind,
    ) ?? 'custom'
  );
}

/** The values that the argument allows, or their limits. */
export function choicesOf({ choices, converter }: ArgumentRecord): ArgumentDescription['choices'] {
  if (!choices && converter?.names) return [...converter.names];
  const allowed = choices ?? converter?.limits;
  if (!allowed) return undefined;
  if (!('min' in allowed)) return toJsonValue(allowed, converter) as Json[];
  const [min = null, max = null] = [allowed.min, allowed.max].map((limit) =>
    Math.abs(Number(limit)) === Infinity ? null : toJsonValue(limit),
  );
  return min === null && max === null ? undefined : { min, max };
}
