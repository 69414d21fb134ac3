// A question of the handler's own.
import { echoLines, quote } from '../../text/quoting.js';
import { isPromise } from '../../values/data.js';
import { wrongType } from '../guards/shapes.js';
import { isError } from '../guards/thrown.js';
import { UsageError } from '../usage-error.js';
import { formatPrompt, type Prompter } from './prompter.js';

/** The options of `ask`. */
export interface AskOptions {
  /** The answer to an empty line, and wherever nobody can be asked. */
  default?: string;
  /** For a password: does not echo the answer, and masks it in logs. */
  secret?: boolean;
  /** Returns a message to reject the answer and ask again, or nothing. */
  validate?: (answer: string) => string | undefined;
}

/** Asks on the terminal. Without one it gives the default, or else throws `UsageError`. */
export type Ask = (question: string, options?: AskOptions) => Promise<string>;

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

/** Does what `Ask` describes. */
export async function ask(
  prompter: Prompter,
  question: string,
  options?: AskOptions,
): Promise<string> {
  if (typeof question !== 'string') {
    throw wrongType('ask: the question must be a string', question);
  }
  const { secret = false, validate } = options ?? {};
  // From JavaScript, the default may be a promise.
  const given = options?.default;
  const fallback = isPromise(given) ? ((await given) as string) : given;
  if (typeof fallback === 'function') throw wrongType("ask: 'default' must be a string", fallback);
  const note = secret ? undefined : fallback?.toString();
  const { lineReader, command } = prompter;
  for (;;) {
    const entered = await lineReader?.read(formatPrompt(question, note), { isSecret: secret });
    const answer = entered || (fallback ?? entered);
    if (answer === undefined) {
      throw new UsageError(command.settings.messages.noAnswer(quote(question)));
    }
    if (secret) prompter.secrets.add(answer);
    const problem = entered !== undefined && validate && (await rejectionOf(answer, validate));
    if (!problem) return answer;
    prompter.printError(echoLines(problem));
  }
}
