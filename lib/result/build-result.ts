// Builds the `Namespace` from the resolved values. Constraints and the program's `validate` checks
// run here too, because they are given that `Namespace`.
import type { Check, Command } from '../definition/command.js';
import { type MaybePromise, Pending } from '../errors/sync-or-async.js';
import { WHOLE_LINE } from '../parsing/order.js';
import type { Problems } from '../parsing/problems.js';
import { Constraints } from '../resolution/constraints/constraints.js';
import { findWarnings } from '../resolution/constraints/warnings.js';
import type { Resolution } from '../resolution/resolution.js';
import { echoLines } from '../text/quoting.js';
import { isError, isPromise } from '../values/data.js';
import type { Namespace } from './namespace.js';
import { NamespaceBase } from './namespace-base.js';

/**
 * A result and the problems found with it. The values can be trusted only if there are no problems.
 */
export interface BuiltResult {
  readonly args: Namespace;
  readonly problems: Problems;
}

/** Builds a result from the values so far, without checking any constraint. */
export function preview(resolution: Resolution): BuiltResult {
  resolution.finish();
  const { plan, decisions, lineValues, parsed, problems, context } = resolution;
  // Most parses have nothing to warn about, and are quicker for not searching.
  const mayWarn =
    plan.hasDeprecated ||
    plan.splitDests.length > 0 ||
    plan.repeatedPositionals.length + parsed.warnings.length + resolution.warnings.length > 0;
  const warnings = mayWarn ? findWarnings(resolution) : [];
  const data = {
    plan,
    properties: plan.properties,
    decisions,
    lineValues,
    parsed,
    warnings,
    loaded: context.loaded,
  };
  return { args: NamespaceBase.create(data), problems };
}

/**
 * The result to pass to the `validate` and `activeWhen` functions of `command`. If a subcommand
 * declares the same dest with another type, these functions still see their own command's value.
 */
function seenBy(command: Command, args: Namespace): Namespace {
  const data = NamespaceBase.dataOf(args as unknown as NamespaceBase);
  const properties = data.plan.propertiesFor(command);
  return properties === data.properties ? args : NamespaceBase.create({ ...data, properties });
}

/**
 * Builds a result and checks its constraints, but does not run the program's own `validate` checks.
 *
 * A group's `activeWhen` can make the check drop a value that came from an environment variable or
 * a config, and the result then has to be built again. The recursion ends, because each round drops
 * at least one of those values.
 */
function constrain(resolution: Resolution): BuiltResult {
  const { hasRules, required } = resolution.plan;
  const built = preview(resolution);
  if (!hasRules && required.every((each) => resolution.isGiven(each))) return built;
  const constraints = new Constraints(resolution, built.problems);
  const isSettled = constraints.check((command) => seenBy(command, built.args));
  return isSettled ? built : constrain(resolution);
}

/** What to do about a check that answers with a promise. */
export type OnAsyncCheck = 'wait' | 'throw' | 'skip';

function runChecks(
  checks: readonly (readonly [Check, Command])[],
  built: BuiltResult,
  onAsync: OnAsyncCheck,
): MaybePromise<BuiltResult> {
  for (const [index, [check, command]] of checks.entries()) {
    const note = (result: unknown): void => {
      // A check such as `(args) => (args.files = ['a'])` returns the list that it assigned. That
      // list is a value of the result, and not a list of messages.
      const isList = Array.isArray(result) && !Object.values(built.args).includes(result);
      for (const each of isList ? (result as unknown[]) : [result]) {
        const cause = isError(each) ? each : undefined;
        const text = cause ? cause.message || String(cause) : each;
        if (typeof text !== 'string' || !text) continue;
        const message = echoLines(text);
        built.problems.add(WHOLE_LINE, () => ({
          code: 'validation',
          message,
          command,
          cause,
        }));
      }
    };
    const result = check(seenBy(command, built.args));
    if (!isPromise(result)) {
      note(result);
      continue;
    }
    const fix = 'use parseArgsAsync or another …Async method';
    const pending = new Pending(`a check of '${command.prog}' is asynchronous; ${fix}`, result);
    if (onAsync === 'throw') throw pending;
    if (onAsync === 'skip') continue;
    return pending.promise
      .then(note)
      .then(() => runChecks(checks.slice(index + 1), built, onAsync));
  }
  return built;
}

/**
 * Builds a result, checks its constraints and, if they hold, runs the program's `validate` checks.
 * Returns a promise only if a check returns one and `onAsync` is `'wait'`.
 */
export function buildResult(
  resolution: Resolution,
  onAsync: OnAsyncCheck,
): MaybePromise<BuiltResult> {
  const built = constrain(resolution);
  if (built.problems.count > 0) return built;
  return runChecks([...resolution.plan.checks], built, onAsync);
}
