// The texts of help before any layout: their placeholders, and which of their words belong together.

/** What is written without spaces: Han, kana and full-width forms. The surrogates are rare Han. */
export const IDEOGRAPH = /[\u2e80-\u9fff\uf900-\ufaff\uff01-\uff9f\ud840-\ud8bf]/;
/** What an item of a list starts with. */
export const LIST_MARKER = /^(?:[-*\u2022]|\d+[.)]) +/;

/** What `%(default)s` and `%(choices)s` stand for in the help of an argument. */
export type ValueOfPlaceholder = (name: 'default' | 'choices') => string;

/**
 * `text` with `${prog}`, `${command}` and `%(prog)s` replaced, and with `valueOf` also `%(default)s`
 * and `%(choices)s`. That takes one pass, so a value that looks like a placeholder stays as it is.
 */
export function fillPlaceholders(text: string, prog: string, valueOf?: ValueOfPlaceholder): string {
  return text.replace(
    /\$\{(?:prog|command)\}|%\((?:prog|(default|choices))\)s/g,
    (placeholder, name?: 'default' | 'choices') => (name ? (valueOf?.(name) ?? placeholder) : prog),
  );
}

/** The part of a text that can stand for the whole in a list. */
export function firstParagraph(text = ''): string {
  return text.trim().split(/\n\s*\n/)[0] ?? '';
}

/** The lines of `text`, less the indentation of a template literal that opens with a line break. */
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

/** A word that starts with a prefix character, perhaps inside brackets. `{a,b}` and `<x>` do not. */
const FLAG = /^ *[[(]*(?![.<{|'"$[(])[!-/:-@^~]/;

const count = (text: string, marks: RegExp): number => text.match(marks)?.length ?? 0;

/** Cuts `text` into flags with their values, and other words. Each keeps the spaces before it. */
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
    // The values end with the brackets around their flag, or at a bar.
    if (isFlag) depth = -count(/^ *[[(]*/.exec(word)?.[0] ?? '', /[[(]/g);
    depth += count(word, /[[(]/g) - count(word, /[\])]/g);
    isInFlag = (isFlag || isInFlag) && !isBar && depth >= 0;
  }
  return units;
}

/**
 * Cuts syntax into pieces between which a line may break. Each keeps the spaces before it. A flag
 * keeps all of its placeholders if that `fits` a line, and its first one in any case.
 */
export function splitSyntax(text: string, fits: (piece: string) => boolean): string[] {
  return splitAtFlags(text).flatMap((words) =>
    fits(words.join('').trim()) ? words.join('') : [words.slice(0, 2).join(''), ...words.slice(2)],
  );
}
