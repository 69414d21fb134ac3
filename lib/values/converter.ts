import { DefinitionError } from '../errors/definition-error.js';
import { InputError } from '../errors/input-error.js';
import type { PathBase } from '../host/paths.js';
import { reasonOf } from '../text/quoting.js';
import type { Wording } from '../text/messages.js';
import { isDate, isPlainObject, toJson } from './data.js';
import { isRounded } from './numbers.js';
import type { Range } from './range.js';

/** A candidate that Tab completion offers. */
export interface Candidate {
  /** The text to insert. */
  readonly value: string;
  /** Shown beside the candidate, in the shells that can. */
  readonly description?: string;
}

/** A value, or a promise of it. */
export type Awaitable<Value> = Value | PromiseLike<Value>;

/**
 * A custom `type` that turns an argument's text into a value, and optionally back. `Words` is what
 * `complete` returns.
 */
export interface Converter<Value = unknown, Words = Iterable<string | Candidate>> {
  /** Turns the text into a value. Throw to reject it; the error's message is shown. */
  convert(text: string): Value;
  /** The text for a value, for `unparse` and for defaults in help. */
  format?(value: Value): string;
  /** The placeholder in usage and help. */
  readonly metavar?: string;
  /** The candidates to offer when Tab is pressed after `prefix`. */
  complete?(prefix: string): Words;
}

/** A converter with the further facts that argsmith's built-in types give about themselves. */
export interface KnownConverter<Value = unknown> extends Converter<Value> {
  /**
   * Identifies the type of value: two converters with the same `kind` give the same type. It is the
   * name of a named type, such as `'int'`, if the values are of that type.
   */
  readonly kind?: string;
  /**
   * Counts the items in one word, such as a JSON list, so that they count towards the limit on the
   * size of the input.
   */
  readonly countItems?: (text: string) => number;
  /** Whether a config's number reaches it as it is written, so that `1e3` does not become `1000`. */
  readonly readsText?: boolean;
  /** All the words that the converter accepts, such as the names of an enum's members. */
  readonly names?: readonly string[];
  /** The lowest and highest number that the converter accepts. */
  readonly limits?: Range;
  readonly isPath?: boolean;
  /**
   * Used instead of `convert` for a path whose meaning depends on where it was written. For
   * example, a relative path in a config file starts at that file's directory.
   */
  readonly convertFrom?: ((text: string, base: PathBase) => Value) | undefined;
  /**
   * Replaces a leading `~` in a default with the home directory. Other defaults are not changed.
   */
  readonly expandDefault?: ((value: unknown, base: PathBase) => unknown) | undefined;
}

type SchemaIssue = {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: unknown })[] | undefined;
};

type SchemaResult =
  | { readonly value: unknown; readonly issues?: undefined }
  | { readonly issues: readonly SchemaIssue[] };

/** A schema from any library that implements Standard Schema, such as zod or valibot. */
export interface StandardSchema<Value = unknown> {
  /** The properties that Standard Schema defines. `validate` must answer synchronously. */
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult | Promise<SchemaResult>;
    readonly types?: { readonly output: Value } | undefined;
  };
}

/** A `type` of your own: a function of the text, a `Converter` or a Standard Schema. */
export type CustomType<Value = unknown> =
  | ((text: string) => Value)
  | Converter<Value, Awaitable<Iterable<string | Candidate>>>
  | StandardSchema<Value>;

function asynchronousSchema(): DefinitionError {
  return new DefinitionError(
    'an asynchronous schema cannot be a type, as parsing is synchronous; run that check after parsing',
  );
}

function describeIssue({ message, path = [] }: SchemaIssue): string {
  const keys = path.map((step) => String(typeof step === 'object' ? step.key : step));
  return keys.length > 0 ? `${keys.join('.')}: ${message}` : message;
}

/** The properties that zod and valibot schemas have in addition to those of Standard Schema. */
interface LibrarySchema extends StandardSchema {
  readonly async?: unknown;
  readonly type?: unknown;
  readonly pipe?: unknown;
  safeParse?(text: string): unknown;
}

/**
 * The error to report when a schema's `validate` has returned a promise. Usually the schema is
 * asynchronous. But zod also returns a promise when a synchronous transform throws, and then only
 * zod's own `safeParse` gives that transform's error.
 */
function errorBehindPromise(schema: LibrarySchema, text: string): unknown {
  try {
    schema.safeParse?.(text);
  } catch (thrown) {
    if (!reasonOf(thrown).includes('during synchronous parse')) return thrown;
  }
  return asynchronousSchema();
}

