// What installed scripts and the program say to each other. Users keep those scripts, so version 1
// has to be answered as it is for good. docs/completion.md describes it.
import { HEADER, PROTOCOL_VERSION, type Request } from './reply.js';
import { readBashRequest } from './requests/bash.js';
import { readNushellRequest } from './requests/nushell.js';
import { readPowerShellRequest } from './requests/powershell.js';
import { readWordsRequest } from './requests/words.js';

/** The first word of a script's request. */
export const REQUEST_WORD = '__complete';

/** Reads the words after `__complete`: `VERSION SHELL ...`. */
export function readRequest([version, shell = '', ...request]: readonly string[]): Request {
  if (version !== PROTOCOL_VERSION) return `${HEADER} unsupported\n`;
  if (shell === 'bash') return readBashRequest(request);
  if (shell === 'pwsh') return readPowerShellRequest(request);

  // The last word has a `:` before it, since some shells drop an empty argument.
  const before = request.slice(0, -1);
  const last = request.at(-1)?.slice(1) ?? '';
  return shell === 'nushell'
    ? readNushellRequest(before, last)
    : readWordsRequest(shell, before, last);
}
