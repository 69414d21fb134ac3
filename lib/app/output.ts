import { writeAll, type Writer } from '../host.js';
import { renderInline, renderJson, renderLines, renderText } from './render.js';

/** How one result is to look as text. JSON is not affected. */
export interface RenderOptions<Value> {
  /** Replaces the usual text. Control characters in what it returns are escaped. */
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
  readonly writer: Writer;
  readonly format: 'json' | 'text';
  readonly color: boolean;
  /** Called when the reader has gone, as under `| head`. */
  readonly onClosed: () => void;
}

/** The `output` of one run. */
export function createOutput({ writer, format, color, onClosed }: OutputSettings): Output {
  let isOpen = true;
  const raw = (text: string): void => {
    if (!isOpen) return;
    isOpen = writeAll(writer, text);
    if (!isOpen) onClosed();
  };
  const emit = <Value>(
    value: Value,
    options: RenderOptions<Value> | undefined,
    usual: () => string,
  ): void => {
    // Piped JSON is one line to a call, so that several calls make JSON Lines.
    if (format === 'json') return raw(`${renderJson(value, writer.isTTY ? 2 : undefined)}\n`);
    const text = options?.text ? renderLines(options.text(value)) : usual();
    if (text) raw(text.endsWith('\n') ? text : `${text}\n`);
  };
  return {
    format,
    raw,
    data: (value, options) => emit(value, options, () => renderText(value, color)),
    value: (value, options) => emit(value, options, () => renderInline(value)),
    list(rows, options): void {
      const all = [...rows];
      emit(all, options, () => renderText(all, color, options?.columns));
    },
    result({ status = 'ok', ...rest }, options): void {
      const { message, id } = rest;
      emit<Outcome>(
        { status, ...rest },
        options,
        () => renderLines(message) + (id === undefined ? '' : ` (${renderInline(id)})`),
      );
    },
  };
}
