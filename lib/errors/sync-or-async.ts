// One implementation serves the synchronous and the asynchronous methods: each step returns its
// result, or, only if it has to wait and is allowed to, a promise of it.
import { DefinitionError } from './definition-error.js';

/** Work that has to be waited for. Where nobody can wait, it is the error that says so. */
export class Pending extends DefinitionError {
  declare readonly promise: Promise<unknown>;

  constructor(message: string, promise: PromiseLike<unknown>) {
    super(message);
    // Not enumerable, so that it is not printed with the error.
    Object.defineProperty(this, 'promise', { value: Promise.resolve(promise) });
    this.promise.catch(() => undefined);
  }
}

/** A result that may have to be waited for. */
export type MaybePromise<Result> = Result | Promise<Result>;

/** Goes on with a result as soon as it is there. */
export function andThen<Result, Next>(
  result: MaybePromise<Result>,
  next: (result: Result) => MaybePromise<Next>,
): MaybePromise<Next> {
  return result instanceof Promise ? result.then(next) : next(result);
}

/** Does `work`; if the caller may wait, again each time that a command it needs has had to be loaded. */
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

/** Work that yields each `Pending`, and is resumed with its outcome. */
export type Steps<Result> = Generator<Pending, Result, unknown>;

/** Runs `steps` to their end. Unlike `retrying`, it does nothing twice. */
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
