import { Refusal } from '../errors/refusal.js';
import { countLineBreaks } from '../parsing/decode.js';
import { quote, reasonOf } from '../text/echo.js';

/** Deeper values would overflow the stack of whatever walks them. */
const MAX_NESTING = 100;

/** What `JSON.parse` forgets about a member of an object or list. */
export interface Note {
  readonly line: number;
  /** A number as it was written: `1.10` and 20-digit integers do not survive as floats. */
  digits?: string;
}

/** By container, then by key or index. */
export type Notes = Map<unknown, Map<string, Note>>;

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const detail = reasonOf(cause).replace(/ in JSON at position.*/, '');
    // Where the engine gives no position, the usual culprits are a comment and a trailing comma.
    const position =
      /position (\d+)/.exec(reasonOf(cause))?.[1] ??
      text.search(/,\s{0,200}[\]}]|^[ \t]*(?:\/[/*]|#)/m);
    const line = Number(position) < 0 ? 0 : countLineBreaks(text.slice(0, Number(position))) + 1;
    throw new Refusal((say) => say.badJson(line ? `${say.onLine(line)}: ${detail}` : detail), {
      cause,
    });
  }
}

/** Parses JSON, and walks its tokens once more for lines, exact numbers and repeated keys. */
export function readJson(text: string, notes: Notes): unknown {
  if (text.trim() === '') return {};
  const data = parse(text);
  const outer: { container: unknown; key: string | undefined; members: Map<string, Note> }[] = [];
  let current = {
    container: { '': data } as unknown,
    key: '' as string | undefined,
    members: new Map<string, Note>(),
  };
  let line = 1;
  for (const [token] of text.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\],\n]|-?\d[\d.eE+-]*/g)) {
    if (token === '\n') {
      line++;
    } else if (token === '{' || token === '[') {
      const container = (current.container as Record<string, unknown> | null | undefined)?.[
        current.key ?? ''
      ];
      if (outer.push(current) > MAX_NESTING) throw new Refusal((say) => say.tooNested(MAX_NESTING));
      current = { container, key: token === '[' ? '0' : undefined, members: new Map() };
    } else if (token === '}' || token === ']') {
      if (current.members.size > 0) notes.set(current.container, current.members);
      current = outer.pop() ?? current;
    } else if (token === ',') {
      current.key = Array.isArray(current.container) ? String(Number(current.key) + 1) : undefined;
    } else if (current.key === undefined) {
      const key = JSON.parse(token) as string;
      const where = line;
      if (current.members.has(key)) {
        throw new Refusal((say) => `${say.onLine(where)}: ${say.repeatedKey(quote(key))}`);
      }
      current.key = key;
      current.members.set(key, { line });
    } else if (!token.startsWith('"') && String(Number(token)) !== token) {
      current.members.set(current.key, { line, digits: token });
    }
  }
  return data;
}
