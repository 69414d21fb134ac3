import { core } from '../core.js';
import type { ArgumentRecord } from '../definition/argument-record.js';
import { echoLines, escapeControls, quote } from '../text/echo.js';
import type { Messages } from '../text/messages.js';
import { sanitize } from '../text/style.js';
import type { Interviewer } from './interview.js';
import type { Session } from './session.js';
import { UsageError } from './usage-error.js';

const MAX_CHOICES_IN_LINE = 10;
const MAX_CHOICES_SHOWN = 100;

/** The options of `ask`. */
export interface AskOptions {
  /** The answer to an empty line, and wherever nobody can be asked. */
  default?: string;
  /** Does not echo the answer, and masks it in logs. */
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
      if (secret) session.secrets.add(answer);
      const objection = typed === undefined ? undefined : validate?.(answer);
      if (!objection) return answer;
      session.tell(echoLines(objection));
    }
  };
}

/** The question for an argument, with the answers that it takes. */
function questionFor(argument: ArgumentRecord, message: string): string {
  const { messages } = argument.command.settings;
  if (argument.max === 0) {
    return promptLine(message, `${messages.answerYes}/${messages.answerNo}`);
  }
  const { choices } = argument;
  if (choices && 'min' in choices) {
    return promptLine(message, messages.noteRange(String(choices.min), String(choices.max)));
  }
  const words = core.choiceWords(argument)?.map(escapeControls) ?? [];
  if (words.length <= MAX_CHOICES_IN_LINE) return promptLine(message, words.join('/'));
  const shown = words.slice(0, MAX_CHOICES_SHOWN).join(', ');
  const hidden = words.length - MAX_CHOICES_SHOWN;
  const list = hidden > 0 ? `${shown} ${messages.andMore(hidden)}` : shown;
  return `${messages.noteChoices(list)}\n${promptLine(message, undefined)}`;
}

/** `yes` or `no` for either word or its first letter, in the parser's language or in English. */
function yesOrNo(answer: string, { answerYes, answerNo }: Messages): string | undefined {
  const typed = answer.toLowerCase();
  const means = (word: string): boolean => [word, [...word][0]].includes(typed);
  for (const pair of [
    [answerYes, answerNo],
    ['yes', 'no'],
  ]) {
    const [isYes, isNo] = pair.map((word) => means(word.toLowerCase()));
    if (isYes !== isNo) return isYes ? 'yes' : 'no';
  }
  return undefined;
}

/** Asks the person at the terminal for the arguments that a line lacks. */
export function createInterviewer(session: Session): Interviewer {
  return {
    tell: (message) => session.tell(message),
    async ask(argument, { message, secret }): Promise<string | undefined> {
      const question = questionFor(argument, message);
      for (;;) {
        const typed = await session.lines?.read(question, secret);
        if (typed === undefined) return undefined;
        const answer = typed.trim();
        if (answer === '') continue;
        // Any other word is judged as a variable's would be.
        if (argument.max === 0) {
          return yesOrNo(answer, argument.command.settings.messages) ?? answer;
        }
        if (secret) session.secrets.add(typed);
        return secret ? typed : answer;
      }
    },
  };
}
