// Reads JSON with comments and trailing commas. Unlike `JSON.parse`, it keeps the spelling of
// numbers, and builds no tree: a list or an object is only a position in the text, and is read
// when it is asked for. So a huge file needs little more memory than its text.
import { InputError } from '../../../errors/input-error.js';
import { countLineBreaks } from '../../../input/decode.js';
import type { Budget } from '../../../input/limits.js';
import { MASK, quote } from '../../../text/quoting.js';

/** Deeper values would overflow the stack of whatever walks them. */
const MAX_NESTING = 100;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const STRING_STOP = /["\\\0-\x1f]/g;

/** A number as it was written: `1.10` and 20-digit integers do not survive as floats. */
export class JsonNumber {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** A position in a config's text, which moves forward as the text is read. */
class Cursor {
  readonly text: string;
  index: number;
  /** Called for each comment and trailing comma, which plain JSON does not allow. */
  onExtra: ((start: number, end: number) => void) | undefined;

  constructor(text: string, index: number) {
    this.text = text;
    this.index = index;
  }

  /** Moves past blanks and comments, and returns the next character, or `''` at the text's end. */
  peek(): string {
    const { text } = this;
    for (;;) {
      const start = this.index;
      const character = text.charAt(start);
      if (character === ' ' || character === '\n' || character === '\t') {
        this.index++;
        continue;
      }
      const closer = character === '/' && { '/': '\n', '*': '*/' }[text.charAt(start + 1)];
      if (!closer) return character;
      const end = text.indexOf(closer, start + 2);
      if (end < 0 && closer !== '\n') throw new BadJson(start);
      this.index = end < 0 ? text.length : end + closer.length;
      this.onExtra?.(start, this.index);
    }
  }

  /**
   * Moves to the next member of the open list or object, and returns true. If there is none, it
   * moves past the closing bracket, and returns false.
   */
  nextMember(closer: string, isFirst: boolean): boolean {
    if (!isFirst && this.peek() !== closer) this.expect(',');
    if (this.peek() !== closer) return true;
    this.index++;
    return false;
  }

  readKey(): string {
    if (this.peek() !== '"') throw new BadJson(this.index);
    const key = this.readValue() as string;
    this.expect(':');
    return key;
  }

  readValue(): unknown {
    const first = this.peek();
    const start = this.index;
    this.skipValue();
    if (first === '[' || first === '{') return new JsonNode(this.text, start);
    if (first === '"') {
      const content = this.text.slice(start + 1, this.index - 1);
      return content.includes('\\') ? JSON.parse(`"${content}"`) : content;
    }
    if (first === 't' || first === 'f') return first === 't';
    return first === 'n' ? null : new JsonNumber(this.text.slice(start, this.index));
  }

  /** Moves past one value, and throws if its syntax is wrong or one of the `checks` fails. */
  skipValue(checks: { budget?: Budget; uniqueKeys?: boolean } = {}, depth = 0): void {
    const first = this.peek();
    if (first === '"') return this.skipString();
    if (first !== '[' && first !== '{') return this.skip(LITERAL);
    if (depth >= MAX_NESTING) throw new InputError((say) => say.tooNested(MAX_NESTING));
    const keys = checks.uniqueKeys && first === '{' ? new Set<string>() : undefined;
    this.index++;
    for (let isFirst = true; this.nextMember(first === '[' ? ']' : '}', isFirst); isFirst = false) {
      checks.budget?.spend(1);
      if (first === '{') {
        const start = this.index;
        const key = this.readKey();
        if (keys?.has(key)) throw new BadJson(start, key);
        keys?.add(key);
      }
      this.skipValue(checks, depth + 1);
      this.noteTrailingComma();
    }
  }

  private noteTrailingComma(): void {
    if (!this.onExtra || this.peek() !== ',') return;
    const next = new Cursor(this.text, this.index + 1).peek();
    if (next === ']' || next === '}') this.onExtra(this.index, this.index + 1);
  }

  private skipString(): void {
    for (this.index++; ; this.skip(ESCAPE)) {
      STRING_STOP.lastIndex = this.index;
      this.index = STRING_STOP.test(this.text) ? STRING_STOP.lastIndex - 1 : this.text.length;
      if (this.text[this.index] === '"') break;
    }
    this.index++;
  }

  private skip(pattern: RegExp): void {
    pattern.lastIndex = this.index;
    if (!pattern.test(this.text)) throw new BadJson(this.index);
    this.index = pattern.lastIndex;
  }

  private expect(character: string): void {
    if (this.peek() !== character) throw new BadJson(this.index);
    this.index++;
  }
}

/** Where the text stops being JSON, or repeats a key. */
class BadJson extends Error {
  readonly index: number;
  readonly repeatedKey: string | undefined;

  constructor(index: number, repeatedKey?: string) {
    super();
    this.index = index;
    this.repeatedKey = repeatedKey;
  }
}

/** A list or an object in a text that `readJson` has checked. */
export class JsonNode {
  private readonly text: string;
  private readonly start: number;

  constructor(text: string, start: number) {
    this.text = text;
    this.start = start;
  }

  get isList(): boolean {
    return this.text[this.start] === '[';
  }

  *items(): Generator<unknown> {
    const cursor = new Cursor(this.text, this.start + 1);
    for (let isFirst = true; cursor.nextMember(']', isFirst); isFirst = false) {
      yield cursor.readValue();
    }
  }

  /** Each key with its value, and a function that finds its line number. */
  *entries(): Generator<[key: string, value: unknown, line: () => number]> {
    const cursor = new Cursor(this.text, this.start + 1);
    for (let isFirst = true; cursor.nextMember('}', isFirst); isFirst = false) {
      const { index } = cursor;
      yield [cursor.readKey(), cursor.readValue(), () => lineAt(this.text, index)];
    }
  }

  /** The list or object as plain JSON, without comments and trailing commas. */
  toString(): string {
    const cursor = new Cursor(this.text, this.start);
    const parts: string[] = [];
    let copied = this.start;
    cursor.onExtra = (start, end): void => {
      parts.push(this.text.slice(copied, start));
      copied = end;
    };
    cursor.skipValue();
    return parts.join('') + this.text.slice(copied, cursor.index);
  }
}

function lineAt(text: string, index: number): number {
  return countLineBreaks(text.slice(0, index)) + 1;
}

function explainBadJson(
  { index, repeatedKey }: BadJson,
  text: string,
  isRedacted: boolean,
): InputError {
  const line = lineAt(text, index);
  const show = (part: string): string => (isRedacted ? MASK : quote(part));
  if (repeatedKey !== undefined) {
    return new InputError((say) => `${say.onLine(line)}: ${say.repeatedKey(show(repeatedKey))}`);
  }
  const [found] = /^(?:\\?[\w.+-]+|[^])/u.exec(text.slice(index, index + 20)) ?? [];
  return new InputError((say) =>
    say.badJson(
      `${say.onLine(line)}: ${found ? say.unexpectedText(show(found)) : say.unexpectedEnd}`,
    ),
  );
}

/**
 * Checks a config's text, and returns its list or object, or `undefined` for any other value. A text
 * of only blanks and comments is an empty object. An error quotes the wrong part of the text, unless
 * `isRedacted` returns true.
 */
export function readJson(text: string, budget: Budget, isRedacted: () => boolean): unknown {
  const cursor = new Cursor(text, 0);
  try {
    if (text.trim() === '' || cursor.peek() === '') return {};
    const start = cursor.index;
    // The items are counted in a pass of their own, so that an oversized file is rejected before
    // the much slower search for repeated keys.
    cursor.skipValue({ budget });
    if (cursor.peek() !== '') throw new BadJson(cursor.index);
    new Cursor(text, start).skipValue({ uniqueKeys: true });
    return '[{'.includes(text.charAt(start)) ? new JsonNode(text, start) : undefined;
  } catch (thrown) {
    throw thrown instanceof BadJson ? explainBadJson(thrown, text, isRedacted()) : thrown;
  }
}
