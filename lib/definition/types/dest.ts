// Works out an argument's dest from its names at compile time, as text/names.ts does at run time.
import type { MethodName } from '../../result/namespace-base.js';
import type { Empty, Flat } from './chain.js';

type Prefix = '-' | '+' | '/' | ':' | '~' | '!' | '%' | '^' | '=' | '*' | '#' | '&' | '?';

// `Bare` strips the prefix characters from a name. It infers the first character and then tests it,
// because a template with `Prefix` in it would expand into one pattern for each prefix character.
type Bare<Name> = Name extends `${infer First}${infer Rest}`
  ? First extends Prefix
    ? Bare<Rest>
    : Name
  : Name;
type Camel<Name> = Name extends `${infer Head}-${infer Tail}`
  ? `${Head}${Capitalize<Camel<Tail>>}`
  : Name & string;

type Kind<Name> = Name extends `${infer First}${infer Second}${infer Rest}`
  ? First | Second extends Prefix
    ? 'double'
    : Rest extends ''
      ? 'short'
      : 'long'
  : 'short';
type FirstOf<Names, Wanted, Otherwise> = Names extends [infer Name, ...infer Others]
  ? Kind<Name> extends Wanted
    ? Name
    : FirstOf<Others, Wanted, Otherwise>
  : Otherwise;
type MainName<Names extends string[]> = Names extends [infer Only]
  ? Only
  : FirstOf<Names, 'double', FirstOf<Names, 'long', Names[0]>>;

/** The names given to `addArgument`, whose last parameter is either a name or the options. */
export type NamesOf<Leading extends string[], Last> = Last extends string
  ? [...Leading, Last]
  : Leading;

/**
 * Whether the names declare a positional. It is `false` if the name is only known to be a `string`.
 */
export type IsPositional<Names extends string[]> = string extends Names[0]
  ? false
  : Names[0] extends Bare<Names[0]>
    ? true
    : false;

/**
 * The first name, wrapped in an object. The conditional makes the compiler put `IsFamily` off until
 * it knows `Options`, while a name that is a type parameter does not hold it up.
 */
type FirstName<Names extends string[], Options> = Options extends unknown
  ? { name: Names[0] }
  : never;

/**
 * Whether the flags end in `*`, and so declare an option family. The outer `extends` always holds,
 * and is there only to infer `Head`. If it could fail, the compiler would leave it unresolved in a
 * helper that is generic in its flag, and the argument's value would have no usable type.
 */
export type IsFamily<Names extends string[], Options> =
  FirstName<Names, Options> extends { name: `${infer Head}*` } | { name: unknown }
    ? string extends Head
      ? false
      : Bare<Head> extends '' | Head
        ? false
        : true
    : false;

type Stem<Name> = Name extends `${infer Head}*`
  ? Head extends `${infer Trimmed}${'-' | '.' | '_' | ':' | '/'}`
    ? Trimmed
    : Head
  : Name;

/**
 * An argument's dest: `Dest`, which is its `dest` option, or else the one that follows from its
 * names.
 */
export type DestOf<Names extends string[], Dest> = Dest extends undefined
  ? Camel<Bare<IsFamily<Names, Dest> extends true ? Stem<MainName<Names>> : MainName<Names>>>
  : Dest & string;

/**
 * The property that an argument adds to the result. If the dest is a union such as `'a' | 'b'`,
 * each becomes an optional property. A method's name or a plain `string` adds none.
 */
export type Entry<Key extends string, Value, All extends string = Key> = [Key] extends [MethodName]
  ? Empty
  : true extends IsPattern<Key>
    ? Empty
    : true extends (Key extends unknown ? ([All] extends [Key] ? false : true) : never)
      ? Flat<{ [Each in Exclude<All, MethodName>]?: Value }>
      : { [Each in Key]: Value };

/** Whether `Key` is `string`, or a template that stands for any number of keys. */
type IsPattern<Key extends string> = Key extends unknown
  ? Empty extends Record<Key, unknown>
    ? true
    : false
  : never;
