// For `unparse`: writes planned occurrences as the words of a command line.
import type { Grammar } from '../definition/grammar.js';
import { dashesStartRemainder } from '../parsing/after-dashes.js';
import { plainSpellings } from '../parsing/diagnostics/look-alike-flags.js';
import { flagsIn, readWord } from '../parsing/read-word.js';
import type { Plan } from '../resolution/plan.js';
import { isShort } from '../text/names.js';
import type { PlannedOccurrence } from './occurrences.js';

/** Doubles the prefix of a word that would otherwise be read as an argument file. */
function escapeFile(word: string, { settings }: Grammar): string {
  return word.length > 1 && settings.fromFilePrefix?.includes(word.charAt(0))
    ? word.charAt(0) + word
    : word;
}

/**
 * Whether `word` can go to a positional without a `--` before it. It cannot if it would be read as
 * an option, or be taken for a mistyped one.
 */
function isPlainWord(word: string, grammar: Grammar): boolean {
  const readings = [word, ...plainSpellings(word)].map((each) =>
    readWord(each, grammar, { isForwarding: true }),
  );
  return (
    word !== '--' &&
    readings[0]?.kind === 'plain' &&
    !readings.some((each) => flagsIn(each).length > 0)
  );
}

function formatOption(
  { argument, texts, isOff, times, key }: PlannedOccurrence,
  grammar: Grammar,
): string[] {
  const flags = grammar.flagsOf(argument);
  const name = flags.includes(argument.mainName)
    ? argument.mainName
    : (flags[0] ?? argument.mainName);
  const flag = key === undefined ? name : name.slice(0, -1) + key;
  const separator = grammar.settings.valueSeparators.charAt(0);
  if (isOff) {
    const hasSign = isShort(flag) && argument.action.hasNegation;
    return [argument.negations[0] ?? flag + (hasSign ? '-' : `${separator}false`)];
  }
  if (times !== undefined) return new Array<string>(times).fill(flag);
  if (argument.takesRest) return texts[0] === '--' ? [flag, '--', ...texts] : [flag, ...texts];
  if (texts.length === 1 && separator) return [flag + separator + texts.join('')];
  return [flag, ...texts.map((text) => escapeFile(text, grammar))];
}

/** Whether an option written as `words` would also take a plain word that follows it. */
function staysOpen(
  { argument, texts, isOff }: PlannedOccurrence,
  words: readonly string[],
): boolean {
  if (isOff) return false;
  const isAttached = texts.length > 0 && words.length === 1;
  return !isAttached && !argument.options.attachedOnly && texts.length < argument.max;
}

/**
 * Joins the values of a list with the option's delimiter, where that gives the same list.
 * `--tag a b` would also take a subcommand's name that follows it, while `--tag=a,b` does not.
 */
function joined(use: PlannedOccurrence): PlannedOccurrence {
  const { min, max, options } = use.argument;
  const { delimiter } = options;
  const isJoinable =
    delimiter !== undefined && min <= 1 && use.texts.length > 1 && use.texts.length < max;
  return isJoinable && !use.texts.includes('')
    ? { ...use, texts: [use.texts.join(delimiter)] }
    : use;
}

function plainWords(uses: readonly PlannedOccurrence[], { positionals }: Grammar): string[] {
  return positionals
    .flatMap((each) => uses.filter(({ argument }) => argument === each))
    .flatMap(({ texts }) => texts);
}

/**
 * The words of one command, after its name. `isLast` is false if a subcommand's name has to follow.
 */
function formatCommand(
  uses: readonly PlannedOccurrence[],
  grammar: Grammar,
  isLast: boolean,
  state: { optionsEnded: boolean; plan: Plan },
): string[] {
  const options = uses
    .filter(({ argument }) => !argument.isPositional)
    .map((use) => (isLast ? use : joined(use)))
    .map((use) => ({ use, words: formatOption(use, grammar) }));
  const plain = plainWords(uses, grammar).slice(grammar.command.options.matches ? 1 : 0);
  const rest = uses.find(({ argument }) => argument === grammar.remainder)?.texts ?? [];
  const escaped = (words: readonly string[]): string[] =>
    words.map((word) => (state.optionsEnded ? word : escapeFile(word, grammar)));

  // Options that could take another word come first, so that the next flag ends them. All options of
  // such a destination move together, because their order decides its value.
  const open = options.filter(({ use, words }) => staysOpen(use, words));
  const openDestinations = new Set(open.map(({ use }) => state.plan.destinationOf(use.argument)));
  const rank = ({ use }: { use: PlannedOccurrence }): number =>
    use.argument.takesRest
      ? 2
      : openDestinations.has(state.plan.destinationOf(use.argument))
        ? 0
        : 1;
  options.sort((left, right) => rank(left) - rank(right));
  const flags = options.flatMap(({ words }) => words);
  const last = options.at(-1);
  const endsOpen = !!last && staysOpen(last.use, last.words);
  // Under `booleanValues`, the last flag would take a positional `true` or `false` as its own value,
  // so the flag is given one first.
  if (
    last?.use.argument.takesBoolean &&
    !last.use.isOff &&
    /^(?:true|false)$/.test(plain[0] ?? '')
  ) {
    flags.push('true');
  }
  // A positional with `nargs: '--'` takes all words after `--`, so the others cannot use it.
  if (state.plan.commands.some((command) => command.grammar.trailing) && !grammar.remainder) {
    return endsOpen && isLast ? [...escaped(plain), ...flags] : [...flags, ...escaped(plain)];
  }

  const isSafe = plain.every((word) => isPlainWord(word, grammar));
  if (
    state.optionsEnded ||
    (isSafe && rest.length === 0 && (!endsOpen || (isLast && plain.length === 0)))
  ) {
    return [...flags, ...escaped(plain), ...rest];
  }
  if (last?.use.argument.takesRest) return [...escaped(plain), ...flags];
  // Positional words are safest after `--`. They go before it where the remainder would take them,
  // or where their positionals have room left and would take the start of the remainder.
  const goBeforeDashes =
    dashesStartRemainder(grammar, 0) ||
    (plain.length < grammar.maxWords && dashesStartRemainder(grammar, plain.length));
  const words = goBeforeDashes
    ? [...escaped(plain), ...flags, '--', ...rest]
    : [...flags, '--', ...plain, ...rest];
  state.optionsEnded = true;
  return words;
}

/**
 * Writes the command line for the commands of `plan`. With `deferGlobals`, global options are
 * written after the last subcommand instead of after the command that declares them.
 */
export function formatArgv(
  uses: readonly PlannedOccurrence[],
  plan: Plan,
  deferGlobals: boolean,
): string[] {
  const { commands } = plan;
  const state = { optionsEnded: false, plan };
  const leaf = commands.at(-1);
  const trailing = uses.find(({ argument }) => argument.followsDashes)?.texts ?? [];
  const words = commands.flatMap((command) => {
    const own = uses.filter(
      ({ argument }) =>
        (deferGlobals && argument.options.global ? leaf : argument.command) === command,
    );
    const { parent, grammar, options } = command;
    // A subcommand that `matches` chooses has its first argument in place of its name.
    const [name = ''] = options.matches ? plainWords(own, grammar) : [command.name];
    const rest = own.find(({ argument }) => argument === grammar.remainder);
    if (options.matches && !name && rest) return rest.texts;
    const names = parent ? [state.optionsEnded ? name : escapeFile(name, parent.grammar)] : [];
    return [...names, ...formatCommand(own, grammar, command === leaf, state)];
  });
  return trailing.length > 0 ? [...words, '--', ...trailing] : words;
}
