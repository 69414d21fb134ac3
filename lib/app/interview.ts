// The second stage of a parse, with pauses to ask for what is missing.
import { core } from '../core.js';
import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Complaint } from '../errors/problems.js';
import type { Namespace, PromptOptions } from '../index.js';
import type { Machine } from '../parsing/machine.js';
import type { Resolution } from '../resolution/resolution.js';
import type { Setting } from '../resolution/setting.js';

/** Whoever can ask for an argument. */
export interface Interviewer {
  /** The answer, as a variable would give it; `undefined` if there is none to be had. */
  ask(argument: ArgumentRecord, prompt: Required<PromptOptions>): Promise<string | undefined>;
  /** Says why an answer was refused. */
  tell(message: string): void;
}

/** How to ask for `argument`, given the values so far; nothing if it is not to be asked for. */
function promptFor(
  argument: ArgumentRecord,
  argsSoFar: Namespace,
  { plan }: Resolution,
): Required<PromptOptions> | undefined {
  const { prompt: declared, help } = argument.options;
  const prompt = typeof declared === 'function' ? declared(argsSoFar) : declared;
  if (!prompt) return undefined;
  const { message, secret = false } = typeof prompt === 'object' ? prompt : { message: prompt };
  return {
    message: typeof message === 'string' ? message : (help ?? argument.label),
    secret: secret || plan.settingOf(argument)?.isSecret === true,
  };
}

/** Gives an answer to its argument, or says why not. A list is split into words, as by a shell. */
function give(
  answer: string,
  argument: ArgumentRecord,
  isSecret: boolean,
  resolution: Resolution,
): string | undefined {
  const origin = { rank: core.Position.prompt, source: { kind: 'prompt' }, isSecret } as const;
  let statement = core.stateTyped(
    argument,
    resolution.plan.settingOf(argument) as Setting,
    answer,
    origin,
  );
  if (argument.takesList && argument.options.delimiter === undefined && statement.says === 'on') {
    const words: string[] = [];
    try {
      core.wordsOf(answer, 'shell')((word) => words.push(word));
    } catch (error) {
      if (!(error instanceof core.Refusal)) throw error;
      return error.wording(argument.command.settings.messages);
    }
    statement = { ...statement, uses: () => [words] };
  }
  const [complaint] = resolution.answer(statement);
  return complaint && core.toError(complaint).message;
}

/** Asks until an answer is sound. False at the end of input. */
async function askFor(
  argument: ArgumentRecord,
  prompt: Required<PromptOptions>,
  resolution: Resolution,
  interviewer: Interviewer,
): Promise<boolean> {
  for (;;) {
    const answer = await interviewer.ask(argument, prompt);
    if (answer === undefined) return false;
    const objection = give(answer, argument, prompt.secret, resolution);
    if (objection === undefined) return true;
    interviewer.tell(objection);
  }
}

/** Throws what is wrong with the words and values that were given. Nothing counts as missing. */
export function checkGiven(machine: Machine): void {
  const error = new core.Resolution(machine, {}, false).problems.toError();
  if (error) throw error;
}

/** Finishes a parse, asking for what is missing if that is all that is wrong with the line. */
export async function interview(machine: Machine, interviewer: Interviewer): Promise<Namespace> {
  const resolution = new core.Resolution(machine, {});
  const asked = new Set<ArgumentRecord>();
  const canAsk = ({ code, argument }: Complaint): boolean =>
    code === 'missing-argument' &&
    !!argument?.options.prompt &&
    !asked.has(argument) &&
    !resolution.decisionFor(argument)?.given(argument);

  for (;;) {
    const { args, problems } = await core.conclude(resolution, 'wait');
    const error = problems.toError();
    if (!error) return args;
    const { complaints } = problems;
    const argument = complaints.every(canAsk) ? complaints[0]?.argument : undefined;
    const prompt = argument && promptFor(argument, args, resolution);
    if (!argument || !prompt || !(await askFor(argument, prompt, resolution, interviewer))) {
      throw error;
    }
    asked.add(argument);
  }
}
