import { checkOptions } from '../../errors/check-options.js';
import { DefinitionError } from '../../errors/definition-error.js';
import { InputError } from '../../errors/input-error.js';
import { suggest } from '../../errors/suggest.js';
import { quoteEach, shortList } from '../../text/quoting.js';
import {
  type CustomType,
  formatValue,
  isNative,
  kindOfFunction,
  type KnownConverter,
} from '../converter.js';
import { entriesOf } from '../data.js';
import { converterFor, namedTypes, type TypeName } from '../named-types.js';
import { expectedInRange, isInRange, Range } from '../range.js';
import type { Bounds, KeyValueOptions } from '../types.js';

/** Makes the converter for `types.int` or `types.float`, which rejects numbers outside `bounds`. */
export function boundedType(name: 'int' | 'float', bounds: Bounds = {}): KnownConverter<number> {
  checkOptions(`types.${name}`, bounds, { min: 'number', max: 'number' });
  const limits = new Range(bounds.min ?? -Infinity, bounds.max ?? Infinity);
  return {
    ...namedTypes[name],
    limits,
    convert(text): number {
      const value = namedTypes[name].convert(text);
      if (isInRange(value, limits)) return value;
      throw new InputError((say) => expectedInRange(limits, say));
    },
  };
}

/** Makes the converter for `types.enum`, which finds a member by its name in any case. */
export function enumType(members: object): KnownConverter {
  const values = new Map<string, unknown>(entriesOf(members));
  // A numeric enum also has a key for each number, which maps back to the name. Skip those keys.
  const names = [...values.keys()].filter((name) => {
    const back = values.get(values.get(name) as string);
    return typeof back !== 'number' || String(back) !== name;
  });
  return {
    kind: `one of ${names.join()}`,
    readsText: true,
    names,
    convert(text): unknown {
      const name = names.includes(text)
        ? text
        : names.find((each) => each.toLowerCase() === text.toLowerCase());
      if (name !== undefined) return values.get(name);
      throw new InputError((say) => say.expectedOneOf(shortList(quoteEach(names), say)), {
        suggestions: suggest(text, names),
      });
    },
    format: (value) => names.find((name) => values.get(name) === value) ?? String(value),
  };
}

/** Makes the converter for `types.keyValue`, which reads `KEY=VALUE` as a pair. */
export function keyValueType(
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
  const readPair = (text: string, readValue: (text: string) => unknown): [string, unknown] => {
    const [found] = separators
      .map((separator) => ({ start: text.indexOf(separator), length: separator.length }))
      .filter(({ start }) => start >= 0)
      .sort((left, right) => left.start - right.start || right.length - left.length);
    const key = text.slice(0, found?.start);
    if (!key) throw new InputError((say) => say.expectedPair(metavar));
    return [key, found && readValue(text.slice(found.start + found.length))];
  };
  // eslint-disable-next-line @typescript-eslint/unbound-method -- `convert` is only compared
  const { convert, convertFrom, expandDefault } = converter;
  // A program's converter object has no `kind`. As the type of a pair's value, all such objects
  // count as the same type, except those whose `convert` is a bound or built-in function.
  const valueKind = converter.kind ?? (isNative(convert) ? kindOfFunction(convert) : 'an object');
  return {
    kind: `pair with ${valueKind}`,
    readsText: true,
    metavar,
    convert: (text) => readPair(text, (value) => converter.convert(value)),
    convertFrom:
      convertFrom && ((text, base) => readPair(text, (value) => convertFrom(value, base))),
    expandDefault:
      expandDefault &&
      ((pair, base) =>
        Array.isArray(pair)
          ? pair.map((part: unknown, index) => (index === 1 ? expandDefault(part, base) : part))
          : pair),
    format: ([key, value]) =>
      value === undefined ? key : key + usual + formatValue(value, converter),
  };
}
