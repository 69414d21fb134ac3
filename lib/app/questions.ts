import { core } from '../core.js';
import type { ArgumentRecord } from '../definition/argument-record.js';
import type { Complaint } from '../errors/problems.js';
import type { Namespace } from '../index.js';
import type { Ledger } from '../resolution/ledger.js';
import { echoLines, quote } from '../text/echo.js';
import { sanitize } from '../text/style.js';
import type { Session } from './session.js';
import { UsageError } from './usage-error.js';

/** The options of `ask`. */
export interface AskOptions {
  /** The answer to an empty line, and wherever nobody can be asked. */
  default?: string;
  /** Does not echo the answer. */
  secret?: boolean;
  /** Returns a message to refuse the answer and ask again. */
  validate?: (answer: string) => string | undefined;
}

/** Asks on the terminal. Without one it gives the default, or else throws `UsageError`. */
export type Ask = (question: string, options?: AskOptions) => Promise<string>;

function promptLine(question: string, note: string | undefined): string {
  const text = sanitize(question.trim());
  const asked = note ? `${text.replace(/:$/, '')} [${sanitize(note)}]` : text;
  return /[:?]$/.test(asked) ? `${asked} ` : `${asked}: `;
}

/** The `ask` of one run. */
export function createAsk(session: Session): Ask {
  return async (question, { default: usual, secret = false, validate } = {}) => {
    const { lines, command } = session;
    for (;;) {
      const typed = await lines?.read(promptLine(question, secret ? undefined : usual), secret);
      const answer = typed || (usual ?? typed);
      if (answer === undefined) {
        throw new UsageError(command.settings.messages.noAnswer(quote(question)));
      }
      const objection = typed === undefined ? undefined : validate?.(answer);
      if (!objection) return answer;
      session.tell(echoLines(objection));
    }
  };
}

function questionFor(argument: ArgumentRecord): string {
  const { prompt, help } = argument.options;
  const question = typeof prompt === 'object' ? prompt.message : prompt;
  const choices = core.choiceWords(argument);
  return promptLine(
    typeof question === 'string' ? question : (help ?? argument.label),
    choices && choices.length <= 10 ? choices.join('/') : undefined,
  );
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

/** Asks for one argument until something is typed. False at the end of input. */
async function askFor(
  argument: ArgumentRecord,
  ledger: Ledger,
  session: Session,
): Promise<boolean> {
  for (;;) {
    const answer = await session.lines?.read(questionFor(argument), argument.isSecret);
    if (answer === undefined) return false;
    if (answer.trim() === '') continue;
    try {
      supply(ledger, argument, argument.isSecret ? answer : answer.trim());
      return true;
    } catch (error) {
      if (!(error instanceof core.Refusal)) throw error;
      session.tell(error.wording(argument.command.settings.messages));
    }
  }
}

/** Finishes a parse, asking for what is missing if that is all that is wrong with the line. */
export async function settleWithPrompts(ledger: Ledger, session: Session): Promise<Namespace> {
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
      session.tell(core.toError(refused).message);
      ledger.forget(refused.argument);
      answered.delete(refused.argument);
    } else if (
      first.argument &&
      complaints.every(canAsk) &&
      (await askFor(first.argument, ledger, session))
    ) {
      answered.add(first.argument);
    } else {
      throw core.toError(first, ...others);
    }
  }
}
