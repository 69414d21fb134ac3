// A program's own texts, before any layout.

/** What is written without spaces: Han, kana and full-width forms. The surrogates are rare Han. */
export const IDEOGRAPH = /[\u2e80-\u9fff\uf900-\ufaff\uff01-\uff9f\ud840-\ud8bf]/;
/** What an item of a list starts with. */
export const LIST_MARKER = /^(?:[-*\u2022]|\d+[.)]) +/;

/** `text` with `${prog}` and `${command}` replaced. */
export function fillPlaceholders(text: string, prog: string): string {
  return text.replace(/\$\{(?:prog|command)\}/g, () => prog);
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
