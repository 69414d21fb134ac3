// One implementation serves the synchronous and the asynchronous methods: it is written as steps
// that yield wherever they would have to wait.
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

/** Work that may have to wait on its way to a `Result`. */
export type Steps<Result> = Generator<Pending, Result, unknown>;

/** Whether `value` could be awaited. */
export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
}

/** Does `work`, again each time that a definition which it needs has had to be loaded. */
export function* retrying<Result>(work: () => Result): Steps<Result> {
  for (;;) {
    try {
      return work();
    } catch (thrown) {
      if (!(thrown instanceof Pending)) throw thrown;
      yield thrown;
    }
  }
}

/** Runs steps that must not wait. */
export function runNow<Result>(steps: Steps<Result>): Result {
  const step = steps.next();
  if (step.done) return step.value;
  throw step.value;
}

/** Runs steps, and waits where they have to. */
export async function runWaiting<Result>(steps: Steps<Result>): Promise<Result> {
  let step = steps.next();
  while (!step.done) step = steps.next(await step.value.promise);
  return step.value;
}
