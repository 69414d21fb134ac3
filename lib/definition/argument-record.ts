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

function wordRange(nargs: Nargs): [min: number, max: number] | undefined {
  if (typeof nargs === 'number') return [nargs, nargs];
  if (typeof nargs === 'object') return [nargs.min, nargs.max ?? Infinity];
  if (nargs === '?') return [0, 1];
  if (nargs === '+' || nargs === 'command') return [1, Infinity];
  return ['*', '...', '--'].includes(nargs) ? [0, Infinity] : undefined;
}

/** One argument: its options as written, and what follows from them. */
export class ArgumentRecord {
  readonly command: Command;
  readonly group: GroupRecord | undefined;
  readonly names: readonly [string, ...string[]];
  readonly options: ArgumentConfig;
  readonly isPositional: boolean;
  /** Whether its flags end in `*`, which stands for a key of its value. */
  readonly isFamily: boolean;
  /** The name that stands for all of them: the long flag, if there is one. */
  readonly mainName: string;
  readonly handle: Argument = new Argument(this);
  /** The argument that this one is a copy of, through `parents`. */
  original: ArgumentRecord | undefined;

  dest = '';
  action: Action = ACTIONS.store;
  /** The fewest and the most words of one occurrence. */
  min = 1;
  max = 1;
  /** Whether `nargs` makes the words of one occurrence a list. */
  takesList = false;
  takesRest = false;
  /** Whether that rest is a child's command line, which no option can start. */
  takesCommand = false;
  /** Whether it takes just the words after the first `--`. */
  followsDashes = false;
  /** How many words it takes whatever they look like. */
  forcedWords = 0;
  converter: KnownConverter | undefined;
  choices: readonly unknown[] | Range | undefined;
  /** False for the options that argsmith or an add-on supplies. */
  isDeclared = false;
  /** Whether a setter has changed its kind of value since the default was set. */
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

  /** How messages and the rows of help refer to it. A positional goes by its `metavar`, as in usage. */
  get label(): string {
    const metavars = this.isPositional ? this.metavars : [];
    return metavars.length > 0 ? metavars.join(' ') : this.names.join('/');
  }

  /**
   * Its `metavar` as a list with at most one for each value. If there are more, the last value
   * gets all the rest: as its forms, `FILE|URL`, or with a `delimiter` as its pieces, `X,Y`.
   */
  get metavars(): readonly string[] {
    const { metavar = [], delimiter = '|' } = this.options;
    const all = [metavar].flat().map(String);
    const last = this.max - 1;
    return all.length > this.max ? [...all.slice(0, last), all.slice(last).join(delimiter)] : all;
  }

  /** The argument that it is a copy of, however many `parents` away; or else itself. */
  get model(): ArgumentRecord {
    return this.original?.model ?? this;
  }

  /** Its `default`, of the kind that it has now; `UNFIT_DEFAULT` if there is no such. */
  get defaultValue(): unknown {
    if (!this.hasStaleDefault) return this.options.default;
    try {
      return refitDefault(this);
    } catch {
      return UNFIT_DEFAULT;
    }
  }

  /** Whether it is a flag that takes `true` or `false`, by `booleanValues`. */
  get takesBoolean(): boolean {
    return this.action.isSwitch && this.isDeclared && this.command.settings.booleanValues === true;
  }

  /** Whether a line can turn it off. */
  get canBeOff(): boolean {
    return this.action.hasNegation || this.options.negatable === true || this.takesBoolean;
  }

  get storesValue(): boolean {
    return this.action.storesValue;
  }

  get buildsList(): boolean {
    return this.action.list !== undefined;
  }

  /** How many levels of lists hold each converted value. */
  get listDepth(): number {
    const { action, takesList, buildsList, options } = this;
    if (action.list === 'append' && takesList) return 2;
    return buildsList || takesList || options.delimiter !== undefined ? 1 : 0;
  }

  /** Whether a config may give it a list of words. */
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

  /** Its own `help`, or the usual one for a version flag or for argsmith's help flag. */
  get help(): string | undefined {
    const { action, options, isDeclared } = this;
    const { messages } = this.command.settings;
    if (action.request === 'version') return options.help ?? messages.versionOption;
    return action.request === 'help' && !isDeclared ? messages.helpOption : options.help;
  }

  /** Its choices as a person would type them. */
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

  /** The environment variable that it falls back on. */
  get variable(): string | undefined {
    const { env } = this.options;
    if (env !== undefined) return env || undefined;
    const { envPrefix, prefixChars } = this.command.settings;
    if (!envPrefix || this.isPositional || this.isFamily || !this.storesValue) return undefined;
    // Named after the flag, since flags that share a dest mean different things.
    const name = isShort(this.mainName) ? this.dest : withoutPrefix(this.mainName, prefixChars);
    return variableNamed(envPrefix, name);
  }

  /** Says how many values it takes, to someone who gave `count` of them. */
  describeCount(count = 0): string {
    const { min, max } = this;
    const { messages } = this.command.settings;
    const bound = count <= max ? messages.expectedAtLeast(min) : messages.expectedAtMost(max);
    return messages.aboutArgument(this.label, min === max ? messages.expectedValues(min) : bound);
  }

  /** Makes it the copy of `original`. */
  copies(original: ArgumentRecord): void {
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

  /** The error for a mistake in its definition. */
  definitionError(message: string): DefinitionError {
    return new DefinitionError(`${this.names.join('/')}: ${message}`);
  }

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
    // Kept as a list, since an iterator can be read only once.
    else if (Symbol.iterator in choices) this.choices = options.choices = [...choices];
    else {
      throw this.definitionError(
        "'choices' must be an iterable or a range(); for an enum use types.enum()",
      );
    }
    checkRecord(this);
  }
}
