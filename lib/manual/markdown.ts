import type { ArgumentParser, HelpRow } from '../index.js';
import { removeStyles } from '../text/style.js';
import { findLinks, type Link } from './links.js';
import {
  type Block,
  blocksOf,
  type Chapter,
  chaptersOf,
  heading,
  rowText,
  usageLines,
} from './outline.js';

const MARKUP = /[\\`*_[\]<>|~&#$]/g;
/** Where GitHub would start a link of its own, with our backslashes in it. */
const BARE_LINK = /:(?=\/\/)|(?<=www)\./g;
/** Between angle brackets, some renderers decode these and others do not. */
const ENTITY = /&(?=#?\w+;)/g;

const escapeWords = (text: string): string =>
  text.replace(MARKUP, '\\$&').replace(BARE_LINK, '\\$&');

function formatLink({ text, target }: Link): string {
  const isOwnTarget = target === text || target === `mailto:${text}`;
  if (isOwnTarget && text.search(ENTITY) < 0) return `<${text}>`;
  const destination = target.replace(ENTITY, '&amp;').replaceAll('\\', '\\\\');
  return `[${text.replace(MARKUP, '\\$&')}](<${destination}>)`;
}

/** Links the addresses, and escapes whatever else CommonMark or GitHub would take for markup. */
function escape(text: string): string {
  let escaped = '';
  let done = 0;
  for (const link of findLinks(text)) {
    // A `!` would make an image of the link.
    escaped += escapeWords(text.slice(done, link.start)).replace(/!$/, '\\!') + formatLink(link);
    done = link.start + link.text.length;
  }
  return (escaped + escapeWords(text.slice(done)))
    .replace(/^[-+=]/, '\\$&')
    .replace(/^(\d+)([.)])/, '$1\\$2');
}

/** A run of backticks that `text` cannot close. */
function fenceFor(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(least, longest + 1));
}

function codeSpan(text: string): string {
  const fence = fenceFor(text, 1);
  const padding = text.includes('`') ? ' ' : '';
  return fence + padding + text + padding + fence;
}

function codeBlock(lines: readonly string[]): string {
  const fence = fenceFor(lines.join('\n'), 3);
  return [`${fence}text`, ...lines, fence].join('\n');
}

function formatBlock({ kind, lines }: Block): string {
  if (kind === 'verbatim') return codeBlock(lines);
  return lines.map((line) => (kind === 'list' ? '- ' : '') + escape(line)).join('\n');
}

const formatText = (text: string): string[] => blocksOf(text).map(formatBlock);

function formatRow(row: HelpRow): string {
  const term = codeSpan(removeStyles(row.names.join(', ') + row.suffix));
  const blocks = blocksOf(rowText(row));
  const body = blocks
    .map(formatBlock)
    .join('\n\n')
    .replace(/\n(?=.)/g, '\n  ');
  if (!body) return `- ${term}`;
  return blocks[0]?.kind === 'paragraph' ? `- ${term}: ${body}` : `- ${term}\n\n  ${body}`;
}

function formatChapter({ command, page }: Chapter): string[] {
  const level = command.parent ? '##' : '#';
  return [
    `${level} ${escape(removeStyles(command.prog).replace(/\s+/g, ' '))}`,
    ...formatText(page.description),
    codeBlock(usageLines(page.usage)),
    ...page.sections.flatMap(({ title, description, rows }) => [
      `${level}# ${escape(heading(title))}`,
      ...formatText(description),
      rows.map(formatRow).join('\n'),
    ]),
    ...formatText(page.epilog),
  ];
}

/** Generates a Markdown manual of the program and all its subcommands. */
export function formatMarkdown(parser: ArgumentParser): string {
  return `${chaptersOf(parser.command).flatMap(formatChapter).join('\n\n')}\n`;
}