const NATIVE_CODE = /\{\s*\[native code\]\s*\}$/;
const nativeKinds = new WeakMap<object, string>();
const schemaKinds = new WeakMap<object, string>();
let unknownKinds = 0;

/** Whether `code` is a function without source text, such as a bound, built-in or proxied one. */
export function isNative(code: unknown): code is object {
  return typeof code === 'function' && NATIVE_CODE.test(String(code));
}

/**
 * Returns a text that is equal for two functions if they count as the same `type`. The text is the
 * function's source, so the functions made by one factory count as the same. A function without
 * source text, such as a bound one, is the same only as itself.
 */
export function kindOfFunction(code: unknown): string {
  if (!isNative(code)) return String(code);
  if (!nativeKinds.has(code)) nativeKinds.set(code, `native ${++unknownKinds}`);
  return nativeKinds.get(code) as string;
}

/**
 * The `kind` of a schema: `'string'` or `'number'` for a schema of that type without a `pipe`, and
 * otherwise the schema's whole definition as JSON.
 */
function kindOfSchema(schema: LibrarySchema): string {
  const { type, pipe } = schema;
  if ((type === 'string' || type === 'number') && !Array.isArray(pipe)) return type;
  let kind = schemaKinds.get(schema);
  try {
    kind ??= JSON.stringify(schema, (_key, part: { def?: unknown; _def?: unknown } | null) =>
      typeof part === 'function' ? kindOfFunction(part) : (part?.def ?? part?._def ?? part),
    );
  } catch {
    // A schema that refers to itself cannot be written out, so it counts as a type of its own.
    kind = `schema ${++unknownKinds}`;
  }
  schemaKinds.set(schema, kind);
  return kind;
}

function fromSchema(schema: LibrarySchema): KnownConverter {
  if (schema.async === true) throw asynchronousSchema();
  return {
    get kind() {
      return kindOfSchema(schema);
    },
    convert(text): unknown {
      const result = schema['~standard'].validate(text);
      if ('then' in result) {
        // Nothing waits for this promise, and an unhandled rejection would end the process.
        result.catch(() => undefined);
        throw errorBehindPromise(schema, text);
      }
      if (!result.issues) return result.value;
      const reason = reasonOf(result.issues.map(describeIssue).join('; '));
      throw new InputError(() => reason, { cause: result.issues });
    },
  };
}

/**
 * Functions such as `Number` do not throw on bad input: they return `NaN`, an invalid date, a
 * rounded integer, or 0 for blank text. Returns the reason to reject `value` if it is one of those.
 */
function findNonsense(value: unknown, text: string, convert: unknown): Wording | undefined {
  const isBlank = (convert === Number || convert === BigInt) && text.trim() === '';
  if (isBlank || (Number.isNaN(value) && !/^nan$/i.test(text))) return (say) => say.expectedNumber;
  if (convert === Number && /^\s*[+-]?\d+\s*$/.test(text) && isRounded(text.trim())) {
    return (say) => say.expectedSafeInteger(String(Number.MAX_SAFE_INTEGER));
  }
  return isDate(value) && Number.isNaN(value.getTime()) ? (say) => say.noSuchDate : undefined;
}

function fromFunction(convert: (text: string) => unknown): KnownConverter {
  return {
    get kind() {
      if (convert === String) return 'string';
      return convert === Number ? 'float' : kindOfFunction(convert);
    },
    convert(text): unknown {
      const value = convert(text);
      const wording = findNonsense(value, text, convert);
      if (wording) throw new InputError(wording);
      return value;
    },
  };
}

/** Turns a custom `type`, which is a function, a converter object or a schema, into a converter. */
export function toConverter(type: CustomType): KnownConverter {
  if ('~standard' in type) return fromSchema(type);
  if (typeof type === 'function') return fromFunction(type);
  if (typeof (type as Partial<Converter>).convert === 'function') return type as Converter;
  throw new DefinitionError(
    'a type must be a name, a function, an object with a convert method, or a Standard Schema',
  );
}

/**
 * Writes `value` as it would be typed on a command line. The converter's `format` is used if there
 * is one. Otherwise lists and plain objects become JSON, and other values their usual text.
 */
export function formatValue(value: unknown, converter?: Converter): string {
  try {
    if (converter?.format) return converter.format(value);
  } catch {
    // A default or a value to unparse may not be of the type that `format` expects, such as the
    // default `'today'` for a date. Such a value is written as if there were no `format`.
  }
  if (typeof value !== 'object' || value === null) return String(value);
  if (isDate(value)) return String(value.toJSON());
  const { toString } = value as { toString?: unknown };
  const isData = Array.isArray(value) || typeof toString !== 'function' || isPlainObject(value);
  return isData ? toJson(value) : String(toString.call(value));
}
