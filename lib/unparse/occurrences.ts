// For `unparse`: works out which occurrences of which arguments would give a value.
import type { ArgumentRecord } from '../definition/argument-record.js';
import { flagAppending, flagStoring } from '../definition/defaults.js';
import { Budget } from '../input/limits.js';
import type { Decision } from '../resolution/decision.js';
import type { Destination } from '../resolution/destination.js';
import { COMMAND_LINE } from '../resolution/priority.js';
import type { ResultData } from '../result/namespace-base.js';
import { formatValue } from '../values/converter.js';
import { entriesOf, isSame } from '../values/data.js';
import { readYesNo } from '../values/numbers.js';

/** One occurrence to be written. */
export interface PlannedOccurrence {
  readonly argument: ArgumentRecord;
  readonly texts: readonly string[];
  /** Whether the argument is to be turned off, as by `--no-color`. */
  readonly isOff?: boolean;
  /** For the `count` action, how often the flag is repeated. */
  readonly times?: number;
  /** For an option family, the key: `A` in `--define.A`. */
  readonly key?: string | undefined;
}

function itemsOf(value: unknown): unknown[] {
  const isCollection = typeof value === 'object' && value !== null && Symbol.iterator in value;
  return isCollection ? [...(value as Iterable<unknown>)] : [value];
}

function useWith(argument: ArgumentRecord, value: unknown): PlannedOccurrence {
  const { takesList, converter, action, options } = argument;
  const format = (item: unknown): string =>
    formatValue(item, action.namesConfig ? undefined : converter);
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

function usesOfList(argument: ArgumentRecord, items: unknown[]): PlannedOccurrence[] {
  const { action, takesList, min, max, isPositional, options } = argument;
  if (isPositional && !takesList) {
    return [useWith(argument, options.delimiter === undefined ? items[0] : items)];
  }
  if (action.list === 'append' || !takesList) {
    return items.map((item) =>
      useWith(argument, takesList || options.delimiter === undefined ? item : [item]),
    );
  }
  // If the option allows it, each item gets an occurrence of its own, since `--x=item` works for
  // any text. Otherwise the items are spread over as few occurrences as possible.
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

function usesOfFamily(argument: ArgumentRecord, members: unknown): PlannedOccurrence[] {
  if (typeof members !== 'object' || !members) return [];
  return entriesOf(members).map(([key, value]) =>
    argument.max > 0
      ? { ...useWith(argument, value), key }
      : { argument, texts: [], isOff: !value, key },
  );
}

/**
 * The occurrences that should give `value`, worked out from the value alone. They are a guess,
 * which `unparse` checks by parsing them.
 */
export function usesForValue(
  { arguments: all, fallback }: Destination,
  value: unknown,
): PlannedOccurrence[] {
  const current = all.filter(({ options }) => !options.deprecated);
  const candidates = current.length > 0 ? current : all;
  const family = candidates.findLast(({ isFamily }) => isFamily);
  if (family) return usesOfFamily(family, value);
  const whole = flagStoring(value, current) ?? flagStoring(value, all);
  if (whole) return [{ argument: whole, texts: [] }];
  const negatable = value === false && candidates.findLast((each) => each.canBeOff);
  if (negatable) return [{ argument: negatable, texts: [], isOff: true }];
  const argument =
    candidates.findLast(({ max }) => max > 0) ??
    all.findLast(({ max }) => max > 0) ??
    (typeof value === 'number' ? all.findLast(({ action }) => action.counts) : undefined) ??
    candidates.at(-1);
  if (!argument) return [];

  if (argument.action.hasNegation) return [{ argument, texts: [], isOff: value === false }];
  if (argument.action.counts) {
    const times = Number(value) - Number(fallback ?? 0);
    return Number.isSafeInteger(times) && times > 0 ? [{ argument, texts: [], times }] : [];
  }
  if (!argument.buildsList) {
    return argument.max > 0 && (value !== undefined || argument.min === 0)
      ? [useWith(argument, value)]
      : [];
  }
  if (!all.some(({ action }) => action.list && action.constant)) {
    return usesOfList(argument, itemsOf(value));
  }
  return itemsOf(value).flatMap((item) => {
    const flag = flagAppending(item, current) ?? flagAppending(item, all);
    return flag
      ? { argument: flag, texts: [] }
      : argument.max > 0
        ? usesOfList(argument, [item])
        : [];
  });
}

/**
 * Whether a value does not show which words gave it. That is so if several arguments share the
 * destination, or if a custom action, a `transform` or a converter without `format` made the value.
 */
export function isOpaque({ arguments: candidates }: Destination): boolean {
  const hidesWords = ({ action, converter, options }: ArgumentRecord): boolean =>
    action.isCustom ||
    options.transform !== undefined ||
    (typeof options.type !== 'string' && !!converter && !converter.format);
  return candidates.length > 1 || candidates.some(hidesWords);
}

/**
 * A recorded occurrence with its paths made absolute. As it was written, a path may be relative to
 * a config file's directory or to the `HOME` of its parse, and so mean something else on a new
 * command line.
 */
export function withResolvedPaths(use: PlannedOccurrence, decision: Decision): PlannedOccurrence {
  const { converter, command, options } = use.argument;
  const convertFrom = converter?.convertFrom;
  if (!convertFrom) return use;
  const source = decision.last?.sourceValue?.origin.source;
  const file = source?.kind === 'config' ? source.file : undefined;
  const base = { host: command.settings.host, env: decision.context.env, file };
  const resolve = (text: string): string => {
    try {
      return formatValue(convertFrom(text, base), converter);
    } catch {
      // The path no longer passes its check; the file may be gone. The trial parse reports that.
      return text;
    }
  };
  const { delimiter } = options;
  const texts = use.texts.map((text) =>
    delimiter ? text.split(delimiter).map(resolve).join(delimiter) : resolve(text),
  );
  return { ...use, texts };
}

/** The occurrences that gave a destination its value in an earlier parse, from whichever source. */
export function recordedUses(
  decision: Decision,
  { parsed, plan }: ResultData,
): PlannedOccurrence[] {
  const uses: PlannedOccurrence[] = [];
  const add = (
    argument: ArgumentRecord,
    texts: readonly string[],
    isOff: boolean,
    key?: string,
  ): void => {
    const [text] = texts;
    const last = uses.at(-1);
    if (argument.action.counts) {
      const earlier = last?.argument === argument ? uses.pop()?.times : 0;
      uses.push({ argument, texts: [], times: (earlier ?? 0) + Number(text ?? 1) });
    } else if (argument.max > 0 && !isOff) uses.push({ argument, texts, key });
    else uses.push({ argument, texts: [], isOff: isOff || readYesNo(text ?? '') === false, key });
  };
  for (const { argument, texts, flag } of decision.priority === COMMAND_LINE
    ? parsed.occurrences
    : []) {
    if (plan.destinationOf(argument) === decision.destination) {
      add(argument, texts, !!flag?.isNegation, flag?.key);
    }
  }
  for (const { argument, says, uses: wordsOf, isSplit } of decision.sourceValues ?? []) {
    const { delimiter } = argument.options;
    const isJoined = isSplit && !argument.takesList && delimiter !== undefined;
    for (const texts of wordsOf(new Budget())) {
      const key = argument.isFamily ? texts.shift() : undefined;
      add(argument, isJoined ? [texts.join(delimiter)] : texts, says === 'off', key);
    }
  }
  return uses;
}
