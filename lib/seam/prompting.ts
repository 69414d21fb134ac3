// Lets an add-on prompt for the arguments that a command line lacks. The answers are one more
// source of values, like environment variables and configs.
import type { ArgumentRecord } from '../definition/argument-record.js';
import { InputError } from '../errors/input-error.js';
import { splitShell } from '../parsing/argument-files/shell-format.js';
import { type ProblemDetails, toError } from '../parsing/problems.js';
import type { Destination } from '../resolution/destination.js';
import { PROMPT } from '../resolution/priority.js';
import type { Resolution } from '../resolution/resolution.js';
import { fromUserText } from '../resolution/sources/source-value.js';
import type { Namespace } from '../result/namespace.js';
import { buildResult } from '../result/build-result.js';

/** An argument that is needed, has a `prompt`, and was given by no source. */
export interface MissingArgument {
  readonly argument: ArgumentRecord;
  /** Whether its value is a secret, by its own options or by another argument's. */
  readonly isSecret: boolean;
  readonly argsSoFar: Namespace;
  /**
   * Gives the argument the user's answer, which is read like the text of an environment variable.
   * For a list without a `delimiter`, the answer is split into words as a shell would split it.
   * Returns the error message if the answer is rejected.
   */
  readonly fill: (answer: string, isSecret: boolean) => string | undefined;
}

/**
 * Prompts for a missing argument, and resolves to whether the argument now has a value. If not, the
 * parse fails with its original error.
 */
export type AskForArgument = (missing: MissingArgument) => Promise<boolean>;

function fill(
  answer: string,
  isSecret: boolean,
  argument: ArgumentRecord,
  resolution: Resolution,
): string | undefined {
  const origin = { priority: PROMPT, source: { kind: 'prompt' }, isSecret } as const;
  const destination = resolution.plan.destinationOf(argument) as Destination;
  let sourceValue = fromUserText(argument, destination, answer, origin);
  if (argument.takesList && argument.options.delimiter === undefined && sourceValue.says === 'on') {
    const words: string[] = [];
    try {
      splitShell(answer, (word) => words.push(word));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return error.wording(argument.command.settings.messages);
    }
    sourceValue = { ...sourceValue, uses: () => [words] };
  }
  const [problem] = resolution.sources.answer(sourceValue);
  return problem && toError(problem).message;
}

/**
 * Builds the result, calling `ask` for each missing argument that has a `prompt`. If anything else
 * is wrong with the command line, it throws without asking.
 */
export async function buildResultWithPrompts(
  resolution: Resolution,
  ask: AskForArgument,
): Promise<Namespace> {
  const asked = new Set<ArgumentRecord>();
  const isAskable = ({ code, argument }: ProblemDetails): boolean =>
    code === 'missing-argument' &&
    !!argument?.options.prompt &&
    !asked.has(argument) &&
    !resolution.decisionFor(argument)?.given(argument);
  for (;;) {
    const { args, problems } = await buildResult(resolution, 'wait');
    const error = problems.toError();
    if (!error) return args;
    const argument = problems.list.every(isAskable) ? problems.list[0]?.argument : undefined;
    if (!argument) throw error;
    asked.add(argument);
    const isFilled = await ask({
      argument,
      isSecret: resolution.plan.destinationOf(argument)?.isSecret === true,
      argsSoFar: args,
      fill: (answer, isSecret) => fill(answer, isSecret, argument, resolution),
    });
    if (!isFilled) throw error;
  }
}
