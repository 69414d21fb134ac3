// Data as text for a terminal, and as JSON. Either way, nothing in it can act as a control.
import { core } from '../core.js';
import { escapeControls } from '../text/echo.js';
import { paint } from '../text/style.js';
import { isPlainObject, toJson } from '../values/data.js';

const COLUMN_GAP = '  ';

/** `JSON.stringify` leaves the controls above U+001F as they are. */
export function renderJson(value: unknown, indent?: number): string {
  const json = (toJson(value, indent) as string | undefined) ?? 'null';
  return json.replace(
    /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Text that keeps its line breaks and tabs, with every other control spelt out. */
export function renderLines(text: string): string {
  return text.replace(/[^\n\t]+/g, escapeControls);
}

/** The value as JSON would see it: only lists, plain objects and scalars are left. */
function simplify(value: unknown): unknown {
  return typeof value === 'object' ? JSON.parse(renderJson(value)) : value;
}

function renderSimple(value: unknown): string {
  if (value === undefined || value === null) return '';
  if (Array.isArray(value) && value.every((item) => typeof item !== 'object')) {
    return value.map(renderSimple).join(', ');
  }
  if (typeof value === 'object') return renderJson(value);
  return escapeControls((value as string | number | boolean | bigint).toString());
}

/** One value on one line. */
export function renderInline(value: unknown): string {
  return renderSimple(simplify(value));
}

function pad(text: string, width: number, alignRight: boolean): string {
  const padding = ' '.repeat(width - core.measure(text));
  return alignRight ? padding + text : text + padding;
}

const widest = (texts: readonly string[]): number =>
  texts.reduce((most, text) => Math.max(most, core.measure(text)), 0);

function renderTable(
  rows: Record<string, unknown>[],
  keys: readonly string[],
  color: boolean,
): string[] {
  const columns = keys.map((key) => {
    const values = rows.map((row) => (Object.hasOwn(row, key) ? row[key] : undefined));
    const cells = [escapeControls(key), ...values.map(renderSimple)];
    const isNumeric =
      values.some((value) => typeof value === 'number') &&
      values.every((value) => typeof (value ?? 0) === 'number');
    const width = widest(cells);
    return cells.map((cell) => pad(cell, width, isNumeric));
  });
  const line = (index: number): string =>
    columns
      .map((cells) => cells[index])
      .join(COLUMN_GAP)
      .trimEnd();
  return [paint('heading', line(0), color), ...rows.map((_, index) => line(index + 1))];
}

function renderPairs(record: Record<string, unknown>, color: boolean): string[] {
  const labels = Object.keys(record).map((key) => `${escapeControls(key)}:`);
  const width = widest(labels);
  return Object.values(record).flatMap((value, index) => {
    const label = labels[index] ?? '';
    const isNested = isPlainObject(value) || (Array.isArray(value) && value.some(isPlainObject));
    if (isNested) {
      return [
        paint('name', label, color),
        ...renderSimpleData(value, color).map((line) => `  ${line}`),
      ];
    }
    return (
      paint('name', label, color) +
      ' '.repeat(width - core.measure(label) + 1) +
      renderSimple(value)
    ).trimEnd();
  });
}

function renderSimpleData(data: unknown, color: boolean, columns?: readonly string[]): string[] {
  if (isPlainObject(data)) return renderPairs(data, color);
  if (!Array.isArray(data)) {
    return [typeof data === 'string' ? renderLines(data) : renderSimple(data)];
  }
  if (data.length === 0 || !data.every(isPlainObject)) return data.map(renderSimple);
  return renderTable(data, columns ?? [...new Set(data.flatMap(Object.keys))], color);
}

/** A list of objects as a table, an object as `key: value` lines, anything else plainly. */
export function renderText(value: unknown, color: boolean, columns?: readonly string[]): string {
  return renderSimpleData(simplify(value), color, columns).join('\n');
}
