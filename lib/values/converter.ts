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

/** What argsmith's own converters can tell help and completion besides. */
export interface KnownConverter<Value = unknown> extends Converter<Value> {
  /** Equal for converters that give the same type of value. The name of a named type, if it fits. */
  readonly kind?: string;
  /** How many items a word holds, where that can be millions. */
  readonly countItems?: (text: string) => number;
  /** Whether a config's number reaches it as it is written, so that `1e3` does not become `1000`. */
  readonly readsText?: boolean;
  /** Every word that it accepts, where they are few. */
  readonly names?: readonly string[];
  readonly limits?: Range;
  readonly isPath?: boolean;
  /** Takes the place of `convert`, for a path that depends on where it is written. */
  readonly convertFrom?: ((text: string, base: PathBase) => Value) | undefined;
  /** Puts the home directory in place of a default's leading `~`. Any other default is returned. */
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

/** What a library may have on its schemas, besides the standard. */
interface LibrarySchema extends StandardSchema {
  readonly async?: unknown;
  readonly type?: unknown;
  readonly pipe?: unknown;
  safeParse?(text: string): unknown;
}

/**
 * The error to report for a schema that has answered with a promise. zod also does that when a
 * synchronous transform throws, and only its own `safeParse` gives that transform's error.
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

/** Whether a function hides its code, as a bound, built-in or proxied one does. */
export function isNative(code: unknown): code is object {
  return typeof code === 'function' && NATIVE_CODE.test(String(code));
}

/**
 * Text that is equal for functions that count as one type. That is their code, which the functions
 * from one factory share. A function that hides its code is like no other.
 */
export function kindOfFunction(code: unknown): string {
  if (!isNative(code)) return String(code);
  if (!nativeKinds.has(code)) nativeKinds.set(code, `native ${++unknownKinds}`);
  return nativeKinds.get(code) as string;
}

/** A schema's plain type if it has one, or else its whole definition as text. */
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
        result.catch(() => undefined);
        throw errorBehindPromise(schema, text);
      }
      if (!result.issues) return result.value;
      const reason = reasonOf(result.issues.map(describeIssue).join('; '));
      throw new InputError(() => reason, { cause: result.issues });
    },
  };
}

/** The reason to reject a value such as `NaN`, which JavaScript's converters give in place of an error. */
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

/** One form for a function, a converter object and a schema. */
export function toConverter(type: CustomType): KnownConverter {
  if ('~standard' in type) return fromSchema(type);
  if (typeof type === 'function') return fromFunction(type);
  if (typeof (type as Partial<Converter>).convert === 'function') return type as Converter;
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
  if (isDate(value)) return String(value.toJSON());
  const { toString } = value as { toString?: unknown };
  const isData = Array.isArray(value) || typeof toString !== 'function' || isPlainObject(value);
  return isData ? toJson(value) : String(toString.call(value));
}
