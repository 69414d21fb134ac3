import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Argument } from '../definition/argument.js';
import { DefinitionError } from '../errors/definition-error.js';
import type { Ledger } from '../resolution/ledger.js';
import type { Slot } from '../resolution/plan.js';
import { toJson } from '../values/data.js';
import type { Namespace } from './namespace.js';
import type { ValueSource } from './source.js';
import { findWarnings } from './warnings.js';

/** One option as it was typed. */
export interface OptionOccurrence {
  readonly argument: Argument;
  readonly dest: string;
  /** The flag that was used, in full. */
  readonly flag: string;
  /** The converted value of this occurrence alone. */
  readonly value: unknown;
  readonly source: ValueSource;
}

/** The methods of a `Namespace`. */
export class NamespaceBase<Known = Record<string, unknown>> {
  readonly #ledger: Ledger;
  readonly #values: readonly unknown[];

  /** @internal */
  constructor(ledger: Ledger, values: readonly unknown[]) {
    this.#ledger = ledger;
    this.#values = values;
    const properties = this as unknown as Record<string, unknown>;
    for (const { dest, index, isAwkward } of ledger.plan.slots) {
      const value = values[index];
      if (!isAwkward) properties[dest] = value;
      else if (!isMethodName(dest)) {
        Object.defineProperty(this, dest, {
          value,
          enumerable: true,
          writable: true,
          configurable: true,
        });
      }
    }
  }

  /** @internal */
  static create(ledger: Ledger, values: readonly unknown[]): Namespace {
    return new NamespaceBase(ledger, values) as unknown as Namespace;
  }

