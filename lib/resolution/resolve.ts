import type { ParseOptions } from '../definition/parser-options.js';
import { Position } from '../errors/problems.js';
import { environmentOf } from '../host.js';
import type { Machine } from '../parsing/machine.js';
import { Namespace } from '../result/namespace.js';
import { echoLines } from '../text/echo.js';
import { formatValue } from '../values/converter.js';
import { copyCollection } from '../values/data.js';
import { ConfigReader } from './config.js';
import { Constraints } from './constraints.js';
import { refusal } from './convert.js';
import { Fallbacks } from './fallbacks.js';
import { Ledger } from './ledger.js';

/** Collects what the line, the environment and the configs say, in that order of strength. */
export function gather(machine: Machine, options: ParseOptions): Ledger {
  const ledger = new Ledger(machine);
  const { plan, values } = ledger;
  for (const { grammar } of machine.levels) {
    const dest = grammar.parent?.command.commands?.options.dest;
    const slot = dest === undefined ? undefined : plan.slotsByDest.get(dest);
    if (slot) values[slot.index] = grammar.command.name;
  }
  const path =
    plan.commands.some(({ commands }) => commands?.storesPath) && plan.slotsByDest.get('command');
  if (path)
    values[path.index] =
      plan.commands
        .slice(1)
        .map(({ name }) => name)
        .join(' ') || undefined;
  for (const occurrence of machine.occurrences) ledger.take(occurrence);

  if (plan.withVariable.length === 0 && plan.configs.length === 0 && !options.config) return ledger;
  const fallbacks = new Fallbacks(ledger);
  fallbacks.readEnvironment(options.env ?? environmentOf(machine.level.grammar.settings.host));
  if (machine.options.isTolerant) return ledger;
  const configs = new ConfigReader(fallbacks);
  configs.readFiles();
  if (options.config) configs.readObject(options.config);
  return ledger;
}

/** The gathered values with the defaults filled in. The ledger is left as it is. */
export function withDefaults({ plan, values, lastSet }: Ledger): unknown[] {
  const filled = values.slice();
  for (const { index, fallback } of plan.slots) {
    if (filled[index] === undefined && !lastSet[index]) filled[index] = copyCollection(fallback);
  }
  return filled;
}

function applyTransforms(ledger: Ledger, values: unknown[]): void {
  const { plan, lastSet, problems } = ledger;
  for (const argument of plan.withTransform) {
    const slot = plan.slots[argument.slot];
    const use = lastSet[argument.slot];
    const value = values[argument.slot];
    // One transform to a dest: that of the argument that set it, or else the first.
    const owner = use?.argument.options.transform
      ? use.argument
      : slot?.arguments.find(({ options }) => options.transform);
    if (owner !== argument || (!use && (slot?.hasDefault || value === undefined))) continue;
    if (ledger.spoiltSlots.includes(argument.slot)) continue;
    try {
      values[argument.slot] = (argument.options.transform as (value: unknown) => unknown)(
        copyCollection(value),
      );
    } catch (thrown) {
      const text = Array.isArray(value)
        ? value.map((item) => formatValue(item, argument.converter)).join(' ')
        : (use?.texts.join(' ') ?? '');
      ledger.spoiltSlots.push(argument.slot);
      if (use) ledger.complain(use, () => refusal(thrown, argument, text));
      else problems.add(Position.wholeLine, () => refusal(thrown, argument, text));
    }
  }
}

function runChecks({ plan, problems }: Ledger, args: Namespace): void {
  for (const command of plan.commands) {
    for (const check of command.checks) {
      const message = check(args);
      if (typeof message === 'string' && message) {
        problems.add(Position.wholeLine, () => ({
          code: 'validation',
          message: echoLines(message),
          command,
        }));
      }
    }
  }
}

/** Applies defaults and transforms, then checks the whole. What is wrong goes to the ledger's problems. */
export function settle(ledger: Ledger): Namespace {
  const { plan, problems } = ledger;
  const values = withDefaults(ledger);
  if (plan.withTransform.length > 0) applyTransforms(ledger, values);
  const args = Namespace.create(ledger, values);
  if (plan.hasConstraints) new Constraints(ledger).check(args);
  if (problems.count === 0) runChecks(ledger, args);
  return args;
}
