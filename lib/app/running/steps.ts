// A handler as its steps, and what a step may return.
import { DefinitionError } from '../../index.js';
import type { Handler, Step } from '../context.js';
import { ExitError } from '../exit-error.js';
import { checkSpelling, describeType, isRecord, tagOf } from '../guards/shapes.js';
import { isA } from '../guards/thrown.js';
import { UsageError } from '../usage-error.js';

/** The steps of a handler, in the order in which they run. */
export const STEP_NAMES = ['initialize', 'interact', 'execute'] as const;

type StepName = (typeof STEP_NAMES)[number];

/** A handler in its long form. */
export type Steps = Partial<Record<StepName, Step>>;

const STEP_TYPES = { initialize: 'function', interact: 'function', execute: 'function' };

/** The steps of the handler of the command `prog`. Throws if it has none that can run. */
export function stepsOf(handler: Handler | undefined, prog: string): Steps {
  if (typeof handler === 'function') return { execute: handler };
  if (!handler) throw new DefinitionError(`'${prog}' has no handler; give it one with on()`);
  const subject = `the handler of '${prog}'`;
  const steps: Steps = handler;
  checkSpelling(subject, steps, STEP_TYPES);
  const names = STEP_NAMES.filter((name) => steps[name]);
  if (names.length === 0) {
    const found = isRecord(steps) ? 'it has none' : `it is ${describeType(steps)}`;
    throw new DefinitionError(`${subject} must be a function or have an 'execute' step; ${found}`);
  }
  for (const name of names.filter((each) => typeof steps[each] !== 'function')) {
    const found = describeType(steps[name]);
    throw new DefinitionError(`${subject}: '${name}' must be a function, not ${found}`);
  }
  return steps;
}

/** Throws if what a step returned shows that its work was not done, or that it meant to fail. */
export function checkReturned(name: StepName | 'before' | 'after', returned: unknown): void {
  if (isA(returned, ExitError) || isA(returned, UsageError)) throw returned;
  const tag = tagOf(returned);
  const isResult = name === 'execute';
  // The result of `execute` is iterated for output. No other generator would ever start.
  if (tag === 'AsyncGenerator' || (tag === 'Generator' && !isResult)) {
    throw new DefinitionError(
      `the '${name}' step returned a generator, which is never run; use a plain or an async function`,
    );
  }
  const code = tag === 'Module' ? (returned as { default?: unknown }).default : returned;
  if (isResult && typeof code === 'function') {
    throw new DefinitionError(
      `the handler returned ${describeType(returned)} and not a result; call its code with the context`,
    );
  }
}
