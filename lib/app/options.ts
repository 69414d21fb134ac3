import type { Host } from '../host/host.js';
import { DefinitionError } from '../index.js';
import { seam } from '../seam/index.js';
import { type BuiltIns, checkFlags } from './built-ins/options.js';
import { describeType, isRecord } from './guards/shapes.js';
import { LOG_LEVELS, type LogLevel } from './output/log-levels.js';

/** As far as `JSON.stringify` goes. */
const MAX_INDENT = 10;

/** The options of `createApp`. */
export interface AppOptions extends BuiltIns {
  /** The log level where no flag or environment variable names one. Default `'warn'`. */
  logLevel?: LogLevel;
  /** Starts each text log line with the local time, as `HH:mm:ss`. */
  timestamps?: boolean;
  /** Indents JSON results, by two spaces or this many. By default only on a terminal. */
  indent?: boolean | number;
  /** More for the subcommand `about` to show, such as the git commit. */
  metadata?: object;
  /** Laid over the parser's own `host` from the first run on, to test a parser defined elsewhere. */
  host?: Host;
  /** Stops a run as Ctrl-C does. */
  signal?: AbortSignal;
}

function invalid(name: string, wanted: string, value: unknown): DefinitionError {
  return new DefinitionError(`createApp: '${name}' must be ${wanted}, not ${describeType(value)}`);
}

function checkHost(host: Host): void {
  if (host.env && !isRecord(host.env)) throw invalid('host.env', 'an object', host.env);
  if (host.readFile && typeof host.readFile !== 'function') {
    throw invalid('host.readFile', 'a function', host.readFile);
  }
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
    metadata: 'object Promise Map',
    host: 'object',
    signal: 'object',
  });
  checkFlags(options, prefixChars);
  const { logLevel = 'warn', indent = 0, host, signal } = options;
  if (host) checkHost(host);
  if (signal && typeof signal.addEventListener !== 'function') {
    throw invalid('signal', 'an AbortSignal', signal);
  }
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
