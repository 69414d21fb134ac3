import type { Host } from '../host/host.js';
import { DefinitionError } from '../index.js';
import { seam } from '../seam/index.js';
import { type BuiltIns, checkFlags } from './built-ins.js';
import { LOG_LEVELS, type LogLevel } from './logger.js';

/** As far as `JSON.stringify` goes. */
const MAX_INDENT = 10;

/** The options of `createApp`. */
export interface AppOptions extends BuiltIns {
  /** The level where no flag or variable names one. Default `'warn'`. */
  logLevel?: LogLevel;
  /** Starts each text log line with the local time, as `HH:mm:ss`. */
  timestamps?: boolean;
  /** Indents JSON results, by two spaces or this many. By default only on a terminal. */
  indent?: boolean | number;
  /** More for `about` to show, such as the git commit. */
  metadata?: object;
  /** Laid over the parser's own `host` from the first run on, to test a parser defined elsewhere. */
  host?: Host;
  /** Stops a run as Ctrl-C does. */
  signal?: AbortSignal;
}

/** Throws a `DefinitionError` for the first option that makes no sense. */
export function checkAppOptions(options: AppOptions, prefixChars: string): void {
  seam.checkOptions('createApp', options, {
    format: 'boolean array',
    quiet: 'boolean array',
    verbose: 'boolean array',
    noInteraction: 'boolean array',
    noColor: 'boolean array',
    progress: 'boolean array',
    help: 'boolean',
    list: 'boolean',
    about: 'boolean',
    logLevel: 'string',
    timestamps: 'boolean',
    indent: 'boolean number',
    metadata: 'object',
    host: 'object',
    signal: 'object',
  });
  checkFlags(options, prefixChars);
  const { logLevel = 'warn', indent = 0 } = options;
  if (!LOG_LEVELS.includes(logLevel)) {
    throw new DefinitionError(
      `createApp: unknown logLevel '${logLevel}'; use one of ${LOG_LEVELS.join(', ')}`,
    );
  }
  const spaces = Number(indent);
  if (!Number.isInteger(spaces) || spaces < 0 || spaces > MAX_INDENT) {
    throw new DefinitionError(
      `createApp: 'indent' must be an integer from 0 to ${MAX_INDENT}, not ${spaces}`,
    );
  }
}
