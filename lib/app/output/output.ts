import { isPromise, tagOf } from '../../values/data.js';
import { renderInline, renderText } from '../formatting/data.js';
import { describeType, wrongType } from '../guards/shapes.js';
import { renderJson } from './json.js';
import type { Palette } from './palette.js';

/** How one result is to look as text. JSON is not affected. */
export interface RenderOptions<Value> {
  /** Replaces the default text. Control characters in what it returns are escaped; styles are kept. */
  text?: (value: Value) => string;
}

/** What a subcommand that changes something reports with `output.result`. */
export interface Outcome {
  /** How it went, for scripts that read the JSON. Default `'ok'`. */
  status?: string;
  /** What was done. */
  message: string;
  /** Identifies what was changed. */
  id?: string | number | bigint;
}

/** Writes results to standard output: text on a terminal, JSON when piped, or as `--format` says. */
export interface Output {
  /** The format in force. */
  readonly format: 'json' | 'text';
  /** Writes any value. As text, an object is `key: value` lines, and a list of objects a table. */
  data<Value>(value: Value, options?: RenderOptions<Value>): void;
  /** Writes rows, as text in a table. `columns` picks and orders the table's columns. */
  list<Row>(
    rows: Iterable<Row>,
    options?: RenderOptions<Row[]> & { columns?: readonly (keyof Row & string)[] },
  ): void;
  /** Writes one value on one line. */
  value<Value>(value: Value, options?: RenderOptions<Value>): void;
  /** Writes `{ status, message, id }`; as text, the message and the id. */
  result(outcome: Outcome, options?: RenderOptions<Outcome>): void;
  /** Writes exactly this text, in either format. */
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

/** Whether `value` holds data that has not arrived yet, so that JSON would show it as `{}`. */
export function isUnawaited(value: unknown): boolean {
  return typeof value === 'object' && /^(?:Promise|AsyncGenerator)$/.test(tagOf(value));
}

/** `value`, or a list of its items if it is an iterator. Throws for data that was not awaited. */
function contentOf<Value>(subject: string, value: Value): Value {
  const isIterator = /^(?:\w* ?Iterator(?: Helper)?|Generator)$/.test(tagOf(value));
  const content = isIterator ? [...(value as Iterable<unknown>)] : value;
  const unawaited: unknown = (Array.isArray(content) ? content : [content]).find(isUnawaited);
  if (!unawaited) return content as Value;
  throw new TypeError(
    `${subject}: ${describeType(unawaited)} cannot be written; await its data first`,
  );
}

function customText<Value>(
  subject: string,
  render: (value: Value) => string,
  value: Value,
): string {
  if (typeof render !== 'function') {
    throw wrongType(`${subject}: 'text' must be a function`, render);
  }
  const text = render(value);
  if (typeof text === 'string') return text;
  // Its failure would otherwise end the process before this error is shown.
  if (isPromise(text)) Promise.resolve(text).catch(() => undefined);
  throw wrongType(`${subject}: 'text' must return a string`, text);
}

function checkColumns(columns: unknown): void {
  if (columns === undefined || columns === null) return;
  const rule = "output.list: 'columns' must be an array of property names";
  if (!Array.isArray(columns)) throw wrongType(rule, columns);
  for (const column of columns) {
    if (typeof column !== 'string') throw wrongType(`${rule}, each a string`, column);
  }
}

/** The `output` of one run. */
export function createOutput({ write, format, indent, palette }: OutputSettings): Output {
  const emit = <Value>(
    method: keyof Output,
    given: Value,
    options: RenderOptions<Value> | undefined,
    renderDefault: (value: Value) => string,
  ): void => {
    const subject = `output.${method}`;
    if (format === 'json') return write(`${renderJson(contentOf(subject, given), indent)}\n`);
    const text = options?.text
      ? palette.lines(customText(subject, options.text, given))
      : renderDefault(contentOf(subject, given));
    if (text) write(text.endsWith('\n') ? text : `${text}\n`);
  };
  return {
    format,
    raw(text): void {
      if (typeof text !== 'string' && !ArrayBuffer.isView(text)) {
        throw wrongType('output.raw: the text must be a string', text);
      }
      write(text);
    },
    data: (value, options) => emit('data', value, options, (data) => renderText(data, palette)),
    value: (value, options) => emit('value', value, options, (data) => renderInline(data, palette)),
    list(rows, options): void {
      if (!(Symbol.iterator in Object(rows))) {
        throw wrongType('output.list: the rows must be an array or another iterable', rows);
      }
      emit('list', [...rows], options, (all) => {
        checkColumns(options?.columns);
        return renderText(all, palette, options?.columns);
      });
    },
    result(outcome, options): void {
      if (typeof outcome !== 'object' || outcome === null || isPromise(outcome)) {
        throw wrongType("output.result: the outcome must be an object with a 'message'", outcome);
      }
      const { status = 'ok', ...rest } = outcome;
      emit<Outcome>('result', { status, ...rest }, options, ({ message, id }) => {
        if (typeof message !== 'string') {
          throw wrongType("output.result: 'message' must be a string", message);
        }
        return palette.lines(message) + (id === undefined ? '' : ` (${renderInline(id, palette)})`);
      });
    },
  };
}
