import type { Converter, CustomType } from './converter.js';
import { boundedType, enumType, keyValueType } from './converters/factories.js';
import { type PathOptions, pathType } from './converters/path.js';
import type { NamedTypes, TypeName } from './named-types.js';

/** The limits of `types.int` and `types.float`, both included. */
export interface Bounds {
  /** The lowest allowed number. */
  min?: number;
  /** The highest allowed number. */
  max?: number;
}

/** How `types.keyValue` reads a pair. */
export interface KeyValueOptions<Type> {
  /**
   * What stands between key and value: `=` by default. Of several, the earliest in the argument
   * counts.
   */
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
  /**
   * `KEY=VALUE` as `[key, value]`, with a named type for the value. A key alone has the value
   * `undefined`.
   */
  keyValue<Name extends TypeName = 'string'>(
    options?: KeyValueOptions<Name>,
  ): Converter<[key: string, value: NamedTypes[Name] | undefined]>;
  /**
   * `KEY=VALUE` as `[key, value]`, with your own converter for the value. A key alone has the value
   * `undefined`.
   */
  keyValue<Value>(
    options: KeyValueOptions<CustomType<Value>>,
  ): Converter<[key: string, value: Value | undefined]>;
  /**
   * A file or directory path that passes the given checks. It is returned as given, unless
   * `resolve` is set.
   */
  path(options?: PathOptions): Converter<string>;
}

/**
 * Converters that take options, for an argument's `type`: bounded numbers, enums, key=value pairs
 * and paths.
 *
 * @example
 * ```ts
 * import { ArgumentParser, types } from 'argsmith';
 *
 * const args = new ArgumentParser()
 *   .withArgument('--port', { type: types.int({ min: 1, max: 65535 }) })
 *   .withArgument('--root', { type: types.path({ kind: 'directory' }) })
 *   .withArgument('--set', { type: types.keyValue() })
 *   .parseArgs(['--port', '80', '--root', '.', '--set', 'a=b']);
 * console.log(args.port, args.root, args.set); // => 80 . [ 'a', 'b' ]
 * ```
 */
export const types: Types = {
  int: (bounds) => boundedType('int', bounds),
  float: (bounds) => boundedType('float', bounds),
  enum: enumType as Types['enum'],
  keyValue: keyValueType as Types['keyValue'],
  path: pathType,
};
