// Works out the type of an argument's value from its `Shape`. A fact that the compiler does not
// know for sure is a union, such as `boolean` for `required`, and the value's type then covers each
// case. A missing fact is written as `false`, `never` or `'one'` instead of `undefined`, because
// without `strictNullChecks` `undefined` is assignable to every type.
import type { ActionName } from '../actions.js';
import type { Nargs } from '../argument-options.js';

/** What a group does to its members: nothing, requires them, or may switch them off. */
export type Membership = 'free' | 'required' | 'conditional';

/** All that the compiler knows about an argument. Options and chained setters both fill it in. */
export interface Shape {
  positional: boolean;
  /**
   * Whether the argument is an option family. This is optional because a declaration file that was
   * emitted against an earlier release may spell out a shape without it.
   */
  family?: boolean;
  membership: Membership;
  converted: unknown;
  /** The union of the `choices`, or `never` if there are none. */
  choice: unknown;
  nargs: Nargs | 'one';
  split: boolean;
  const: unknown;
  action: ActionName | 'custom';
  /** What a custom action returns. */
  accumulated: unknown;
  /** `[Result]` if there is a `transform` that returns `Result`, and otherwise `false`. */
  transformed: [unknown] | false;
  default: unknown;
  /** `false` once a setter has changed the type that the default was checked against. */
  isDefaultChecked: boolean;
  required: boolean;
  negatable: boolean;
}

/** `Old` with some of its facts replaced. */
export type Reshape<Old extends Shape, New extends Partial<Shape>> = {
  [Fact in keyof Shape]-?: Fact extends keyof New
    ? New[Fact]
    : Fact extends keyof Old
      ? Old[Fact]
      : false;
} extends infer Result extends Shape
  ? Result
  : never;

type Item<Converted, Choice> = [Choice] extends [never] ? Converted : Choice;

/**
 * The value of one occurrence. `Word` is a converted word, narrowed to the `choices`. `Unchosen` is
 * one that is not narrowed: with `nargs: 'command'`, `choices` apply only to the first word.
 */
type Taken<Word, Count, Split, Const, Unchosen> = Count extends 0
  ? Const
  : Count extends 'one' | '?'
    ? (Split extends true ? Word[] : Word) | (Count extends '?' ? Const : never)
    : Count extends 'command'
      ? [Word, ...Unchosen[]]
      : Word[];

type Flat<Value, Count, Split> = Count extends 'one' | '?'
  ? Split extends true
    ? Value extends readonly (infer Each)[]
      ? Each
      : Exclude<Value, undefined>
    : Value
  : Value;

/** The value after every occurrence, before any `transform`. */
type Stored<Action, Word, Count, Split, Const, Accumulated, Unchosen> = Action extends 'store'
  ? Taken<Word, Count, Split, Const, Unchosen>
  : Action extends 'storeTrue' | 'storeFalse' | 'boolean'
    ? boolean
    : Action extends 'count'
      ? number
      : Action extends 'storeConst'
        ? Const
        : Action extends 'appendConst'
          ? Const[]
          : Action extends 'append'
            ? Flat<Taken<Word, Count, Split, Const, Unchosen>, Count, Split>[]
            : Action extends 'extend'
              ? (
                  | Word
                  | (Count extends '?'
                      ? Exclude<Const, undefined>
                      : Count extends 'command'
                        ? Unchosen
                        : never)
                )[]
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
  ConstOf<S>,
  S['converted']
>;

/** An option family's value is an object with a `Value` for each key. */
type Keyed<Family, Value> = Family extends true ? Record<string, Value> : Value;

/** The value that a `transform` receives. */
export type StoredValue<S extends Shape> = Keyed<
  S['family'],
  Stored<
    S['action'],
    Item<S['converted'], S['choice']>,
    S['nargs'],
    S['split'],
    ConstOf<S>,
    S['accumulated'],
    S['converted']
  >
>;

type Transformed<Transform, Value> = Transform extends [infer Result] ? Result : Value;

type GivenValue<S extends Shape> = true extends S['negatable']
  ? Transformed<S['transformed'], StoredValue<S>> | false
  : Transformed<S['transformed'], StoredValue<S>>;

/** The actions that have a value even when the argument is absent: `false`, `true`, 0 or `[]`. */
type SelfStarting = 'storeTrue' | 'storeFalse' | 'count' | 'append' | 'appendConst' | 'extend';

type NeedsWord<Count> = Count extends { min: infer Min }
  ? 0 extends Min
    ? false
    : true
  : Count extends '?' | '*' | '...' | '--'
    ? false
    : true;

type IsRequired<S extends Shape, Count> = S['membership'] extends 'conditional'
  ? false
  : S['membership'] extends 'required'
    ? true
    : [S['positional'], NeedsWord<Count>] extends [true, true]
      ? true
      : S['required'];

/** `undefined` if the argument can be absent and then has no value. */
type Missing<S extends Shape, Action, Count> = Action extends SelfStarting
  ? never
  : Count extends unknown
    ? IsRequired<S, Count> extends true
      ? never
      : [S['positional'], Action, Count] extends [true, 'store', Exclude<Nargs, '?'>]
        ? never
        : undefined
    : never;

/** The value of a config option that is absent, and has several default files. */
type DefaultPaths<Action, Default> = Action extends 'config'
  ? Default extends readonly string[]
    ? string[]
    : never
  : never;

/**
 * What a default adds to the value's type, such as `null`. A default of that same type adds
 * nothing.
 */
type OtherDefault<S extends Shape> = 'storeConst' extends S['action']
  ? Exclude<S['default'], undefined>
  : S['isDefaultChecked'] extends true
    ? Extract<S['default'], null> | DefaultPaths<S['action'], S['default']>
    : Exclude<S['default'], OrReadonly<GivenValue<S>> | undefined>;

type AbsentValue<S extends Shape> = undefined extends S['default']
  ? OtherDefault<S> | (S['family'] extends true ? never : Missing<S, S['action'], S['nargs']>)
  : OtherDefault<S>;

/** The type of an argument's value in the result. */
export type ValueOf<S extends Shape> = [GivenValue<S> | AbsentValue<S>][0];

type OrReadonly<Value> = Value extends (infer Each)[] ? readonly OrReadonly<Each>[] : Value;

/** What `default` may be: a value of the argument's own type. */
export type DefaultOf<S extends Shape> = S['action'] extends 'storeConst'
  ? Transformed<S['transformed'], unknown> | null | undefined
  : OrReadonly<GivenValue<S> | DefaultPaths<S['action'], []>> | null | undefined;

/**
 * Widens a literal type. A custom action that sums from `default: 0` gives a `number`, and not a
 * `0`.
 */
export type Widen<Value> = Value extends number
  ? number
  : Value extends string
    ? string
    : Value extends boolean
      ? boolean
      : Value;
