// For `unparse`: the words for a list of uses.
import type { Command } from '../definition/command.js';
import type { Grammar } from '../definition/grammar.js';
import { isShort } from '../text/names.js';
import { readWord } from '../parsing/read-word.js';
import type { Use } from './uses.js';

/** Doubles the prefix of a word that would otherwise be read as an argument file. */
function escapeFile(word: string, { settings }: Grammar): string {
  return word.length > 1 && settings.fromFilePrefix?.includes(word.charAt(0))
    ? word.charAt(0) + word
    : word;
}

function spellOption({ argument, texts, isOff }: Use, grammar: Grammar): string[] {
  const flags = grammar.flagsOf(argument);
  const flag = flags.includes(argument.mainName)
    ? argument.mainName
    : (flags[0] ?? argument.mainName);
  const separator = grammar.settings.valueSeparators.charAt(0);
  if (isOff) {
    return [argument.negations[0] ?? `${flag}${isShort(flag) ? '-' : `${separator}false`}`];
  }
  if (argument.takesRest) return texts[0] === '--' ? [flag, '--', ...texts] : [flag, ...texts];
  if (texts.length === 1 && separator) return [flag + separator + texts.join('')];
  return [flag, ...texts.map((text) => escapeFile(text, grammar))];
}

/** Whether an option written as `words` would also take a plain word that follows it. */
function staysOpen({ argument, texts }: Use, words: readonly string[]): boolean {
  const isAttached = texts.length > 0 && words.length === 1;
  return !isAttached && !argument.options.attachedOnly && texts.length < argument.max;
}

/** The words of one command. `isLast` is false if a command's name has to follow. */
function spellLevel(
  uses: readonly Use[],
  grammar: Grammar,
  isLast: boolean,
  state: { optionsEnded: boolean },
): string[] {
  const options = uses
    .filter(({ argument }) => !argument.isPositional)
    .map((use) => ({ use, words: spellOption(use, grammar) }));
  const plain = grammar.positionals
    .flatMap((each) => uses.filter(({ argument }) => argument === each))
    .flatMap(({ texts }) => texts);
  const rest = uses.find(({ argument }) => argument === grammar.remainder)?.texts ?? [];
  const escaped = (words: readonly string[]): string[] =>
    words.map((word) => (state.optionsEnded ? word : escapeFile(word, grammar)));

  // An option that stays open is best followed by another option; each dest keeps its own order.
  const open = options.filter(({ use, words }) => staysOpen(use, words));
  const openSlots = new Set(open.map(({ use }) => use.argument.slot));
  const rank = ({ use }: { use: Use }): number =>
    use.argument.takesRest ? 2 : openSlots.has(use.argument.slot) ? 0 : 1;
  options.sort((left, right) => rank(left) - rank(right));
  const flags = options.flatMap(({ words }) => words);
  const last = options.at(-1);
  const endsOpen = !!last && staysOpen(last.use, last.words);

  const isSafe = plain.every(
    (word) => word !== '--' && readWord(word, grammar, true).kind === 'plain',
  );
  if (
    state.optionsEnded ||
    (isSafe && rest.length === 0 && (!endsOpen || (isLast && plain.length === 0)))
  ) {
    return [...flags, ...escaped(plain), ...rest];
  }
  if (last?.use.argument.takesRest) return [...escaped(plain), ...flags];
  const endsList = grammar.remainder !== undefined && grammar.maxWords === Infinity;
  const words = endsList
    ? [...escaped(plain), ...flags, '--', ...rest]
    : [...flags, '--', ...plain, ...rest];
  state.optionsEnded = true;
  return words;
}

/** A line for the command path `commands`. `deferGlobals` moves global options to its last command. */
export function spell(
  uses: readonly Use[],
  commands: readonly Command[],
  deferGlobals: boolean,
): string[] {
  const state = { optionsEnded: false };
  const leaf = commands.at(-1);
  return commands.flatMap((command) => {
    const own = uses.filter(
      ({ argument }) =>
        (deferGlobals && argument.options.global ? leaf : argument.command) === command,
    );
    const name = command.parent
      ? [state.optionsEnded ? command.name : escapeFile(command.name, command.parent.grammar)]
      : [];
    return [...name, ...spellLevel(own, command.grammar, command === leaf, state)];
  });
}
