import { environmentOf } from '../host/variables.js';
import type { ArgumentParser, HelpRow, HelpSection, HelpUsage } from '../index.js';
import { splitSyntax } from '../text/paragraphs.js';
import { formatNameSection } from './name-section.js';
import {
  type Block,
  blocksOf,
  type Chapter,
  chaptersOf,
  heading,
  rowText,
  usageLines,
} from './outline.js';
import { escape, escapeProse, escapeTitle, guard, isTooWide, macro, textLines } from './roff.js';

/** The options of `formatManPage`. */
export interface ManPageOptions {
  /** The manual section. Default 1. */
  section?: number;
  /** The date in the footer. By default that of `SOURCE_DATE_EPOCH`, or today. */
  date?: Date;
}

const bold = (text: string): string => `\\fB${escapeProse(text)}\\fR`;

function formatBlock({ kind, lines }: Block): string[] {
  if (kind === 'verbatim') return ['.nf', ...lines.map((line) => guard(escape(line))), '.fi'];
  if (kind === 'paragraph') return textLines(escapeProse(lines.join(' ')));
  return lines.flatMap((line, index) => [
    ...(index > 0 ? ['.br'] : []),
    ...textLines(`\\(bu ${escapeProse(line)}`),
  ]);
}

/** `separator` is the request that parts two blocks. */
function formatText(text: string, separator = '.PP'): string[] {
  return blocksOf(text).flatMap((block, index) => [
    ...(index > 0 ? [separator] : []),
    ...formatBlock(block),
  ]);
}

function formatRow(row: HelpRow): string[] {
  const suffix = row.suffix && `\\fI${escapeProse(row.suffix)}\\fR`.replace('\\fI ', ' \\fI');
  // A tag has to be one line, and `\ ` keeps lint from taking a long one for unwrapped text.
  const isLong = isTooWide(row.names.join(', ') + row.suffix);
  const tag = (row.names.map(bold).join(', ') + suffix).replaceAll(' ', isLong ? '\\ \\:' : '\\ ');
  return ['.TP', tag, ...formatText(rowText(row), '.IP')];
}

/** Escapes a usage. `\~` is a space at which no line breaks, to keep a flag with its placeholder. */
function escapeUsage(text: string): string {
  return splitSyntax(text, (piece) => !isTooWide(piece))
    .map((piece) =>
      isTooWide(piece) ? escapeProse(piece) : escape(piece).replace(/(?<=\S) +/g, '\\~'),
    )
    .join('');
}

function formatUsage(usage: HelpUsage): string[] {
  return usageLines(usage)
    .filter(Boolean)
    .flatMap((line, index) => {
      const text = line.startsWith(usage.prog)
        ? bold(usage.prog) + escapeUsage(line.slice(usage.prog.length))
        : escapeUsage(line);
      return [...(index > 0 ? ['.br'] : []), ...textLines(text)];
    });
}

/** `lines` after `request`, or nothing if there are none: roff frowns on an empty paragraph. */
const under = (request: string, lines: string[]): string[] =>
  lines.length > 0 ? [request, ...lines] : [];

const formatSection = ({ description, rows }: HelpSection): string[] => [
  ...formatText(description),
  ...rows.flatMap(formatRow),
];

function formatCommand({ command, page }: Chapter): string[] {
  return [
    macro('SH', command.prog.toUpperCase()),
    ...formatUsage(page.usage),
    ...under('.PP', formatText(page.description)),
    ...page.sections.flatMap((section) => [
      macro('SS', heading(section.title)),
      ...formatSection(section),
    ]),
    ...under('.PP', formatText(page.epilog)),
  ];
}

/** Generates a man page, in roff, of the program and all its subcommands. */
export function formatManPage(parser: ArgumentParser, options: ManPageOptions = {}): string {
  const [{ command, page }, ...commands] = chaptersOf(parser.command) as [Chapter, ...Chapter[]];
  const { prog, settings } = command;
  const { messages } = settings;
  const epoch = environmentOf(settings.host).SOURCE_DATE_EPOCH ?? '';
  const { section = 1, date = /^\d+$/.test(epoch) ? new Date(Number(epoch) * 1000) : new Date() } =
    options;
  const version = parser.formatVersion().split('\n')[0] ?? '';
  const source = version.includes(prog) ? version : `${prog} ${version}`.trim();
  const title = (text: string): string => macro('SH', heading(text).toUpperCase());

  return [
    `.TH "${escapeTitle(prog.toUpperCase())}" "${escape(String(section))}" "${date.toISOString().slice(0, 10)}" "${escape(source)}"`,
    // No hyphenation and no justified lines, either of which would mangle flags.
    '.nh',
    '.ad l',
    ...formatNameSection(heading(messages.manualName).toUpperCase(), prog, page.description),
    title(messages.manualSynopsis),
    ...formatUsage(page.usage),
    ...under(title(messages.manualDescription), formatText(page.description)),
    ...page.sections.flatMap((each) => [title(each.title), ...formatSection(each)]),
    ...commands.flatMap(formatCommand),
    ...under(title(messages.manualNotes), formatText(page.epilog)),
    '',
  ].join('\n');
}
