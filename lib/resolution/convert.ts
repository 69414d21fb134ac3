// Converts the words of one occurrence to its value, and words the problem if one is rejected.
import type { ArgumentRecord } from '../definition/argument-record.js';
import { constantOf } from '../definition/defaults.js';
import type { Flag } from '../definition/grammar.js';
import { DefinitionError } from '../errors/definition-error.js';
import { causeOf, explain, InputError } from '../errors/input-error.js';
import { suggest } from '../errors/suggest.js';
import type { ValueSource } from '../errors/value-source.js';
import { isSurelyRejected, matchChoice, NO_CHOICE } from '../parsing/choices.js';
import type { ParseContext } from '../parsing/context.js';
import { redactedFlag } from '../parsing/diagnostics/redaction.js';
import type { Occurrence } from '../parsing/occurrence.js';
import { MAX_PROBLEMS, type ProblemDetails } from '../parsing/problems.js';
import { alternatives, echo, MASK, quote, quoteEach, shortList } from '../text/quoting.js';
import { shellWord } from '../text/shell-word.js';
import { formatValue } from '../values/converter.js';
import { copyCollection } from '../values/data.js';
import { parseBoolean } from '../values/numbers.js';
import { expectedInRange, Range } from '../values/range.js';
import type { Decision } from './decision.js';
import type { SourceValue } from './sources/source-value.js';

/** Returned in place of a value that was rejected. The problem has already been reported. */
export const INVALID = Symbol('invalid');

/** Thrown for a word that converts well but is not among the choices. */
class NotAChoice extends Error {}

function choose(value: unknown, argument: ArgumentRecord): unknown {
  const choice = matchChoice(value, argument);
  if (choice === NO_CHOICE) throw new NotAChoice();
  return choice;
}

/**
 * The value for `nargs: 'command'` with `choices`. Only the first word, the child's name, has to be
 * a choice, so the others stay as they were typed. But if every word is a choice, each gets its
 * declared spelling under `ignoreCase`, because released programs may rely on that.
 */
function childCommand(items: unknown[], argument: ArgumentRecord): unknown[] {
  const chosen = items.map((item) => matchChoice(item, argument));
  return chosen.includes(NO_CHOICE) ? items : chosen;
}

function convertWord(
  text: string,
  argument: ArgumentRecord,
  context: ParseContext,
  source: ValueSource | undefined,
): unknown {
  const { converter, action, max, command } = argument;
  // A flag has a word only if it was given a yes or no, as in `--color=false`.
  if (max === 0) return parseBoolean(text);
  if (context.isPartial) return text;
  const isFromConfig = source?.kind === 'config';
  // The items of a config were counted towards the limit of a parse when the file was read.
  if (converter?.countItems && !isFromConfig) context.budget.spend(converter.countItems(text));
  // The `type` of a config option parses the file's contents, so it is not applied to the path.
  const reader = action.namesConfig ? undefined : converter;
  if (!reader?.convertFrom) return reader ? reader.convert(text) : text;
  const file = isFromConfig ? source.file : undefined;
  return reader.convertFrom(text, { host: command.settings.host, env: context.env, file });
}

/**
 * Converts the words of one occurrence to its value. If any word is rejected, this reports it to
 * `decision` and returns `INVALID`.
 */
