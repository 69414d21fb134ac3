// Joins a command, its formatter and a writer.
import type { Command } from '../definition/command.js';
import type { Flag } from '../definition/grammar.js';
import type { ArgumentParserError, Problem } from '../errors/parser-error.js';
import { displayVariable, terminalOf, type Writer } from '../host.js';
import { alternatives, escapeControls, quoteEach } from '../text/echo.js';
import { isShort } from '../text/names.js';
import { paint, removeStyles, sanitize, wantsColor } from '../text/style.js';
import { HelpFormatter } from './formatter.js';
import { describePage, describeUsage, type HelpUsage } from './page.js';
import { expand } from './rows.js';

const DEFAULT_WIDTH = 80;
const MAX_TERMINAL_WIDTH = 100;
/** A longer usage would push the error, or the commands, out of sight. */
const MAX_USAGE_LINES = 4;

/** Where text is going. Without a writer it is a string for the program, and so has no colour. */
export interface Destination {
  readonly writer?: Writer | undefined;
  /** Overrides the parser's `color`. */
  readonly color?: boolean | undefined;
}

/** Whether text for this destination is to be coloured. */
export function hasColor({ settings }: Command, { writer, color }: Destination): boolean {
  return color ?? settings.color ?? (!!writer && wantsColor(settings.host, writer));
}

/** The command's formatter, set to the destination's width and colour. */
export function formatterFor(command: Command, destination: Destination): HelpFormatter {
  const {
    host,
    messages,
    breakChars = '',
    formatter: Formatter = HelpFormatter,
  } = command.settings;
  const variable = Number(displayVariable(host, 'COLUMNS'));
  const terminal = (): number =>
    Math.min(
      (destination.writer ?? terminalOf(host))?.columns || DEFAULT_WIDTH,
      MAX_TERMINAL_WIDTH,
    );
  const width =
    command.settings.width ?? (Number.isInteger(variable) && variable > 0 ? variable : terminal());
  return new Formatter({
    width: Math.floor(width),
    color: hasColor(command, destination),
    breakChars,
    messages,
  });
}

/** Ends the text, and takes the program's own colours out where there should be none. */
function finish(text: string, command: Command, destination: Destination): string {
  const isPlain =
    (destination.writer !== undefined || command.settings.color === false) &&
    !hasColor(command, destination);
  return `${isPlain && text.includes('\x1b') ? removeStyles(text) : text}\n`;
}

/** `usage`, or if that takes too many lines, the command's usage with its options folded. */
function fitUsage(usage: HelpUsage, command: Command, formatter: HelpFormatter): HelpUsage {
  const lines = formatter.formatUsage(usage).trimEnd().split('\n');
  return lines.length > MAX_USAGE_LINES ? describeUsage(command, true) : usage;
}

/** A command's help, with a final line break. Given `fullFlag`, it leaves the details to that. */
export function renderHelp(
  command: Command,
  destination: Destination = {},
  fullFlag?: string,
): string {
  const formatter = formatterFor(command, destination);
  const page = describePage(command, { fullFlag });
  const usage = fitUsage(page.usage, command, formatter);
  return finish(formatter.formatHelp({ ...page, usage }), command, destination);
}

/** The help that `flag` asks for: brief for a short flag, provided that there is a long one. */
export function renderRequestedHelp(
  command: Command,
  flag = '',
  destination: Destination = {},
): string {
  const isFull = ({ name, argument }: Flag): boolean =>
    argument.action === 'help' && !isShort(name);
  const full = isShort(flag) ? [...command.grammar.flags.values()].find(isFull) : undefined;
  return renderHelp(command, destination, full?.name);
}

/** A command's usage, with a final line break. */
export function renderUsage(command: Command, destination: Destination = {}): string {
  const formatter = formatterFor(command, destination);
  const usage = fitUsage(describeUsage(command), command, formatter);
  return finish(formatter.formatUsage(usage), command, destination);
}

/** The nearest version at or above a command; empty if there is none. */
export function renderVersion(command: Command): string {
  const { version, lineage } = command.define();
  const owner = lineage.findLast(({ options }) => options.version !== undefined) ?? command;
  return version === undefined ? '' : `${expand(version, owner).trimEnd()}\n`;
}

/** `prog: error: message`, or the same for a warning. */
export function renderNotice(
  kind: 'error' | 'warning',
  message: string,
  command: Command,
  destination: Destination,
): string {
  const label = paint(kind, command.settings.messages[kind], hasColor(command, destination));
  return finish(
    `${escapeControls(command.prog)}: ${label} ${sanitize(message)}`,
    command,
    destination,
  );
}

function renderProblem(
  { code, message, suggestions, parser: { command } }: Problem,
  destination: Destination,
): string {
  const { messages } = command.settings;
  const text = renderNotice('error', message, command, destination);
  if (suggestions.length === 0 || code.startsWith('ambiguous')) return text;
  const color = hasColor(command, destination);
  const choices = quoteEach(suggestions).map((suggestion) => paint('hint', suggestion, color));
  return `${text}  ${messages.didYouMean(alternatives(choices, messages))}\n`;
}

/** What `handleError` prints: the requested text, or usage and every problem. */
export function renderError(error: ArgumentParserError, destination: Destination): string {
  const { command } = error.parser;
  if (error.code === 'help' && error.argument?.record.action === 'help') {
    return renderRequestedHelp(command, error.token, destination);
  }
  if (error.code === 'help' || error.code === 'version') return error.message;
  const problems = error.problems.map((problem) => renderProblem(problem, destination));
  return renderUsage(command, destination) + problems.join('');
}
