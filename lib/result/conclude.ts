// From a resolution to a result, by way of the checks that want to see one.
import type { Check, Command } from '../definition/command.js';
import { type Eventually, Pending } from '../errors/pending.js';
import { Position, type Problems } from '../parsing/problems.js';
import { Constraints } from '../resolution/constraints.js';
import type { Resolution } from '../resolution/resolution.js';
import { findWarnings } from '../resolution/warnings.js';
import { echoLines } from '../text/echo.js';
import { isError, isPromise } from '../values/data.js';
import type { Namespace } from './namespace.js';
import { NamespaceBase } from './namespace-base.js';

/** A result, which is sound only if there are no problems. */
export interface Conclusion {
  readonly args: Namespace;
  readonly problems: Problems;
}

/** The values as they stand, with no constraint checked. */
export function preview(resolution: Resolution): Conclusion {
  resolution.finish();
  const { plan, decisions, lineValues, machine, problems } = resolution;
  const mayWarn =
    plan.hasDeprecated || plan.repeatedPositionals.length + machine.warnings.length > 0;
  const warnings = mayWarn ? findWarnings(resolution) : [];
  const outcome = { plan, properties: plan.properties, decisions, lineValues, machine, warnings };
  return { args: NamespaceBase.create(outcome), problems };
}

/** A result as the checks and conditions of `command` are to see it. */
function seenBy(command: Command, args: Namespace): Namespace {
  const outcome = NamespaceBase.outcomeOf(args as unknown as NamespaceBase);
  const properties = outcome.plan.propertiesFor(command);
  return properties === outcome.properties
    ? args
    : NamespaceBase.create({ ...outcome, properties });
}

/** The values with their constraints checked, but not the program's own `validate` checks. */
function constrain(resolution: Resolution): Conclusion {
  const { hasRules, required } = resolution.plan;
  for (;;) {
    const conclusion = preview(resolution);
    if (!hasRules && required.every((each) => resolution.isGiven(each))) return conclusion;
    const constraints = new Constraints(resolution, conclusion.problems);
    if (constraints.check((command) => seenBy(command, conclusion.args))) return conclusion;
  }
}

/** What to do about a check that answers with a promise. */
export type Patience = 'wait' | 'throw' | 'pass over';

function runChecks(
  checks: readonly (readonly [Check, Command])[],
  conclusion: Conclusion,
  patience: Patience,
): Eventually<Conclusion> {
  for (const [index, [check, command]] of checks.entries()) {
    const note = (verdict: unknown): void => {
      // A check that only assigns to a value returns it too.
      const isList = Array.isArray(verdict) && !Object.values(conclusion.args).includes(verdict);
      for (const each of isList ? (verdict as unknown[]) : [verdict]) {
        const cause = isError(each) ? each : undefined;
        const text = cause ? cause.message || String(cause) : each;
        if (typeof text !== 'string' || !text) continue;
        const message = echoLines(text);
        conclusion.problems.add(Position.wholeLine, () => ({
          code: 'validation',
          message,
          command,
          cause,
        }));
      }
    };
    const verdict = check(seenBy(command, conclusion.args));
    if (!isPromise(verdict)) {
      note(verdict);
      continue;
    }
    const mend = 'use parseArgsAsync or another …Async method';
    const pending = new Pending(`a check of '${command.prog}' is asynchronous; ${mend}`, verdict);
    if (patience === 'throw') throw pending;
    if (patience === 'pass over') continue;
    return pending.promise
      .then(note)
      .then(() => runChecks(checks.slice(index + 1), conclusion, patience));
  }
  return conclusion;
}

/** The values with everything checked. It is a promise only with the patience to wait. */
export function conclude(resolution: Resolution, patience: Patience): Eventually<Conclusion> {
  const conclusion = constrain(resolution);
  const { checks } = resolution.plan;
  const isDue = checks.size > 0 && conclusion.problems.count === 0;
  return isDue ? runChecks([...checks], conclusion, patience) : conclusion;
}
