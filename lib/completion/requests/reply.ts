// The parts of a reply that are the same for every shell.
import type { Candidate } from '../../index.js';
import { escapeControls } from '../../text/quoting.js';
import type { Matches } from '../candidates/collect.js';
import { isUnfinished, listPaths } from '../candidates/paths.js';
import { HEADER } from '../protocol.js';

type ReplyMode = 'words' | 'nospace' | 'files' | 'files-after-equals';

/** A script's request: the words to complete and how to format the reply, or a reply that needs none. */
export type ScriptRequest = { readonly words: string[]; reply(matches: Matches): string } | string;

/** Where a shell can offer paths by itself: only in place of candidates, or beside them too. */
export interface PathSupport {
  readonly wholeWord: boolean;
  readonly afterEquals: boolean;
  readonly besideCandidates: boolean;
  /** Whether a `$NAME/` in the word will reach the shell unquoted. */
  readonly keepsVariable?: boolean;
}

/** For a shell that turns to paths only when it is given nothing else. */
export const PATHS_AS_FALLBACK: PathSupport = {
  wholeWord: true,
  afterEquals: false,
  besideCandidates: false,
};

/** The whole text of a reply. */
export function formatReply(mode: ReplyMode, lines: readonly string[]): string {
  return [`${HEADER} ${mode}`, ...lines, ''].join('\n');
}

/** A candidate's description, fit for one field of a line. */
export function descriptionOf({ description = '' }: Candidate): string {
  return escapeControls(description.replace(/\s+/g, ' '));
}

/** The candidates to send, and whether the shell is to add paths by itself. */
export function includePaths(
  matches: Matches,
  word: string,
  support: PathSupport,
): { candidates: Candidate[]; mode: ReplyMode } {
  const isAfterEquals = /^-[^=]+=$/.test(matches.pathPrefix);
  const isLeftToShell =
    matches.files &&
    (support.besideCandidates || matches.candidates.length === 0) &&
    (isAfterEquals ? support.afterEquals : matches.pathPrefix === '' && support.wholeWord);
  const paths =
    matches.files && !isLeftToShell
      ? listPaths(word, matches.pathPrefix, { expandsVariable: support.keepsVariable })
      : [];
  const offered = new Set(matches.candidates.map(({ value }) => value));
  // A line of the reply cannot carry a control character, nor should one reach the terminal.
  const candidates = [
    ...matches.candidates,
    ...paths.filter(({ value }) => !offered.has(value)),
  ].filter(({ value }) => value && escapeControls(value) === value);
  if (isLeftToShell) return { candidates, mode: isAfterEquals ? 'files-after-equals' : 'files' };
  const needsNoSpace =
    candidates.length > 0 &&
    candidates.every(({ value }) => isUnfinished(value) || matches.unfinished?.includes(value));
  return { candidates, mode: needsNoSpace ? 'nospace' : 'words' };
}
