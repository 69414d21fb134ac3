// The syntax of one argument, as usage and the rows of help write it.
import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Command } from '../definition/command.js';
import type { Grammar } from '../definition/grammar.js';
import { constantCase, isShort, kebabCase, negationOf, prefixLength } from '../text/names.js';

/** A list such as `{a,b,c}` that is longer than this is replaced by a name, such as `COMMAND`. */
const MAX_INLINE_LIST = 32;
/** A placeholder is repeated at most this often. Beyond that, `...` stands for the other values. */
const MAX_REPEATS = 6;

function inlineList(words: readonly string[] | undefined): string | undefined {
  const list = words?.length ? `{${words.join(',')}}` : undefined;
  return list && list.length <= MAX_INLINE_LIST ? list : undefined;
}

/** Whether the placeholder of `argument` is the list of its choices. */
export function showsChoices(argument: ArgumentRecord): boolean {
  return argument.metavars.length === 0 && inlineList(argument.choiceWords) !== undefined;
}

/** The placeholder for a subcommand's name in usage, such as `{build,test}` or `COMMAND`. */
export function commandPlaceholder(command: Command): string {
  const children = command.visibleChildren;
  const hasUnlistedNames = children.some(({ options }) => options.matches);
  const names = hasUnlistedNames ? undefined : children.map(({ name }) => name);
  return command.commands?.options.metavar ?? inlineList(names) ?? 'COMMAND';
}

/** The default placeholder: `DRY_RUN` for the dest `dryRun`, and `LINES` for `coverage.lines`. */
function nameOfValue({ dest, isFamily }: ArgumentRecord): string {
  return isFamily ? 'VALUE' : constantCase(dest.split('.').findLast(Boolean) ?? dest);
}

/** The placeholder for the value of `argument` at `index`, such as `FILE` or `{a,b}`. */
export function placeholder(argument: ArgumentRecord, index = 0): string {
  const { metavars, options, isPositional, mainName, converter } = argument;
  const declared = metavars[index] ?? metavars.at(-1);
  if (declared !== undefined) return declared;
  // With `nargs: 'command'`, the choices apply only to the first word, which names the program.
  const name =
    (argument.takesCommand && index > 0 ? undefined : inlineList(argument.choiceWords)) ??
    (isPositional ? mainName : (converter?.metavar ?? nameOfValue(argument)));
  return options.delimiter === undefined ? name : `${name}[${options.delimiter}...]`;
}

/** Whether `argument` has a limit on its number of values that is too large to be written out. */
export function hidesCount({ min, max, metavars }: ArgumentRecord): boolean {
  return (max === Infinity ? min : max) > Math.max(MAX_REPEATS, metavars.length);
}

/** The placeholders of the values that an argument needs, and of those that it may have as well. */
export function valueWords(argument: ArgumentRecord): { needed: string[]; optional: string[] } {
  const { max, metavars } = argument;
  const isShortened = hidesCount(argument);
  if (isShortened && argument.min > MAX_REPEATS) {
    return { needed: [`${placeholder(argument)} ...`], optional: [] };
  }
  const { min } = argument;
  const hasEllipsis = isShortened || max === Infinity;
  const length = hasEllipsis ? Math.max(min + 1, metavars.length) : max;
  const words = Array.from(
    { length },
    (_, index) =>
      placeholder(argument, index) + (hasEllipsis && index === length - 1 ? ' ...' : ''),
  );
  return { needed: words.slice(0, min), optional: words.slice(min) };
}

/** `A [B [C]]`. The brackets are nested, since `C` cannot be given without `B`. */
export function joinWords(needed: readonly string[], optional: readonly string[]): string {
  return [...needed, ...optional.map((word) => `[${word}`)].join(' ') + ']'.repeat(optional.length);
}

/**
 * The text after `flag` in usage and help: a space and the placeholders, or with `attachedOnly` a
 * form such as `=X` or `[=X]`.
 */
export function flagSuffix(option: ArgumentRecord, flag: string): string {
  if (option.max === 0) return '';
  if (!option.options.attachedOnly) {
    const { needed, optional } = valueWords(option);
    return ` ${joinWords(needed, optional)}`;
  }
  const { valueSeparators, bundling } = option.command.settings;
  const separator = isShort(flag) && bundling !== false ? '' : valueSeparators.charAt(0);
  const value = separator + placeholder(option);
  return option.min === 0 ? `[${value}]` : value;
}

/**
 * Whether an option takes a varying number of values, as `--tags T [T ...]` does. Such an option
 * would take a positional argument or subcommand that follows it as one more value.
 */
export function isOpenEnded({ isPositional, min, max, options }: ArgumentRecord): boolean {
  return !isPositional && max > min && !options.attachedOnly;
}

/**
 * Like `flagSuffix`, for a place in usage where a positional argument or subcommand follows. The
 * option must not take that word, so `--tags T [T ...]` is shown as `--tags=T`: an attached value
 * is the option's only one. If that form is not possible, an option with a small maximum is shown
 * with all of its values, after which it takes no more.
 */
export function closedSuffix(option: ArgumentRecord, flag: string): string {
  const separator = option.command.settings.valueSeparators.charAt(0);
  if (!isOpenEnded(option)) return flagSuffix(option, flag);
  if (option.min <= 1 && separator) return separator + placeholder(option);
  const { needed, optional } = valueWords(option);
  const isWrittenOut = option.max === needed.length + optional.length;
  return isWrittenOut ? ` ${[...needed, ...optional].join(' ')}` : flagSuffix(option, flag);
}

/**
 * The flags to show for an option. A flag without a value is merged with its negation, as in
 * `--[no-]color`, and other negations are returned separately. Under `looseFlags`, flags that
 * differ only in spelling are shown once.
 */
export function shownFlags(
  option: ArgumentRecord,
  grammar: Grammar,
): { flags: string[]; negations: string[] } {
  const { prefixChars, looseFlags } = option.command.settings;
  const all = grammar.flagsOf(option);
  const isRespelt = (flag: string, index: number): boolean =>
    !!looseFlags && all.findIndex((other) => kebabCase(other) === kebabCase(flag)) < index;
  const distinct = all.filter((flag, index) => !isRespelt(flag, index));
  const negations = new Set(distinct.filter((flag) => !option.names.includes(flag)));
  const flags = distinct
    .filter((flag) => !negations.has(flag))
    .map((flag) => {
      const isPaired = option.max === 0 && negations.delete(negationOf(flag, prefixChars) ?? '');
      const length = prefixLength(flag, prefixChars);
      return isPaired ? `${flag.slice(0, length)}[no-]${flag.slice(length)}` : flag;
    });
  return { flags, negations: [...negations] };
}
