// Builds the row of help for one argument or subcommand.
import type { ArgumentConfig } from '../definition/argument-options.js';
import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Command } from '../definition/command.js';
import type { Grammar } from '../definition/grammar.js';
import { relationTargets } from '../definition/relations.js';
import type { Catalogue } from '../text/messages.js';
import { dedent, fillPlaceholders, firstParagraph } from '../text/paragraphs.js';
import { escapeControls } from '../text/quoting.js';
import { escapeHelpLine, removeBreakMarks, sanitizeHelp } from '../text/style.js';
import { flagSuffix, hidesCount, shownFlags, showsChoices } from './syntax.js';
import type { ValueTexts } from './values.js';

/** One argument or subcommand in help. */
export interface HelpRow {
  /** Its flags, or its name and aliases. */
  readonly names: readonly string[];
  /** What follows the last name, such as `' WIDTH'`. */
  readonly suffix: string;
  /** Its description; may be empty. */
  readonly help: string;
  /** The notes after the description, such as `required` and `default: 800`. */
  readonly notes: readonly string[];
}

/**
 * The argument options that get a note in a row, such as `(required)`. The others are listed here
 * so that a new option is a compile error until it has either a note or a place in this list.
 */
type NotedOption = Exclude<
  keyof ArgumentConfig,
  | 'type'
  | 'metavar'
  | 'dest'
  | 'delimiter'
  | 'negatable'
  | 'attachedOnly'
  | 'help'
  | 'details'
  | 'defaultText'
  | 'secret'
  | 'hidden'
  | 'global'
  | 'const'
  | 'version'
  | 'ignoreCase'
  | 'transform'
  | 'complete'
  | 'prompt'
  | 'allowDashValue'
  | 'load'
  | 'extends'
  | 'unknownKeys'
>;

/** A program's text, with its placeholders filled in, made safe for a terminal. */
export function expand(text: string | undefined, command: Command): string {
  return sanitizeHelp(fillPlaceholders(text ?? '', command.prog));
}

/**
 * Makes a piece of usage safe for a terminal, and puts it on one line. It may contain a `metavar`,
 * which can be any text.
 */
export function sanitizeSyntax(text: string): string {
  return removeBreakMarks(sanitizeHelp(text)).replaceAll('\n', ' ');
}

function deprecation(
  deprecated: boolean | string | undefined,
  messages: Catalogue,
): string | false {
  if (!deprecated) return false;
  return deprecated === true
    ? messages.noteDeprecated
    : `${messages.noteDeprecated}: ${deprecated}`;
}

function choicesNote(
  argument: ArgumentRecord,
  values: ValueTexts,
  messages: Catalogue,
): string | undefined {
  const words = showsChoices(argument) && !argument.isPositional ? undefined : argument.choiceWords;
  return values.range(argument) ?? (words && messages.noteChoices(values.list(words)));
}

/** Says how many values an argument takes, where its syntax has `...` in place of that number. */
function countNote(argument: ArgumentRecord, messages: Catalogue): string | undefined {
  const { min, max } = argument;
  if (!hidesCount(argument)) return undefined;
  if (min === max) return messages.expectedValues(min);
  const atLeast = min > 1 ? [messages.expectedAtLeast(min)] : [];
  return [...atLeast, ...(max < Infinity ? [messages.expectedAtMost(max)] : [])].join(', ');
}

/** Joins two texts with a blank line between them. Either may be empty. */
export function joinTexts(text: string, more: string): string {
  if (!more) return text;
  return [text, more]
    .filter(Boolean)
    .map((each) => dedent(each).join('\n'))
    .join('\n\n');
}

/**
 * The left column of an option's row. A negation such as `--no-proxy` takes no value, so it comes
 * after the placeholder: `--proxy URL, --no-proxy`.
 */
function termOf(option: ArgumentRecord, grammar: Grammar): Pick<HelpRow, 'names' | 'suffix'> {
  const { flags, negations } = shownFlags(option, grammar);
  const last = flags.at(-1);
  if (!last) return { names: negations, suffix: '' };
  return { names: flags, suffix: [flagSuffix(option, last), ...negations].join(', ') };
}

/** An argument's row in the help of the command that `grammar` is for. */
export function argumentRow(
  argument: ArgumentRecord,
  grammar: Grammar,
  values: ValueTexts,
  isBrief: boolean,
): HelpRow {
  const { command, settings } = grammar;
  const { messages } = settings;
  const showsDefault = command.lineage.findLast((each) => each.options.defaultHelp !== undefined)
    ?.options.defaultHelp;
  const { options, variable, isPositional, action } = argument;
  const { help = '' } = argument;
  const details = (!isBrief && options.details) || '';
  // If the help already has `%(default)s` or `%(choices)s`, a note would only repeat the value.
  const isInText = (name: 'default' | 'choices'): boolean =>
    [help, details].some((text) => text.includes(`%(${name})s`));
  const related = (relation: 'requires' | 'conflicts'): string =>
    values.list(
      relationTargets(argument, relation)
        .filter((other) => !other.argument.options.hidden)
        .map((other) => other.negation ?? other.argument.mainName),
    );
  const note = (say: (text: string) => string, text: string | undefined): string | undefined =>
    text && say(text);
  const notes: Record<NotedOption, string | false | undefined> = {
    required: options.required && messages.noteRequired,
    action: !isPositional && (argument.buildsList || action.counts) && messages.noteRepeatable,
    nargs: countNote(argument, messages),
    choices: !isInText('choices') && choicesNote(argument, values, messages),
    requires: note(messages.noteRequires, related('requires')),
    conflicts: note(messages.noteConflicts, related('conflicts')),
    env: note(messages.noteVariable, variable),
    default: note(
      messages.noteDefault,
      showsDefault && !isInText('default') ? values.default(argument) : undefined,
    ),
    deprecated: deprecation(options.deprecated, messages),
  };
  const { names, suffix } = isPositional
    ? { names: [sanitizeSyntax(argument.label)], suffix: '' }
    : termOf(argument, grammar);
  return {
    names: isPositional ? names : names.map(escapeControls),
    suffix: sanitizeSyntax(suffix),
    help: joinTexts(
      sanitizeHelp(values.fill(help, argument)),
      sanitizeHelp(values.fill(details, argument)),
    ),
    notes: Object.values(notes).flatMap((each) => (each ? escapeHelpLine(each) : [])),
  };
}

/** A subcommand's row in its parent's help. Making it does not run the subcommand's `define`. */
export function commandRow(command: Command): HelpRow {
  const { name, options, settings, isDefault } = command;
  const notes = [
    isDefault && settings.messages.noteDefaultCommand,
    deprecation(options.deprecated, settings.messages),
  ];
  return {
    names: [name, ...(options.aliases ?? [])].map(escapeControls),
    suffix: '',
    help: expand(options.help ?? firstParagraph(options.description), command),
    notes: notes.flatMap((each) => (each ? escapeHelpLine(each) : [])),
  };
}
