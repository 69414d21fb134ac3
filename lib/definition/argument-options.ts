import type { KindsOf } from '../errors/check-options.js';
import type { ValueSource } from '../errors/value-source.js';
import type { Namespace } from '../result/namespace.js';
import type { Awaitable, Candidate, CustomType } from '../values/converter.js';
import type { TypeName } from '../values/named-types.js';
import type { Range } from '../values/range.js';
import type { ActionName } from './actions.js';
import type { Argument } from './argument.js';

/** What a custom action is told about one use of its argument. */
export interface ActionContext {
  /** The argument that was given. */
  readonly argument: Argument;
  /**
   * The flag in full; `undefined` for a positional argument, an environment variable or a config
   * key.
   */
  readonly flag: string | undefined;
  /** Where the value came from. */
  readonly source: ValueSource;
}

/**
 * How many values an argument takes: a count, `'?'` for one or none, `'*'` for any number, or `'+'`
 * for at least one. `'...'` is the rest of the command line, `'--'` what follows `--`, and
 * `'command'` a child's command line, from the first argument that is not an option.
 */
export type Nargs =
  | number
  | '?'
  | '*'
  | '+'
  | '...'
  | '--'
  | 'command'
  | { readonly min: number; readonly max?: number };

/** How `argsmith/app` asks for a missing argument. */
export interface PromptOptions {
  /** The question. By default, the argument's help or name. */
  message?: string;
  /** Neither echoes the answer nor repeats the value in errors and help. */
  secret?: boolean;
}

/** Whether and how `argsmith/app` asks for a missing argument. A string is the question. */
export type Prompt = boolean | string | PromptOptions;

/**
 * Offers candidates for Tab completion of `prefix`. The values in `argsSoFar` are unconverted text.
 */
export type Completer = (prefix: string, argsSoFar: Namespace) => Iterable<string | Candidate>;

/**
 * Offers candidates for Tab completion of `prefix`, or a promise of them, which only the `…Async`
 * methods and `argsmith/app` await. The values in `argsSoFar` are unconverted text.
 */
export type AsyncCompleter = (
  prefix: string,
  argsSoFar: Namespace,
) => Awaitable<Iterable<string | Candidate>>;

/** The options that have no bearing on an argument's type. */
export interface UntypedOptions {
  /** Matches `choices` case-insensitively, and gives the choice as it was declared. */
  ignoreCase?: boolean;
  /** The text that help shows in place of the default value. */
  defaultText?: string;
  /** Flags or `Argument`s that must be given along with this argument. */
  requires?: readonly (string | Argument)[];
  /** Flags or `Argument`s that must not be given along with this argument. */
  conflicts?: readonly (string | Argument)[];
  /** The placeholder for the value in usage and help, or one for each value. */
  metavar?: string | readonly string[];
  /** The argument's description in help. */
  help?: string;
  /** A longer description, shown by `--help` and manuals but not by `-h`. */
  details?: string;
  /**
   * For a password or token: keeps the value and default out of errors, help, logs and a printed
   * result.
   */
  secret?: boolean;
  /** Leaves the argument out of help, completion, suggestions and abbreviations. */
  hidden?: boolean;
  /** Warns when the argument is given. A string says what to do instead. */
  deprecated?: boolean | string;
  /** Accepts the option under every subcommand of this parser, too. */
  global?: boolean;
  /** The environment variable to fall back on. `false` opts out of `envPrefix`. */
  env?: string | false;
  /** Offers candidates for Tab completion of the value, with `argsmith/completion`. */
  complete?: AsyncCompleter;
  /** Lets `argsmith/app` ask for a required argument that is missing. A string is the question. */
  prompt?: Prompt | ((argsSoFar: Namespace) => Prompt | undefined);
  /** Takes a value only if it is attached to the flag, as in `-ofast` or `--opt=fast`. */
  attachedOnly?: boolean;
  /** Takes the values that the option needs even if they start with a dash. */
  allowDashValue?: boolean;
  /**
   * For `action: 'config'`: turns a config file, such as YAML or TOML, into an object. It gets the
   * absolute path and the text. The `…Async` methods and `argsmith/app` await a promise.
   */
  load?: (path: string, text: string) => unknown;
  /**
   * For `action: 'config'`: lets a config file name others under the key `extends`, and override
   * them.
   */
  extends?: boolean;
  /** For `action: 'config'`: what to do about a key that no argument has. Default `'error'`. */
  unknownKeys?: 'error' | 'warn' | 'ignore';
  /** For `action: 'version'`: the text to print, in place of the parser's `version`. */
  version?: string;
}

