// The synchronous and the asynchronous parse methods share one implementation. Each step returns
// its result directly, and returns a promise only if it has to wait and its caller allows that.
import { DefinitionError } from './definition-error.js';

/**
 * Signals that work has to wait for `promise`, such as the import of a subcommand's module. An
 * asynchronous method catches it and waits. A synchronous method cannot, so there it reaches the
 * program as a `DefinitionError`.
 */
export class Pending extends DefinitionError {
  declare readonly promise: Promise<unknown>;

  constructor(message: string, promise: PromiseLike<unknown>) {
    super(message);
    // The property is not enumerable, so that Node does not print it with the error.
    Object.defineProperty(this, 'promise', { value: Promise.resolve(promise) });
    // A synchronous caller never waits for the promise, and its rejection must not end the process.
    this.promise.catch(() => undefined);
  }
}

/** A result that may have to be waited for. */
export type MaybePromise<Result> = Result | Promise<Result>;

/**
 * Calls `next` with `result`: at once if it is a plain value, or when it resolves if it is a
 * promise.
 */
export function andThen<Result, Next>(
  result: MaybePromise<Result>,
  next: (result: Result) => MaybePromise<Next>,
): MaybePromise<Next> {
  return result instanceof Promise ? result.then(next) : next(result);
}

/**
 * Runs `work`. If that throws a `Pending`, as it does for a subcommand that is not loaded yet, and
 * the caller may wait, this waits and then runs `work` again from the start.
 */
export function retrying<Result>(
  work: () => MaybePromise<Result>,
  caller: { readonly mayWait: boolean },
): MaybePromise<Result> {
  try {
    return work();
  } catch (thrown) {
    if (!caller.mayWait || !(thrown instanceof Pending)) throw thrown;
    return thrown.promise.then(() => retrying(work, caller));
  }
}

/** A generator that yields a `Pending` whenever it has to wait, and is resumed with the outcome. */
export type Steps<Result> = Generator<Pending, Result, unknown>;

/**
 * Runs `steps` to the end, waiting for each `Pending` if the caller may wait, and throwing it if
 * not. Unlike `retrying`, this resumes where the work stopped, so no side effect is repeated.
 */
export function runSteps<Result>(
  steps: Steps<Result>,
  caller: { readonly mayWait: boolean },
  step = steps.next(),
): MaybePromise<Result> {
  if (step.done) return step.value;
  if (!caller.mayWait) throw step.value;
  return step.value.promise.then(
    (value) => runSteps(steps, caller, steps.next(value)),
    (thrown) => runSteps(steps, caller, steps.throw(thrown)),
  );
}
