/** A program that uses argsmith in an ordinary way which the manual never promised. */
export interface Program {
  name: string;
  /** CommonJS with top-level `await`. It has `parser`, `ArgumentParser`, `createApp`, `ExitError`, `run` and `sleep`. */
  source: string;
  /** What it prints on stdout, with the exit code 0. */
  prints: string;
  /** The first release that it works with, if that is not 0.1.0. */
  since?: string;
  /** The release that broke it. */
  brokenIn?: string;
  /** A line for `sh` in which `"$@"` runs the program, where it needs pipes or a terminal. */
  shell?: string;
}
