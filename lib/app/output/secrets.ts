import { Namespace } from '../../index.js';
import { seam } from '../../seam/index.js';
import { MASK } from '../../text/quoting.js';
import { isMap, isPlainObject, isSet, tagOf } from '../../values/data.js';

type Simplify = (item: unknown) => unknown;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Whether `value` chooses what JSON shows of it. */
export function hasToJson(value: object): value is { toJSON(): unknown } {
  return typeof (value as { toJSON?: unknown }).toJSON === 'function';
}

/** The secret values of one run. They are known by what they are, never looked for inside text. */
export class Secrets {
  private readonly values = new Set<unknown>();
  private readonly byDest = new Map<string, unknown>();

  /** Adds a value, and the items of a list or an object, which a program may log one by one. */
  add(value: unknown): void {
    // These say nothing by themselves, and many a harmless field holds them.
    const isCommon =
      value === undefined || value === null || value === '' || typeof value === 'boolean';
    if (isCommon || this.values.has(value)) return;
    this.values.add(value);
    if (!isObject(value)) return;
    if (Array.isArray(value) || isSet(value) || isMap(value)) {
      for (const item of value.values()) this.add(item);
    } else if (isPlainObject(value)) this.add(Object.values(value));
    else if (tagOf(value) === 'URL') this.add((value as URL).href);
  }

  /** Adds the secret values of a result, by dest. */
  addArguments(secrets: ReadonlyMap<string, unknown>): void {
    for (const [dest, value] of secrets) {
      this.byDest.set(dest, value);
      this.add(value);
    }
  }

  /** `text`, unless the whole of it is a secret. */
  maskedText(text: string): string {
    return this.values.has(text) ? MASK : text;
  }

  /** A copy of `value` without secrets or cycles. `simplify` may replace each item on the way. */
  masked(value: unknown, simplify: Simplify = (item) => item): unknown {
    const ancestors = new Set<unknown>();
    let cycles = 0;
    const copy = (item: unknown, key?: string): unknown => {
      if (this.isSecret(item, key)) return MASK;
      if (ancestors.has(item)) {
        cycles++;
        return '[circular]';
      }
      const simple = simplify(item);
      if (!isObject(simple)) return simple;
      ancestors.add(item);
      const cyclesBefore = cycles;
      const result = copyParts(simple);
      // What leads to a cycle is copied once, or a tangle such as a socket would take for ever.
      if (cycles === cyclesBefore) ancestors.delete(item);
      return result;
    };
    const copyParts = (item: object): unknown => {
      if (Array.isArray(item) || isSet(item)) {
        return [...(item as Iterable<unknown>)].map((each) => copy(each));
      }
      if (isMap(item)) {
        return new Map([...item].map(([key, each]) => [copy(key), copy(each)]));
      }
      // A result knows its own secrets, also one that another parser gave.
      const hidden = item instanceof Namespace ? seam.secretsOf(item) : undefined;
      const data = hasToJson(item) ? item.toJSON() : item;
      if (data !== item && !hidden) return copy(data);
      return Object.fromEntries(
        Object.entries(data as object).map(([key, each]) => [
          key,
          hidden?.get(key) === undefined ? copy(each, key) : MASK,
        ]),
      );
    };
    return copy(value);
  }

  private isSecret(item: unknown, key: string | undefined): boolean {
    const isCopied = key !== undefined && item !== undefined && this.byDest.get(key) === item;
    return isCopied || this.values.has(item);
  }
}
