// The NAME section of a man page, which `whatis` and `apropos` get through man-db's `lexgrog`.
import { firstSentence } from './first-sentence.js';
import { blocksOf } from './outline.js';
import { escapeProse, escapeSyntax, macro, textLines } from './roff.js';

/** Without `\&`, `lexgrog` drops a line's first escape, and takes a last dash for the separator. */
const fence = (name: string): string => name.replace(/^(?=[.\\])|(?<=-)$/g, '\\&');

/**
 * `lexgrog` knows a fixed list of headings, reads UTF-8 but no `\[u…]`, and may lose the space at a
 * line break; groff reads no UTF-8 unless told to. So `lexgrog` gets a section of its own, in a
 * block that formatters ignore, and groff's warnings about those bytes are off meanwhile.
 */
function indexEntry(line: string): string[] {
  // mandoc's lint lets a line be long if it starts with an escape.
  const block = ['.ig', '.SH NAME', `\\&${line}`, '..'];
  return ['.nr wa \\n[.warn]', '.warn 0', ...block, '.warn \\n[wa]'];
}

/** The section that has the program's name and the first sentence of its description. */
export function formatNameSection(title: string, prog: string, description: string): string[] {
  // A name with a space is not indexed; `git commit` is `git-commit` by custom.
  const name = prog.trim().replace(/\s+/g, '-');
  const paragraph = blocksOf(description)[0]?.lines[0] ?? '';
  const summary = firstSentence(paragraph.trim().replace(/ +/g, ' ')) || prog;
  const lineBy = (escape: (text: string) => string): string =>
    `${fence(escape(name))} \\- ${escape(summary)}`;

  const indexed = lineBy(escapeSyntax);
  const shown = textLines(lineBy(escapeProse));
  const needsEntry = title !== 'NAME' || shown[0] !== indexed;
  return [...(needsEntry ? indexEntry(indexed) : []), macro('SH', title), ...shown];
}
