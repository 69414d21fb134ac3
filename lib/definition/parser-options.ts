import type { ArgumentParser } from '../argument-parser.js';
import { checkOptions, type OptionKinds, unknownName } from '../errors/check-options.js';
import { DefinitionError } from '../errors/definition-error.js';
import type { HelpContext, HelpFormatter } from '../help/formatter.js';
import type { Environment, Host } from '../host/host.js';
import { type Catalogue, english, type Messages } from '../text/messages.js';
import { type Converters, namedTypes } from '../values/named-types.js';

/**
 * How an argument file is split into arguments: one on each line, as a shell would, or by a
 * function.
 */
export type FileFormat = 'lines' | 'shell' | ((text: string) => readonly string[]);

/** The options that a subcommand inherits from its parent unless it sets them itself. */
export interface InheritedOptions {
  /** `false` for no help option, or the flags to use for it. Default `-h` and `--help`. */
  addHelp?: boolean | readonly string[];
  /** The characters that start a flag. Default `'-'`. */
  prefixChars?: string;
  /** The characters that attach a value to a flag. Default `'='`. */
  valueSeparators?: string;
  /** Accepts combined short flags (`-abc`) and an attached value (`-ofile`). Default `true`. */
  bundling?: boolean;
  /**
   * Accepts abbreviations of long flags and subcommands, such as `--verb` for `--verbose`. On by
   * default, but off for flags when forwarding unknown arguments.
   */
  allowAbbrev?: boolean;
  /**
   * Lets a `boolean` or `storeTrue` flag take `true` or `false`, attached or as the next argument.
   */
  booleanValues?: boolean;
  /** Accepts `--checkLeaks` and `--check_leaks` for `--check-leaks`. */
  looseFlags?: boolean;
  /** Reads `-cw` as `-c -w`, where the value of `-c` is optional and only flags follow it. */
  preferFlags?: boolean;
  /** The characters that mark an argument file (a response file), usually `'@'`. */
  fromFilePrefix?: string;
  /**
   * How an argument file is split into arguments: `'lines'` (the default), `'shell'` or a function.
   */
  fromFileFormat?: FileFormat;
  /** Gives each option an environment variable: `PREFIX_DRY_RUN` for `--dry-run`. */
  envPrefix?: string;
  /** Replacements for named types such as `'float'`. */
  converters?: Converters;
  /** The width of help in columns. By default `COLUMNS`, the terminal's up to 100, or 80. */
  width?: number;
  /** Characters after which a line of help may break, besides spaces. */
  breakChars?: string;
  /** Forces colour on or off. By default only a terminal gets it. */
  color?: boolean;
  /** The class that lays out help: `HelpFormatter` or a subclass of it. */
  formatter?: new (context: HelpContext) => HelpFormatter;
  /** A language from `argsmith/locales`, or single messages to replace. */
  messages?: Partial<Messages> | undefined;
  /** Prints the short help before an error, in place of the usage. */
  helpOnError?: boolean;
  /** The exit code for a wrong command line. Default 1, or 2 under `argsmith/app`. */
  usageExitCode?: number;
  /** Stand-ins for parts of the process, such as `argv`, `stdout` and `exit`, as in a test. */
  host?: Host;
}

/** A sample command line for help and manuals. */
export interface Example {
  /** The whole command line, in which `${prog}` stands for the program's name. */
  readonly line: string;
  /** What that command line does. */
  readonly help?: string;
}

/** The options of `new ArgumentParser`. In its texts, `${prog}` stands for the program's name. */
export interface ParserOptions extends InheritedOptions {
  /** The program's name. By default the script's file name. */
  prog?: string;
  /** Replaces the generated usage line. */
  usage?: string;
  /** Shown in help before the arguments. */
  description?: string;
  /** More about the program, shown by `--help` and manuals but not by `-h`. */
  details?: string;
  /** Sample command lines, shown in help and manuals. */
  examples?: readonly Example[];
  /** Shown in help after the arguments. */
  epilog?: string;
  /** Adds `--version`, which prints this text. */
  version?: string;
  /** Shows default values in help. Subcommands inherit it. */
  defaultHelp?: boolean;
  /** How many leading arguments to drop. */
  skip?: number;
  /** Parsers whose arguments, groups, defaults and checks are copied into this one. */
  parents?: readonly ArgumentParser[];
  /** Keeps this parser's unknown arguments for `getUnknown()`, even under `parseArgs`. */
  allowUnknown?: boolean;
}

/** The options of one parse: the second parameter of `parseArgs` and the other parse methods. */
export interface ParseOptions {
  /** The environment variables to use in place of the process's. */
  env?: Environment;
  /**
   * Values to fall back on, after environment variables and any config file. The `…Async` methods
   * await a promise of them.
   */
  config?: object;
  /** Forwards the first unknown argument and every argument after it. */
  stopAtUnknown?: boolean;
  /** A `Map` for all the values, or an object whose existing fields and setters receive theirs. */
  into?: object;
}

