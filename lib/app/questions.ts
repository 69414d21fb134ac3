import type { PromptOptions } from '../index.js';
import type { ArgumentRecord, Gap, Supplier } from '../seam/index.js';
import { echoLines, escapeControls, quote } from '../text/echo.js';
import type { Messages } from '../text/messages.js';
import { sanitize } from '../text/style.js';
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
      const problem = typed === undefined ? undefined : validate?.(answer);
      if (!problem) return answer;
      session.tell(echoLines(problem));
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
  const words = argument.choiceWords?.map(escapeControls) ?? [];
  if (words.length <= MAX_CHOICES_IN_LINE) return promptLine(message, words.join('/'));
  const shown = words.slice(0, MAX_CHOICES_SHOWN).join(', ');
  const hidden = words.length - MAX_CHOICES_SHOWN;
  const list = hidden > 0 ? `${shown} ${messages.andMore(hidden)}` : shown;
  return `${messages.noteChoices(list)}\n${promptLine(message, undefined)}`;
}

/** `yes` or `no` for either word or its first letter, in the parser's language or in English. */
function yesOrNo(answer: string, { answerYes, answerNo }: Messages): string | undefined {
  // Not every keyboard makes `sí` or `não` easy.
  const fold = (text: string): string =>
    text
      .toLowerCase()
      .normalize('NFD')
      .replace(/[\u0300-\u036f]/g, '')
      .normalize();
  const typed = fold(answer);
  const means = (word: string): boolean => [word, [...word][0]].includes(typed);
  for (const pair of [
    [answerYes, answerNo],
    ['yes', 'no'],
  ]) {
    const [isYes, isNo] = pair.map((word) => means(fold(word)));
    if (isYes !== isNo) return isYes ? 'yes' : 'no';
  }
  return undefined;
}

/** How to ask for an argument, given the values so far; nothing if it is not to be asked for. */
function promptFor({ argument, argsSoFar, isSecret }: Gap): Required<PromptOptions> | undefined {
  const { prompt: declared, help } = argument.options;
  const prompt = typeof declared === 'function' ? declared(argsSoFar) : declared;
  if (!prompt) return undefined;
  const { message, secret = false } = typeof prompt === 'object' ? prompt : { message: prompt };
  return {
    message: typeof message === 'string' ? message : (help ?? argument.label),
    secret: secret || isSecret,
  };
}

/** Asks the person at the terminal for an argument that a line lacks, until the answer is sound. */
export function createSupplier(session: Session): Supplier {
  return async (gap) => {
    const { max, command } = gap.argument;
    const prompt = promptFor(gap);
    if (!prompt) return false;
    const { message, secret } = prompt;
    const question = questionFor(gap.argument, message);
    for (;;) {
      const typed = await session.lines?.read(question, secret);
      if (typed === undefined) return false;
      let answer = typed.trim();
      if (answer === '') continue;
      // Any other word is judged as a variable's would be.
      if (max === 0) answer = yesOrNo(answer, command.settings.messages) ?? answer;
      else if (secret) session.secrets.add((answer = typed));
      const problem = gap.fill(answer, secret);
      if (problem === undefined) return true;
      session.tell(problem);
    }
  };
}
