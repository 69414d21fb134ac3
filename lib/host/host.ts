// The stand-ins that a program or its tests can give argsmith in place of the real process.

/** Somewhere to write text, such as `process.stdout`. */
export interface Writer {
  /** Writes the text as it is. */
  write(text: string): unknown;
  /** Whether it is a terminal, which gets colour by default. */
  readonly isTTY?: boolean | undefined;
  /** The terminal's width, to which help is wrapped. */
  readonly columns?: number | undefined;
}

/** Somewhere to read answers to prompts from, such as `process.stdin`. */
export interface Reader {
  /** Adds a listener for input, or for its end. */
  on(event: 'data' | 'end', listener: (chunk?: string | Uint8Array) => void): unknown;
  /** Removes a listener that `on` added. */
  off(event: 'data' | 'end', listener: (chunk?: string | Uint8Array) => void): unknown;
  /** Stops the flow of input. */
  pause(): unknown;
  /** Starts the flow of input. */
  resume(): unknown;
  /** Turns the terminal's own echo and line editing off (`true`) or on again. */
  setRawMode?(raw: boolean): unknown;
  /** Whether the input has ended already. */
  readonly readableEnded?: boolean;
  /** Whether it is a terminal. Without one there are no prompts. */
  readonly isTTY?: boolean | undefined;
}

/** Environment variables by name. */
export type Environment = Readonly<Record<string, string | undefined>>;

/** Stand-ins for parts of the process, for tests and for runtimes that have none. */
export interface Host {
  /** The arguments after the program's name. */
  argv?: readonly string[];
  /** The environment variables. */
  env?: Environment;
  /** The input, which only the prompts of `argsmith/app` read. */
  stdin?: Reader;
  /** Takes help, the version and an application's results. */
  stdout?: Writer;
  /** Takes errors, warnings, logs and prompts. */
  stderr?: Writer;
  /** Called in place of `process.exit`. If it returns, an `ArgumentParserError` is thrown. */
  exit?: (code: number) => void;
  /** Reads argument files and config files. Throws, or returns nothing, for a missing file. */
  readFile?: (path: string) => string | Uint8Array | undefined;
}
