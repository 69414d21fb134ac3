// Prepares help text for wrapping: fills in placeholders, and finds the words that belong together.

/**
 * Matches a character of the scripts that are written without spaces: Han, kana and full-width
 * forms. The range of surrogates matches the rare Han characters above U+FFFF.
 */
export const IDEOGRAPH = /[\u2e80-\u9fff\uf900-\ufaff\uff01-\uff9f\ud840-\ud8bf]/;
/** Matches the bullet or number that starts a list item, such as `- ` or `1. `. */
export const LIST_MARKER = /^(?:[-*\u2022]|\d+[.)]) +/;

/** Returns the text that replaces `%(default)s` or `%(choices)s` in the help of an argument. */
export type ValueOfPlaceholder = (name: 'default' | 'choices') => string;

/**
 * Replaces `${prog}`, `${command}` and `%(prog)s` in `text` with `prog`. If `valueOf` is given,
 * `%(default)s` and `%(choices)s` are replaced too. All are replaced in one pass, so an inserted
 * value that looks like a placeholder stays as it is.
 */
export function fillPlaceholders(text: string, prog: string, valueOf?: ValueOfPlaceholder): string {
  return text.replace(
    /\$\{(?:prog|command)\}|%\((?:prog|(default|choices))\)s/g,
    (placeholder, name?: 'default' | 'choices') => (name ? (valueOf?.(name) ?? placeholder) : prog),
  );
}

/** The text up to its first blank line, for use as a summary in a list. */
export function firstParagraph(text = ''): string {
  return text.trim().split(/\n\s*\n/)[0] ?? '';
}

/**
 * Splits `text` into lines. If the text opens with a line break, as an indented template literal
 * does, the indentation that all lines share is removed.
 */
export function dedent(text: string): string[] {
  const lines = text
    .trimEnd()
    .replace(/^\s*\n/, '')
    .split('\n');
  const margin = text.startsWith('\n')
    ? lines.reduce(
        (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
        Infinity,
      )
    : 0;
  return lines.map((line) => line.slice(margin).trimEnd());
}

/** Joins the lines of each paragraph. Blank lines, indented lines and list items stay apart. */
export function reflow(text: string): string[] {
  const lines: string[] = [];
  let inParagraph = false;
  for (const line of dedent(text)) {
    const isProse = line !== '' && !line.startsWith(' ') && !LIST_MARKER.test(line);
    if (isProse && inParagraph) {
      const start = lines.pop() ?? '';
      const needsSpace = !IDEOGRAPH.test(start.slice(-1)) || !IDEOGRAPH.test(line.charAt(0));
      lines.push(start + (needsSpace ? ' ' : '') + line);
    } else {
      lines.push(line);
    }
    inParagraph = isProse;
  }
  return lines;
}

/**
 * Matches a word of usage that looks like a flag, such as `-v` or `[--out`: after any opening
 * brackets it starts with punctuation. Placeholders such as `{a,b}` and `<x>` do not match.
 */
const FLAG = /^ *[[(]*(?![.<{|'"$[(])[!-/:-@^~]/;

const count = (text: string, marks: RegExp): number => text.match(marks)?.length ?? 0;

/**
 * Splits usage text into groups of words. A flag and its placeholders form one group, and a `|` or
 * `...` joins the group before it. Each word keeps the spaces before it.
 */
function splitAtFlags(text: string): string[][] {
  const units: string[][] = [];
  let isInFlag = false;
  let depth = 0;
  for (const word of text.match(/ *[^ ]+/g) ?? []) {
    const isFlag = FLAG.test(word);
    const isBar = word.trim() === '|';
    const last = units.at(-1);
    if (last && !isFlag && (isInFlag || isBar || word.trim().startsWith('...'))) last.push(word);
    else units.push([word]);
    // A flag's placeholders end at a `|`, or where a bracket around the flag closes. `depth` counts
    // only the brackets opened after the flag, so it is negative at the end of `[-o FILE]`.
    if (isFlag) depth = -count(/^ *[[(]*/.exec(word)?.[0] ?? '', /[[(]/g);
    depth += count(word, /[[(]/g) - count(word, /[\])]/g);
    isInFlag = (isFlag || isInFlag) && !isBar && depth >= 0;
  }
  return units;
}

/**
 * Splits usage text into pieces between which a line may break. Each piece keeps the spaces before
 * it. A flag stays with all of its placeholders if `fits` accepts them together, and otherwise with
 * the first one.
 */
export function splitSyntax(text: string, fits: (piece: string) => boolean): string[] {
  return splitAtFlags(text).flatMap((words) =>
    fits(words.join('').trim()) ? words.join('') : [words.slice(0, 2).join(''), ...words.slice(2)],
  );
}
