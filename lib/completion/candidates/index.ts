// Finds the candidates for the last of the arguments after the program's name.
import { exit } from '../../host/exit.js';
import { writeAll, writerOf } from '../../host/output.js';
import { argvOf, unlessEnded } from '../../host/process.js';
import { type Command, seam } from '../../seam/index.js';
import { reasonOf } from '../../text/quoting.js';
import { REQUEST_COMMAND } from '../protocol.js';
import { collectMatches, type Matches } from './collect.js';
import { completersFor, runCompleters, runCompletersAsync } from './completers.js';

/** Long enough for the reply to be printed, and too short for anyone to notice. */
const GRACE_MILLISECONDS = 100;

/** For a caller that cannot wait: an asynchronous completer is an error. */
export function findMatches(command: Command, words: readonly string[]): Matches {
  const word = words.at(-1) ?? '';
  const line = seam.readPartialLine(command, words);
  return collectMatches(word, line.roles, runCompleters(completersFor(word, line)));
}

/** Waits for the program's completers, up to their deadline. */
export function findMatchesAsync(command: Command, words: readonly string[]): Promise<Matches> {
  const { host } = command.settings;
  const word = words.at(-1) ?? '';
  const line = seam.readPartialLine(command, words);
  // Scripts discard standard error. It is for the author who makes the request by hand.
  const pending = runCompletersAsync(completersFor(word, line), (label, failure) => {
    writeAll(writerOf(host, 'stderr'), `${label}: its completer failed: ${reasonOf(failure)}\n`);
  });
  return pending.then((results) => {
    // The shell waits for the process, which a completer's socket or timer would keep alive.
    if (argvOf({})[0] === REQUEST_COMMAND) unlessEnded(GRACE_MILLISECONDS, () => exit(host, 0));
    return collectMatches(word, line.roles, results);
  });
}
