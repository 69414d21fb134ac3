import type { Palette } from './palette.js';
import { renderInline, renderJson, renderText } from './render.js';

/** How one result is to look as text. JSON is not affected. */
export interface RenderOptions<Value> {
  /** Replaces the usual text. Control characters in what it returns are escaped; styles are kept. */
  text?: (value: Value) => string;
}

/** What a command that changes something reports. */
export interface Outcome {
  /** Default `'ok'`. */
  status?: string;
  message: string;
  /** Identifies what was changed. */
  id?: string | number | bigint;
}

/** Writes results to standard output: text on a terminal, JSON when piped, or as `--format` says. */
export interface Output {
  readonly format: 'json' | 'text';
  /** Any value: an object as `key: value` lines, a list of objects as a table. */
  data<Value>(value: Value, options?: RenderOptions<Value>): void;
  /** Rows as a table. `columns` picks and orders those of the text. */
  list<Row>(
    rows: Iterable<Row>,
    options?: RenderOptions<Row[]> & { columns?: readonly (keyof Row & string)[] },
  ): void;
  /** One value on one line. */
  value<Value>(value: Value, options?: RenderOptions<Value>): void;
  /** The `{ status, message, id }` envelope; as text, the message and the id. */
  result(outcome: Outcome, options?: RenderOptions<Outcome>): void;
  /** Exactly this text, in either format. */
  raw(text: string): void;
}

/** Where results go, and in what form. */
export interface OutputSettings {
  readonly write: (text: string) => void;
  readonly format: 'json' | 'text';
  /** The spaces to each level of JSON. With none, several calls make JSON Lines. */
  readonly indent: number;
  readonly palette: Palette;
}

/** The `output` of one run. */
export function createOutput({ write: raw, format, indent, palette }: OutputSettings): Output {
  const emit = <Value>(
    value: Value,
    options: RenderOptions<Value> | undefined,
    usual: () => string,
  ): void => {
    if (format === 'json') return raw(`${renderJson(value, indent)}\n`);
    const text = options?.text ? palette.lines(options.text(value)) : usual();
    if (text) raw(text.endsWith('\n') ? text : `${text}\n`);
  };
  return {
    format,
    raw,
    data: (value, options) => emit(value, options, () => renderText(value, palette)),
    value: (value, options) => emit(value, options, () => renderInline(value, palette)),
    list(rows, options): void {
      const all = [...rows];
      emit(all, options, () => renderText(all, palette, options?.columns));
    },
    result({ status = 'ok', ...rest }, options): void {
      const { message, id } = rest;
      emit<Outcome>(
        { status, ...rest },
        options,
        () => palette.lines(message) + (id === undefined ? '' : ` (${renderInline(id, palette)})`),
      );
    },
  };
}
