// The request of a shell that splits the line and quotes candidates by itself: zsh, fish, Elvish.
import type { Candidate } from '../../index.js';
import type { Matches } from '../candidates/collect.js';
import { withHomeExpanded } from '../candidates/paths.js';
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

/**
 * fish puts a space after a sole candidate, unless that ends in one of a few signs. Of two it
 * inserts only what they share, so a family's prefix such as `--flag` gets `--flagKEY` beside it.
 */
function withoutFishSpace(candidates: Candidate[]): Candidate[] {
  const [sole, other] = candidates;
  if (!sole || other || /[/=@:.,-]$/.test(sole.value)) return candidates;
  return [sole, { ...sole, value: `${sole.value}KEY` }];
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
      const isFishPrefix = shell === 'fish' && mode === 'nospace';
      return formatReply(
        mode,
        (isFishPrefix ? withoutFishSpace(candidates) : candidates).map(
          (each) =>
            `${expandsHome ? withHomeExpanded(each.value) : each.value}\t${descriptionOf(each)}`,
        ),
      );
    },
  };
}