  /** @internal */
  static internalsOf(args: NamespaceBase<unknown>): { ledger: Ledger; values: readonly unknown[] } {
    return { ledger: args.#ledger, values: args.#values };
  }

  /** @internal The secret values of a result, by dest. */
  static secretsOf(this: void, args: object): Map<string, unknown> {
    const result = args as NamespaceBase;
    const secret = result.#ledger.plan.slots.filter((slot) =>
      slot.arguments.some((each) => each.isSecret),
    );
    return new Map(secret.map((slot) => [slot.dest, result.#valueIn(slot)]));
  }

  /** A value, by its `Argument` or by any spelling of its name: `dryRun`, `dry_run`, `--dry-run`. */
  get<Value>(argument: Argument<Value>): Value;
  get<Name extends keyof Known>(name: Name): Known[Name];
  get(name: string): unknown;
  get(key: Argument | string): unknown {
    const slot = this.#slot(key);
    return slot && this.#valueIn(slot);
  }

  /** A string value. Throws for any other kind but `undefined`. */
  getString(key: Argument | string): string | undefined {
    return this.#checked(key, 'a string', (value) => typeof value === 'string');
  }

  /** An integer value. Throws for any other kind but `undefined`. */
  getInt(key: Argument | string): number | undefined {
    return this.#checked(key, 'an integer', (value): value is number => Number.isInteger(value));
  }

  /** A number value. Throws for any other kind but `undefined`. */
  getFloat(key: Argument | string): number | undefined {
    return this.#checked(key, 'a number', (value) => typeof value === 'number');
  }

  /** A boolean value. Throws for any other kind but `undefined`. */
  getBoolean(key: Argument | string): boolean | undefined {
    return this.#checked(key, 'a boolean', (value) => typeof value === 'boolean');
  }

  /** A list value. Throws for any other kind but `undefined`. */
  getList(key: Argument | string): unknown[] | undefined {
    return this.#checked(key, 'a list', (value) => Array.isArray(value));
  }

  /** Every value, in a plain object. */
  getAttrs(): Known {
    return Object.fromEntries(
      this.#ledger.plan.slots.map((slot) => [slot.dest, this.#valueIn(slot)]),
    ) as Known;
  }

  /** Whether the line, a variable, a config or a prompt gave it, as opposed to a default. */
  wasGiven(key: Argument | string): boolean {
    const { firstUse } = this.#ledger;
    if (typeof key !== 'string') return firstUse[this.#record(key).index] !== undefined;
    const slot = this.#slot(key);
    return (
      !!slot &&
      (slot.arguments.some(({ index }) => firstUse[index]) ||
        this.#commandSource(slot) !== undefined)
    );
  }

  /** Where a value came from; for a repeated option, its last occurrence. */
  getSource(key: Argument | string): ValueSource {
    const slot = this.#slot(key);
    const occurrence = slot && this.#ledger.lastSet[slot.index];
    if (occurrence) return this.#ledger.sourceOf(occurrence);
    return (slot && this.#commandSource(slot)) ?? { kind: 'default' };
  }

  /** The options on the line, in the order typed. */
  getOccurrences(): OptionOccurrence[] {
    return this.#ledger.machine.occurrences.flatMap((occurrence) => {
      const { argument, flag, value } = occurrence;
      if (!flag) return [];
      return {
        argument: argument.handle,
        dest: argument.dest,
        flag: flag.name,
        value,
        source: this.#ledger.sourceOf(occurrence),
      };
    });
  }

  /** The full names of the chosen commands, outermost first. */
  getCommandPath(): string[] {
    return this.#ledger.plan.commands.slice(1).map(({ name }) => name);
  }

  /** The words that were kept for a child process, unchanged and in order. */
  getUnknown(): string[] {
    return [...this.#ledger.machine.unknown];
  }

  /** A sentence for each deprecated argument or command that was used. */
  getWarnings(): string[] {
    return findWarnings(this.#ledger);
  }

  /** The same as `getAttrs`. */
  toJSON(): Known {
    return this.getAttrs();
  }

  /** The values on one line, for a log. Secret ones are masked. */
  toString(): string {
    const entries = this.#ledger.plan.slots.map((slot) => {
      const isSecret = slot.arguments.some((argument) => argument.isSecret);
      return `${slot.dest}=${isSecret ? '***' : toJson(this.#valueIn(slot))}`;
    });
    return `Namespace(${entries.join(', ')})`;
  }

  /** Read from the property where there is one, so that a program's own assignments count. */
  #valueIn({ dest, index, isAwkward }: Slot): unknown {
    return isAwkward && isMethodName(dest) ? this.#values[index] : Reflect.get(this, dest);
  }

  #record(argument: Argument): ArgumentRecord {
    const { arguments: records } = this.#ledger.plan;
    const own = argument.record;
    const record =
      records[own.index] === own ? own : records.findLast((each) => each.isFor(argument));
    if (record) return record;
    throw new DefinitionError(
      `${own.label} belongs to '${own.command.prog}', which this line did not choose; check getCommandPath() first`,
    );
  }

  #slot(key: Argument | string): Slot | undefined {
    const { plan } = this.#ledger;
    return typeof key === 'string' ? plan.find(key) : plan.slots[this.#record(key).slot];
  }

  /** Where the command that `slot` names was typed. */
  #commandSource(slot: Slot): ValueSource | undefined {
    const { levels, line } = this.#ledger.machine;
    const position = levels.findLast(
      ({ grammar }) => grammar.parent?.command.commands?.options.dest === slot.dest,
    )?.position;
    return position === undefined ? undefined : line.sourceAt(position);
  }

  #checked<Kind>(
    key: Argument | string,
    kind: string,
    isKind: (value: unknown) => value is Kind,
  ): Kind | undefined {
    const slot = this.#slot(key);
    const value = slot && this.#valueIn(slot);
    if (value === undefined || value === null) return undefined;
    if (isKind(value)) return value;
    throw new TypeError(
      `'${String(key)}' is not ${kind}: it holds ${Array.isArray(value) ? 'a list' : `a value of type ${typeof value}`}`,
    );
  }
}
// The name that `console.log` shows.
Object.defineProperty(NamespaceBase, 'name', { value: 'Namespace' });

/** The names that a dest can have only behind `get`. */
export type MethodName = keyof NamespaceBase;

/** Whether a property of this name would hide a method of `Namespace`. */
export function isMethodName(name: string): boolean {
  return name !== 'constructor' && Object.hasOwn(NamespaceBase.prototype, name);
}
