import { environmentOf } from '../host.js';
import type { ArgumentParser, HelpRow, HelpSection, HelpUsage } from '../index.js';
import { removeStyles } from '../text/style.js';
import {
  type Block,
  blocksOf,
  type Chapter,
  chaptersOf,
  heading,
  rowText,
  usageLines,
} from './outline.js';

/** The options of `formatManPage`. */
export interface ManPageOptions {
  /** The manual section. Default 1. */
  section?: number;
  /** The date in the footer. By default that of `SOURCE_DATE_EPOCH`, or today. */
  date?: Date;
}

/** mandoc's lint objects to longer lines of text. */
const MAX_LINE = 78;

// Characters that roff obeys, or would print as their typographic look-alikes.
const GLYPHS: Record<string, string> = {
  '\\': '\\e',
  '-': '\\-',
  "'": '\\(aq',
  '"': '\\(dq',
  '`': '\\(ga',
  '^': '\\(ha',
  '~': '\\(ti',
};

function escape(text: string): string {
  return removeStyles(text).replace(/[\\'"`^~-]|[^ -~]/gu, (character) => {
    const code = character.codePointAt(0) ?? 0;
    if (code < 0x20 || (code >= 0x7f && code < 0xa0)) return ' ';
    return GLYPHS[character] ?? `\\[u${code.toString(16).toUpperCase().padStart(4, '0')}]`;
  });
}

/** Keeps a leading dot from making a line a request. */
const guard = (line: string): string => (line.startsWith('.') ? `\\&${line}` : line);

/** Escaped text as source lines, which roff fills again. */
function textLines(escaped: string): string[] {
  const lines: string[] = [];
  for (const word of escaped.split(' ').filter(Boolean)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < MAX_LINE) {
      lines[lines.length - 1] = `${last} ${word}`;
    } else lines.push(guard(word));
  }
  return lines;
}

const macro = (name: string, ...parameters: string[]): string =>
  [`.${name}`, ...parameters.map((each) => `"${escape(each)}"`)].join(' ');
const bold = (text: string): string => `\\fB${escape(text)}\\fR`;

function formatBlock({ kind, lines }: Block): string[] {
  if (kind === 'verbatim') return ['.nf', ...lines.map((line) => guard(escape(line))), '.fi'];
  if (kind === 'paragraph') return textLines(escape(lines.join(' ')));
  return lines.flatMap((line, index) => [
    ...(index > 0 ? ['.br'] : []),
    ...textLines(`\\(bu ${escape(line)}`),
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
  const suffix = row.suffix && `\\fI${escape(row.suffix)}\\fR`.replace('\\fI ', ' \\fI');
  // A tag has to be one line, and `\ ` keeps lint from taking a long one for unwrapped text.
  const tag = (row.names.map(bold).join(', ') + suffix).replaceAll(' ', '\\ ');
  return ['.TP', tag, ...formatText(rowText(row), '.IP')];
}

function formatUsage(usage: HelpUsage): string[] {
  return usageLines(usage)
    .filter(Boolean)
    .flatMap((line, index) => {
      const text = line.startsWith(usage.prog)
        ? bold(usage.prog) + escape(line.slice(usage.prog.length))
        : escape(line);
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

/** A man page, in roff, of the program and all its commands. */
export function formatManPage(parser: ArgumentParser, options: ManPageOptions = {}): string {
  const [{ command, page }, ...commands] = chaptersOf(parser.command) as [Chapter, ...Chapter[]];
  const { prog, settings } = command;
  const { messages } = settings;
  const epoch = environmentOf(settings.host).SOURCE_DATE_EPOCH ?? '';
  const { section = 1, date = /^\d+$/.test(epoch) ? new Date(Number(epoch) * 1000) : new Date() } =
    options;
  const version = parser.formatVersion().split('\n')[0] ?? '';
  const source = version.includes(prog) ? version : `${prog} ${version}`.trim();
  const summary =
    blocksOf(page.description)[0]
      ?.lines[0]?.trim()
      .replace(/\.(?: .*)?$/, '') || prog;
  const title = (text: string): string => macro('SH', heading(text).toUpperCase());

  return [
    `${macro('TH', prog.toUpperCase(), String(section))} "${date.toISOString().slice(0, 10)}" "${escape(source)}"`,
    // No hyphenation and no justified lines, either of which would mangle flags.
    '.nh',
    '.ad l',
    title(messages.manualName),
    ...textLines(`${escape(prog)} \\- ${escape(summary)}`),
    title(messages.manualSynopsis),
    ...formatUsage(page.usage),
    ...under(title(messages.manualDescription), formatText(page.description)),
    ...page.sections.flatMap((each) => [title(each.title), ...formatSection(each)]),
    ...commands.flatMap(formatCommand),
    ...under(title(messages.manualNotes), formatText(page.epilog)),
    '',
  ].join('\n');
}
