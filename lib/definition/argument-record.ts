import { checkOptions, unknownName } from '../errors/check-options.js';
import { DefinitionError } from '../errors/definition-error.js';
import {
  camelCase,
  isFamilyFlag,
  isShort,
  mainName,
  negationOf,
  prefixLength,
  stemOf,
  variableNamed,
  withoutPrefix,
} from '../text/names.js';
import { formatValue, type KnownConverter } from '../values/converter.js';
import { converterFor } from '../values/named-types.js';
import { asRange, Range } from '../values/range.js';
import { type Action, ACTIONS, CUSTOM_ACTION } from './actions.js';
import { Argument } from './argument.js';
import { ARGUMENT_OPTIONS, type ArgumentConfig, type Nargs } from './argument-options.js';
import { checkNames, checkRecord } from './check-argument.js';
import type { Command } from './command.js';
import { UNFIT_DEFAULT } from './defaults.js';
import type { GroupRecord } from './group-record.js';
import { refitDefault } from './value-shape.js';

/** The fewest and the most words that `nargs` allows, or `undefined` if `nargs` is not valid. */
function wordRange(nargs: Nargs): [min: number, max: number] | undefined {
  if (typeof nargs === 'number') return [nargs, nargs];
  if (typeof nargs === 'object') return [nargs.min, nargs.max ?? Infinity];
  if (nargs === '?') return [0, 1];
  if (nargs === '+' || nargs === 'command') return [1, Infinity];
  return ['*', '...', '--'].includes(nargs) ? [0, Infinity] : undefined;
}

/**
 * The library's own view of one declared argument: its options as written, and the facts that
 * follow from them. Programs see only its `handle`.
 */
export class ArgumentRecord {
  readonly command: Command;
  readonly group: GroupRecord | undefined;
  readonly names: readonly [string, ...string[]];
  readonly options: ArgumentConfig;
  readonly isPositional: boolean;
  /** Whether this is an option family such as `--define.*`, where `*` stands for any key. */
  readonly isFamily: boolean;
  /** The one name to use where there is no room for all: the long flag, if there is one. */
  readonly mainName: string;
  /** The public `Argument` that `addArgument` returns. */
  readonly handle: Argument = new Argument(this);
  /** If `parents` made this argument, the argument that was copied. */
  original: ArgumentRecord | undefined;

  dest = '';
  action: Action = ACTIONS.store;
  /** The fewest and the most words of one occurrence. */
  min = 1;
  max = 1;
  /** Whether `nargs` makes the words of one occurrence a list. */
  takesList = false;
  /** Whether the argument takes the rest of the command line, by `nargs: '...'` or `'command'`. */
  takesRest = false;
  /** Whether `nargs` is `'command'`: a child's command line, which cannot start with an option. */
  takesCommand = false;
  /** Whether `nargs` is `'--'`, which takes only the words after the first `--`. */
  followsDashes = false;
  /** How many words the option takes even if they look like flags, by `allowDashValue`. */
  forcedWords = 0;
  converter: KnownConverter | undefined;
  choices: readonly unknown[] | Range | undefined;
  /**
   * Whether the program declared the argument. False for options that argsmith or an add-on
   * supplies.
   */
  isDeclared = false;
  /** Whether a setter such as `type` or `nargs` was called after the default was set. */
  private hasStaleDefault = false;

  constructor(
    command: Command,
    names: readonly unknown[],
    options: ArgumentConfig,
    group?: GroupRecord,
  ) {
    const { prefixChars } = command.settings;
    checkNames(names, prefixChars);
    checkOptions(names[0], options, ARGUMENT_OPTIONS);
    this.command = command;
    this.group = group;
    this.names = names;
    this.options = { ...options };
    this.isPositional = prefixLength(names[0], prefixChars) === 0;
    this.isFamily = names.some((name) => isFamilyFlag(name, prefixChars));
    this.mainName = mainName(names, prefixChars);
    this.derive();
  }

  /**
   * The argument's name in messages and help, such as `-o/--out`. A positional that has a `metavar`
   * goes by that, as it does in usage.
   */
  get label(): string {
    const metavars = this.isPositional ? this.metavars : [];
    return metavars.length > 0 ? metavars.join(' ') : this.names.join('/');
  }

  /**
   * The `metavar` as a list with at most one placeholder for each value. Surplus placeholders are
   * joined into the last one. So for a single value, `['FILE', 'URL']` gives `FILE|URL`, and with
   * `delimiter: ','`, `['X', 'Y']` gives `X,Y`.
   */
  get metavars(): readonly string[] {
    const { metavar = [], delimiter = '|' } = this.options;
    const all = [metavar].flat().map(String);
    const last = this.max - 1;
    return all.length > this.max ? [...all.slice(0, last), all.slice(last).join(delimiter)] : all;
  }

  /**
   * The argument as it was first declared, however often `parents` has copied it since. Two
   * arguments are copies of each other if they have the same model.
   */
  get model(): ArgumentRecord {
    return this.original?.model ?? this;
  }

  /**
   * The argument's `default`. If a later setter changed the argument's type, as in
   * `.setDefault('3').type('int')`, the default is converted to match, and is `UNFIT_DEFAULT` if
   * that fails.
   */
  get defaultValue(): unknown {
    if (!this.hasStaleDefault) return this.options.default;
    try {
      return refitDefault(this);
    } catch {
      return UNFIT_DEFAULT;
    }
  }

  /** Whether `booleanValues` lets this flag take `true` or `false`. */
  get takesBoolean(): boolean {
    return this.action.isSwitch && this.isDeclared && this.command.settings.booleanValues === true;
  }

