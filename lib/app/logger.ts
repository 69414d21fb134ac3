import type { Command } from '../definition/command.js';
import { writeAll, type Writer } from '../host.js';
import { escapeControls } from '../text/echo.js';
import { paint } from '../text/style.js';
import { renderInline, renderJson, renderLines } from './render.js';

/** From the quietest to the most talkative. */
export const LOG_LEVELS = ['silent', 'error', 'warn', 'info', 'debug', 'trace'] as const;

/** The least severe kind of message that is shown. */
export type LogLevel = (typeof LOG_LEVELS)[number];

type Severity = Exclude<LogLevel, 'silent'>;
type Fields = Readonly<Record<string, unknown>>;

/** Writes diagnostics to standard error. */
export interface Logger {
  readonly level: LogLevel;
  /** Shown even under `-q`. */
  error(message: string, fields?: Fields): void;
  /** Shown by default. */
  warn(message: string, fields?: Fields): void;
  /** Shown from `-v`. */
  info(message: string, fields?: Fields): void;
  /** Shown from `-vv`. */
  debug(message: string, fields?: Fields): void;
  /** Shown from `-vvv`. */
  trace(message: string, fields?: Fields): void;
}

/** Where a logger writes, how much, and in what form. */
export interface LoggerSettings {
  readonly command: Command;
  readonly writer: Writer;
  readonly level: LogLevel;
  readonly isJson: boolean;
  readonly color: boolean;
}

/** Whether a message of this severity is written at `level`. */
export function shows(level: LogLevel, severity: Severity): boolean {
  return LOG_LEVELS.indexOf(severity) <= LOG_LEVELS.indexOf(level);
}

function textLine(
  { command, color }: LoggerSettings,
  severity: Severity,
  message: string,
  fields: Fields,
): string {
  const kind = severity === 'warn' ? 'warning' : severity;
  const label =
    kind === 'error' || kind === 'warning'
      ? paint(kind, command.settings.messages[kind], color)
      : paint('faint', `${kind}:`, color);
  const pairs = Object.entries(fields).flatMap(([key, value]) => {
    if (value === undefined) return [];
    const needsQuotes = typeof value === 'string' && /^$|[\s"]/.test(value);
    return `${escapeControls(key)}=${needsQuotes ? renderJson(value) : renderInline(value)}`;
  });
  // Further lines are indented, so that data cannot pass for an entry of its own.
  return [
    `${escapeControls(command.prog)}:`,
    label,
    renderLines(message).replaceAll('\n', '\n  '),
    ...pairs,
  ].join(' ');
}

/** The `log` of one run. */
export function createLogger(settings: LoggerSettings): Logger {
  const { writer, level, isJson } = settings;
  const method =
    (severity: Severity) =>
    (message: string, fields: Fields = {}): void => {
      if (!shows(level, severity)) return;
      const entry = { time: new Date(), level: severity, message: String(message) };
      // Spread twice, so that these keys come first and no field can replace them.
      const line = isJson
        ? renderJson({ ...entry, ...fields, ...entry })
        : textLine(settings, severity, entry.message, fields);
      writeAll(writer, `${line}\n`);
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
