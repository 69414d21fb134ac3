// From the words of one occurrence to its value, or to the problem with them.
import type { ArgumentRecord } from '../definition/argument-record.js';
import { constantOf } from '../definition/defaults.js';
import { DefinitionError } from '../errors/definition-error.js';
import { causeOf, explain, Refusal } from '../errors/refusal.js';
import { suggest } from '../errors/suggest.js';
import type { Machine } from '../parsing/machine.js';
import type { Occurrence } from '../parsing/occurrence.js';
import { type ProblemDraft, MAX_PROBLEMS } from '../parsing/problems.js';
import { alternatives, echo, MASK, quote, quoteEach, shortList } from '../text/echo.js';
import { formatValue } from '../values/converter.js';
import { copyCollection, isSame } from '../values/data.js';
import { parseBoolean } from '../values/numbers.js';
import { expectedInRange, isInRange, Range } from '../values/range.js';
import type { Decision } from './decision.js';
import type { Statement } from './statement.js';

/** Stands for a value that has been reported as wrong. */
export const REFUSED = Symbol('refused');

/** Thrown for a word that converts well but is not among the choices. */
class NotAChoice extends Error {}

function choose(value: unknown, { choices, options }: ArgumentRecord): unknown {
  if (choices instanceof Range) {
    if (isInRange(value, choices)) return value;
  } else if (choices) {
    if (choices.includes(value)) return value;
    const lower = options.ignoreCase && typeof value === 'string' ? value.toLowerCase() : undefined;
    const index = choices.findIndex((choice) =>
      typeof choice === 'string' ? choice.toLowerCase() === lower : isSame(choice, value),
    );
    if (index >= 0) return choices[index];
  }
  throw new NotAChoice();
}

function convertWord(
  text: string,
  argument: ArgumentRecord,
  machine: Machine,
  isCounted: boolean,
): unknown {
  const { converter, action, choices, max } = argument;
  if (max === 0) return parseBoolean(text);
  if (machine.options.isTolerant) return text;
  if (converter?.countItems && !isCounted) machine.budget.spend(converter.countItems(text));
  // The `type` of a config option reads the file, not its path.
  const value = converter && action !== 'config' ? converter.convert(text) : text;
  return choices ? choose(value, argument) : value;
}

/** The value of one occurrence; or `REFUSED`, with each bad word reported to `decision`. */
export function readValue(
  occurrence: Occurrence,
  statement: Statement | undefined,
  machine: Machine,
  decision: Decision,
): unknown {
  const { argument, texts } = occurrence;
  const { action, takesList, options } = argument;
  const [first] = texts;
  if (action === 'count') return Number(first ?? 1);
  if (first === undefined && !takesList) {
    return action === 'boolean' || copyCollection(constantOf(argument));
  }
  const delimiter = statement?.isSplit ? undefined : options.delimiter;
  const isList = takesList || options.delimiter !== undefined;
  const isPlain = !argument.converter && !argument.choices && argument.max > 0;
  if (isPlain && delimiter === undefined) return isList ? texts.slice() : first;

  const isCounted = statement?.origin.source.kind === 'config';
  const items: unknown[] = [];
  let refused = 0;
  for (let index = 0; index < texts.length && refused < MAX_PROBLEMS; index++) {
    const text = texts[index] as string;
    let pieces = [text];
    try {
      // The pieces of an option on the line were counted as it was read.
      if (delimiter && !text) pieces = [];
      else if (delimiter) {
        pieces = occurrence.flag ? text.split(delimiter) : machine.budget.split(text, delimiter);
      }
    } catch (thrown) {
      return decision.refuse(thrown, text, occurrence, statement, index);
    }
    for (const piece of pieces) {
      try {
        items.push(convertWord(piece, argument, machine, isCounted));
      } catch (thrown) {
        decision.refuse(thrown, piece, occurrence, statement, index);
        if (++refused === MAX_PROBLEMS || machine.budget.left < 0) return REFUSED;
      }
    }
  }
  if (refused > 0) return REFUSED;
  // A copy has no spare room, which matters when there are millions of them.
  return isList ? items.slice() : items[0];
}

/** The problem of too few or too many words from a source other than the line, if it is due. */
export function wrongCount({ argument, texts }: Occurrence): ProblemDraft | undefined {
  const { min, max, command, takesList, options } = argument;
  const isShort = texts.length < min;
  const isOneWord = !takesList && options.delimiter !== undefined;
  if (max === 0 || isOneWord || (!isShort && texts.length <= max)) return undefined;
  return {
    code: isShort ? 'missing-value' : 'unexpected-value',
    message: argument.describeCount(isShort),
    command,
    argument,
  };
}

/**
 * The problem of a value that a converter, choice list, action or transform threw on.
 * A secret comes without its `text`, and then nothing is shown that was made from it.
 */
export function problemFrom(
  thrown: unknown,
  argument: ArgumentRecord,
  text?: string,
): ProblemDraft {
  if (thrown instanceof DefinitionError) throw argument.definitionError(thrown.message);
  const { command, choices, converter } = argument;
  const { messages } = command.settings;
  const shown = text === undefined ? MASK : quote(text);
  const about = (code: ProblemDraft['code'], reason: string): ProblemDraft => ({
    code,
    message: messages.aboutArgument(argument.label, reason),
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
  const draft = about('invalid-value', messages.invalidValue(shown, reason));
  if (text === undefined) return draft;
  const { rewrites = [], suggestions } = thrown instanceof Refusal ? thrown.details : {};
  const examples = rewrites.map((each) => echo(each));
  const hint = examples.length > 0 ? messages.writeAs(alternatives(examples, messages)) : undefined;
  return { ...draft, hint, suggestions, cause: causeOf(thrown) };
}
