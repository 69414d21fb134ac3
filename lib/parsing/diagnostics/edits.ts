// Hints that tell the user to change the command line. Such a hint is given only after the changed
// line has been tried, so that following it neither leaves the problem in place nor adds another.
import type { ArgumentRecord } from '../../definition/argument-record.js';
import type { Flag, Grammar } from '../../definition/grammar.js';
import { DefinitionError } from '../../errors/definition-error.js';
import { isSurelyRejected } from '../choices.js';
import { commandAt, type LineView, type ParsedLine } from '../parsed-line.js';
import type { ProblemDetails } from '../problems.js';
import { exactFlag, readWord } from '../read-word.js';

/** A longer line was written by a program, and is not worth reading several more times. */
const MAX_TRIED_WORDS = 1000;

/** Makes the words of the changed line from those of the given one. */
export type Edit = (words: string[]) => string[];

/** A hint that might be given. One without an `edit` only states a fact, and so is always right. */
export interface Hint {
  readonly text: string;
  readonly edit?: Edit;
}

type ProblemKind = Pick<ProblemDetails, 'code' | 'argument'>;

/** Identifies a problem regardless of its position, which an edit may change. */
function keyOf({ code, argument }: ProblemKind, word = ''): string {
  return JSON.stringify([
    code === 'invalid-choice' ? 'invalid-value' : code,
    argument?.label,
    word,
  ]);
}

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

/** What the line lacks. Other sources may supply some of it, but do so before and after an edit. */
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

/** Flags that `--` has turned into plain words. That may be accepted, but no edit should cause it. */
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

/** The problems of `words` that show without reading a file or running one of the program's types. */
function problemsOf(words: readonly string[], view: LineView): string[] {
  const { parsed, problems } = view.tryWords(words);
  const syntax = problems.map((problem) =>
    keyOf(problem, problem.source?.kind === 'argv' ? words[problem.source.index] : ''),
  );
  const missing = parsed.isAbandoned || parsed.request ? [] : missingParts(parsed);
  return [...syntax, ...rejectedValues(parsed), ...missing, ...disabledFlags(parsed)];
}

/** Whether `edit` removes the problem `key` and adds none. If that cannot be told, it is trusted. */
function helps(edit: Edit, key: string, view: LineView): boolean {
  if (view.line.length > MAX_TRIED_WORDS) return true;
  try {
    const allowed = problemsOf(view.line.words, view);
    const remove = (each: string): boolean =>
      allowed.includes(each) && allowed.splice(allowed.indexOf(each), 1).length > 0;
    remove(key);
    return problemsOf(edit(view.line.words), view).every(remove);
  } catch (thrown) {
    // The edit leads to a subcommand that is not loaded, or whose definition has a mistake.
    if (thrown instanceof DefinitionError) return true;
    throw thrown;
  }
}

/** The text of the first hint that helps with `problem`. `word` is the one at fault, if any. */
export function chooseHint(
  hints: readonly Hint[],
  view: LineView,
  problem: ProblemKind,
  word?: string,
): string | undefined {
  return hints.find(({ edit }) => !edit || helps(edit, keyOf(problem, word), view))?.text;
}

/** The flag that the word at `position` spells in full, whether or not it was read as one. */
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
