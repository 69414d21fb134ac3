import { unknownName } from '../errors/check-options.js';
import { Refusal } from '../errors/refusal.js';
import { reasonOf } from '../text/echo.js';
import { parseIp, parseUrl, parseUuid } from './addresses.js';
import { type Converter, type CustomType, type KnownConverter, toConverter } from './converter.js';
import { toJson } from './data.js';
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

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new Refusal((say) => say.expectedJson(reasonOf(cause)), { cause });
  }
}

/** The converter behind each name. */
export const namedTypes: { readonly [Name in TypeName]: Converter<NamedTypes[Name]> } = {
  string: { convert: String },
  int: { convert: parseInteger },
  bigint: { convert: parseBigInt },
  float: { convert: parseFloatingPoint, format: formatFloatingPoint },
  boolean: { convert: parseBoolean, complete: () => ['true', 'false'] },
  duration: { convert: parseDuration, format: formatDuration },
  date: { convert: parseDate, format: formatDate },
  url: { convert: parseUrl },
  json: { convert: parseJson, format: toJson },
  uuid: { convert: parseUuid },
  ip: { convert: parseIp },
};

/** The converter for an argument's `type`, with the parser's replacements taken first. */
export function converterFor(
  type: TypeName | CustomType,
  replacements?: Converters,
): KnownConverter {
  if (typeof type !== 'string') return toConverter(type);
  if (replacements && Object.hasOwn(replacements, type) && replacements[type]) {
    return toConverter(replacements[type]);
  }
  if (Object.hasOwn(namedTypes, type)) return namedTypes[type];
  throw unknownName('type', type, Object.keys(namedTypes));
}
