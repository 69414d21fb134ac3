// The request of a shell that splits the line and quotes candidates by itself: zsh, fish, Elvish.
import type { Matches } from '../candidates/collect.js';
import { expandHome } from '../candidates/paths.js';
import { splitShellLine } from '../syntax/posix.js';
import {
  descriptionOf,
  formatReply,
  includePaths,
  type PathSupport,
  type ScriptRequest,
} from './reply.js';
import { powerShellPathSupport } from './powershell.js';

function pathSupportOf(shell: string, matches: Matches, word: string): PathSupport {
  // Only scripts that are already installed ask as `powershell`.
  if (shell === 'powershell') return powerShellPathSupport(matches, word);
  return { wholeWord: true, afterEquals: shell !== 'elvish', besideCandidates: true };
}

/** Reads unquoted words, of which fish leaves the last as it was typed. */
export function readSplitWordsRequest(
  shell: string,
  before: readonly string[],
  last: string,
): ScriptRequest {
  const word = shell === 'fish' ? (splitShellLine(last, 'fish').words[0]?.text ?? '') : last;
  // Elvish quotes every tilde that it inserts, so the candidate has to do without one.
  const expandsHome = shell === 'elvish';
  return {
    words: [...before, word],
    reply(matches): string {
      const { candidates, mode } = includePaths(matches, word, pathSupportOf(shell, matches, word));
      return formatReply(
        mode,
        candidates.map(
          (each) => `${expandsHome ? expandHome(each.value) : each.value}\t${descriptionOf(each)}`,
        ),
      );
    },
  };
}
