// From an argument's options to the type of its value. Nothing here exists at run time.
import type { MethodName } from '../result/namespace-base.js';
import type { CustomType } from '../values/converter.js';
import type { NamedTypes, TypeName } from '../values/named-types.js';
import type { Range } from '../values/range.js';
import type { ActionContext, ActionName, Nargs, UntypedOptions } from './argument-options.js';
import type { Empty } from './chain-types.js';

/** What a group does to its members: nothing, requires them, or may switch them off. */
export type Membership = 'free' | 'required' | 'conditional';

/** All that the compiler knows about an argument. Options and chained setters both fill it in. */
export interface Shape {
  positional: boolean;
  membership: Membership;
  converted: unknown;
  /** `never` without `choices`. */
  choice: unknown;
  nargs: Nargs | undefined;
  split: boolean;
  const: unknown;
  action: ActionName | 'custom';
  /** What a custom action returns. */
  accumulated: unknown;
  /** `[Result]` with a `transform`. */
  transformed: [unknown] | undefined;
  default: unknown;
  required: boolean;
}

/** `Old` with some of its facts replaced. */
export type Reshape<Old extends Shape, New extends Partial<Shape>> = {
  [Fact in keyof Shape]: Fact extends keyof New ? New[Fact] : Old[Fact];
} extends infer Result extends Shape
  ? Result
  : never;

type Item<Converted, Choice> = [Choice] extends [never] ? Converted : Choice;

/** The value of one occurrence. */
type Taken<Word, Count, Split, Const> = Count extends 0
  ? Const
  : Count extends undefined | '?'
    ? (Split extends true ? Word[] : Word) | (Count extends '?' ? Const : never)
    : Word[];

type Flat<Value, Count, Split> = Count extends undefined | '?'
  ? Split extends true
    ? Value extends readonly (infer Each)[]
      ? Each
      : Exclude<Value, undefined>
    : Value
  : Value;

/** The value after every occurrence, before any `transform`. */
type Stored<Action, Word, Count, Split, Const, Accumulated> = Action extends 'store'
  ? Taken<Word, Count, Split, Const>
  : Action extends 'storeTrue' | 'storeFalse' | 'boolean'
    ? boolean
    : Action extends 'count'
      ? number
      : Action extends 'storeConst'
        ? Const
        : Action extends 'appendConst'
          ? Const[]
          : Action extends 'append'
            ? Flat<Taken<Word, Count, Split, Const>, Count, Split>[]
            : Action extends 'extend'
              ? (Word | (Count extends '?' ? Exclude<Const, undefined> : never))[]
              : Action extends 'config'
                ? string
                : Action extends 'custom'
                  ? Accumulated
                  : undefined;

/** A positional that gets no word is absent, so it never takes its `const`. */
type ConstOf<S extends Shape> = S['positional'] extends true ? never : S['const'];

/** The value of one occurrence, as a custom action receives it. */
export type TakenValue<S extends Shape> = Taken<
  Item<S['converted'], S['choice']>,
  S['nargs'],
  S['split'],
  ConstOf<S>
>;

/** The value that a `transform` receives. */
export type StoredValue<S extends Shape> = Stored<
  S['action'],
  Item<S['converted'], S['choice']>,
  S['nargs'],
  S['split'],
  ConstOf<S>,
  S['accumulated']
>;

type GivenValue<S extends Shape> = S['transformed'] extends [infer Result]
  ? Result
  : StoredValue<S>;

type SelfStarting = 'storeTrue' | 'storeFalse' | 'count' | 'append' | 'appendConst' | 'extend';

type IsRequired<S extends Shape> = S['membership'] extends 'conditional'
  ? false
  : S['membership'] extends 'required'
    ? true
    : S['positional'] extends true
      ? S['nargs'] extends '?' | '*' | '...' | { min: 0 }
        ? S['required']
        : true
      : S['required'];

type IsNeverMissing<S extends Shape> = S['action'] extends SelfStarting
  ? true
  : [S['positional'], S['action']] extends [true, 'store']
    ? S['nargs'] extends undefined | '?'
      ? IsRequired<S>
      : true
    : IsRequired<S>;

type AbsentValue<S extends Shape> =
  | (S['action'] extends 'storeConst'
      ? Exclude<S['default'], undefined>
      : Extract<S['default'], null>)
  | (undefined extends S['default'] ? (IsNeverMissing<S> extends true ? never : undefined) : never);

/** The type of an argument's value in the result. */
export type ValueOf<S extends Shape> = GivenValue<S> | AbsentValue<S> extends infer Value
  ? Value
  : never;

type OrReadonly<Value> = Value extends (infer Each)[] ? readonly OrReadonly<Each>[] : Value;

/** What `default` may be: a value of the argument's own type. */
export type DefaultOf<S extends Shape> = S['action'] extends 'storeConst'
  ? S['transformed'] extends [infer Result]
    ? Result | null | undefined
    : unknown
  : OrReadonly<GivenValue<S>> | null | undefined;

/** A default of `0` starts a sum; it does not make the sum's type `0`. */
export type Widen<Value> = Value extends number
  ? number
  : Value extends string
    ? string
    : Value extends boolean
      ? boolean
      : Value;

type Prefix = '-' | '+' | '/' | ':' | '~' | '!' | '%' | '^' | '=' | '*' | '#' | '&' | '?';
type Bare<Name> = Name extends `${Prefix}${infer Rest}` ? Bare<Rest> : Name;
type Camel<Name> = Name extends `${infer Head}-${infer Tail}`
  ? `${Head}${Capitalize<Camel<Tail>>}`
  : Name & string;