/**
 * The options of an argument, for `addArgument` and `withArgument`. Those methods also infer the
 * value's type from them.
 */
export interface ArgumentConfig extends UntypedOptions {
  /**
   * What happens each time that the argument is given: a name such as `'storeTrue'`, `'count'` or
   * `'append'`, or a function `(previous, value, context) => next`. Default `'store'`.
   */
  action?: ActionName | ((previous: never, value: never, context: ActionContext) => unknown);
  /**
   * How many values the argument takes: a count, `'?'` (one or none), `'*'` (any number), `'+'` (at
   * least one), `{ min, max }`, or the rest of the command line with `'command'`, `'...'` or
   * `'--'`. It is what makes a positional argument optional.
   */
  nargs?: Nargs;
  /**
   * Converts each value: a name such as `'int'`, one of `types`, a function that throws to reject
   * the text, a `Converter`, or a Standard Schema such as zod's. Without it a value is a string.
   */
  type?: TypeName | CustomType;
  /** The allowed values, checked after conversion: any iterable, or `range(min, max)`. */
  choices?: Iterable<unknown> | Range;
  /**
   * The default value, for when the argument is absent. It is neither converted nor transformed, so
   * write `5` and not `'5'`.
   */
  default?: unknown;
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
  transform?: (value: never) => unknown;
}

/** How one option of `addArgument` is checked. */
interface OptionRule<Value = unknown> {
  /** The kinds of value that the option accepts at run time. */
  readonly kinds: KindsOf<Value>;
  /** Whether the option is a mistake with an action that takes no value. */
  readonly needsValue?: true;
  /** Whether the option is a mistake on a positional. */
  readonly needsFlag?: true;
  /** Whether the option is a mistake with any action but `config`. */
  readonly needsConfig?: true;
  /** Whether the option is a mistake on an option family. */
  readonly needsFixedFlag?: true;
  /**
   * Whether the option changes the value's type, so that an earlier default has to be converted.
   */
  readonly reshapes?: true;
}

/** The rule for each option of an argument. */
export const ARGUMENT_OPTIONS: {
  readonly [Key in keyof ArgumentConfig]-?: OptionRule<ArgumentConfig[Key]>;
} = {
  action: { kinds: 'string function', reshapes: true },
  nargs: { kinds: 'number string object', needsValue: true, reshapes: true },
  type: { kinds: 'string function object', needsValue: true, reshapes: true },
  choices: { kinds: 'object array Set Map', needsValue: true },
  ignoreCase: { kinds: 'boolean' },
  default: { kinds: 'any' },
  const: { kinds: 'any' },
  defaultText: { kinds: 'string' },
  required: { kinds: 'boolean' },
  requires: { kinds: 'array' },
  conflicts: { kinds: 'array' },
  dest: { kinds: 'string' },
  metavar: { kinds: 'string array' },
  help: { kinds: 'string' },
  details: { kinds: 'string' },
  secret: { kinds: 'boolean' },
  hidden: { kinds: 'boolean' },
  deprecated: { kinds: 'boolean string' },
  global: { kinds: 'boolean', needsFlag: true },
  env: { kinds: 'string boolean', needsFixedFlag: true },
  delimiter: { kinds: 'string', needsValue: true, needsFixedFlag: true, reshapes: true },
  negatable: { kinds: 'boolean', needsValue: true, needsFixedFlag: true, needsFlag: true },
  transform: { kinds: 'function' },
  complete: { kinds: 'function' },
  prompt: { kinds: 'boolean string object function', needsFixedFlag: true },
  attachedOnly: { kinds: 'boolean', needsValue: true, needsFlag: true },
  allowDashValue: { kinds: 'boolean', needsValue: true, needsFlag: true },
  load: { kinds: 'function', needsConfig: true },
  extends: { kinds: 'boolean', needsConfig: true },
  unknownKeys: { kinds: 'string', needsConfig: true },
  version: { kinds: 'string' },
};

/**
 * The name of the first of `options` that is set and whose rule has `need`. An option that is
 * `undefined` or `false` does not count as set.
 */
export function findUsed(
  options: ArgumentConfig,
  need: Extract<keyof OptionRule, `needs${string}`>,
): string | undefined {
  return (Object.keys(options) as (keyof ArgumentConfig)[]).find(
    (key) => ARGUMENT_OPTIONS[key][need] && options[key] !== undefined && options[key] !== false,
  );
}
