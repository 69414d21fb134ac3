// For `unparse`: which uses of which arguments would give a value.
import type { ArgumentRecord } from '../definition/argument-record.js';
import { flagStoring } from '../definition/defaults.js';
import type { Ledger } from '../resolution/ledger.js';
import type { Slot } from '../resolution/plan.js';
import { isSame } from '../values/data.js';
import { formatValue } from '../values/converter.js';
import { parseBoolean } from '../values/numbers.js';

/** One occurrence to be written. */
export interface Use {
  readonly argument: ArgumentRecord;
  readonly texts: readonly string[];
  /** For a `boolean` action that is to be false. */
  readonly isOff?: boolean;
}

function itemsOf(value: unknown): unknown[] {
  const isCollection = typeof value === 'object' && value !== null && Symbol.iterator in value;
  return isCollection ? [...(value as Iterable<unknown>)] : [value];
}

function useWith(argument: ArgumentRecord, value: unknown): Use {
  const { takesList, converter, action, options } = argument;
  const format = (item: unknown): string =>
    formatValue(item, action === 'config' ? undefined : converter);
  if (options.nargs === '?' && !argument.isPositional && isSame(value, options.const)) {
    return { argument, texts: [] };
  }
  if (takesList) return { argument, texts: itemsOf(value).map(format) };
  const { delimiter } = options;
  return {
    argument,
    texts: [delimiter === undefined ? format(value) : itemsOf(value).map(format).join(delimiter)],
  };
}

function usesOfList(argument: ArgumentRecord, items: unknown[]): Use[] {
  const { action, takesList, min, max, isPositional, options } = argument;
  if (isPositional && !takesList) {
    return [useWith(argument, options.delimiter === undefined ? items[0] : items)];
  }
  if (action === 'append' || !takesList) {
    return items.map((item) =>
      useWith(argument, takesList || options.delimiter === undefined ? item : [item]),
    );
  }
  // One word at a time can be attached, which suits any word; otherwise as few uses as will do.
  const count =
    isPositional || argument.takesRest
      ? 1
      : min <= 1
        ? items.length
        : Math.max(1, Math.ceil(items.length / max));
  const cut = (part: number): number => Math.floor((items.length * part) / count);
  return Array.from({ length: count }, (_, part) =>
    useWith(argument, items.slice(cut(part), cut(part + 1))),
  );
}

/** The uses that spell `value` out afresh. They are a proposal: `unparse` tries them. */
export function usesForValue({ arguments: candidates, fallback }: Slot, value: unknown): Use[] {
  const whole = flagStoring(value, false, candidates);
  if (whole) return [{ argument: whole, texts: [] }];
  const argument = candidates.findLast(({ max }) => max > 0) ?? candidates.at(-1);
  if (!argument) return [];

  if (argument.action === 'boolean') return [{ argument, texts: [], isOff: value === false }];
  if (argument.action === 'count') {
    const count = Number(value) - Number(fallback ?? 0);
    return Number.isSafeInteger(count) && count > 0
      ? new Array<Use>(count).fill({ argument, texts: [] })
      : [];
  }
  if (!argument.buildsList) {
    return argument.max > 0 && (value !== undefined || argument.min === 0)
      ? [useWith(argument, value)]
      : [];
  }
  if (!candidates.some(({ action }) => action === 'appendConst')) {
    return usesOfList(argument, itemsOf(value));
  }
  return itemsOf(value).flatMap((item) => {
    const flag = flagStoring(item, true, candidates);
    return flag
      ? { argument: flag, texts: [] }
      : argument.max > 0
        ? usesOfList(argument, [item])
        : [];
  });
}

/** Whether the words behind a value cannot be told from the value alone. */
export function isOpaque({ arguments: candidates }: Slot): boolean {
  const hidesWords = ({ action, converter, options }: ArgumentRecord): boolean =>
    action === 'custom' ||
    options.transform !== undefined ||
    (typeof options.type !== 'string' && !!converter && !converter.format);
  return candidates.length > 1 || candidates.some(hidesWords);
}

/** The uses that did give a slot its value, from whichever source. */
export function recordedUses(slot: Slot, { machine, supplied }: Ledger): Use[] {
  return [...machine.occurrences, ...supplied]
    .filter(({ argument }) => argument.slot === slot.index)
    .flatMap(({ argument, texts, flag }): Use | Use[] => {
      const [text] = texts;
      if (argument.action === 'count') {
        return new Array<Use>(Number(text ?? 1)).fill({ argument, texts: [] });
      }
      if (argument.action !== 'boolean') return { argument, texts };
      return {
        argument,
        texts: [],
        isOff: text === undefined ? !!flag?.isNegation : !parseBoolean(text),
      };
    });
}
