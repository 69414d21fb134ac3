import { unknownName } from '../errors/check-options.js';
import { type CustomType, type KnownConverter, toConverter } from './converter.js';
import { parseIp, parseUrl, parseUuid } from './converters/addresses.js';
import { countJsonItems, parseJson } from './converters/json.js';
import { formatDate, formatDuration, parseDate, parseDuration } from './converters/time.js';
import { toJson } from './data.js';
import {
  formatFloatingPoint,
  parseBigInt,
  parseBoolean,
  parseFloatingPoint,
  parseInteger,
} from './numbers.js';

/** The value that each named `type` gives. */
export interface NamedTypes {
  /** Any text, unchanged. */
  string: string;
  /** An integer, such as `-5`, `1_000`, `0xff`, `0o17` or `0b11`. */
  int: number;
  /** An integer of any size. */
  bigint: bigint;
  /** A finite number, such as `1.5` or `2e-3`. */
  float: number;
  /** true/false, yes/no, on/off or 1/0, in any case. */
  boolean: boolean;
  /**
   * A duration such as `1h30m` or `1.5s`, in milliseconds. The units are `ms`, `s`, `m`, `h`, `d`
   * and `w`.
   */
  duration: number;
  /** An ISO 8601 date, with or without a time. */
  date: Date;
  /** An absolute URL. */
  url: URL;
  /** Any JSON value. */
  json: unknown;
  /** A UUID: 8-4-4-4-12 hexadecimal digits. */
  uuid: string;
  /** An IPv4 address without leading zeros, or an IPv6 address. */
  ip: string;
}

/** The name of a built-in `type`. */
export type TypeName = keyof NamedTypes;

/** Replacements for named types. Each gives the same kind of value as the type it replaces. */
export type Converters = { readonly [Name in TypeName]?: CustomType<NamedTypes[Name]> };

/** The converter of a named type, and what else is known of its values. */
interface NamedType<Value = unknown> extends KnownConverter<Value> {
  /** The `typeof` of the converted values, or `undefined` if that varies, as it does for JSON. */
  readonly typeOf: 'string' | 'number' | 'bigint' | 'boolean' | 'object' | undefined;
  /**
   * Whether a whole number in a config reaches the converter as plain digits, so that `1.0` and
   * `1e3` are accepted as the integers 1 and 1000.
   */
  readonly isNumeric?: true;
}

/** The converter for each named type. */
export const namedTypes: { readonly [Name in TypeName]: NamedType<NamedTypes[Name]> } = {
  string: { kind: 'string', typeOf: 'string', convert: String },
  int: { kind: 'int', typeOf: 'number', isNumeric: true, convert: parseInteger },
  bigint: { kind: 'bigint', typeOf: 'bigint', isNumeric: true, convert: parseBigInt },
  float: {
    kind: 'float',
    typeOf: 'number',
    isNumeric: true,
    convert: parseFloatingPoint,
    format: formatFloatingPoint,
  },
  boolean: {
    kind: 'boolean',
    typeOf: 'boolean',
    isNumeric: true,
    convert: parseBoolean,
    complete: () => ['true', 'false'],
  },
  duration: {
    kind: 'duration',
    typeOf: 'number',
    isNumeric: true,
    convert: parseDuration,
    format: formatDuration,
  },
  date: { kind: 'date', typeOf: 'object', convert: parseDate, format: formatDate },
  url: { kind: 'url', typeOf: 'object', convert: parseUrl },
  json: {
    kind: 'json',
    typeOf: undefined,
    convert: parseJson,
    format: toJson,
    countItems: countJsonItems,
  },
  uuid: { kind: 'uuid', typeOf: 'string', convert: parseUuid },
  ip: { kind: 'ip', typeOf: 'string', convert: parseIp },
};

/** The type of this name, if there is one. */
export function namedType(name = ''): NamedType | undefined {
  return Object.hasOwn(namedTypes, name) ? namedTypes[name as TypeName] : undefined;
}

/**
 * Adapts a program's converter to replace the named type `kind`. The methods are bound, so that
 * those of a class instance keep their `this`.
 */
function withKind(converter: KnownConverter, kind: string): KnownConverter {
  return {
    ...converter,
    kind,
    readsText: false,
    metavar: converter.metavar,
    convert: converter.convert.bind(converter),
    format: converter.format?.bind(converter),
    complete: converter.complete?.bind(converter),
  };
}

/** The converter for an argument's `type`, with the parser's replacements taken first. */
export function converterFor(
  type: TypeName | CustomType,
  replacements?: Converters,
): KnownConverter {
  // `Boolean` and `Date` stand for the named types, because calling them would be wrong:
  // `Boolean('false')` is `true`, and `Date(text)` is the current time.
  if (type === Boolean || type === Date) type = type === Date ? 'date' : 'boolean';
  if (typeof type !== 'string') return toConverter(type);
  const replacement = replacements && Object.hasOwn(replacements, type) && replacements[type];
  if (replacement) return withKind(toConverter(replacement), type);
  if (Object.hasOwn(namedTypes, type)) return namedTypes[type];
  throw unknownName('type', type, Object.keys(namedTypes));
}
