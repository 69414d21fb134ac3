// The second stage of a parse, with pauses to ask for what is missing.
import { core } from '../core.js';
import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Complaint } from '../errors/problems.js';
import type { Namespace, PromptOptions } from '../index.js';
import type { Machine } from '../parsing/machine.js';
import type { Ledger } from '../resolution/ledger.js';

/** Whoever can ask for an argument. */
export interface Interviewer {
  /** The answer, as a variable would give it; `undefined` if there is none to be had. */
  ask(argument: ArgumentRecord, prompt: Required<PromptOptions>): Promise<string | undefined>;
  /** Says why an answer was refused. */
  tell(message: string): void;
}

function promptFor(argument: ArgumentRecord): Required<PromptOptions> {
  const { prompt, help } = argument.options;
  const question = typeof prompt === 'object' ? prompt.message : prompt;
  const message = typeof question === 'string' ? question : (help ?? argument.label);
  return { message, secret: argument.isSecret };
}

/** Gives an answer to its argument. For a list it is split into words, as a shell would. */
function supply(ledger: Ledger, argument: ArgumentRecord, answer: string): void {
  const fallbacks = new core.Fallbacks(ledger);
  const origin = { source: { kind: 'prompt' } } as const;
  if (!argument.takesList || argument.options.delimiter !== undefined) {
    return fallbacks.supplyText(argument, answer, core.Position.prompt, origin);
  }
  const words: string[] = [];
  core.wordsOf(answer, 'shell')((word) => words.push(word));
  fallbacks.supply(argument, words, core.Position.prompt, origin);
}

async function askFor(
  argument: ArgumentRecord,
  ledger: Ledger,
  interviewer: Interviewer,
): Promise<boolean> {
  for (;;) {
    const answer = await interviewer.ask(argument, promptFor(argument));
    if (answer === undefined) return false;
    try {
      supply(ledger, argument, answer);
      return true;
    } catch (error) {
      if (!(error instanceof core.Refusal)) throw error;
      interviewer.tell(error.wording(argument.command.settings.messages));
    }
  }
}

/** Throws what is wrong with the words and values that were given. Nothing counts as missing. */
export function checkGiven(machine: Machine): void {
  core.gather(machine, {});
  machine.problems.throwIfAny();
}

/** Finishes a parse, asking for what is missing if that is all that is wrong with the line. */
export async function interview(machine: Machine, interviewer: Interviewer): Promise<Namespace> {
  const ledger = core.gather(machine, {});
  const answered = new Set<ArgumentRecord>();
  const canAsk = ({ code, argument }: Complaint): boolean =>
    code === 'missing-argument' &&
    !!argument?.options.prompt &&
    !answered.has(argument) &&
    !ledger.firstUse[argument.index];

  for (;;) {
    const args = core.settle(ledger);
    const [first, ...others] = ledger.problems.drain();
    if (!first) return args;
    const complaints = [first, ...others];
    const refused = complaints.find(
      ({ source, code }) => source?.kind === 'prompt' && code !== 'conflict',
    );
    if (refused?.argument) {
      interviewer.tell(core.toError(refused).message);
      ledger.forget(refused.argument);
      answered.delete(refused.argument);
    } else if (
      first.argument &&
      complaints.every(canAsk) &&
      (await askFor(first.argument, ledger, interviewer))
    ) {
      answered.add(first.argument);
    } else {
      throw core.toError(first, ...others);
    }
  }
}
