import type { CustomType } from '../values/converter.js';
import { asRange, type Range } from '../values/range.js';
import type { ActionName } from './actions.js';
import type { ActionContext, ArgumentConfig, AsyncCompleter, Nargs } from './argument-options.js';
import type { ArgumentRecord } from './argument-record.js';
import type { Converted, NamesFor, Observed } from './types/parameters.js';
import type {
  DefaultOf,
  Reshape,
  Shape,
  StoredValue,
  TakenValue,
  ValueOf,
  Widen,
} from './types/value.js';

declare const inferred: unique symbol;

/** An argument of the shape `S`, as `addArgument` and the setters return it. */
export type Shaped<S extends Shape> = Argument<ValueOf<S>, S>;
/** An argument of the shape `S`, after a setter has made `Change`. */
type With<S extends Shape, Change extends Partial<Shape>> = Shaped<Reshape<S, Change>>;
/**
 * Like `With`, for a setter that changes the value's type, so that an earlier default may not fit.
 */
type Retyped<S extends Shape, Change extends Partial<Shape>> = With<
  S,
  Change & { isDefaultChecked: false }
>;
type Self<S extends Shape> = Argument<unknown, S>;

/** The options whose setters have other names, or a parameter whose type depends on other options. */
type SpecialSetter = 'default' | 'const' | 'action' | 'type' | 'choices' | 'transform';

type ParameterOfSetter<Key> = Key extends keyof Argument
  ? Argument[Key] extends (this: never, value: infer Value) => unknown
    ? Value
    : never
  : never;

/** The options that have no setter, or one that does not accept all that the option does. */
type WithoutSetter = {
  [Key in Exclude<keyof ArgumentConfig, SpecialSetter>]: [
    NonNullable<ArgumentConfig[Key]>,
  ] extends [ParameterOfSetter<Key>]
    ? never
    : Key;
}[Exclude<keyof ArgumentConfig, SpecialSetter>];

// If an option is added or its type is widened, the compiler names it here until its setter follows.
true satisfies [WithoutSetter] extends [never] ? true : WithoutSetter;

/**
 * A declared option or positional argument, and the typed key to its value: `args.get(argument)`.
 * Each option of `addArgument` is also a chainable setter, as in
 * `addArgument('--jobs').type('int').setDefault(1)`.
 */
export class Argument<Value = unknown, Known extends Shape = Shape> {
  /** Carries the value's type for the compiler. It does not exist at run time. */
  declare readonly [inferred]: { value: Value; shape: Known };
  readonly #record: ArgumentRecord;

  /** @internal */
  constructor(record: ArgumentRecord) {
    this.#record = record;
  }

  /** @internal */
  get record(): ArgumentRecord {
    return this.#record;
  }

