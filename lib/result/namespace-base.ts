import type { Argument } from '../definition/argument.js';
import { checkKind } from '../errors/check-options.js';
import { shareAcrossCopies } from '../errors/shared-instanceof.js';
import { DefinitionError } from '../errors/definition-error.js';
import { explain } from '../errors/input-error.js';
import type { ValueSource } from '../errors/value-source.js';
import type { LoadedConfigs } from '../parsing/context.js';
import type { ParsedLine } from '../parsing/parsed-line.js';
import type { Decision } from '../resolution/decision.js';
import { areAliases, areCopies, type Destination } from '../resolution/destination.js';
import type { Plan } from '../resolution/plan.js';
import { MASK } from '../text/quoting.js';
import { english } from '../text/messages.js';
import { defineValue, toJson } from '../values/data.js';
import { parseBoolean, parseFloatingPoint, parseInteger } from '../values/numbers.js';
import type { Namespace } from './namespace.js';
import { classWithAliases } from './property-aliases.js';

/** One use of an option on the command line. */
export interface OptionOccurrence {
  /** The option that was given. */
  readonly argument: Argument;
  /** The name of the option's property in the result. */
  readonly dest: string;
  /** The flag that was used, in full. */
  readonly flag: string;
  /** The converted value of this occurrence alone. */
  readonly value: unknown;
  /** Where it was given. */
  readonly source: ValueSource;
}

/** @internal All that a finished parse has found. Nothing in it changes when the parser does. */
export interface ResultData {
  readonly plan: Plan;
  readonly properties: ReadonlyMap<string, Destination>;
  readonly decisions: readonly Decision[];
  readonly parsed: ParsedLine;
  readonly lineValues: readonly unknown[];
  readonly warnings: readonly string[];
  readonly loaded: LoadedConfigs | undefined;
}

/**
 * The decision whose value the result's property has. If a parent command declares the same dest,
 * that may be the parent's decision.
 */
function effective(destination: Destination, decisions: readonly Decision[]): Decision {
  return (decisions[destination.index] as Decision).effective;
}

/** Whether `key` is an `Argument`, also one from another installed copy of argsmith. */
function isArgument(key: unknown): key is Argument {
  return !!key && (key as Partial<Argument>).record?.handle === key;
}

/**
 * The key under which a result offers `secretsOf` to other installed copies of argsmith, which
 * cannot read its private data.
 */
const SECRETS = Symbol.for('argsmith.secretsOf');

/** The result of a parse: each value as a property, and methods that say more about them. */
export class NamespaceBase<Known = Record<string, unknown>> {
  readonly #data: ResultData;

  /** @internal */
  constructor(data: ResultData) {
    this.#data = data;
    const properties = this as unknown as Record<string, unknown>;
    for (const destination of data.properties.values()) {
      const { dest } = destination;
      const { value } = effective(destination, data.decisions);
      // An assignment is much quicker than `defineValue`, so it is used wherever it is safe.
      if (!AWKWARD_NAMES.has(dest)) properties[dest] = value;
      else if (!isMethodName(dest)) defineValue(this, dest, value);
    }
  }

  /** @internal */
  static create(data: ResultData): Namespace {
    const Result = classWithAliases(data.plan, NamespaceBase);
    return new Result(data) as unknown as Namespace;
  }

  /** @internal */
  static dataOf(args: NamespaceBase<unknown>): ResultData {
    return args.#data;
  }

  /** @internal Whether `args` is a result of this copy of argsmith. */
  static isOwn(args: object): args is NamespaceBase {
    return #data in args;
  }

