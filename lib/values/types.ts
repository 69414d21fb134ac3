import { checkOptions } from '../errors/check-options.js';
import { DefinitionError } from '../errors/definition-error.js';
import { Refusal } from '../errors/refusal.js';
import { suggest } from '../errors/suggest.js';
import { quoteEach, shortList } from '../text/echo.js';
import { type Converter, type CustomType, formatValue, type KnownConverter } from './converter.js';
import { entriesOf } from './data.js';
import { converterFor, type NamedTypes, namedTypes, type TypeName } from './named-types.js';
import { type PathOptions, pathType } from './path.js';
import { expectedInRange, isInRange, Range } from './range.js';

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
  /** A path that passes the given checks, returned as typed. */
  path(options?: PathOptions): Converter<string>;
}

function bounded(name: 'int' | 'float', bounds: Bounds = {}): KnownConverter<number> {
  checkOptions(`types.${name}`, bounds, { min: 'number', max: 'number' });
  const limits = new Range(bounds.min ?? -Infinity, bounds.max ?? Infinity);
  return {
    ...namedTypes[name],
    limits,
    convert(text): number {
      const value = namedTypes[name].convert(text);
      if (isInRange(value, limits)) return value;
      throw new Refusal((say) => expectedInRange(limits, say));
    },
  };
}

function enumeration(members: object): KnownConverter {
  const values = new Map<string, unknown>(entriesOf(members));
  // A numeric enum also maps each number back to its name.
  const names = [...values.keys()].filter((name) => {
    const back = values.get(values.get(name) as string);
    return typeof back !== 'number' || String(back) !== name;
  });
  return {
    kind: `one of ${names.join()}`,
    names,
    convert(text): unknown {
      const name = names.includes(text)
        ? text
        : names.find((each) => each.toLowerCase() === text.toLowerCase());
      if (name !== undefined) return values.get(name);
      throw new Refusal((say) => say.expectedOneOf(shortList(quoteEach(names), say)), {
        suggestions: suggest(text, names),
      });
    },
    format: (value) => names.find((name) => values.get(name) === value) ?? String(value),
  };
}

function keyValue(
  options: KeyValueOptions<TypeName | CustomType> = {},
): KnownConverter<[string, unknown]> {
  checkOptions('types.keyValue', options, {
    separator: 'string array',
    value: 'string function object',
  });
  const separators = [options.separator ?? '='].flat();
  const [usual] = separators;
  if (!usual || separators.includes('')) {
    throw new DefinitionError(
      "types.keyValue: a separator cannot be empty; leave it out to get '='",
    );
  }
  const converter = converterFor(options.value ?? 'string');
  const metavar = `KEY${usual}VALUE`;
  return {
    kind: `pair with ${converter.kind}`,
    metavar,
    convert(text): [string, unknown] {
      const [found] = separators
        .map((separator) => ({ start: text.indexOf(separator), length: separator.length }))
        .filter(({ start }) => start >= 0)
        .sort((left, right) => left.start - right.start || right.length - left.length);
      const key = text.slice(0, found?.start);
      if (!key) throw new Refusal((say) => say.expectedPair(metavar));
      return [key, found && converter.convert(text.slice(found.start + found.length))];
    },
    format: ([key, value]) =>
      value === undefined ? key : key + usual + formatValue(value, converter),
  };
}

/** Converters that take settings: `type: types.int({ min: 1 })`. */
export const types: Types = {
  int: (bounds) => bounded('int', bounds),
  float: (bounds) => bounded('float', bounds),
  enum: enumeration as Types['enum'],
  keyValue,
  path: (options) => pathType(options),
};
