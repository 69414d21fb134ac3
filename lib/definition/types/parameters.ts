// The parameters of `addArgument` and `withArgument`, and the shape that follows from them.
import type { CustomType } from '../../values/converter.js';
import type { NamedTypes, TypeName } from '../../values/named-types.js';
import type { Range } from '../../values/range.js';
import type { ActionName } from '../actions.js';
import type { ActionContext, ArgumentConfig, Nargs, UntypedOptions } from '../argument-options.js';
import type { Empty } from './chain.js';
import type { DestOf, Entry, IsFamily, IsPositional, NamesOf } from './dest.js';
import type { DefaultOf, Membership, StoredValue, TakenValue, ValueOf, Widen } from './value.js';

/** The type of the option `Key` in `Options`, or `undefined` if it is not there. */
export type Option<Options, Key> = Options extends unknown
  ? Key extends keyof Options
    ? Options[Key]
    : undefined
  : never;

/**
 * `Set` if an option has a value and `Unset` if it is `undefined`. If it may be either, their
 * union.
 */
type IfSet<Value, Set, Unset> = Value extends undefined ? Unset : Set;
type IsTrue<Value> = Value extends false | undefined ? false : true;
type CountOf<Count> = Count extends undefined ? 'one' : Count extends Nargs ? Count : never;

/**
 * The type that the option `type` converts a word to. `Custom` is what the compiler has inferred
 * for a function, a `Converter` or a schema.
 */
export type Converted<Type, Custom> = Type extends undefined
  ? string
  : Type extends TypeName
    ? NamedTypes[Type]
    : Type extends DateConstructor
      ? Date
      : Custom;

type ActionOf<Action> = Action extends undefined
  ? 'store'
  : Action extends ActionName
    ? Action
    : 'custom';

/**
 * The shape of an argument with these names and options. This is a type alias because the compiler
 * can write one out in the declaration file of a program that exports an argument. It would have to
 * import an interface by name.
 */
export type ShapeOf<
  Names extends string[],
  Member extends Membership,
  Options,
  Custom,
  Choice,
  Accumulated,
  Result,
> = {
  positional: IsPositional<Names>;
  family: IsFamily<Names, Options>;
  membership: Member;
  converted: Converted<Option<Options, 'type'>, Custom>;
  choice: Option<Options, 'choices'> extends Iterable<unknown> ? Choice : never;
  nargs: CountOf<Option<Options, 'nargs'>>;
  split: IfSet<Option<Options, 'delimiter'>, true, false>;
  const: Option<Options, 'const'>;
  action: ActionOf<Option<Options, 'action'>>;
  accumulated: IfSet<Option<Options, 'default'>, Widen<Accumulated>, Accumulated>;
  transformed: IfSet<Option<Options, 'transform'>, [Result], false>;
  default: Option<Options, 'default'>;
  isDefaultChecked: true;
  required: IsTrue<Option<Options, 'required'>>;
  negatable: IsTrue<Option<Options, 'negatable'>>;
};

/**
 * The property that `withArgument` adds, or none for an action that stores nothing. The first
 * `extends` stays unresolved while the flag is a type parameter. The declaration of a generic
 * helper then refers to `EntryOf`, instead of spelling out all the types that it is made of.
 */
export type EntryOf<
  Leading extends string[],
  Last,
  Member extends Membership,
  Custom,
  Choice,
  Accumulated,
  Result,
> = NamesOf<Leading, Last>[number] extends string
  ? ActionOf<Option<Last, 'action'>> extends 'help' | 'version' | 'forward'
    ? Empty
    : Entry<
        DestOf<NamesOf<Leading, Last>, Option<Last, 'dest'>>,
        ValueOf<ShapeOf<NamesOf<Leading, Last>, Member, Last, Custom, Choice, Accumulated, Result>>
      >
  : never;

/** The options as far as the compiler knows them before it has typed their callbacks. */
type Seen<Written, Keys extends PropertyKey> = [Keys] extends [keyof Written]
  ? Written
  : Written & Record<Exclude<Keys, keyof Written>, unknown>;

/** The type of a converted word, which each of the `choices` must have. */
export type WordOf<Written, Keys extends PropertyKey, Custom> = Converted<
  Option<Seen<Written, Keys>, 'type'>,
  Custom
>;

/**
 * The shape that types the parameters of the options' callbacks. It leaves out `Result`, the return
 * type of `transform`, because the compiler would otherwise fix that as `unknown` before it has
 * read the function.
 */
type EarlyShape<Names extends string[], Options, Custom, Choice, Accumulated> = ShapeOf<
  Names,
  'free',
  Options,
  Custom,
  Choice,
  Accumulated,
  unknown
>;

/**
 * The names that `type` accepts, written so that a compiler error lists them instead of saying
 * `TypeName`. For the common mistakes `'number'` and `'integer'`, the error lists only `'int'` and
 * `'float'`.
 */
