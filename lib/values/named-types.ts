import { unknownName } from '../errors/check-options.js';
import { parseIp, parseUrl, parseUuid } from './addresses.js';
import { type CustomType, type KnownConverter, toConverter } from './converter.js';
import { toJson } from './data.js';
import { countJsonItems, parseJson } from './json.js';
import {
  formatFloatingPoint,
  parseBigInt,
  parseBoolean,
  parseFloatingPoint,
  parseInteger,
} from './numbers.js';
import { formatDate, formatDuration, parseDate, parseDuration } from './time.js';

/** The value that each named `type` gives. */
export interface NamedTypes {
  string: string;
  int: number;
  bigint: bigint;
  float: number;
  boolean: boolean;
  /** Milliseconds. */
  duration: number;
  date: Date;
  url: URL;
  json: unknown;
  uuid: string;
  ip: string;
}

/** The name of a built-in `type`. */
export type TypeName = keyof NamedTypes;

/** Replacements for named types. Each gives the same kind of value as the type it replaces. */
export type Converters = { readonly [Name in TypeName]?: CustomType<NamedTypes[Name]> };

/** The converter behind each name. */
export const namedTypes: { readonly [Name in TypeName]: KnownConverter<NamedTypes[Name]> } = {
  string: { kind: 'string', convert: String },
  int: { kind: 'int', convert: parseInteger },
  bigint: { kind: 'bigint', convert: parseBigInt },
  float: { kind: 'float', convert: parseFloatingPoint, format: formatFloatingPoint },
  boolean: { kind: 'boolean', convert: parseBoolean, complete: () => ['true', 'false'] },
  // Getters, so that a program which has none of these does not evaluate their modules.
  get duration() {
    return { kind: 'duration', convert: parseDuration, format: formatDuration };
  },
  get date() {
    return { kind: 'date', convert: parseDate, format: formatDate };
  },
  get url() {
    return { kind: 'url', convert: parseUrl };
  },
  get json() {
    return { kind: 'json', convert: parseJson, format: toJson, countItems: countJsonItems };
  },
  get uuid() {
    return { kind: 'uuid', convert: parseUuid };
  },
  get ip() {
    return { kind: 'ip', convert: parseIp };
  },
};

/** A program's converter under one of our names. Its methods keep their `this`. */
function withKind(converter: KnownConverter, kind: string): KnownConverter {
  return {
    ...converter,
    kind,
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
  // Called as functions, these two would give `true` for 'false', and the current time.
  if (type === Boolean || type === Date) type = type === Date ? 'date' : 'boolean';
  if (typeof type !== 'string') return toConverter(type);
  const replacement = replacements && Object.hasOwn(replacements, type) && replacements[type];
  if (replacement) return withKind(toConverter(replacement), type);
  if (Object.hasOwn(namedTypes, type)) return namedTypes[type];
  throw unknownName('type', type, Object.keys(namedTypes));
}
