import { DefinitionError } from '../errors/definition-error.js';
import { Refusal } from '../errors/refusal.js';
import { reasonOf } from '../text/echo.js';
import { isPlainObject, toJson } from './data.js';
import type { Range } from './range.js';

/** A word that completion offers. */
export interface Candidate {
  readonly value: string;
  readonly description?: string;
}

/** Turns a word into a value, and optionally back. */
export interface Converter<Value = unknown> {
  /** Throws to refuse the word; the error's message is shown. */
  convert(text: string): Value;
  /** The word for a value, for `unparse` and for defaults in help. */
  format?(value: Value): string;
  /** The placeholder in usage and help. */
  readonly metavar?: string;
  /** Words to offer when Tab is pressed after `prefix`. */
  complete?(prefix: string): Iterable<string | Candidate>;
}

/** What argsmith's own converters can tell help and completion besides. */
export interface KnownConverter<Value = unknown> extends Converter<Value> {
  /** Every word that it accepts, where they are few. */
  readonly names?: readonly string[];
  readonly limits?: Range;
  readonly isPath?: boolean;
}

type SchemaResult =
  | { readonly value: unknown; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string }[] };

/** A schema from any library that implements Standard Schema, such as zod or valibot. */
export interface StandardSchema<Value = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult | Promise<SchemaResult>;
    readonly types?: { readonly output: Value } | undefined;
  };
}

/** A `type` that is not a name. */
export type CustomType<Value = unknown> =
  ((text: string) => Value) | Converter<Value> | StandardSchema<Value>;

function asynchronousSchema(): DefinitionError {
  return new DefinitionError(
    'an asynchronous schema cannot be a type, as parsing is synchronous; run that check after parsing',
  );
}

function fromSchema(schema: StandardSchema & { async?: unknown }): Converter {
  if (schema.async === true) throw asynchronousSchema();
  return {
    convert(text): unknown {
      const result = schema['~standard'].validate(text);
      if ('then' in result) {
        result.catch(() => undefined);
        throw asynchronousSchema();
      }
      if (!result.issues) return result.value;
      const reason = reasonOf(result.issues.map((issue) => issue.message).join('; '));
      throw new Refusal(() => reason, { cause: result.issues });
    },
  };
}

function fromFunction(convert: (text: string) => unknown): Converter {
  return {
    convert(text): unknown {
      const value = convert(text);
      // `Number` and `parseInt` report failure this way instead of throwing.
      if (Number.isNaN(value) && !/^nan$/i.test(text)) {
        throw new Refusal((say) => say.expectedNumber);
      }
      return value;
    },
  };
}

/** One form for a function, a converter object and a schema. */
export function toConverter(type: CustomType): KnownConverter {
  if ('~standard' in type) return fromSchema(type);
  if (typeof type === 'function') return fromFunction(type);
  if (typeof (type as Partial<Converter>).convert === 'function') return type;
  throw new DefinitionError(
    'a type must be a name, a function, an object with a convert method, or a Standard Schema',
  );
}

/** The word for `value`: by the converter's `format`, or else the plainest one. */
export function formatValue(value: unknown, converter?: Converter): string {
  try {
    if (converter?.format) return converter.format(value);
  } catch {
    // A default or a value to unparse may be of another kind than `format` expects.
  }
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Date) return String(value.toJSON());
  const { toString } = value as { toString?: unknown };
  const isData = Array.isArray(value) || typeof toString !== 'function' || isPlainObject(value);
  return isData ? toJson(value) : String(toString.call(value));
}
