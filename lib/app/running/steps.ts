// The steps of a handler, and how one of them is called.
import { DefinitionError } from '../../index.js';
import type { Context, Handler, Step } from '../context.js';
import { ExitError } from '../exit-error.js';
import { tagOf } from '../../values/data.js';
import { describeType, isRecord } from '../guards/shapes.js';
import { isA } from '../guards/thrown.js';
import { UsageError } from '../usage-error.js';

/** The steps of a handler, in the order in which they run. */
export const STEP_NAMES = ['initialize', 'interact', 'execute'] as const;

type StepName = (typeof STEP_NAMES)[number];

/** A handler in its long form. */
export type Steps = Partial<Record<StepName, Step>>;

/** The steps of the handler of the command `prog`. Throws if it has none that can run. */
export function stepsOf(handler: Handler | undefined, prog: string): Steps {
  if (typeof handler === 'function') return { execute: handler };
  if (!handler) throw new DefinitionError(`'${prog}' has no handler; give it one with on()`);
  const subject = `the handler of '${prog}'`;
  const steps: Steps = handler;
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

/** Calls a step or a hook, with `owner` as `this`. An error that it returns to end the run is thrown. */
export async function callStep(
  name: StepName | 'before' | 'after',
  step: Step,
  context: Context,
  owner?: Steps,
): Promise<unknown> {
  // A generator function does nothing until it is iterated, and only the result of `execute` is.
  const tag = tagOf(step);
  if (tag === 'AsyncGeneratorFunction' || (tag === 'GeneratorFunction' && name !== 'execute')) {
    throw new DefinitionError(
      `the '${name}' step returned a generator, which is never run; use a plain or an async function`,
    );
  }
  const returned = await step.call(owner, context);
  if (isA(returned, ExitError) || isA(returned, UsageError)) throw returned;
  return returned;
}
