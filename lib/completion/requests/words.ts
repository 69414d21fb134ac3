// The request of a shell that splits the line and quotes candidates by itself.
import type { Offer } from '../offer.js';
import { expandHome } from '../paths.js';
import {
  descriptionOf,
  formatReply,
  settleFiles,
  type PathSupport,
  type Request,
} from '../reply.js';
import { splitShellLine } from '../shell-line.js';
import { powerShellPathSupport } from './powershell.js';

function pathSupportOf(shell: string, offer: Offer, word: string): PathSupport {
  // Only scripts that are already installed ask as `powershell`.
  if (shell === 'powershell') return powerShellPathSupport(offer, word);
  return { wholeWord: true, afterEquals: shell !== 'elvish', besideCandidates: true };
}

/** Reads unquoted words, of which fish leaves the last as it was typed. */
export function readWordsRequest(shell: string, before: readonly string[], last: string): Request {
  const word = shell === 'fish' ? (splitShellLine(last, 'fish').words[0]?.text ?? '') : last;
  // Elvish quotes every tilde that it inserts, so the candidate has to do without one.
  const spellsOutHome = shell === 'elvish';
  return {
    words: [...before, word],
    reply(offer): string {
      const { candidates, mode } = settleFiles(offer, word, pathSupportOf(shell, offer, word));
      return formatReply(
        mode,
        candidates.map(
          (each) =>
            `${spellsOutHome ? expandHome(each.value) : each.value}\t${descriptionOf(each)}`,
        ),
      );
    },
  };
}