  /** @internal The secret values of a result, by dest. */
  static secretsOf(this: void, args: object): Map<string, unknown> {
    if (!(#data in args)) {
      return (Reflect.get(args, SECRETS) as typeof NamespaceBase.secretsOf)(args);
    }
    const result = args;
    const secrets = new Map<string, unknown>();
    for (const decision of result.#data.decisions) {
      const { dest } = decision.destination;
      const isShown = result.#data.properties.has(dest);
      if (decision.isSecret && isShown) secrets.set(dest, result.#valueOf(decision));
    }
    return secrets;
  }

  /**
   * Reads the value of an `Argument`, with its type. Throws if the argument belongs to a subcommand
   * that was not chosen.
   *
   * @example
   * ```ts
   * import { ArgumentParser } from 'argsmith';
   *
   * const parser = new ArgumentParser();
   * const jobs = parser.addArgument('--jobs', { type: 'int', default: 1 });
   * const dryRun = parser.addArgument('--dry-run', { action: 'storeTrue' });
   *
   * const args = parser.parseArgs(['--jobs', '4']);
   * console.log(args.get(jobs) * 2); // => 8
   * console.log(args.get({ jobs, dryRun })); // => { jobs: 4, dryRun: false }
   * ```
   */
  get<Value>(argument: Argument<Value>): Value;
  /** Reads a value by the name of its property, such as `'dryRun'`. */
  get<Name extends keyof Known>(name: Name): Known[Name];
  /** Reads the values of an object or array of `Argument`s, into a plain one with the same keys. */
  get<Values extends object>(keys: { [Key in keyof Values]: Argument<Values[Key]> }): Values;
  /**
   * Reads a value by any spelling of its name: `dryRun`, `dry_run`, `dry-run` or `--dry-run`. An
   * unknown name gives `undefined`.
   */
  get(name: string): unknown;
  get(key: object | string): unknown {
    if (typeof key !== 'string' && !isArgument(key)) return this.#getAll(key);
    const decision = this.#decision(key);
    return decision && this.#valueOf(decision);
  }

  /**
   * Reads a string, or `undefined` if it is absent. Throws a `TypeError` for any other kind of
   * value.
   */
  getString(key: Argument | string): string | undefined {
    return this.#checked(key, 'a string', (value) => typeof value === 'string');
  }

  /**
   * Reads an integer, or `undefined` if it is absent. Text without a `type` is converted. Throws a
   * `TypeError` for any other kind of value.
   */
  getInt(key: Argument | string): number | undefined {
    const isInteger = (value: unknown): value is number => Number.isInteger(value);
    return this.#checked(key, 'an integer', isInteger, parseInteger);
  }

  /**
   * Reads a number, or `undefined` if it is absent. Text without a `type` is converted. Throws a
   * `TypeError` for any other kind of value.
   */
  getFloat(key: Argument | string): number | undefined {
    return this.#checked(key, 'a number', (value) => typeof value === 'number', parseFloatingPoint);
  }

  /**
   * Reads a boolean, or `undefined` if it is absent. Text without a `type` is converted. Throws a
   * `TypeError` for any other kind of value.
   */
  getBoolean(key: Argument | string): boolean | undefined {
    return this.#checked(key, 'a boolean', (value) => typeof value === 'boolean', parseBoolean);
  }

  /**
   * Reads an array, or `undefined` if it is absent. Throws a `TypeError` for any other kind of
   * value.
   */
  getList(key: Argument | string): unknown[] | undefined {
    return this.#checked(key, 'a list', (value) => Array.isArray(value));
  }

  /** All the values, as a plain object. */
  getAttrs(): Known {
    const { properties, decisions } = this.#data;
    return Object.fromEntries(
      Array.from(properties, ([dest, destination]) => [
        dest,
        this.#valueOf(effective(destination, decisions)),
      ]),
    ) as Known;
  }

  /**
   * Whether the command line, an environment variable, a config or a prompt gave the value, as
   * opposed to a default.
   */
  wasGiven(key: Argument | string): boolean {
    const decision = this.#decision(key);
    if (!decision) return false;
    if (typeof key === 'string') {
      return decision.uses.length > 0 || this.#commandSource(decision.destination) !== undefined;
    }
    // Arguments can share a dest, so only uses of this argument count, and those of a deprecated
    // alias, which is usually its old name.
    return decision.uses.some(({ argument }) =>
      argument.options.deprecated
        ? areAliases(argument, key.record)
        : areCopies(argument, key.record),
    );
  }

  /** Where a value came from; for a repeated option, its last occurrence. */
  getSource(key: Argument | string): ValueSource {
    const decision = this.#decision(key);
    if (decision?.last) return decision.sourceOf(decision.last);
    return (decision && this.#commandSource(decision.destination)) ?? { kind: 'default' };
  }

  /** Each use of an option on the command line, in the order given. */
  getOccurrences(): OptionOccurrence[] {
    const { plan, parsed, lineValues } = this.#data;
    const found: OptionOccurrence[] = [];
    let index = 0;
    for (const { argument, flag, position } of parsed.occurrences) {
      const value = lineValues[index++];
      if (!flag) continue;
      const { dest } = plan.destinationOf(argument) ?? argument;
      const source = parsed.line.sourceAt(position);
      found.push({ argument: argument.handle, dest, flag: flag.name, value, source });
    }
    return found;
  }

  /** The full names of the chosen subcommands, outermost first. */
  getCommandPath(): string[] {
    return this.#data.plan.commands.slice(1).map(({ name }) => name);
  }

  /**
   * The unknown and forwarded arguments that were kept for a child process, unchanged and in order.
   */
  getUnknown(): string[] {
    return [...this.#data.parsed.unknown];
  }

  /**
   * A sentence for each likely typo, and for each deprecated argument or subcommand that was used.
   */
  getWarnings(): string[] {
    return [...this.#data.warnings];
  }

  /** All the values as a plain object, for `JSON.stringify`. Secret ones are not masked. */
  toJSON(): Known {
    return this.getAttrs();
  }

  /** All the values on one line, for a log. Secret ones are masked. */
  toString(): string {
    const secrets = NamespaceBase.secretsOf(this);
    const entries = Object.entries(this.getAttrs() as object).map(
      ([dest, value]) => `${dest}=${secrets.has(dest) ? MASK : toJson(value)}`,
    );
    return `Namespace(${entries.join(', ')})`;
  }

  #getAll(keys: object): object {
    checkKind('get', 'a key that is no name or argument', keys, 'object array');
    const entries = Object.entries(keys).map(([name, key]): [string, unknown] => {
      if (isArgument(key)) return [name, this.get(key)];
      throw new DefinitionError(`get: '${name}' must be what addArgument returned`);
    });
    return Array.isArray(keys) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
  }

  /**
   * The current value of `decision`. It is read from the result's property where there is one, so
   * that `get` sees an assignment such as `args.jobs = 2`.
   */
  #valueOf(decision: Decision): unknown {
    const { properties, decisions } = this.#data;
    const { dest } = decision.destination;
    const property = properties.get(dest);
    const isProperty =
      !!property && effective(property, decisions) === decision && !isMethodName(dest);
    return isProperty ? Reflect.get(this, dest) : decision.value;
  }

  #decision(key: Argument | string): Decision | undefined {
    const { plan, properties, decisions } = this.#data;
    if (typeof key === 'string') {
      const destination = properties.get(key) ?? plan.find(key);
      return destination && effective(destination, decisions);
    }
    const { label, command } = key.record;
    const destination = plan.destinationOf(key.record);
    if (destination) return decisions[destination.index];
    throw new DefinitionError(
      `${label} belongs to '${command.prog}', which this line did not choose; check getCommandPath() first`,
    );
  }

  /** If `destination` holds a subcommand's name, where on the command line that name was given. */
  #commandSource({ commandDepth }: Destination): ValueSource | undefined {
    const { commands, line } = this.#data.parsed;
    const position = commandDepth === undefined ? undefined : commands[commandDepth]?.position;
    return position === undefined ? undefined : line.sourceAt(position);
  }

  #checked<Kind>(
    key: Argument | string,
    kind: string,
    isKind: (value: unknown) => value is Kind,
    convert?: (text: string) => Kind,
  ): Kind | undefined {
    const decision = this.#decision(key);
    const value = decision && this.#valueOf(decision);
    if (value === undefined || value === null) return undefined;
    if (isKind(value)) return value;
    let reason = `it holds ${Array.isArray(value) ? 'a list' : `a value of type ${typeof value}`}`;
    const isUntyped = decision?.destination.arguments.every(({ converter }) => !converter);
    try {
      if (convert && isUntyped && typeof value === 'string') return convert(value);
    } catch (thrown) {
      reason = explain(thrown, english);
    }
    throw new TypeError(`'${String(key)}' is not ${kind}: ${reason}`);
  }
}

