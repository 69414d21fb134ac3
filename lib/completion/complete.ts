import { exit, writeAll, writerOf } from '../host/output.js';
import { argvOf, unlessEnded } from '../host/process.js';
import type { ArgumentParser } from '../index.js';
import { type Command, seam } from '../seam/index.js';
import { reasonOf } from '../text/echo.js';
import { askAtOnce, askInTime, questionsFor } from './completers.js';
import { type Completions, type Offer, offerFor } from './offer.js';
import { readRequest, REQUEST_WORD } from './protocol.js';
import { splitShellLine } from './shell-line.js';

/** Long enough for the reply to be printed, and too short for anyone to notice. */
const GRACE_MILLISECONDS = 100;

/** `words` are those after the program's name; the last is being typed. */
function offerAtOnce(command: Command, words: readonly string[]): Offer {
  const word = words.at(-1) ?? '';
  const line = seam.readPartialLine(command, words);
  return offerFor(word, line.roles, askAtOnce(questionsFor(word, line)));
}

function offerInTime(command: Command, words: readonly string[]): Promise<Offer> {
  const { host } = command.settings;
  const word = words.at(-1) ?? '';
  const line = seam.readPartialLine(command, words);
  // Scripts discard standard error. It is for the author who makes the request by hand.
  const answering = askInTime(questionsFor(word, line), (label, failure) => {
    writeAll(writerOf(host, 'stderr'), `${label}: its completer failed: ${reasonOf(failure)}\n`);
  });
  return answering.then((answers) => {
    // The shell waits for the process, which a completer's socket or timer would keep alive.
    if (argvOf({})[0] === REQUEST_WORD) unlessEnded(GRACE_MILLISECONDS, () => exit(host, 0));
    return offerFor(word, line.roles, answers);
  });
}

/** The reply to `argv`, if that is a script's request. It is a promise only if it `mayWait`. */
export function answerRequest(
  command: Command,
  argv: readonly string[],
  mayWait: boolean,
): string | Promise<string> | undefined {
  if (argv[0] !== REQUEST_WORD) return undefined;
  const request = readRequest(argv.slice(1));
  if (typeof request === 'string') return request;
  return mayWait
    ? offerInTime(command, request.words).then((offer) => request.reply(offer))
    : request.reply(offerAtOnce(command, request.words));
}

/**
 * The completions for the last of `wordsOrLine`: the words after the program's name, or a line up
 * to the cursor, with or without that name. No converter, custom action or argument file runs.
 */
export function complete(
  parser: ArgumentParser,
  wordsOrLine: readonly string[] | string,
): Completions {
  let words = wordsOrLine;
  if (typeof words === 'string') {
    words = splitShellLine(words).words.map(({ text }) => text);
    const isProgram = words.length > 1 && words[0]?.split(/[\\/]/).pop() === parser.command.prog;
    if (isProgram) words = words.slice(1);
  }
  const { candidates, files } = offerAtOnce(parser.command, words);
  return { candidates, files };
}
