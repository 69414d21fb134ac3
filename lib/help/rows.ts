// What help says about one argument or command.
import type { ArgumentConfig } from '../definition/argument-options.js';
import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Command } from '../definition/command.js';
import { UNFIT_DEFAULT } from '../definition/defaults.js';
import type { Grammar } from '../definition/grammar.js';
import { relationTargets } from '../definition/relations.js';
import { knownSecrets } from '../definition/secrets.js';
import type { Destination } from '../resolution/destination.js';
import { Plan } from '../resolution/plan.js';
import { escapeControls } from '../text/quoting.js';
import type { Catalogue } from '../text/messages.js';
import { dedent, fillPlaceholders, firstParagraph } from '../text/paragraphs.js';
import { sanitize } from '../text/style.js';
import { formatValue } from '../values/converter.js';
import { isPlainObject } from '../values/data.js';
import { asRange } from '../values/range.js';
import { flagSuffix, shownFlags, showsChoices } from './usage.js';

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

/** The options that a row has a note for. The rest shape its term or its text, or do not show. */
type NotedOption = Exclude<
  keyof ArgumentConfig,
  | 'nargs'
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
  return sanitize(fillPlaceholders(text ?? '', command.prog));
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

function choicesNote(argument: ArgumentRecord, messages: Catalogue): string | undefined {
  const { choices, converter, isPositional } = argument;
  const limits = asRange(choices ?? converter?.limits);
  if (limits) {
    const [min, max] = [limits.min, limits.max].map((limit) =>
      Math.abs(Number(limit)) === Infinity ? '' : formatValue(limit, converter),
    );
    if (min && max) return messages.noteRange(min, max);
    return min ? messages.noteMinimum(min) : max && messages.noteMaximum(max);
  }
  const words = showsChoices(argument) && !isPositional ? undefined : argument.choiceWords;
  return words && messages.noteChoices(words.join(', '));
}

function defaultNote(
  argument: ArgumentRecord,
  destination: Destination | undefined,
): string | undefined {
  const { options, converter, action, isFamily } = argument;
  const listDepth = action.namesConfig ? 1 : argument.listDepth;
  const value = destination?.fallback;
  const isSecret =
    destination?.isSecret ||
    knownSecrets(argument.command).some((secret) => argument.sharesValueWith(secret));
  const isShown = destination?.hasDefault && !isSecret && value !== UNFIT_DEFAULT;
  if (options.defaultText !== undefined || !isShown) return options.defaultText;
  const formatter =
    options.transform || action.isCustom || action.namesConfig || value === null || value === false
      ? undefined
      : converter;
  const format = (item: unknown): string => (item === '' ? "''" : formatValue(item, formatter));
  if (isFamily && isPlainObject(value)) {
    return Object.entries(value)
      .map(([key, item]) => `${key}=${format(item)}`)
      .join(', ');
  }
  if (listDepth === 0 || !Array.isArray(value)) return format(value);
  return value.length > 0
    ? value
        .flat(listDepth - 1)
        .map(format)
        .join(', ')
    : undefined;
}

/** A text with its details after it, if it has any. */
export function withDetails(text: string, details: string | undefined, command: Command): string {
  if (!details) return text;
  return [text, expand(details, command)]
    .filter(Boolean)
    .map((each) => dedent(each).join('\n'))
    .join('\n\n');
}

function termOf(option: ArgumentRecord, grammar: Grammar): Pick<HelpRow, 'names' | 'suffix'> {
  const { flags, negations } = shownFlags(option, grammar);
  const last = flags.at(-1);
  if (!last) return { names: negations, suffix: '' };
  return { names: flags, suffix: [flagSuffix(option, last), ...negations].join(', ') };
}

/** An argument's row in the help of the command that `grammar` is for. */
export function argumentRow(argument: ArgumentRecord, grammar: Grammar, isBrief: boolean): HelpRow {
  const { command, settings } = grammar;
  const { messages } = settings;
  const showsDefault = command.lineage.findLast((each) => each.options.defaultHelp !== undefined)
    ?.options.defaultHelp;
  const { options, variable, isPositional, action } = argument;
  const related = (relation: 'requires' | 'conflicts'): string =>
    relationTargets(argument, relation)
      .filter((other) => !other.argument.options.hidden)
      .map((other) => other.negation ?? other.argument.mainName)
      .join(', ');
  const note = (say: (text: string) => string, text: string | undefined): string | undefined =>
    text && say(text);
  const notes: Record<NotedOption, string | false | undefined> = {
    required: options.required && messages.noteRequired,
    action: !isPositional && (argument.buildsList || action.counts) && messages.noteRepeatable,
    choices: choicesNote(argument, messages),
    requires: note(messages.noteRequires, related('requires')),
    conflicts: note(messages.noteConflicts, related('conflicts')),
    env: note(messages.noteVariable, variable),
    default: note(
      messages.noteDefault,
      showsDefault ? defaultNote(argument, Plan.of(grammar).destinationOf(argument)) : undefined,
    ),
    deprecated: deprecation(options.deprecated, messages),
  };
  const { names, suffix } = isPositional
    ? { names: [argument.label], suffix: '' }
    : termOf(argument, grammar);
  return {
    names: names.map(escapeControls),
    suffix: sanitize(suffix).replaceAll('\n', ' '),
    help: withDetails(
      expand(argument.help, command),
      isBrief ? undefined : options.details,
      command,
    ),
    notes: Object.values(notes).flatMap((each) => (each ? escapeControls(each) : [])),
  };
}

/** A command's row in its parent's help. It does not define a lazy command. */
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
    notes: notes.flatMap((each) => (each ? escapeControls(each) : [])),
  };
}