  /** Whether the command line can set the value to `false`, as `--no-x` or `--x=false` does. */
  get canBeOff(): boolean {
    return this.action.hasNegation || this.options.negatable === true || this.takesBoolean;
  }

  get storesValue(): boolean {
    return this.action.storesValue;
  }

  get buildsList(): boolean {
    return this.action.list !== undefined;
  }

  /** How deeply the values are nested in lists: 0 for `'a'`, 1 for `['a']` and 2 for `[['a']]`. */
  get listDepth(): number {
    const { action, takesList, buildsList, options } = this;
    if (action.list === 'append' && takesList) return 2;
    return buildsList || takesList || options.delimiter !== undefined ? 1 : 0;
  }

  /** Whether a config may give the argument a list of values. */
  get holdsMany(): boolean {
    return this.listDepth > 0 || this.action.isCustom;
  }

  get isRequired(): boolean {
    return this.options.required === true || (this.isPositional && this.min > 0);
  }

  get isSecret(): boolean {
    const { secret, prompt } = this.options;
    return secret === true || (typeof prompt === 'object' && prompt.secret === true);
  }

  /** The argument's `help`. A version flag and the built-in help flag have a standard text. */
  get help(): string | undefined {
    const { action, options, isDeclared } = this;
    const { messages } = this.command.settings;
    if (action.request === 'version') return options.help ?? messages.versionOption;
    return action.request === 'help' && !isDeclared ? messages.helpOption : options.help;
  }

  /** The choices, spelled as a user would type them. */
  get choiceWords(): readonly string[] | undefined {
    const { choices, converter } = this;
    if (choices instanceof Range) return undefined;
    return choices?.map((choice) => formatValue(choice, converter)) ?? converter?.names;
  }

  /** The `--no-` flags of a `boolean` action or a `negatable` option. */
  get negations(): string[] {
    if (!this.action.hasNegation && !this.options.negatable) return [];
    return this.names.flatMap((name) => negationOf(name, this.command.settings.prefixChars) ?? []);
  }

  /** The name of the argument's environment variable: its `env`, or one made from `envPrefix`. */
  get variable(): string | undefined {
    const { env } = this.options;
    if (env !== undefined) return env || undefined;
    const { envPrefix, prefixChars } = this.command.settings;
    if (!envPrefix || this.isPositional || this.isFamily || !this.storesValue) return undefined;
    // The variable is named after the long flag and not the dest, because flags that share a dest,
    // such as `--fast` and `--slow`, each need their own.
    const name = isShort(this.mainName) ? this.dest : withoutPrefix(this.mainName, prefixChars);
    return variableNamed(envPrefix, name);
  }

  /** The message for a wrong number of values, where the user gave `count` of them. */
  describeCount(count = 0): string {
    const { min, max } = this;
    const { messages } = this.command.settings;
    const bound = count <= max ? messages.expectedAtLeast(min) : messages.expectedAtMost(max);
    return messages.aboutArgument(this.label, min === max ? messages.expectedValues(min) : bound);
  }

  /** Records that `parents` made this argument as a copy of `original`. */
  markAsCopyOf(original: ArgumentRecord): void {
    this.original = original;
    this.hasStaleDefault = original.hasStaleDefault;
  }

  /** Changes one option, for a chained setter. */
  set(key: keyof ArgumentConfig, value: unknown): void {
    const change: ArgumentConfig = { [key]: value };
    checkOptions(this.names[0], change, ARGUMENT_OPTIONS);
    Object.assign(this.options, change);
    if (key === 'default') this.hasStaleDefault = false;
    else if (ARGUMENT_OPTIONS[key].reshapes) {
      this.hasStaleDefault = this.options.default !== undefined;
    }
    this.derive();
    this.command.register(this);
  }

  /** The error for a mistake in this argument's definition. The message starts with its names. */
  definitionError(message: string): DefinitionError {
    return new DefinitionError(`${this.names.join('/')}: ${message}`);
  }

  /** Works out the fields that follow from the options, and checks the outcome. */
  private derive(): void {
    const { options } = this;
    const { action = 'store', nargs, type, choices } = options;
    const { prefixChars, converters } = this.command.settings;
    const name = this.isFamily ? stemOf(this.mainName) : this.mainName;
    this.dest = options.dest ?? camelCase(withoutPrefix(name, prefixChars));
    if (typeof action === 'function') this.action = CUSTOM_ACTION;
    else if (Object.hasOwn(ACTIONS, action)) this.action = ACTIONS[action];
    else throw unknownName('action', action, Object.keys(ACTIONS), this.label);

    const range = wordRange(nargs ?? (this.action.takesValues ? 1 : 0));
    // `checkRecord` reports the `NaN` of an invalid `nargs`.
    this.min = range?.[0] ?? NaN;
    this.max = range?.[1] ?? NaN;
    this.takesList = nargs !== undefined && nargs !== '?' && nargs !== 0;
    this.takesCommand = nargs === 'command';
    this.takesRest = nargs === '...' || this.takesCommand;
    this.followsDashes = nargs === '--';
    this.forcedWords = options.allowDashValue ? Math.max(this.min, 1) : 0;

    try {
      this.converter = type === undefined ? undefined : converterFor(type, converters);
    } catch (error) {
      throw error instanceof DefinitionError ? this.definitionError(error.message) : error;
    }
    const limits = asRange(choices);
    if (choices === undefined || limits) this.choices = limits;
    // The choices are copied into an array, because an iterator can be read only once.
    else if (Symbol.iterator in choices) this.choices = options.choices = [...choices];
    else {
      throw this.definitionError(
        "'choices' must be an iterable or a range(); for an enum use types.enum()",
      );
    }
    checkRecord(this);
  }
}
