// What a program can put in place of the process.

/** Somewhere to write text, such as `process.stdout`. */
export interface Writer {
  write(text: string): unknown;
  readonly isTTY?: boolean | undefined;
  readonly columns?: number | undefined;
}

/** Somewhere to read answers to prompts from, such as `process.stdin`. */
export interface Reader {
  on(event: 'data' | 'end', listener: (chunk?: string | Uint8Array) => void): unknown;
  off(event: 'data' | 'end', listener: (chunk?: string | Uint8Array) => void): unknown;
  pause(): unknown;
  resume(): unknown;
  setRawMode?(raw: boolean): unknown;
  readonly readableEnded?: boolean;
  readonly isTTY?: boolean | undefined;
}

/** Environment variables by name. */
export type Environment = Readonly<Record<string, string | undefined>>;

/** Stand-ins for parts of the process, for tests and for runtimes that have none. */
export interface Host {
  /** The words after the program's name. */
  argv?: readonly string[];
  env?: Environment;
  /** Read only by the prompts of `argsmith/app`. */
  stdin?: Reader;
  stdout?: Writer;
  stderr?: Writer;
  exit?: (code: number) => void;
  /** Reads argument files and config files. Throws, or returns nothing, for a missing file. */
  readFile?: (path: string) => string | Uint8Array | undefined;
}
