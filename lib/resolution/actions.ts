// What each action makes of a converted value and the value collected so far.
import type { ActionContext } from '../definition/argument-options.js';
import { classAsAction, isClass } from '../definition/late-errors.js';
import { copyData, defineValue } from '../values/data.js';
import type { ArgumentUse } from './argument-use.js';
import { INVALID } from './convert.js';
import type { Decision } from './decision.js';

type CustomAction = (previous: unknown, value: unknown, context: ActionContext) => unknown;

/** Carries out the action of the argument in `use`, and returns the destination's new value. */
export function runAction(use: ArgumentUse, decision: Decision): unknown {
  const { argument, value, sourceValue } = use;
  if (argument.isFamily) return addKey(use, decision);
  if (argument.buildsList) return addToList(use, decision);
  if (argument.action.counts) {
    // A variable or a config key states the count; only a flag adds to it.
    const previous = sourceValue ? 0 : previousValue(decision);
    return (typeof previous === 'number' ? previous : 0) + (value as number);
  }
  return argument.action.isCustom && !decision.context.isPartial ? runCustom(use, decision) : value;
}

function addKey({ occurrence, value }: ArgumentUse, { collected }: Decision): object {
  const members = collected ?? {};
  defineValue(members, occurrence.flag?.key as string, value);
  return members;
}

function addToList({ argument, value }: ArgumentUse, { collected, last }: Decision): unknown[] {
  const { action, takesList, options } = argument;
  // A list that another action has stored may be the program's own `const`, so it is copied.
  let list: unknown[] = [];
  if (Array.isArray(collected)) {
    list = last?.argument.buildsList ? collected : [...(collected as unknown[])];
  }
  const isSpread = takesList ? action.list === 'extend' : options.delimiter !== undefined;
  // A flag without its optional value has no items to add, though `append` keeps its `undefined`.
  const isBareFlag = options.nargs === '?' && value === undefined;
  if (isBareFlag && (isSpread || action.list === 'extend')) return list;
  if (isSpread && Array.isArray(value)) for (const item of value) list.push(item);
  else list.push(value);
  return list;
}

/** The value that a count or a custom action builds on. It starts as a copy of the default. */
function previousValue(decision: Decision): unknown {
  const { last } = decision;
  const startsAfresh = !last || (last.isOff && last.argument.options.negatable);
  return startsAfresh ? copyData(decision.fallback) : decision.collected;
}

function runCustom(use: ArgumentUse, decision: Decision): unknown {
  const { argument, occurrence, sourceValue, value } = use;
  const flag = occurrence.flag?.name;
  if (decision.isInvalid) return INVALID;
  const previous = previousValue(decision);
  const context = { argument: argument.handle, flag, source: decision.sourceOf(use) };
  try {
    return (argument.options.action as CustomAction)(previous, value, context);
  } catch (thrown) {
    if (isClass(argument.options.action)) throw classAsAction(argument);
    const text = occurrence.texts.join(' ') || (flag ?? '');
    return decision.reject(thrown, text, occurrence, sourceValue);
  }
}
