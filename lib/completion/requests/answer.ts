// Answers a script's request, in the form that its shell needs.
import type { Command } from '../../seam/index.js';
import { findMatches, findMatchesAsync } from '../candidates/index.js';
import { HEADER, PROTOCOL_VERSION } from '../protocol.js';
import { readBashRequest } from './bash.js';
import { readNushellRequest } from './nushell.js';
import { readPowerShellRequest } from './powershell.js';
import type { ScriptRequest } from './reply.js';
import { readSplitWordsRequest } from './split-words.js';

/** Reads `VERSION SHELL ...`. */
function readRequest([version, shell = '', ...request]: readonly string[]): ScriptRequest {
  if (version !== PROTOCOL_VERSION) return `${HEADER} unsupported\n`;
  if (shell === 'bash') return readBashRequest(request);
  if (shell === 'pwsh') return readPowerShellRequest(request);

  // The last word has a `:` before it, since some shells drop an empty argument.
  const before = request.slice(0, -1);
  const last = request.at(-1)?.slice(1) ?? '';
  return shell === 'nushell'
    ? readNushellRequest(before, last)
    : readSplitWordsRequest(shell, before, last);
}

/** The reply to the arguments after `__complete`. It is a promise only if it `mayWait`. */
export function answerRequest(
  command: Command,
  argv: readonly string[],
  { mayWait }: { mayWait: boolean },
): string | Promise<string> {
  const request = readRequest(argv);
  if (typeof request === 'string') return request;
  return mayWait
    ? findMatchesAsync(command, request.words).then((matches) => request.reply(matches))
    : request.reply(findMatches(command, request.words));
}
