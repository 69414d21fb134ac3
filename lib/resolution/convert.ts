// From the words of one occurrence to its value.
import type { ArgumentRecord } from '../definition/argument-record.js';
import { choiceWords } from '../definition/choices.js';
import { DefinitionError } from '../errors/definition-error.js';
import type { Complaint } from '../errors/problems.js';
import { causeOf, explain, Refusal } from '../errors/refusal.js';
import { suggest } from '../errors/suggest.js';
import { alternatives, echo, quote, quoteEach, shortList } from '../text/echo.js';
import { isSame } from '../values/data.js';
import { formatValue } from '../values/converter.js';
import { expectedInRange, isInRange, Range } from '../values/range.js';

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

/** Converts and checks one word. Whatever it throws, `refusal` can word. */
export function convertWord(text: string, argument: ArgumentRecord): unknown {
  // The `type` of a config option reads the file, not its path.
  const value =
    argument.converter && argument.action !== 'config' ? argument.converter.convert(text) : text;
  return argument.choices ? choose(value, argument) : value;
}

/** The complaint for a value that a converter, choice list, action or transform threw on. */
export function refusal(thrown: unknown, argument: ArgumentRecord, text: string): Complaint {
  if (thrown instanceof DefinitionError) throw argument.fault(thrown.message);
  const { command, choices, converter, isSecret } = argument;
  const { messages } = command.settings;
  const shown = isSecret ? '***' : quote(text);
  const about = (problem: string): Omit<Complaint, 'code'> => ({
    message: messages.aboutArgument(argument.label, problem),
    command,
    argument,
    token: isSecret ? undefined : text,
  });

  if (thrown instanceof NotAChoice) {
    const words = choiceWords(argument) ?? [];
    const problem =
      choices instanceof Range
        ? messages.invalidValue(
            shown,
            expectedInRange(choices, messages, (limit) => formatValue(limit, converter)),
          )
        : messages.invalidChoice(shown, shortList(quoteEach(words), messages));
    return { ...about(problem), code: 'invalid-choice', suggestions: suggest(text, words) };
  }
  const { rewrites = [], suggestions } =
    thrown instanceof Refusal && !isSecret ? thrown.details : {};
  const reason = explain(thrown, messages);
  return {
    ...about(
      messages.invalidValue(
        shown,
        isSecret && text ? reason.replaceAll(echo(text), shown) : reason,
      ),
    ),
    code: 'invalid-value',
    hint:
      rewrites.length > 0
        ? messages.writeAs(
            alternatives(
              rewrites.map((each) => echo(each)),
              messages,
            ),
          )
        : undefined,
    suggestions,
    cause: causeOf(thrown),
  };
}
