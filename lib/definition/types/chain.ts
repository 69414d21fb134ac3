// How the `with…` methods grow a parser's result type. subcommands.ts adds the commands.
import type { ArgumentParser } from '../../argument-parser.js';
import type { Widen } from './value.js';

/**
 * A parser's place among subcommands: the second type parameter of `ArgumentParser`, which is
 * `unknown` outside them. Pass it through a generic helper; there is no need to write one.
 */
export interface Level<
  out Path extends string = string,
  out Shared = unknown,
  out Inherited = unknown,
  out Choice = unknown,
> {
  /** The subcommand's path; empty for the program itself. */
  path: Path;
  /** The values that all its subcommands start from; `false` until it has subcommands. */
  shared: Shared;
  /** The keys that only the parsers above it have declared. */
  inherited: Inherited;
  /** `'optional'` if `required` may be false, and `'defaulted'` if there surely is a `default`. */
  choice: Choice;
}

/** Reading every property settles it now; left for later, a long chain would nest too deeply. */
type Settled<Values> = Values[keyof Values] extends unknown ? Values : never;

/** An intersection as one object, which is what a hover then shows. */
export type Flat<Values> = Settled<{ [Key in keyof Values]: Values[Key] }>;

/** No values. */
export type Empty = Flat<Record<never, never>>;

/** The open record of a new parser gives way as soon as anything is known. */
export type Known<Values> = string extends keyof Values ? Empty : Values;

/** The lists among `Value`, without tuples. */
type Lists<Value> = Value extends (infer Item)[] ? (Item[] extends Value ? Value : never) : never;

/** A value that two arguments fill. If both add to a list, it may hold items of each. */
type Either<First, Second> = [Lists<First>] extends [never]
  ? First | Second
  : [Lists<Second>] extends [never]
    ? First | Second
    : Exclude<First | Second, Lists<First | Second>> | Lists<First | Second>[number][];

type KindOf<Value> = Value extends readonly (infer Item)[]
  ? Widen<Item>[]
  : Widen<NonNullable<Value>>;

/** A command's value hides its parent's, unless they are of one kind and so may be one destination. */
type Innermost<Outer, Inner> = [Outer] extends [Inner]
  ? Inner
  : [Extract<KindOf<Outer>, KindOf<Inner>>] extends [never]
    ? Inner
    : Either<Exclude<Outer, undefined>, Inner>;

/** Both sets of values. A key in both has both types, unless it is among either side's inner keys. */
export type Merged<Old, New, InnerInOld, InnerInNew> = [keyof Old & keyof New] extends [never]
  ? Flat<Old & New>
  : Flat<
      Omit<Old, keyof New> & {
        [Key in keyof New]: Key extends keyof Old
          ? Key extends InnerInNew
            ? Innermost<Old[Key], New[Key]>
            : Key extends InnerInOld
              ? Innermost<New[Key], Old[Key]>
              : Either<Old[Key], New[Key]>
          : New[Key];
      }
    >;

/** `Values`, or each subcommand's in it, with the `Added` ones. Declarations of helpers name it. */
export type WithValues<Values, Added, At = unknown> = Values extends unknown
  ? At extends Level
    ? At['shared'] extends false
      ? Merged<Known<Values>, Added, never, At['inherited']>
      : Merged<Values, Added, Exclude<keyof Values, keyof At['shared']>, never>
    : Merged<Known<Values>, Added, never, never>
  : never;

/** The level `At` once it has the `Added` values. Declarations of helpers name it. */
export type LevelWith<At, Added> = At extends Level
  ? Level<
      At['path'],
      At['shared'] extends false ? false : Merged<At['shared'], Added, never, At['inherited']>,
      Exclude<At['inherited'], keyof Added>,
      At['choice']
    >
  : unknown;

/** Adding nothing leaves the values as they are, also generic ones. */
export type Grow<Values, Added, At = unknown> = [keyof Added] extends [never]
  ? Values
  : WithValues<Values, Added, At>;

/** A parser with the `Added` values. Taken out of a tuple, to lose this name in hovers. */
export type Grown<Values, At, Added> = [
  ArgumentParser<Grow<Values, Added, At>, LevelWith<At, Added>>,
][0];
