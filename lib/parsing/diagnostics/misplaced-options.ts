// Hints for an option that is unknown where it stands, but belongs to a parent command or a subcommand.
import type { Command } from '../../definition/command.js';
import type { Flag, Grammar } from '../../definition/grammar.js';
import { echo, quote } from '../../text/quoting.js';
import { familyOf, memberOf, prefixOf } from '../option-families.js';
import type { LineView, ParsedCommand } from '../parsed-line.js';
import { flagsIn, readWord } from '../read-word.js';
import { cutOption, type Edit, type Hint, type MisplacedOption, moveBefore } from './edits.js';
import { redactedFlag } from './redaction.js';

/** How many words of argv are searched for the subcommand that an option belongs to. */
const LOOKAHEAD = 100;

/** Looks up the flag `name`, and keeps the user's spelling of it. A hidden option is not found. */
function visibleFlag(grammar: Grammar | undefined, name: string): Flag | undefined {
  const flag = grammar?.flags.get(name) ?? grammar?.looseFlags(name)[0];
  const family = grammar && familyOf(name, grammar);
  const found = flag
    ? { ...flag, name }
    : family && memberOf(family, name.slice(prefixOf(family).length));
  return found?.argument.options.hidden ? undefined : found;
}

/** The first subcommand of `grammar` that `words` name, with the words after its name. */
function nextCommand(grammar: Grammar, words: readonly string[]): [Command, string[]] | undefined {
  for (let index = 0; index < words.length; index++) {
    const word = words[index] as string;
    const named = grammar.commands?.get(word);
    if (named) return [named, words.slice(index + 1)];
    const reading = readWord(word, grammar);
    const flag = flagsIn(reading).at(-1);
    const hasValue =
      flag?.isNegation || (reading.kind === 'compound' && reading.attached !== undefined);
    // An option's values are skipped, since the `run` of `--name run` names no subcommand.
    if (flag && !hasValue) index += Math.min(flag.argument.max, Math.max(flag.argument.min, 1));
  }
  return undefined;
}

/**
 * The flag `name` of a subcommand, preferably the one that `words` choose. The other subcommands
 * are searched only if they are defined already, so that a typo loads no further module.
 */
function flagBelow(grammar: Grammar, name: string, words: readonly string[]): Flag | undefined {
  const [chosen, rest = []] = nextCommand(grammar, words) ?? [];
  const others = grammar.command.visibleChildren.filter(
    (each) => each !== chosen && each.isDefined,
  );
  for (const command of chosen ? [chosen, ...others] : others) {
    const below = command === chosen ? command.grammar : command.peekGrammar();
    const flag =
      below && (visibleFlag(below, name) ?? flagBelow(below, name, command === chosen ? rest : []));
    if (flag) return flag;
  }
  return undefined;
}

/**
 * Hints to move a parent's option in front of `subcommand`. `parentStart` is the parent's first
 * word.
 */
function hintsToMoveUp(
  option: MisplacedOption,
  subcommand: ParsedCommand,
  parentStart: number,
): Hint[] {
  const { messages, valueSeparators } = option.grammar.settings;
  const name = redactedFlag(option.flag);
  const separator = valueSeparators.charAt(0);
  const target = subcommand.position ?? parentStart;
  const text =
    subcommand.position === undefined
      ? messages.hintComesFirst(quote(name))
      : messages.hintBeforeCommand(quote(name), quote(subcommand.grammar.command.name));
  // Once moved, `--tags a` would take the subcommand's name as another value. `--tags=a` would not.
  const moveAttached: Edit = (words) => {
    const moved = cutOption(words, option);
    return words.toSpliced(target, 0, ...(moved.length === 2 ? [moved.join(separator)] : moved));
  };
  return [
    { text, edit: moveBefore(target, option) },
    {
      text: `${text}; ${messages.hintAttach(`${echo(name)}${separator}VALUE`)}`,
      edit: moveAttached,
    },
  ];
}

/** The hint to move a subcommand's option after that subcommand's name. */
function hintToMoveDown(option: MisplacedOption): Hint {
  const { flag, grammar } = option;
  const path = flag.argument.command.lineage.slice(grammar.command.lineage.length);
  const edit: Edit = (words) => {
    const moved = cutOption(words, option);
    let index = 0;
    for (const { name, options } of path) {
      const found = words.findLastIndex((word) => word === name || options.aliases?.includes(word));
      // If the command line lacks the subcommand, a user who follows the hint will add that too.
      index = found >= 0 ? found + 1 : words.push(name);
    }
    return words.toSpliced(index, 0, ...moved);
  };
  const names = path.map(({ name }) => name).join(' ');
  const text = grammar.settings.messages.hintAfterCommand(quote(redactedFlag(flag)), quote(names));
  return { text, edit };
}

/**
 * Looks for the unknown option `name` at `position` in the parent commands, and then in the
 * subcommands. Returns its flag, and hints that say where it belongs.
 */
export function findMisplaced(
  name: string,
  position: number,
  { commands, current: { grammar }, line }: LineView,
): { flag: Flag; hints: Hint[] } | undefined {
  const withOwner = (flag: Flag, hints: Hint[]): { flag: Flag; hints: Hint[] } => {
    const text = grammar.settings.messages.hintOptionOf(
      quote(redactedFlag(flag)),
      quote(flag.argument.command.prog),
    );
    return { flag, hints: [...hints, { text }] };
  };
  for (const [depth, each] of [...commands.entries()].reverse()) {
    const flag = visibleFlag(each.grammar.parent, name);
    const parentStart = commands[depth - 1]?.start ?? 0;
    if (flag) return withOwner(flag, hintsToMoveUp({ flag, position, grammar }, each, parentStart));
  }
  const source = line.sourceAt(position);
  const start = source.kind === 'argv' ? source.index + 1 : line.argv.length;
  const flag = flagBelow(grammar, name, line.argv.slice(start, start + LOOKAHEAD));
  return flag && withOwner(flag, [hintToMoveDown({ flag, position, grammar })]);
}
