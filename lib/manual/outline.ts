// What a manual says, in a form that either format can write out.
import type { HelpPage, HelpRow, HelpUsage } from '../index.js';
import { type Command, seam } from '../seam/index.js';
import { dedent, reflow } from '../text/paragraphs.js';
import { removeBreakMarks, removeStyles } from '../text/style.js';

/** One command's part of a manual. */
export interface Chapter {
  readonly command: Command;
  readonly page: HelpPage;
}

/** A paragraph, a list, or lines whose layout has to be kept. */
export interface Block {
  readonly kind: 'paragraph' | 'list' | 'verbatim';
  readonly lines: string[];
}

const BULLET = /^[-*\u2022] +/;

/** `text` without what only a terminal needs: its colours, and its marks for breaking lines. */
const plain = (text: string): string => removeBreakMarks(removeStyles(text));

/** The program and every command that is not hidden, depth first. */
export function chaptersOf(command: Command): Chapter[] {
  // The commands below come first, so that this page knows which of its defaults are their secrets.
  const below = command.grammar.command.visibleChildren.flatMap(chaptersOf);
  return [{ command, page: seam.describe(command).page }, ...below];
}

/** Help text, without its colours, cut into blocks. */
export function blocksOf(text: string): Block[] {
  const blocks: Block[] = [];
  let current: Block | undefined;
  for (const line of reflow(plain(text))) {
    const kind = line.startsWith(' ') ? 'verbatim' : BULLET.test(line) ? 'list' : 'paragraph';
    if (line === '' || kind === 'paragraph' || kind !== current?.kind) current = undefined;
    if (line === '') continue;
    if (!current) blocks.push((current = { kind, lines: [] }));
    current.lines.push(kind === 'list' ? line.replace(BULLET, '') : line);
  }
  return blocks;
}

/** A usage as plain lines, not wrapped. */
export function usageLines({ prog, parts, custom }: HelpUsage): string[] {
  return (custom === undefined ? [[prog, ...parts].join(' ')] : dedent(custom)).map((line) =>
    plain(line).trim(),
  );
}

/** A row's help followed by its notes. */
export function rowText({ help, notes }: HelpRow): string {
  return [help.trimEnd(), ...notes.map((note) => `(${note})`)].filter(Boolean).join(' ');
}

/** A section's title with a capital, and without its colon. */
export function heading(title: string): string {
  const text = plain(title).replace(/:$/, '');
  return text.charAt(0).toUpperCase() + text.slice(1);
}
