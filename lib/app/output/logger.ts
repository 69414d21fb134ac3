import { type EntryFormat, type Fields, renderEntry } from '../formatting/log-entry.js';
import { type LogLevel, type Severity, shows } from './log-levels.js';

/** Writes diagnostics to standard error. Fields that hold a secret are masked. */
export interface Logger {
  /** The log level in force. */
  readonly level: LogLevel;
  /** Logs an error, which is shown even under `-q`. */
  error(message: string, fields?: Fields): void;
  /** Logs a warning, which is shown by default. */
  warn(message: string, fields?: Fields): void;
  /** Logs a message that by default is shown from `-v`. */
  info(message: string, fields?: Fields): void;
  /** Logs a message that by default is shown from `-vv`. */
  debug(message: string, fields?: Fields): void;
  /** Logs a message that by default is shown from `-vvv`. */
  trace(message: string, fields?: Fields): void;
}

/** Where a logger writes, how much, and in what form. */
export interface LoggerSettings {
  readonly write: (text: string) => void;
  readonly level: LogLevel;
  /** Called when the first message is shown, as many a run shows none. */
  readonly getFormat: () => EntryFormat;
}

/** The `log` of one run. */
export function createLogger({ write, level, getFormat }: LoggerSettings): Logger {
  let format: EntryFormat | undefined;
  const method =
    (severity: Severity) =>
    (message: string, fields?: Fields): void => {
      if (!shows(level, severity)) return;
      format ??= getFormat();
      write(`${renderEntry(severity, message, fields, format)}\n`);
    };
  return {
    level,
    error: method('error'),
    warn: method('warn'),
    info: method('info'),
    debug: method('debug'),
    trace: method('trace'),
  };
}
