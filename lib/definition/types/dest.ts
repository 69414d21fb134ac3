// What follows from an argument's names, as text/names.ts works it out at run time.
import type { MethodName } from '../../result/namespace-base.js';
import type { Empty, Flat } from './chain.js';

type Prefix = '-' | '+' | '/' | ':' | '~' | '!' | '%' | '^' | '=' | '*' | '#' | '&' | '?';

// Letters are inferred and then tested. A pattern with `Prefix` in it would be one for each prefix.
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

/** `false` also where the compiler cannot tell. */
export type IsPositional<Names extends string[]> = string extends Names[0]
  ? false
  : Names[0] extends Bare<Names[0]>
    ? true
    : false;

/** Waits for `Options`, but not for a generic name. */
type FirstName<Names extends string[], Options> = Options extends unknown
  ? { name: Names[0] }
  : never;

/**
 * Whether the flags end in `*`, and so declare an option family. The test always passes, and only
 * infers: one that could fail would leave the value of a helper's generic flag without a type.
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

/** The dests that an argument may have, with `Dest` for its option of that name. */
export type DestOf<Names extends string[], Dest> = Dest extends undefined
  ? Camel<Bare<IsFamily<Names, Dest> extends true ? Stem<MainName<Names>> : MainName<Names>>>
  : Dest & string;

/** The property that an argument adds to the result. Of several possible keys, each is optional. */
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
