// Hints that tell the user to change the command line. Such a hint is given only after the changed
// line has been tried, so that following it neither leaves the problem in place nor adds another.
import type { ArgumentRecord } from '../../definition/argument-record.js';
import type { Flag, Grammar } from '../../definition/grammar.js';
import { DefinitionError } from '../../errors/definition-error.js';
import { isSurelyRejected } from '../choices.js';
import { commandAt, type LineView, type ParsedLine } from '../parsed-line.js';
import type { ProblemDetails } from '../problems.js';
import { exactFlag, readWord } from '../read-word.js';

/**
 * Edits are tried only on command lines of up to this many words. Each try parses the line twice
 * more, and a longer line was most likely written by a program.
 */
const MAX_TRIED_WORDS = 1000;

/** A change to the command line. It gets a copy of the words, and returns the changed words. */
export type Edit = (words: string[]) => string[];

/** A candidate for a problem's hint. A hint without an `edit` is given without being tried. */
export interface Hint {
  readonly text: string;
  readonly edit?: Edit;
}

type ProblemKind = Pick<ProblemDetails, 'code' | 'argument'>;

/**
 * A key by which a problem is recognized before and after an edit. It leaves out the position, which
 * the edit may change. A rejected choice counts as a rejected value, as it does in `rejectedValues`.
 */
function keyOf({ code, argument }: ProblemKind, word = ''): string {
  return JSON.stringify([
    code === 'invalid-choice' ? 'invalid-value' : code,
    argument?.label,
    word,
  ]);
}

/** The keys of the values that an argument's `choices` or built-in type would reject. */
function rejectedValues({ occurrences, line }: ParsedLine): string[] {
  return [...occurrences].flatMap((occurrence) => {
    const { argument, texts } = occurrence;
    return (argument.takesCommand ? texts.slice(0, 1) : texts).flatMap((text, index) =>
      isSurelyRejected(text, argument)
        ? keyOf({ code: 'invalid-value', argument }, line.wordAt(occurrence.positionOfText(index)))
        : [],
    );
  });
}

/**
 * The keys of the required arguments and the subcommand that the command line lacks. An environment
 * variable or a config may supply such an argument. That can be ignored here, because the argument
 * then counts as missing both before and after the edit.
 */
function missingParts({ commands, current, occurrences }: ParsedLine): string[] {
  const given = [...occurrences].filter(
    ({ argument, flag, texts }) => flag ?? texts.length >= argument.min,
  );
  const isMissing = ({ isRequired, dest }: ArgumentRecord): boolean =>
    isRequired && !given.some(({ argument }) => argument.dest === dest);
  const missing = commands
    .flatMap(({ grammar }) => grammar.command.arguments.filter(isMissing))
    .map((argument) => keyOf({ code: 'missing-argument', argument }));
  return current.grammar.needsCommand ? [...missing, keyOf({ code: 'missing-command' })] : missing;
}

/**
 * The flags that are read as positionals because they follow `--`. The parser may accept them, but a
 * hint must not turn the user's `-v` into a file name. Words in a remainder do not count, because
 * flags are expected there.
 */
function disabledFlags(parsed: ParsedLine): string[] {
  const { line, dashesAt, occurrences } = parsed;
  const rest = [...occurrences].find(
    ({ argument }) => argument.takesRest || argument.followsDashes,
  );
  const flags: string[] = [];
  for (let position = dashesAt + 1; position < (rest?.position ?? line.length); position++) {
    if (flagAt(position, parsed)) flags.push(line.wordAt(position));
  }
  return flags;
}

/**
 * Parses `words` and returns the keys of their problems. It finds only those problems that need no
 * file to be read and none of the program's converters to be run.
 */
function problemsOf(words: readonly string[], view: LineView): string[] {
  const { parsed, problems } = view.tryWords(words);
  const syntax = problems.map((problem) =>
    keyOf(problem, problem.source?.kind === 'argv' ? words[problem.source.index] : ''),
  );
  const missing = parsed.isAbandoned || parsed.request ? [] : missingParts(parsed);
  return [...syntax, ...rejectedValues(parsed), ...missing, ...disabledFlags(parsed)];
}

/** Removes the first `key` from `keys`, and returns whether there was one. */
function removeOne(keys: string[], key: string): boolean {
  const index = keys.indexOf(key);
  if (index < 0) return false;
  keys.splice(index, 1);
  return true;
}

/** Whether `edit` removes the problem `key` and adds no other. An edit that cannot be tried passes. */
function helps(edit: Edit, key: string, view: LineView): boolean {
  if (view.line.length > MAX_TRIED_WORDS) return true;
  try {
    const allowed = problemsOf(view.line.words, view);
    removeOne(allowed, key);
    // A problem may occur several times, and the edit must not make it occur more often.
    return problemsOf(edit(view.line.words), view).every((each) => removeOne(allowed, each));
  } catch (thrown) {
    // The edit leads to a subcommand that is not loaded, or whose definition has a mistake.
    if (thrown instanceof DefinitionError) return true;
    throw thrown;
  }
}

/** The text of the first hint that helps with `problem`. `word` is the word at fault, if any. */
export function chooseHint(
  hints: readonly Hint[],
  view: LineView,
  problem: ProblemKind,
  word?: string,
): string | undefined {
  return hints.find(({ edit }) => !edit || helps(edit, keyOf(problem, word), view))?.text;
}

/** The flag that the word at `position` spells in full, even if the word was read as a positional. */
export function flagAt(position: number, view: LineView): Flag | undefined {
  const { grammar } = commandAt(view, position);
  return exactFlag(readWord(view.line.wordAt(position), grammar, { isForwarding: true }));
}

/** An option that stands in the wrong place. `grammar` is that of the command where it stands. */
export interface MisplacedOption {
  readonly flag: Flag;
  readonly position: number;
  readonly grammar: Grammar;
}

/** Takes an option and its values out of `words`, and returns them. */
export function cutOption(words: string[], { flag, position, grammar }: MisplacedOption): string[] {
  const isValue = (word: string | undefined): boolean =>
    word !== undefined &&
    word !== '--' &&
    !grammar.commands?.has(word) &&
    readWord(word, grammar).kind === 'plain';
  const hasAttachedValue = (words[position] ?? '').length > flag.name.length;
  const takesWords = !hasAttachedValue && !flag.isNegation && !flag.argument.options.attachedOnly;
  let count = 0;
  while (takesWords && count < flag.argument.max && isValue(words[position + count + 1])) count++;
  return words.splice(position, count + 1);
}

/** The edit that moves an option and its values to the earlier position `target`. */
export function moveBefore(target: number, option: MisplacedOption): Edit {
  return (words) => {
    const moved = cutOption(words, option);
    return words.toSpliced(target, 0, ...moved);
  };
}