/**
 * The names of a result's methods. A dest with such a name gets no property, and is read with
 * `get`.
 */
export type MethodName = keyof NamespaceBase;

const METHOD_NAMES = new Set(Object.getOwnPropertyNames(NamespaceBase.prototype));

/** The dests for which a plain assignment would hide a method or change the result's prototype. */
const AWKWARD_NAMES = new Set(['__proto__', ...METHOD_NAMES]);

function isMethodName(name: string): boolean {
  return name !== 'constructor' && METHOD_NAMES.has(name);
}

/** What `console.log` shows for a result: the result itself, or a copy with its secrets masked. */
function inspect(this: object): object {
  const secrets = NamespaceBase.secretsOf(this);
  if (secrets.size === 0) return this;
  const masked = new (class Namespace {})();
  for (const [dest, value] of Object.entries(this)) {
    defineValue(masked, dest, secrets.has(dest) ? MASK : value);
  }
  return masked;
}

const HIDDEN = { enumerable: false };
defineValue(NamespaceBase, 'name', 'Namespace', HIDDEN);
defineValue(NamespaceBase.prototype, Symbol.for('nodejs.util.inspect.custom'), inspect, HIDDEN);
defineValue(NamespaceBase.prototype, SECRETS, NamespaceBase.secretsOf, HIDDEN);
shareAcrossCopies(NamespaceBase, 'Namespace');
