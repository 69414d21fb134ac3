// One log message as a line of text or of JSON.
import type { Command } from '../../seam/index.js';
import { escapeControls } from '../../text/quoting.js';
import { paint } from '../../text/style.js';
import { isPlainObject } from '../../values/data.js';
import { isError, stackOf } from '../guards/thrown.js';
import { renderJson } from '../output/json.js';
import type { Severity } from '../output/log-levels.js';
import type { Palette } from '../output/palette.js';
import { hasToJson, type Secrets } from '../output/secrets.js';
import { renderInline } from './data.js';

/** The data that goes with a log message. */
export type Fields = Readonly<Record<string, unknown>>;

/** How the log entries of a run look. */
export interface EntryFormat {
  readonly command: Command;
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

function renderAsText(entry: Entry, fields: Fields, format: EntryFormat): string {
  const { command, color, palette, timestamps } = format;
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
function prepareFields(fields: unknown, { secrets, palette, isJson }: EntryFormat): Fields {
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

/** The entry without its line break, and with its secrets masked. */
export function renderEntry(
  level: Severity,
  subject: unknown,
  given: unknown,
  format: EntryFormat,
): string {
  const { isJson, color, palette, secrets } = format;
  // Data in place of the message, which as text would be `[object Object]`.
  const isData = isPlainObject(subject) && !Object.hasOwn(subject, 'toString');
  const text = isData
    ? renderJson(prepareFields(subject, format))
    : secrets.maskedText(String(subject));
  const message = color && !isJson ? text : palette.plain(text);
  const entry = { time: new Date(), level, message };
  const fields = prepareFields(given, format);
  if (!isJson) return renderAsText(entry, fields, format);
  const stack = isError(subject) ? { stack: stackOf(subject) } : {};
  // Spread twice, so that these keys come first and no field can replace them.
  return renderJson({ ...entry, ...stack, ...fields, ...entry });
}