type FirstDouble<Names> = Names extends [infer Name, ...infer Others]
  ? Name extends `${Prefix}${Prefix}${string}`
    ? Name
    : FirstDouble<Others>
  : undefined;
type IsLong<Name> = Name extends `${Prefix}${string}${infer Rest}`
  ? Rest extends ''
    ? false
    : true
  : false;
type FirstLong<Names> = Names extends [infer Name, ...infer Others]
  ? IsLong<Name> extends true
    ? Name
    : FirstLong<Others>
  : undefined;
type Else<First, Second> = First extends undefined ? Second : First;

/** The last parameter of `addArgument`. With overloads instead, a mistake's message would be buried. */
export type NameOr<Last, Options> = (Last extends string ? Last : never) | Options;

/** The key that an argument adds to the result: none, written `string`, if it stores nothing. */
export type StoredAs<Action, Dest> = [Action] extends ['help' | 'version' | 'forward']
  ? string
  : Dest;

/** The names given to `addArgument`, whose last parameter is either a name or the options. */
export type NamesOf<Leading extends string[], Last> = Last extends string
  ? [...Leading, Last]
  : Leading;

/** The `dest` that follows from an argument's names. */
export type DestOf<Names extends string[]> = Camel<
  Bare<Else<FirstDouble<Names>, Else<FirstLong<Names>, Names[0]>>>
>;

/** A function in `type` or `action` leaves its name parameter at the full union of names. */
export type Converted<Name extends TypeName, Custom, Keys> = 'type' extends Keys
  ? TypeName extends Name
    ? Custom
    : NamedTypes[Name]
  : string;
type ActionOf<Name, Keys> = 'action' extends Keys
  ? ActionName extends Name
    ? 'custom'
    : Name & ActionName
  : 'store';

/**
 * The shape for the type parameters of `addArgument`; `Keys` are the option keys that were written.
 * Not an interface, which the declarations of a program that exports an argument would have to name.
 */
export type InferredShape<
  Names extends string[],
  Member extends Membership,
  Keys,
  Word,
  Choice,
  Count extends Nargs | undefined,
  Const,
  Action,
  Accumulated,
  Result,
  Default,
  Required extends boolean,
> = {
  positional: string extends Names[0]
    ? false
    : Names[0] extends `${Prefix}${string}`
      ? false
      : true;
  membership: Member;
  converted: Word;
  choice: Choice;
  nargs: Count;
  split: 'delimiter' extends Keys ? true : false;
  const: Const;
  action: ActionOf<Action, Keys>;
  accumulated: 'default' extends Keys ? Widen<Accumulated> : Accumulated;
  transformed: 'transform' extends Keys ? [Result] : undefined;
  default: Default;
  required: Required;
};

/** The options of `addArgument`. `S` leaves `Result` out, or typing a callback would settle it early. */
export interface ArgumentOptions<
  S extends Shape,
  Keys,
  Name,
  Custom,
  Choice,
  Count,
  Const,
  Action,
  Accumulated,
  Result,
  Required,
  Dest,
> extends UntypedOptions {
  /** What to do with the words: a name, or `(previous, value, context) => next`. Default `'store'`. */
  action?:
    | Action
    | ((
        previous: 'default' extends Keys ? Widen<Accumulated> : Accumulated | undefined,
        value: NoInfer<TakenValue<S>>,
        context: ActionContext,
      ) => 'default' extends Keys ? Widen<Accumulated> : Accumulated);
  /** How many words it takes: a count, `'?'`, `'*'`, `'+'`, `{ min, max }`, or `'...'` for the rest. */
  nargs?: Count;
  /** Converts each word: a name such as `'int'`, a function, a converter or a Standard Schema. */
  type?: Name | CustomType<Custom>;
  /** The allowed values, checked after conversion: any iterable, or `range(min, max)`. */
  choices?: Iterable<Choice> | Range<NoInfer<S['converted']> & (number | bigint)>;
  /** The value when the argument is absent. Neither converted nor transformed. */
  default?: 'transform' extends Keys
    ? NoInfer<Result> | null
    : ActionOf<Action, Keys> extends 'custom'
      ? Accumulated
      : NoInfer<DefaultOf<S>>;
  /** The value for `storeConst`, `appendConst`, and `nargs: '?'` without a word. */
  const?: Const;
  required?: Required;
  /** The value's name in the result. By default the long flag in camelCase. */
  dest?: Dest;
  /** Splits each word at this text, which makes the value a list. */
  delimiter?: string;
  /** Maps the final value, or throws to refuse it. */
  transform?: (value: NoInfer<StoredValue<S>>) => Result;
}

/**
 * Always `unknown`. The compiler infers from the branch that is never taken, which tells it the
 * keys that were written and the default's exact type without loosening any check.
 */
export type Observed<Keys extends PropertyKey, Default> = [Keys, Default] extends [never, [never]]
  ? Record<Keys, unknown> & { default: Default }
  : unknown;

/** The property that an argument adds to the result. */
export type Entry<Key extends string, Value> = string extends Key
  ? Empty
  : { [Each in Exclude<Key, MethodName>]: Value };

/** What `Options` may hold at `Key`. */
export type Option<Options, Key> = Options extends object
  ? Key extends keyof Options
    ? Options[Key]
    : undefined
  : undefined;
