import type { Command } from '../../seam/index.js';
import { escapeControls } from '../../text/echo.js';
import { paint } from '../../text/style.js';
import { isPlainObject } from '../../values/data.js';
import { renderInline, renderJson } from '../formatting/data.js';
import { isError, stackOf } from '../guards/thrown.js';
import type { Palette } from './palette.js';
import { hasToJson, type Secrets } from './secrets.js';

/** From the quietest to the most talkative. */
export const LOG_LEVELS = ['silent', 'error', 'warn', 'info', 'debug', 'trace'] as const;

/** The least severe kind of message that is shown. */
export type LogLevel = (typeof LOG_LEVELS)[number];

type Severity = Exclude<LogLevel, 'silent'>;
type Fields = Readonly<Record<string, unknown>>;

/** Writes diagnostics to standard error. Fields that hold a secret are masked. */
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
  readonly write: (text: string) => void;
  readonly level: LogLevel;
  readonly isJson: boolean;
  readonly timestamps: boolean;
  readonly color: boolean;
  readonly palette: Palette;
  readonly secrets: Secrets;
}

interface Entry {
  readonly time: Date;
  readonly level: Severity;
  readonly message: string;
}

/** Whether a message of this severity is written at `level`. */
export function shows(level: LogLevel, severity: Severity): boolean {
  return LOG_LEVELS.indexOf(severity) <= LOG_LEVELS.indexOf(level);
}

function textLine(entry: Entry, fields: Fields, settings: LoggerSettings): string {
  const { command, color, palette, timestamps } = settings;
  const kind = entry.level === 'warn' ? 'warning' : entry.level;
  const label =
    kind === 'error' || kind === 'warning'
      ? paint(kind, command.settings.messages[kind], color)
      : paint('faint', `${kind}:`, color);
  const pairs = Object.entries(fields).flatMap(([key, value]) => {
    if (value === undefined) return [];
    const needsQuotes = typeof value === 'string' && /^$|[\s"]/.test(value);
    return `${escapeControls(key)}=${needsQuotes ? renderJson(value) : renderInline(value, palette)}`;
  });
  return [
    ...(timestamps ? [paint('faint', entry.time.toTimeString().slice(0, 8), color)] : []),
    `${escapeControls(command.prog)}:`,
    label,
    // Further lines are indented, so that data cannot pass for an entry of its own.
    palette.lines(entry.message).replaceAll('\n', '\n  '),
    ...pairs,
  ].join(' ');
}

/** The fields as plain data that is safe to show. */
function prepareFields(fields: unknown, { secrets, palette, isJson }: LoggerSettings): Fields {
  const data = secrets.masked(fields, (item) => {
    if (typeof item === 'string') return palette.plain(item);
    if (!isError(item)) return item;
    const data = hasToJson(item)
      ? item.toJSON()
      : { ...item, name: item.name, message: item.message };
    return isJson && isPlainObject(data) ? { ...data, stack: stackOf(item) } : data;
  });
  return isPlainObject(data) ? data : { value: data ?? undefined };
}

function renderEntry(
  level: Severity,
  subject: unknown,
  given: unknown,
  settings: LoggerSettings,
): string {
  const { isJson, color, palette, secrets } = settings;
  // Data in place of the message, which as text would be `[object Object]`.
  const isData = isPlainObject(subject) && !Object.hasOwn(subject, 'toString');
  const text = isData
    ? renderJson(prepareFields(subject, settings))
    : secrets.maskedText(String(subject));
  const message = color && !isJson ? text : palette.plain(text);
  const entry = { time: new Date(), level, message };
  const fields = prepareFields(given, settings);
  if (!isJson) return textLine(entry, fields, settings);
  const stack = isError(subject) ? { stack: stackOf(subject) } : {};
  // Spread twice, so that these keys come first and no field can replace them.
  return renderJson({ ...entry, ...stack, ...fields, ...entry });
}

/** The `log` of one run. */
export function createLogger(settings: LoggerSettings): Logger {
  const { write, level } = settings;
  const method =
    (severity: Severity) =>
    (message: string, fields?: Fields): void => {
      if (shows(level, severity)) write(`${renderEntry(severity, message, fields, settings)}\n`);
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
