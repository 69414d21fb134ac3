// From a resolution to a result, by way of the checks that want to see one.
import { isPromise, Pending, type Steps } from '../errors/pending.js';
import { Position, type Problems } from '../errors/problems.js';
import { Constraints } from '../resolution/constraints.js';
import type { Resolution } from '../resolution/resolution.js';
import { findWarnings } from '../resolution/warnings.js';
import { echoLines } from '../text/echo.js';
import { NamespaceBase } from './namespace-base.js';
import type { Namespace } from './namespace.js';

/** A result, which is sound only if there are no problems. */
export interface Conclusion {
  readonly args: Namespace;
  readonly problems: Problems;
}

/** The values as they stand, with no constraint checked. */
export function preview(resolution: Resolution): Conclusion {
  resolution.finish();
  const { plan, decisions, lineValues, machine, problems } = resolution;
  const warnings = findWarnings(resolution);
  const outcome = { plan, decisions: decisions.slice(), lineValues, machine, warnings };
  return { args: NamespaceBase.create(outcome), problems };
}

/** The values with their constraints checked, but not the program's own `validate` checks. */
function constrain(resolution: Resolution): Conclusion {
  for (;;) {
    const conclusion = preview(resolution);
    if (new Constraints(resolution, conclusion.problems).check(conclusion.args)) return conclusion;
  }
}

/** The values with everything checked. Unless it `waits`, an asynchronous check is passed over. */
export function* conclude(resolution: Resolution, waits = true): Steps<Conclusion> {
  const conclusion = constrain(resolution);
  const { args, problems } = conclusion;
  if (problems.count > 0) return conclusion;
  for (const [check, command] of resolution.plan.checks) {
    let verdict: unknown = check(args);
    if (isPromise(verdict)) {
      const mend = 'use parseArgsAsync or another …Async method';
      const pending = new Pending(`a check of '${command.prog}' is asynchronous; ${mend}`, verdict);
      verdict = waits && (yield pending);
    }
    if (typeof verdict !== 'string' || !verdict) continue;
    const message = echoLines(verdict);
    problems.add(Position.wholeLine, () => ({ code: 'validation', message, command }));
  }
  return conclusion;
}
