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

/**
 * `Values` itself. Reading every property makes the compiler work out their types now. If it put
 * that off until the end of a long chain, it would exceed its limit on nesting.
 */
type Settled<Values> = Values[keyof Values] extends unknown ? Values : never;

/** An intersection as one object, which is what a hover then shows. */
export type Flat<Values> = Settled<{ [Key in keyof Values]: Values[Key] }>;

/** No values. */
export type Empty = Flat<Record<never, never>>;

/**
 * The values that have been declared. A new parser's values are `Record<string, unknown>`, which
 * counts as none, so that the first `withArgument` replaces it.
 */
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

/**
 * The type of a dest that both a parent (`Outer`) and its subcommand (`Inner`) declare. The
 * subcommand's type wins, unless the two are of one kind, since the property may then hold either
 * value.
 */
type Innermost<Outer, Inner> = [Outer] extends [Inner]
  ? Inner
  : [Extract<KindOf<Outer>, KindOf<Inner>>] extends [never]
    ? Inner
    : Either<Exclude<Outer, undefined>, Inner>;

/**
 * The values of both `Old` and `New`. A key that is in both gets the union of its types, unless one
 * side declares it in a subcommand of the other. `InnerInOld` and `InnerInNew` list the keys for
 * which that side is the subcommand.
 */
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

/**
 * `Values` with the `Added` ones, which go to each member if `Values` is a union of subcommands. It
 * is exported because the declaration file of a program's generic helper has to refer to it.
 */
export type WithValues<Values, Added, At = unknown> = Values extends unknown
  ? At extends Level
    ? At['shared'] extends false
      ? Merged<Known<Values>, Added, never, At['inherited']>
      : Merged<Values, Added, Exclude<keyof Values, keyof At['shared']>, never>
    : Merged<Known<Values>, Added, never, never>
  : never;

/**
 * The level `At` once it has the `Added` values. It is exported because the declaration file of a
 * program's generic helper has to refer to it.
 */
export type LevelWith<At, Added> = At extends Level
  ? Level<
      At['path'],
      At['shared'] extends false ? false : Merged<At['shared'], Added, never, At['inherited']>,
      Exclude<At['inherited'], keyof Added>,
      At['choice']
    >
  : unknown;

/**
 * Like `WithValues`, but if nothing is added it gives `Values` unchanged, even a type parameter.
 */
export type Grow<Values, Added, At = unknown> = [keyof Added] extends [never]
  ? Values
  : WithValues<Values, Added, At>;

/**
 * A parser with the `Added` values. Wrapping the type in `[…][0]` makes an editor show
 * `ArgumentParser<…>` instead of the name of this alias.
 */
export type Grown<Values, At, Added> = [
  ArgumentParser<Grow<Values, Added, At>, LevelWith<At, Added>>,
][0];
