// Reads a half-typed line the way a POSIX shell quotes it. Nothing is expanded or run.

/** One word of a line. */
export interface ShellWord {
  /** Without its quotes and escapes. */
  text: string;
  /** Where it starts in the line. */
  readonly start: number;
}

/** A line up to the cursor. */
export interface ShellLine {
  /** The last is the one at the cursor, and may be empty. */
  readonly words: ShellWord[];
  /** The quote that is open at the cursor, or nothing. */
  readonly quote: string;
}

/** Splits a line into words. An open quote is no error, as the line is still being typed. */
export function splitShellLine(line: string): ShellLine {
  const words: ShellWord[] = [];
  let word: ShellWord | undefined;
  let quote = '';
  for (let index = 0; index < line.length; index++) {
    const character = line.charAt(index);
    if (!quote && ' \t\n'.includes(character)) {
      word = undefined;
      continue;
    }
    if (!word) words.push((word = { text: '', start: index }));
    const isEscape =
      character === '\\' && (!quote || (quote === '"' && '"\\$`'.includes(line.charAt(index + 1))));
    if (isEscape) word.text += line.charAt(++index);
    else if (character === quote) quote = '';
    else if (!quote && (character === '"' || character === "'")) quote = character;
    else word.text += character;
  }
  if (!word) words.push({ text: '', start: line.length });
  return { words, quote };
}

/** `text` as bash has to see it, inside `quote` or outside any. */
export function quoteForBash(text: string, quote: string): string {
  if (quote === "'") return text.replaceAll("'", String.raw`'\''`);
  // A backslash does not stop history expansion inside double quotes; leaving them does.
  if (quote === '"') return text.replace(/["\\$`]/g, '\\$&').replaceAll('!', String.raw`"\!"`);
  return text.replace(/[^\w@%+=:,./\u0080-\uffff-]/g, '\\$&');
}