/** The inherited options with their defaults filled in. */
export interface Settings extends InheritedOptions {
  prefixChars: string;
  valueSeparators: string;
  messages: Catalogue;
  host: Host;
}

/** The settings that the top-level parser starts from, as it has no parent to inherit from. */
export const DEFAULT_SETTINGS: Settings = {
  prefixChars: '-',
  valueSeparators: '=',
  messages: english,
  host: {},
};

const INHERITED_KINDS: OptionKinds<InheritedOptions> = {
  addHelp: 'boolean array',
  prefixChars: 'string',
  valueSeparators: 'string',
  bundling: 'boolean',
  allowAbbrev: 'boolean',
  booleanValues: 'boolean',
  looseFlags: 'boolean',
  preferFlags: 'boolean',
  fromFilePrefix: 'string',
  fromFileFormat: 'string function',
  envPrefix: 'string',
  converters: 'object',
  width: 'number',
  breakChars: 'string',
  color: 'boolean',
  formatter: 'function',
  messages: 'object',
  helpOnError: 'boolean',
  usageExitCode: 'number',
  host: 'object',
};

/** The kinds of value that each option of a parser accepts at run time. */
export const PARSER_OPTION_KINDS: OptionKinds<ParserOptions> = {
  ...INHERITED_KINDS,
  prog: 'string',
  usage: 'string',
  description: 'string',
  details: 'string',
  examples: 'array',
  epilog: 'string',
  version: 'string',
  defaultHelp: 'boolean',
  skip: 'number',
  parents: 'array',
  allowUnknown: 'boolean',
};

/** The kinds of value that each option of `parseArgs` accepts at run time. */
export const PARSE_OPTION_KINDS: OptionKinds<ParseOptions> = {
  env: 'object',
  config: 'object Map Promise',
  stopAtUnknown: 'boolean',
  into: 'object Map',
};

const HOST_KINDS: OptionKinds<Host> = {
  argv: 'array',
  env: 'object',
  stdin: 'object',
  stdout: 'object',
  stderr: 'object',
  exit: 'function',
  readFile: 'function',
};

/**
 * The accepted kinds for an object that replaces entries of `table`, as `messages` does. Each entry
 * must be of `kind`, or by default of the same kind as the entry that it replaces.
 */
function kindsLike<Options>(table: object, kind?: string): OptionKinds<Options> {
  const entries = Object.entries(table).map(([key, value]) => [key, kind ?? typeof value]);
  return Object.fromEntries(entries) as OptionKinds<Options>;
}

function checkValues(options: ParserOptions): void {
  const {
    prefixChars,
    fromFileFormat,
    width = 1,
    skip = 0,
    host,
    messages,
    converters,
    formatter,
  } = options;
  if (prefixChars === '') {
    throw new DefinitionError("'prefixChars' cannot be empty; leave it out to get '-'");
  }
  if (!(width >= 1)) throw new DefinitionError("'width' must be 1 or more");
  if (!Number.isInteger(skip) || skip < 0) {
    throw new DefinitionError("'skip' must be a count of words");
  }
  if (typeof fromFileFormat === 'string' && !/^(?:lines|shell)$/.test(fromFileFormat)) {
    throw unknownName('fromFileFormat', fromFileFormat, ['lines', 'shell']);
  }
  for (const example of options.examples ?? []) {
    checkOptions('examples', example, { line: 'string', help: 'string' });
    if (!example.line) throw new DefinitionError("each of 'examples' needs a 'line'");
  }
  // An arrow function has no prototype and cannot be called with `new`. A bound class has no
  // prototype either, but it can.
  if (formatter && !formatter.prototype && !formatter.name.startsWith('bound ')) {
    throw new DefinitionError("'formatter' must be a class that extends HelpFormatter");
  }
  if (host) checkOptions('host', host, HOST_KINDS);
  if (messages) checkOptions('messages', messages, kindsLike(english));
  if (converters) checkOptions('converters', converters, kindsLike(namedTypes, 'function object'));
}

/** The settings that a subcommand overrides key by key, instead of as a whole. */
const MERGED = ['host', 'messages', 'converters'];

/** A command's settings: those `inherited` from its parent, overridden by its own `options`. */
export function deriveSettings(inherited: Settings, options: ParserOptions): Settings {
  checkValues(options);
  const own: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(options) as [keyof Settings, unknown][]) {
    if (value === undefined || !(key in INHERITED_KINDS)) continue;
    own[key] = MERGED.includes(key) ? merge(inherited[key] as object, value as object) : value;
  }
  return { ...inherited, ...own };
}

function merge(base: object, overrides: object): object {
  const defined = Object.entries(overrides).filter(([, value]) => value !== undefined);
  return { ...base, ...Object.fromEntries(defined) };
}
