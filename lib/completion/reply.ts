// The parts of a reply that are the same for every shell.
import type { Candidate } from '../index.js';
import { escapeControls } from '../text/echo.js';
import type { Offer } from './offer.js';
import { isUnfinished, listPaths } from './paths.js';

/** The version that newly printed scripts speak. */
export const PROTOCOL_VERSION = '1';
/** What a reply starts with, before its mode. */
export const HEADER = `argsmith ${PROTOCOL_VERSION}`;

type Mode = 'words' | 'nospace' | 'files' | 'files-after-equals';

/** A script's request: the words to complete and how to word the reply, or a reply that needs none. */
export type Request = { readonly words: string[]; reply(offer: Offer): string } | string;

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
export function formatReply(mode: Mode, lines: readonly string[]): string {
  return [`${HEADER} ${mode}`, ...lines, ''].join('\n');
}

/** A candidate's description, fit for one field of a line. */
export function descriptionOf({ description = '' }: Candidate): string {
  return escapeControls(description.replace(/\s+/g, ' '));
}

/** The candidates to send, and whether the shell is to add paths by itself. */
export function settleFiles(
  offer: Offer,
  word: string,
  support: PathSupport,
): { candidates: Candidate[]; mode: Mode } {
  const isAfterEquals = /^-[^=]+=$/.test(offer.fileLead);
  const isLeftToShell =
    offer.files &&
    (support.besideCandidates || offer.candidates.length === 0) &&
    (isAfterEquals ? support.afterEquals : offer.fileLead === '' && support.wholeWord);
  const paths =
    offer.files && !isLeftToShell ? listPaths(word, offer.fileLead, support.keepsVariable) : [];
  const offered = new Set(offer.candidates.map(({ value }) => value));
  // A line of the reply cannot carry a control character, nor should one reach the terminal.
  const candidates = [
    ...offer.candidates,
    ...paths.filter(({ value }) => !offered.has(value)),
  ].filter(({ value }) => value && escapeControls(value) === value);
  if (isLeftToShell) return { candidates, mode: isAfterEquals ? 'files-after-equals' : 'files' };
  const goesOn = candidates.length > 0 && candidates.every(({ value }) => isUnfinished(value));
  return { candidates, mode: goesOn ? 'nospace' : 'words' };
}
