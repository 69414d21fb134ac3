import { core } from '../core.js';
import { echoLines, quote } from '../text/echo.js';
import { sanitize } from '../text/style.js';
import type { Interviewer } from './interview.js';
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

/** Asks the person at the terminal for the arguments that a line lacks. */
export function createInterviewer(session: Session): Interviewer {
  return {
    tell: (message) => session.tell(message),
    async ask(argument, { message, secret }): Promise<string | undefined> {
      const choices = core.choiceWords(argument);
      const question = promptLine(
        message,
        choices && choices.length <= 10 ? choices.join('/') : undefined,
      );
      for (;;) {
        const answer = await session.lines?.read(question, secret);
        if (answer?.trim() !== '') return secret ? answer : answer?.trim();
      }
    },
  };
}
