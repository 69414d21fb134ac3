// The part of JSON Schema that is used here, and the ways to put it together.
import { isPlainObject, isSame } from '../../values/data.js';

/** What an editor shows of a key. */
export interface Annotations {
  readonly description?: string;
  readonly default?: unknown;
  readonly deprecated?: true;
}

/** A schema of draft 7. Ajv's strict mode allows no other keywords, and no list of types but with `null`. */
export interface Schema extends Annotations {
  readonly $ref?: string;
  readonly anyOf?: readonly Schema[];
  readonly enum?: readonly unknown[];
  readonly type?:
    | 'null'
    | 'boolean'
    | 'integer'
    | 'number'
    | 'string'
    | 'array'
    | 'object'
    | readonly ['object', 'null'];
  readonly minimum?: number;
  readonly maximum?: number;
  readonly pattern?: string;
  readonly items?: Schema;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly properties?: Record<string, Schema>;
  readonly patternProperties?: Record<string, Schema>;
  readonly additionalProperties?: boolean | Schema;
  readonly propertyNames?: { readonly minLength: number };
}

/** The schemas of which a value has to fit one. */
export type Forms = readonly Schema[];

/** `items` without those that repeat an earlier one's data. */
export function distinct<Item>(items: readonly Item[]): Item[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}

/** The form of just these values, if there are any. */
export function exactly(values: readonly unknown[]): Forms {
  return values.length > 0 ? [{ enum: values }] : [];
}

/** The source of a regular expression for `text`, valid with and without the `u` flag. */
export function literally(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** A pattern for the whole of a text that matches one of `sources`. */
export function wholly(sources: readonly string[]): string {
  return `^(?:${sources.join('|')})$`;
}

/** One schema for all of `forms`, with a single `enum`. */
export function union(forms: Forms): Schema {
  const values = distinct(forms.flatMap((form) => form.enum ?? []));
  const others = distinct(forms.filter((form) => !form.enum));
  if (values.length > 0 && others.length === 1 && others[0]?.type === 'null') {
    return { enum: distinct([...values, null]) };
  }
  const all = [...exactly(values), ...others];
  // An empty `anyOf` is no schema, so a pattern that nothing matches stands for it.
  return all.length > 1 ? { anyOf: all } : (all[0] ?? { type: 'string', pattern: '[^\\s\\S]' });
}

/** Whether JSON holds `value` as it is. */
export function isJson(value: unknown): boolean {
  try {
    return isSame(JSON.parse(JSON.stringify(value)), value);
  } catch {
    return false;
  }
}

/** Whether `value` is valid by the schema of a destination. */
export function fits(value: unknown, schema: Schema): boolean {
  const { anyOf, type, minimum = -Infinity, maximum = Infinity, pattern = '', items } = schema;
  if (anyOf) return anyOf.some((form) => fits(value, form));
  if (schema.enum) return schema.enum.some((each) => isSame(each, value));
  if (typeof value === 'string') return type === 'string' && new RegExp(pattern, 'u').test(value);
  if (typeof value === 'number') {
    const isOfType = type === 'number' || (type === 'integer' && Number.isInteger(value));
    return isOfType && value >= minimum && value <= maximum;
  }
  const { additionalProperties: member } = schema;
  if (isPlainObject(value) && typeof member === 'object') {
    return Object.values(value).every((item) => fits(item, member));
  }
  if (!Array.isArray(value)) return type === (value === null ? 'null' : typeof value);
  const { minItems = 0, maxItems = Infinity } = schema;
  const hasLength = value.length >= minItems && value.length <= maxItems;
  return type === 'array' && hasLength && value.every((item) => !items || fits(item, items));
}
