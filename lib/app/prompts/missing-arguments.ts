// Prompts for the required arguments that a command line lacks.
import type { PromptOptions } from '../../index.js';
import type { ArgumentRecord, MissingArgument } from '../../seam/index.js';
import { escapeControls } from '../../text/quoting.js';
import type { Messages } from '../../text/messages.js';
import { seamOf } from '../guards/copies.js';
import { formatPrompt, type Prompter } from './prompter.js';

const MAX_CHOICES_IN_LINE = 10;
const MAX_CHOICES_SHOWN = 100;

/** The question for an argument, with the answers that it takes. */
function questionFor(argument: ArgumentRecord, message: string): string {
  const { messages } = argument.command.settings;
  if (argument.max === 0) {
    return formatPrompt(message, `${messages.answerYes}/${messages.answerNo}`);
  }
  const { choices } = argument;
  if (choices && 'min' in choices) {
    return formatPrompt(message, messages.noteRange(String(choices.min), String(choices.max)));
  }
  const names = argument.choiceWords?.map(escapeControls) ?? [];
  if (names.length <= MAX_CHOICES_IN_LINE) return formatPrompt(message, names.join('/'));
  const shown = names.slice(0, MAX_CHOICES_SHOWN).join(', ');
  const hidden = names.length - MAX_CHOICES_SHOWN;
  const list = hidden > 0 ? `${shown} ${messages.andMore(hidden)}` : shown;
  return `${messages.noteChoices(list)}\n${formatPrompt(message)}`;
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
  const entered = fold(answer);
  const means = (word: string): boolean => [word, [...word][0]].includes(entered);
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
async function promptFor({
  argument,
  argsSoFar,
  isSecret,
}: MissingArgument): Promise<Required<PromptOptions> | undefined> {
  const { prompt: declared, help } = argument.options;
  const prompt =
    typeof declared === 'function' ? await Promise.resolve(declared(argsSoFar)) : declared;
  if (!prompt) return undefined;
  const { message, secret = false } = typeof prompt === 'object' ? prompt : { message: prompt };
  const renderer = seamOf(argument.command).rendererFor(argument.command, { color: false });
  const fallback = help && renderer.fillHelp(help, argument, secret || isSecret);
  return {
    message: typeof message === 'string' ? message : (fallback ?? argument.label),
    secret: secret || isSecret,
  };
}

/** Asks for a missing argument until the answer is valid. Resolves to whether it got one. */
export async function promptForArgument(
  prompter: Prompter,
  missing: MissingArgument,
): Promise<boolean> {
  const { max, command } = missing.argument;
  const prompt = await promptFor(missing);
  if (!prompt) return false;
  const { message, secret } = prompt;
  const question = questionFor(missing.argument, message);
  for (;;) {
    const entered = await prompter.lineReader?.read(question, { isSecret: secret });
    if (entered === undefined) return false;
    let answer = entered.trim();
    if (answer === '') continue;
    // Any other answer is read as an environment variable would be.
    if (max === 0) answer = yesOrNo(answer, command.settings.messages) ?? answer;
    else if (secret) prompter.secrets.add((answer = entered));
    const problem = missing.fill(answer, secret);
    if (problem === undefined) return true;
    prompter.printError(problem);
  }
}
