// Questions that the exceptions ask about a difference.
import type { Difference } from './compare.js';
import type { Given } from './input.js';
import { CONVERTERS } from './kinds.js';
import { show } from './outcome.js';
import { destOf, kindAt, levelsOf } from './tool.js';

type Options = Record<string, unknown>;

export const optionOf = ({ plan, dest }: Difference) =>
  plan.options.find((option) => destOf(option) === dest);

/** The options of the changed dest, at each level where it can be given. */
export function declared(difference: Difference): Options[] {
  const option = optionOf(difference);
  return option ? levelsOf(option, difference.plan).map((at) => kindAt(option, at).options) : [];
}

export const usesOf = ({ given, dest }: Difference) => given.filter((use) => use.dest === dest);
export const isConfig = ({ source }: Given) => source.startsWith('config');
export const isFallback = (use: Given) => isConfig(use) || use.source === 'env';
export const isFlag = ({ action }: Options) => /^(store|append).|boolean|count/.test(`${action}`);

export const isOff = (use: Given) =>
  /^(--)?no-/.test(use.name) || (isFallback(use) && /^(false|0|\[\])$/.test(use.text));

/** The opposite of a storeFalse flag is said by a true key. */
export const turnsOff = (difference: Difference) => (use: Given) =>
  (isFallback(use) && isOff(use)) ||
  (isConfig(use) && declared(difference).some(({ action }) => action === 'storeFalse'));

/** Whether a config gives the changed dest a value whose JSON matches. */
export const configHas = (difference: Difference, json: RegExp) =>
  usesOf(difference).some((use) => isConfig(use) && json.test(use.text));

export const fileHas = ({ plan, input }: Difference, format: string, text: RegExp) =>
  plan.format === format &&
  Object.entries(input.files).some(([name, all]) => name.endsWith('.args') && text.test(all));

export const isRejected = ({ error }: Difference, code: RegExp, message = /^/) =>
  !!error && code.test(error.code) && message.test(error.message);

export const isDeclaredTwice = (difference: Difference) =>
  optionOf(difference)?.place === 'twice' && difference.plan.depth > 0;

export const hasTwoKinds = (difference: Difference) =>
  isDeclaredTwice(difference) && new Set(optionOf(difference)!.kinds).size === 2;

/** Whether a value is one of the changed dest's declared defaults. */
export function isDefault(difference: Difference, value: unknown) {
  const option = optionOf(difference);
  return !!option?.hasDefault.some(
    (has, level) => has && show(kindAt(option, level).usual) === show(value),
  );
}

/** The given options that a group or a relation binds to others. */
export function constrained({ plan }: Difference) {
  const hasRelation = plan.options.some(({ relation }) => relation);
  return plan.options.filter(
    ({ uses, isGrouped }) => uses.length > 0 && (hasRelation || (isGrouped && plan.group)),
  );
}

/** Whether a constraint has rejected the input, or has set the changed value aside or let it be. */
export const isByConstraint = (difference: Difference) =>
  isRejected(difference, /conflict|missing-argument/) ||
  (constrained(difference).includes(optionOf(difference)!) && usesOf(difference).some(isFallback));

/** The dests that constraints depend on. The generated `activeWhen` reads `tls`. */
const constraining = (difference: Difference) => [
  ...constrained(difference).map(destOf),
  ...(difference.plan.group === 'activeWhen' ? ['tls'] : []),
];

/** Widens a test of one option to what the constraints then do to the others. */
export const withItsEffects =
  (test: (difference: Difference) => boolean) => (difference: Difference) =>
    test(difference) ||
    (isByConstraint(difference) &&
      constraining(difference).some((dest) => test({ ...difference, dest })));

/** Whether an option's action, type and choices can give a value. */
export function couldGive(options: Options, value: unknown): boolean {
  const { action, type, choices } = options;
  if (action === 'count') return Number.isInteger(value);
  if (isFlag(options)) return typeof value === 'boolean';
  if (action === 'append' || action === 'extend') {
    return Array.isArray(value) && value.every((item) => couldGive({ type }, item));
  }
  if (Array.isArray(choices)) return choices.includes(value);
  if (type === undefined) return typeof value === 'string';
  if (type === 'int') return Number.isSafeInteger(value);
  if (type === 'float') return typeof value === 'number';
  try {
    return CONVERTERS[type as string](String(value)) === value;
  } catch {
    return false;
  }
}
