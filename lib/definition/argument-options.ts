import type { ValueSource } from '../errors/value-source.js';
import type { Namespace } from '../result/namespace.js';
import type { Awaitable, Candidate, CustomType } from '../values/converter.js';
import type { TypeName } from '../values/named-types.js';
import type { Range } from '../values/range.js';
import type { ActionName } from './actions.js';
import type { Argument } from './argument.js';

/** What a custom action is told about one occurrence. */
export interface ActionContext {
  readonly argument: Argument;
  /** The flag in full; `undefined` for a positional, a variable or a config key. */
  readonly flag: string | undefined;
  readonly source: ValueSource;
}

/**
 * How many values an argument takes. `'...'` is the rest of the command line, `'--'` what follows
 * `--`, and `'command'` a child's command line, from the first argument that is not an option.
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

/** Offers words for `prefix`. The values in `argsSoFar` are unconverted text. */
export type Completer = (prefix: string, argsSoFar: Namespace) => Iterable<string | Candidate>;

/** A `Completer` that may answer later. Only the `…Async` methods and `argsmith/app` wait for it. */
export type AsyncCompleter = (
  prefix: string,
  argsSoFar: Namespace,
) => Awaitable<Iterable<string | Candidate>>;

/** The options that have no bearing on an argument's type. */
export interface UntypedOptions {
  /** Matches `choices` in any case, and gives the choice as it was declared. */
  ignoreCase?: boolean;
  /** Shown in help in place of the default. */
  defaultText?: string;
  /** Flags or arguments that must be given along with this one. */
  requires?: readonly (string | Argument)[];
  /** Flags or arguments that must not be given along with this one. */
  conflicts?: readonly (string | Argument)[];
  /** The placeholder in usage and help, or one for each word. */
  metavar?: string | readonly string[];
  help?: string;
  /** More about it, shown by `--help` and manuals but not by `-h`. */
  details?: string;
  /** Keeps its value and default out of errors, help, logs and a printed result. */
  secret?: boolean;
  /** Leaves it out of help, completion, suggestions and abbreviations. */
  hidden?: boolean;
  /** Warns when it is used. A string says what to do instead. */
  deprecated?: boolean | string;
  /** Accepts it under every command below this one, too. */
  global?: boolean;
  /** The variable to fall back on. `false` opts out of `envPrefix`. */
  env?: string | false;
  /** Offers words to `argsmith/completion`. */
  complete?: AsyncCompleter;
  /** Lets `argsmith/app` ask for it when it is missing. A string is the question. */
  prompt?: Prompt | ((argsSoFar: Namespace) => Prompt | undefined);
  /** Takes a value only as `-ofast` or `--opt=fast`. */
  attachedOnly?: boolean;
  /** Takes the next word even if it looks like an option. */
  allowDashValue?: boolean;
  /**
   * For the action `'config'`: turns a file, given its absolute path and its text, into an object.
   * The `…Async` methods and `argsmith/app` await a promise of one.
   */
  load?: (path: string, text: string) => unknown;
  /** For the action `'config'`: lets a file name others under the key `extends`, and override them. */
  extends?: boolean;
  /** For the action `'config'`: what to do about a key that no argument has. Default `'error'`. */
  unknownKeys?: 'error' | 'warn' | 'ignore';
}

/** Every option of an argument, without the inference that `addArgument` applies to them. */
export interface ArgumentConfig extends UntypedOptions {
  action?: ActionName | ((previous: never, value: never, context: ActionContext) => unknown);
  nargs?: Nargs;
  type?: TypeName | CustomType;
  choices?: Iterable<unknown> | Range;
  default?: unknown;
  const?: unknown;
  required?: boolean;
  dest?: string;
  delimiter?: string;
  negatable?: boolean;
  transform?: (value: never) => unknown;
}

/** What holds for one option of an argument. */
interface OptionRule {
  /** What it may be, as `checkOptions` takes it. */
  readonly kinds: string;
  /** Whether it is a mistake with an action that takes no value. */
  readonly needsValue?: true;
  /** Whether it is a mistake on a positional. */
  readonly needsFlag?: true;
  /** Whether it is a mistake with any action but `config`. */
  readonly needsConfig?: true;
  /** Whether it is a mistake on an option family. */
  readonly needsFixedFlag?: true;
  /** Whether it changes the shape that a default has to have. */
  readonly reshapes?: true;
}

/** The rule for each option of an argument. */
export const ARGUMENT_OPTIONS: Readonly<Record<keyof ArgumentConfig, OptionRule>> = {
  action: { kinds: 'string function', reshapes: true },
  nargs: { kinds: 'number string object', needsValue: true, reshapes: true },
  type: { kinds: 'string function object', needsValue: true, reshapes: true },
  choices: { kinds: 'array object Set Map', needsValue: true },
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
};

/** The first option in use that has this need. */
export function findUsed(
  options: ArgumentConfig,
  need: Extract<keyof OptionRule, `needs${string}`>,
): string | undefined {
  return (Object.keys(options) as (keyof ArgumentConfig)[]).find(
    (key) => ARGUMENT_OPTIONS[key][need] && options[key] !== undefined && options[key] !== false,
  );
}