export function readValue(
  occurrence: Occurrence,
  sourceValue: SourceValue | undefined,
  context: ParseContext,
  decision: Decision,
): unknown {
  const { argument, texts } = occurrence;
  const { action, takesList, options } = argument;
  const [first] = texts;
  if (action.counts) return Number(first ?? 1);
  if (first === undefined && !takesList) {
    return action.hasNegation || copyCollection(constantOf(argument));
  }
  const delimiter = sourceValue?.isSplit ? undefined : options.delimiter;
  const isList = takesList || options.delimiter !== undefined;
  // Most values need no work, and taking them as they are keeps a parse fast.
  const isPlain = !argument.converter && !argument.choices && argument.max > 0;
  if (isPlain && delimiter === undefined) return isList ? texts.slice() : first;

  const checksChoices = !!argument.choices && !context.isPartial;
  const items: unknown[] = [];
  let rejected = 0;
  for (let index = 0; index < texts.length; index++) {
    const text = texts[index] as string;
    let pieces = [text];
    try {
      // The pieces of an option on the command line were counted towards the limit of a parse when
      // the line was read. Those of a positional or of another source are counted here.
      if (delimiter && !text) pieces = [];
      else if (delimiter) {
        pieces = occurrence.flag ? text.split(delimiter) : context.budget.split(text, delimiter);
      }
    } catch (thrown) {
      return decision.reject(thrown, text, occurrence, sourceValue, index);
    }
    for (const piece of pieces) {
      try {
        const value = convertWord(piece, argument, context, sourceValue?.origin.source);
        const isChildArgument = argument.takesCommand && index > 0;
        items.push(checksChoices && !isChildArgument ? choose(value, argument) : value);
      } catch (thrown) {
        decision.reject(thrown, piece, occurrence, sourceValue, index);
        if (++rejected === MAX_PROBLEMS || context.budget.left < 0) return INVALID;
      }
    }
  }
  if (rejected > 0) return INVALID;
  if (checksChoices && argument.takesCommand) return childCommand(items, argument);
  // An array that has grown by `push` keeps spare capacity, and its copy does not. Over millions of
  // occurrences, the copy saves a lot of memory.
  return isList ? items.slice() : items[0];
}

/** The problem, if an environment variable or a config has given too few or too many values. */
export function wrongCount({ argument, texts }: Occurrence): ProblemDetails | undefined {
  const { min, max, command, takesList, options } = argument;
  const isShort = texts.length < min;
  // A config's list for an option with a `delimiter` stands for one word, however many items it has.
  const isOneWord = !takesList && options.delimiter !== undefined;
  if (max === 0 || isOneWord || (!isShort && texts.length <= max)) return undefined;
  return {
    code: isShort ? 'missing-value' : 'unexpected-value',
    message: argument.describeCount(texts.length),
    command,
    argument,
  };
}

/**
 * The problem for a value that a converter, the choices, an action or a transform has rejected.
 * For a secret, the caller leaves out `text`, and the problem then shows nothing that was made from
 * it. In an option family, `member` is the flag that had the value.
 */
export function problemFrom(
  thrown: unknown,
  argument: ArgumentRecord,
  text?: string,
  member?: Flag,
): ProblemDetails {
  if (thrown instanceof DefinitionError) throw argument.definitionError(thrown.message);
  const { command, choices, converter } = argument;
  const { messages } = command.settings;
  const shown = text === undefined ? MASK : quote(text);
  const about = (code: ProblemDetails['code'], reason: string): ProblemDetails => ({
    code,
    message: messages.aboutArgument(member ? echo(redactedFlag(member)) : argument.label, reason),
    command,
    argument,
    token: text,
  });

  if (thrown instanceof NotAChoice) {
    const words = argument.choiceWords ?? [];
    const reason =
      choices instanceof Range
        ? messages.invalidValue(
            shown,
            expectedInRange(choices, messages, (limit) => formatValue(limit, converter)),
          )
        : messages.invalidChoice(shown, shortList(quoteEach(words), messages));
    return { ...about('invalid-choice', reason), suggestions: text ? suggest(text, words) : [] };
  }
  const reason = explain(thrown, messages, text === undefined);
  const problem = about('invalid-value', messages.invalidValue(shown, reason));
  if (text === undefined) return problem;
  const { rewrites = [], suggestions } = thrown instanceof InputError ? thrown.details : {};
  const examples = rewrites
    .filter((each) => !isSurelyRejected(each, argument))
    .flatMap((each) => shellWord(each) ?? []);
  const hint = examples.length > 0 ? messages.writeAs(alternatives(examples, messages)) : undefined;
  return { ...problem, hint, suggestions, cause: causeOf(thrown) };
}