export type NamesFor<Type> = [Type] extends ['number' | 'integer']
  ? 'int' | 'float'
  : 'int' | Exclude<TypeName, 'int'>;

type Previous<Options, Accumulated> = IfSet<
  Option<Options, 'default'>,
  Widen<Accumulated>,
  Accumulated | undefined
>;

/**
 * The options of `addArgument`. The types of the callbacks and the default follow from the other
 * options.
 */
interface ArgumentOptions<
  Names extends string[],
  Options,
  Custom,
  Choice,
  Accumulated,
  Result,
> extends UntypedOptions {
  /**
   * What happens each time that the argument is given: a name such as `'storeTrue'`, `'count'` or
   * `'append'`, or a function `(previous, value, context) => next`. Default `'store'`.
   */
  action?:
    | ActionName
    | ((
        previous: Previous<Options, Accumulated>,
        value: NoInfer<TakenValue<EarlyShape<Names, Options, Custom, Choice, unknown>>>,
        context: ActionContext,
      ) => IfSet<Option<Options, 'default'>, Widen<Accumulated>, Accumulated>);
  /**
   * How many values the argument takes: a count, `'?'` (one or none), `'*'` (any number), `'+'` (at
   * least one), `{ min, max }`, or the rest of the command line with `'command'`, `'...'` or
   * `'--'`. It is what makes a positional argument optional.
   */
  nargs?: Nargs | undefined;
  /**
   * Converts each value: a name such as `'int'`, one of `types`, a function that throws to reject
   * the text, a `Converter`, or a Standard Schema such as zod's. Without it a value is a string.
   */
  type?: NamesFor<Option<Options, 'type'>> | CustomType<Custom>;
  /** The allowed values, checked after conversion: any iterable, or `range(min, max)`. */
  choices?:
    | Iterable<Choice>
    | Range<NoInfer<Converted<Option<Options, 'type'>, Custom>> & (number | bigint)>;
  /**
   * The default value, for when the argument is absent. It is neither converted nor transformed, so
   * write `5` and not `'5'`.
   */
  default?: [Option<Options, 'transform'>] extends [undefined]
    ? ActionOf<Option<Options, 'action'>> extends 'custom'
      ? Accumulated
      : NoInfer<DefaultOf<EarlyShape<Names, Options, Custom, Choice, Accumulated>>>
    : NoInfer<Result> | null | (true extends Option<Options, 'negatable'> ? false : never);
  /**
   * The value that `storeConst` and `appendConst` store, and that an option with `nargs: '?'` has
   * when it is given without one.
   */
  const?: unknown;
  /** Makes an option mandatory. An environment variable or a config file can give it too. */
  required?: boolean;
  /** The name of the value's property in the result. By default the long flag in camelCase. */
  dest?: string;
  /** Splits each value at this text, such as `','` for a comma-separated list, into an array. */
  delimiter?: string;
  /** Adds `--no-x` to an option with a value. It stores `false`, which is not transformed. */
  negatable?: boolean;
  /**
   * Maps the final value, or throws to reject it. It does not run on `undefined` or a `default`.
   */
  transform?: (
    value: NoInfer<StoredValue<EarlyShape<Names, Options, Custom, Choice, Accumulated>>>,
  ) => Result;
}

/**
 * Always `unknown`, so intersecting a parameter's type with it changes no check. The compiler still
 * infers `Written` from the branch that is never taken, and so learns exactly what the caller
 * wrote.
 */
export type Observed<Written> = [Written] extends [never] ? Written : unknown;

/**
 * Like `Observed`, for an options object that has callbacks. The compiler infers `Written` key by
 * key, before it types the callbacks. `Keys` is inferred even if every option is a callback.
 */
type ObservedEarly<Written, Keys extends PropertyKey> = [Written, Keys] extends [never, never]
  ? Record<Keys, unknown> & { [Key in keyof Written]: Written[Key] }
  : unknown;

/**
 * Accepts options whose type is `ArgumentConfig`, such as a row of a table. They are recognized by
 * their `transform`, which could be any function and so makes the argument's value `unknown`.
 */
type GeneralOptions<Last> =
  ((value: never) => unknown) extends Option<Last, 'transform'> ? Last & ArgumentConfig : never;

/**
 * The parameters of `addArgument`: names, then perhaps options. `Last` is the full type of the last
 * parameter, which the compiler knows only after it has typed the callbacks. This is one signature
 * because with overloads a mistake would get a long error that lists every overload.
 */
export type ArgumentParameters<
  Leading extends string[],
  Last,
  Written,
  Keys extends PropertyKey,
  Custom,
  Choice,
  Accumulated,
  Result,
> = [
  ...names: Leading,
  last:
    | (Last extends string ? Last : never)
    | GeneralOptions<Last>
    | (ArgumentOptions<Leading, Seen<Written, Keys>, Custom, Choice, Accumulated, Result> &
        ObservedEarly<Written, Keys>),
];
