// Reads a half-typed line the way a POSIX shell quotes it. Nothing is expanded or run.

/** One word of a line. */
export interface ShellWord {
  /** Without its quotes and escapes. */
  text: string;
  /** Where it starts in the line. */
  readonly start: number;
  /** Whether it follows a redirection's operator, and so is not an argument. */
  readonly isTarget: boolean;
}

/** A line up to the cursor. */
export interface ShellLine {
  /** The last is the one at the cursor, and may be empty. */
  readonly words: ShellWord[];
  /** The quote that is open at the cursor, or nothing. */
  readonly quote: string;
}

/** `bash` also knows redirections and substitutions; `fish` has escapes inside single quotes. */
type Dialect = 'quotes' | 'bash' | 'fish';

const REDIRECTION = /^(?:<<[<-]?|<[>&]?|>[>&|]?|&>>?)/;
const SUBSTITUTION = /^(?:[$<>]\(|\$\{|`)/;
const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '{': '}', '`': '`' };

/** Where the substitution whose bracket is at `start` ends, or the line does. */
function endOfSubstitution(line: string, start: number): number {
  const opener = line.charAt(start);
  let depth = 1;
  let quote = '';
  for (let index = start + 1; index < line.length; index++) {
    const character = line.charAt(index);
    if (character === '\\' && quote !== "'") index++;
    else if (quote) quote = character === quote ? '' : quote;
    else if (character === '"' || character === "'") quote = character;
    else if (character === CLOSERS[opener] && --depth === 0) return index + 1;
    else if (character === opener) depth++;
  }
  return line.length;
}

function isEscaping(next: string, quote: string, dialect: Dialect): boolean {
  if (quote === '"') return '"\\$`'.includes(next);
  return !quote || (dialect === 'fish' && "'\\".includes(next));
}

/** Splits a line into words. An open quote is no error, as the line is still being typed. */
export function splitShellLine(line: string, dialect: Dialect = 'quotes'): ShellLine {
  const words: ShellWord[] = [];
  let word: ShellWord | undefined;
  let quote = '';
  let isTarget = false;
  for (let index = 0; index < line.length; index++) {
    const character = line.charAt(index);
    const ahead = dialect === 'bash' && !quote ? line.slice(index, index + 3) : '';
    const substitution = SUBSTITUTION.exec(ahead)?.[0];
    const operator = substitution ? undefined : REDIRECTION.exec(ahead)?.[0];
    if (operator) {
      const isDescriptor = word && /^(?:\d+|\{\w+\})$/.test(line.slice(word.start, index));
      if (isDescriptor) words.pop();
      index += operator.length - 1;
      isTarget = true;
    }
    if (operator || (!quote && ' \t\n'.includes(character))) {
      word = undefined;
      continue;
    }
    if (quote !== "'" && line.startsWith('\\\n', index)) {
      index++;
      continue;
    }
    if (!word) words.push((word = { text: '', start: index, isTarget }));
    isTarget = false;
    if (substitution) {
      const end = endOfSubstitution(line, index + substitution.length - 1);
      word.text += line.slice(index, end);
      index = end - 1;
    } else if (character === '\\' && isEscaping(line.charAt(index + 1), quote, dialect)) {
      word.text += line.charAt(++index);
    } else if (character === quote) quote = '';
    else if (!quote && (character === '"' || character === "'")) quote = character;
    else word.text += character;
  }
  if (!word) words.push({ text: '', start: line.length, isTarget });
  return { words, quote };
}

/** `text` as bash has to see it, inside `quote` or outside any. */
export function quoteForBash(text: string, quote: string): string {
  if (quote === "'") return text.replaceAll("'", String.raw`'\''`);
  // A backslash does not stop history expansion inside double quotes; leaving them does.
  if (quote === '"') return text.replace(/["\\$`]/g, '\\$&').replaceAll('!', String.raw`"\!"`);
  return text.replace(/[^\w@%+=:,./\u0080-\uffff-]/g, '\\$&');
}