  /** The argument's names, its dest and the options set so far. */
  getConfig(): Readonly<ArgumentConfig & { names: readonly string[]; dest: string }> {
    return { ...this.#record.options, names: [...this.#record.names], dest: this.#record.dest };
  }

  /** The argument's name as messages show it, such as `-w/--width`. */
  toString(): string {
    return this.#record.label;
  }

  /**
   * Sets what happens each time that the argument is given, such as `'storeTrue'` or `'append'`.
   */
  action<S extends Shape, Name extends ActionName>(
    this: Self<S>,
    action: Name,
  ): Retyped<S, { action: Name }>;
  /** Sets a custom action, which returns the next value each time that the argument is given. */
  action<S extends Shape, Next>(
    this: Self<S>,
    action: (previous: Next | undefined, value: TakenValue<S>, context: ActionContext) => Next,
  ): Retyped<S, { action: 'custom'; accumulated: Widen<Next> }>;
  action(action: unknown): unknown {
    return this.#set('action', action);
  }

  /**
   * How many values the argument takes: a count, `'?'` (one or none), `'*'` (any number), `'+'` (at
   * least one), `{ min, max }`, or the rest of the command line with `'command'`, `'...'` or
   * `'--'`. It is what makes a positional argument optional.
   */
  nargs<S extends Shape, const Count extends Nargs>(
    this: Self<S>,
    nargs: Count,
  ): Retyped<S, { nargs: Count }> {
    return this.#set('nargs', nargs);
  }

  /**
   * Converts each value: a name such as `'int'`, one of `types`, a function that throws to reject
   * the text, a `Converter`, or a Standard Schema such as zod's. Without it a value is a string.
   */
  type<S extends Shape, const Type, Custom = unknown>(
    this: Self<S>,
    type: (NamesFor<Type> | CustomType<Custom>) & Observed<Type>,
  ): Retyped<S, { converted: Converted<Type, Custom> }> {
    return this.#set('type', type);
  }

  /** Limits the value to the numbers of a `range(min, max)`. Set `type` first. */
  choices<S extends Shape>(this: Self<S>, range: Range): Retyped<S, { choice: never }>;
  /** Limits the value to the items of an iterable. Set `type` first. */
  choices<S extends Shape, const Choice extends S['converted']>(
    this: Self<S>,
    choices: Iterable<Choice> & object,
  ): Retyped<S, { choice: Choice }>;
  /** Limits the value to those listed. Set `type` first. */
  choices<S extends Shape, const Choices extends S['converted'][]>(
    this: Self<S>,
    ...choices: Choices
  ): Retyped<S, { choice: Choices[number] }>;
  choices(...choices: unknown[]): unknown {
    const [first] = choices;
    const isCollection =
      typeof first === 'object' && !!first && (Symbol.iterator in first || asRange(first));
    return this.#set('choices', choices.length === 1 && isCollection ? first : choices);
  }

  /**
   * Sets the default value, for when the argument is absent. Set `type`, `nargs` and `action`
   * first.
   */
  setDefault<S extends Shape, const Default extends DefaultOf<S>>(
    this: Self<S>,
    value: Default,
  ): With<S, { default: Default; isDefaultChecked: true }> {
    return this.#set('default', value);
  }

  /**
   * Sets the value for `storeConst`, `appendConst`, and an option with `nargs: '?'` that is given
   * without one.
   */
  setConst<S extends Shape, const Const>(
    this: Self<S>,
    value: Const,
  ): Retyped<S, { const: Const }> {
    return this.#set('const', value);
  }

  /** Makes an option mandatory. An environment variable or a config file can give it too. */
  required<S extends Shape, Required extends boolean = true>(
    this: Self<S>,
    required?: Required,
  ): With<S, { required: NoInfer<Required> }> {
    return this.#set('required', required ?? true);
  }

  /** Splits each value at this text, such as `','` for a comma-separated list, into an array. */
  delimiter<S extends Shape>(this: Self<S>, delimiter: string): Retyped<S, { split: true }> {
    return this.#set('delimiter', delimiter);
  }

  /** Adds `--no-x` to an option with a value. It stores `false`, which is not transformed. */
  negatable<S extends Shape, Negatable extends boolean = true>(
    this: Self<S>,
    negatable?: Negatable,
  ): Retyped<S, { negatable: NoInfer<Negatable> }> {
    return this.#set('negatable', negatable ?? true);
  }

  /** Maps the final value, or throws to reject it. Set it before `setDefault`. */
  transform<S extends Shape, Result>(
    this: Self<S>,
    transform: (value: StoredValue<S>) => Result,
  ): Retyped<S, { transformed: [Result] }> {
    return this.#set('transform', transform);
  }

  /** The name of the value's property in the result. By default the long flag in camelCase. */
  dest(dest: string): this {
    return this.#set('dest', dest);
  }

  /** Matches `choices` case-insensitively, and gives the choice as it was declared. */
  ignoreCase(ignoreCase = true): this {
    return this.#set('ignoreCase', ignoreCase);
  }

  /** The text that help shows in place of the default value. */
  defaultText(text: string): this {
    return this.#set('defaultText', text);
  }

  /** Flags or `Argument`s that must be given along with this argument. */
  requires(...others: (string | Argument | readonly (string | Argument)[])[]): this {
    return this.#set('requires', others.flat());
  }

  /** Flags or `Argument`s that must not be given along with this argument. */
  conflicts(...others: (string | Argument | readonly (string | Argument)[])[]): this {
    return this.#set('conflicts', others.flat());
  }

  /** The placeholder for the value in usage and help, or one for each value. */
  metavar(...metavars: (string | readonly string[])[]): this {
    return this.#set('metavar', metavars.length === 1 ? metavars[0] : metavars.flat());
  }

  /** The argument's description in help. */
  help(help: string): this {
    return this.#set('help', help);
  }

  /** A longer description, shown by `--help` and manuals but not by `-h`. */
  details(details: string): this {
    return this.#set('details', details);
  }

  /**
   * For a password or token: keeps the value and default out of errors, help, logs and a printed
   * result.
   */
  secret(secret = true): this {
    return this.#set('secret', secret);
  }

  /** Leaves the argument out of help, completion, suggestions and abbreviations. */
  hidden(hidden = true): this {
    return this.#set('hidden', hidden);
  }

  /** Warns when the argument is given. A string says what to do instead. */
  deprecated(deprecated: boolean | string = true): this {
    return this.#set('deprecated', deprecated);
  }

  /** Accepts the option under every subcommand of this parser, too. */
  global(global = true): this {
    return this.#set('global', global);
  }

  /** The environment variable to fall back on. `false` opts out of `envPrefix`. */
  env(variable: string | false): this {
    return this.#set('env', variable);
  }

  /** Offers candidates for Tab completion of the value, with `argsmith/completion`. */
  complete(completer: AsyncCompleter): this {
    return this.#set('complete', completer);
  }

  /** Lets `argsmith/app` ask for a required argument that is missing. A string is the question. */
  prompt(prompt: NonNullable<ArgumentConfig['prompt']> = true): this {
    return this.#set('prompt', prompt);
  }

  /** Takes a value only if it is attached to the flag, as in `-ofast` or `--opt=fast`. */
  attachedOnly(attachedOnly = true): this {
    return this.#set('attachedOnly', attachedOnly);
  }

  /** Takes the values that the option needs even if they start with a dash. */
  allowDashValue(allowDashValue = true): this {
    return this.#set('allowDashValue', allowDashValue);
  }

  /**
   * For `action: 'config'`: turns a config file, such as YAML or TOML, into an object. It gets the
   * absolute path and the text. The `…Async` methods and `argsmith/app` await a promise.
   */
  load(load: NonNullable<ArgumentConfig['load']>): this {
    return this.#set('load', load);
  }

  /**
   * For `action: 'config'`: lets a config file name others under the key `extends`, and override
   * them.
   */
  extends(allowed = true): this {
    return this.#set('extends', allowed);
  }

  /** For `action: 'config'`: what to do about a key that no argument has. Default `'error'`. */
  unknownKeys(handling: NonNullable<ArgumentConfig['unknownKeys']>): this {
    return this.#set('unknownKeys', handling);
  }

  /** For `action: 'version'`: the text to print, in place of the parser's `version`. */
  version(version: string): this {
    return this.#set('version', version);
  }

  /**
   * Sets one option and returns this argument. The return type is `never`, which is assignable to
   * every type, so that each setter can declare the argument's new type without a cast.
   */
  #set(key: keyof ArgumentConfig, value: unknown): never {
    this.#record.set(key, value);
    return this as never;
  }
}
