// `parser.exit` and `parser.error` throw to stop the program when the process cannot end at once.
// Code that catches errors from the program's callbacks uses this mark to let those throws pass.

/** The mark is a registered symbol, so that other copies of argsmith see it too. */
const EXIT = Symbol.for('argsmith.exit');

/** Marks `error` as a throw that is ending the program, and returns it. */
export function markAsExit<Thrown extends Error>(error: Thrown): Thrown {
  return Object.defineProperty(error, EXIT, { value: true });
}

/** Whether `thrown` is ending the program, and so must not be reported as a failure. */
export function isExit(thrown: unknown): boolean {
  return typeof thrown === 'object' && thrown !== null && EXIT in thrown;
}
