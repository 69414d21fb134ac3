// Data as text for a terminal. Nothing in it can act as a control.
import { seam } from '../../seam/index.js';
import { paint } from '../../text/style.js';
import { isPlainObject } from '../../values/data.js';
import { renderJson } from '../output/json.js';
import type { Palette } from '../output/palette.js';

const COLUMN_GAP = '  ';

/** The value as JSON would see it: only lists, plain objects and scalars are left. */
function simplify(value: unknown): unknown {
  return typeof value === 'object' ? JSON.parse(renderJson(value)) : value;
}

function withoutStyles(data: object, palette: Palette): unknown {
  return JSON.parse(JSON.stringify(data), (_key, item: unknown) =>
    typeof item === 'string' ? palette.plain(item) : item,
  );
}

function renderSimple(value: unknown, palette: Palette): string {
  if (value === undefined || value === null) return '';
  if (Array.isArray(value) && value.every((item) => typeof item !== 'object')) {
    return value.map((item) => renderSimple(item, palette)).join(', ');
  }
  if (typeof value === 'object') return renderJson(withoutStyles(value, palette));
  return palette.inline((value as string | number | boolean | bigint).toString());
}

/** One value on one line. */
export function renderInline(value: unknown, palette: Palette): string {
  return renderSimple(simplify(value), palette);
}

function pad(text: string, width: number, align: 'left' | 'right'): string {
  const padding = ' '.repeat(width - seam.measure(text));
  return align === 'right' ? padding + text : text + padding;
}

const widest = (texts: readonly string[]): number =>
  texts.reduce((most, text) => Math.max(most, seam.measure(text)), 0);

function renderTable(
  rows: Record<string, unknown>[],
  keys: readonly string[],
  palette: Palette,
): string[] {
  const columns = keys.map((key) => {
    const values = rows.map((row) => (Object.hasOwn(row, key) ? row[key] : undefined));
    const cells = [palette.inline(key), ...values.map((value) => renderSimple(value, palette))];
    const isNumeric =
      values.some((value) => typeof value === 'number') &&
      values.every((value) => typeof (value ?? 0) === 'number');
    const width = widest(cells);
    return cells.map((cell) => pad(cell, width, isNumeric ? 'right' : 'left'));
  });
  const line = (index: number): string =>
    columns
      .map((cells) => cells[index])
      .join(COLUMN_GAP)
      .trimEnd();
  return [paint('heading', line(0), palette.color), ...rows.map((_, index) => line(index + 1))];
}

function renderPairs(record: Record<string, unknown>, palette: Palette): string[] {
  const labels = Object.keys(record).map((key) => `${palette.inline(key)}:`);
  const width = widest(labels);
  return Object.values(record).flatMap((value, index) => {
    const label = labels[index] ?? '';
    const isNested = isPlainObject(value) || (Array.isArray(value) && value.some(isPlainObject));
    if (isNested) {
      return [
        paint('name', label, palette.color),
        ...renderSimpleData(value, palette).map((line) => `  ${line}`),
      ];
    }
    return (
      paint('name', label, palette.color) +
      ' '.repeat(width - seam.measure(label) + 1) +
      renderSimple(value, palette)
    ).trimEnd();
  });
}

function renderSimpleData(data: unknown, palette: Palette, columns?: readonly string[]): string[] {
  if (isPlainObject(data)) return renderPairs(data, palette);
  if (!Array.isArray(data)) {
    return [typeof data === 'string' ? palette.lines(data) : renderSimple(data, palette)];
  }
  if (data.length === 0 || !data.every(isPlainObject)) {
    return data.map((item) => renderSimple(item, palette));
  }
  return renderTable(data, columns ?? [...new Set(data.flatMap(Object.keys))], palette);
}

/** A list of objects as a table, an object as `key: value` lines, anything else plainly. */
export function renderText(value: unknown, palette: Palette, columns?: readonly string[]): string {
  return renderSimpleData(simplify(value), palette, columns).join('\n');
}
