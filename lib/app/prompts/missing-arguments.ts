import type { PromptOptions } from '../../index.js';
import type { ArgumentRecord, Gap, Supplier } from '../../seam/index.js';
import { echoLines, escapeControls, quote } from '../../text/echo.js';
import type { Messages } from '../../text/messages.js';
import { sanitize } from '../../text/style.js';
import { isPromise } from '../../values/data.js';
import { checkCallOptions, checkSpelling, isRecord, wrongType } from '../guards/shapes.js';
import { isError } from '../guards/thrown.js';
import type { Session } from '../running/session.js';
import { UsageError } from '../usage-error.js';

const MAX_CHOICES_IN_LINE = 10;
const MAX_CHOICES_SHOWN = 100;

/** The options of `ask`. */
export interface AskOptions {
  /** The answer to an empty line, and wherever nobody can be asked. */
  default?: string;
  /** Does not echo the answer, and masks it in logs. */
  secret?: boolean;
  /** Returns a message to reject the answer and ask again, or nothing. */
  validate?: (answer: string) => string | undefined;
}

/** Asks on the terminal. Without one it gives the default, or else throws `UsageError`. */
export type Ask = (question: string, options?: AskOptions) => Promise<string>;

function promptLine(question: string, note: string | undefined): string {
  const text = sanitize(question.trim());
  const asked = note ? `${text.replace(/:$/, '')} [${sanitize(note)}]` : text;
  return /[:?]$/.test(asked) ? `${asked} ` : `${asked}: `;
}

/** Why `validate` rejects `answer`; nothing if it accepts it. */
async function rejectionOf(answer: string, validate: unknown): Promise<string | undefined> {
  if (typeof validate !== 'function') {
    throw wrongType("ask: 'validate' must be a function", validate);
  }
  const returned: unknown = await (validate as (answer: string) => unknown)(answer);
  // `false` accepts, as in `isTaken && 'taken'`. If `true` did too, a predicate would check nothing.
  if (!returned) return undefined;
  if (typeof returned === 'string') return returned;
  if (isError(returned)) return returned.message || String(returned);
  throw wrongType(
    "ask: 'validate' must return a message to reject the answer, or undefined to accept it",
    returned,
  );
}

/** The `ask` of one run. */
export function createAsk(session: Session): Ask {
  return async (question, options) => {
    if (typeof question !== 'string') {
      throw wrongType('ask: the question must be a string', question);
    }
    checkCallOptions('ask', options, {
      default: 'string',
      secret: 'boolean',
      validate: 'function',
    });
    const { default: usual, secret = false, validate } = options ?? {};
    if (typeof usual === 'function' || isPromise(usual)) {
      throw wrongType("ask: 'default' must be a string", usual);
    }
    const note = secret ? undefined : usual?.toString();
    const { lines, command } = session;
    for (;;) {
      const typed = await lines?.read(promptLine(question, note), secret);
      const answer = typed || (usual ?? typed);
      if (answer === undefined) {
        throw new UsageError(command.settings.messages.noAnswer(quote(question)));
      }
      if (secret) session.secrets.add(answer);
      const problem = typed !== undefined && validate && (await rejectionOf(answer, validate));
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

/** Checks what a `prompt` function returned, which the parser could not do when it was declared. */
function checkPrompt(subject: string, prompt: unknown): void {
  if (prompt === true || typeof prompt === 'string') return;
  if (!isRecord(prompt) || isError(prompt)) {
    throw wrongType(`${subject} must return a question, { message, secret } or a boolean`, prompt);
  }
  checkSpelling(subject, prompt, { message: 'string', secret: 'boolean' });
  const { message } = prompt as { message?: unknown };
  if (message && typeof message !== 'string') {
    throw wrongType(`${subject} must return a 'message' that is a string`, message);
  }
}

/** How to ask for an argument, given the values so far; nothing if it is not to be asked for. */
async function promptFor({
  argument,
  argsSoFar,
  isSecret,
}: Gap): Promise<Required<PromptOptions> | undefined> {
  const { prompt: declared, help } = argument.options;
  const prompt =
    typeof declared === 'function' ? await Promise.resolve(declared(argsSoFar)) : declared;
  if (!prompt) return undefined;
  checkPrompt(`${argument.label}: 'prompt'`, prompt);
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
    const prompt = await promptFor(gap);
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
