import type { Converter, CustomType } from './converter.js';
import { boundedType, enumType, keyValueType } from './converters/factories.js';
import { type PathOptions, pathType } from './converters/path.js';
import type { NamedTypes, TypeName } from './named-types.js';

/** Limits of a number, both included. */
export interface Bounds {
  min?: number;
  max?: number;
}

/** How `types.keyValue` reads a pair. */
export interface KeyValueOptions<Type> {
  /** What stands between key and value: `=` by default. Of several, the earliest in the word counts. */
  separator?: string | readonly string[];
  /** The type of the value. */
  value?: Type;
}

/** The factories of converters that take settings. */
export interface Types {
  /** An integer within limits. */
  int(bounds?: Bounds): Converter<number>;
  /** A finite number within limits. */
  float(bounds?: Bounds): Converter<number>;
  /** A member of an enum or object, by its name in any case. */
  enum<const Members extends object>(
    members: Members,
  ): Converter<Members[Exclude<keyof Members, number>]>;
  /** `KEY=VALUE` as `[key, value]`. A key alone has the value `undefined`. */
  keyValue<Name extends TypeName = 'string'>(
    options?: KeyValueOptions<Name>,
  ): Converter<[key: string, value: NamedTypes[Name] | undefined]>;
  keyValue<Value>(
    options: KeyValueOptions<CustomType<Value>>,
  ): Converter<[key: string, value: Value | undefined]>;
  /** A path that passes the given checks. It is returned as given, unless `resolve` is set. */
  path(options?: PathOptions): Converter<string>;
}

// Each is called through an arrow, so that a program without it does not evaluate its module.
/** Converters that take options: `type: types.int({ min: 1 })`. */
export const types: Types = {
  int: (bounds) => boundedType('int', bounds),
  float: (bounds) => boundedType('float', bounds),
  enum: (members) => enumType(members) as never,
  keyValue: (options?: KeyValueOptions<TypeName | CustomType>) => keyValueType(options) as never,
  path: (options) => pathType(options),
};
