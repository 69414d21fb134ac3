// What installed scripts and the program say to each other. Users keep those scripts, so version 1
// has to be answered as it is for good. docs/completion.md describes it.
import { fileSystem } from '../host.js';
import type { Candidate } from '../index.js';
import { escapeControls } from '../text/echo.js';
import { directoryOf } from '../text/paths.js';
import type { Offer } from './complete.js';
import { quoteForBash, splitShellLine } from './shell-line.js';

/** The first word of a script's request. */
export const REQUEST_WORD = '__complete';
/** The version that newly printed scripts speak. */
export const PROTOCOL_VERSION = '1';

const REDIRECTION = /^(?:\d*|&)[<>]+&?/;

type Mode = 'words' | 'nospace' | 'files' | 'files-after-equals';

/** A script's request: the words to complete and how to word the reply, or a reply that needs none. */
export type Request = { readonly words: string[]; reply(offer: Offer): string } | string;

function reply(mode: Mode, lines: readonly string[]): string {
  return [`argsmith ${PROTOCOL_VERSION} ${mode}`, ...lines, ''].join('\n');
}

/** Paths as candidates, for the places where a shell's own file completion does not reach. */
function listPaths(word: string, lead: string): Candidate[] {
  const typed = word.slice(lead.length);
  const directory = directoryOf(typed);
  const start = typed.slice(directory.length);
  try {
    const fs = fileSystem();
    const isDirectory = (name: string): boolean =>
      !!fs.statSync(directory + name, { throwIfNoEntry: false })?.isDirectory();
    return fs
      .readdirSync(directory || '.')
      .filter((name) => name.startsWith(start) && (start !== '' || !name.startsWith('.')))
      .map((name) => ({ value: lead + directory + name + (isDirectory(name) ? '/' : '') }));
  } catch {
    // A directory that is missing or closed to us has nothing to offer.
    return [];
  }
}

/** The candidates to send, and whether the shell is to add paths by itself. */
function settleFiles(
  offer: Offer,
  word: string,
  shellCanAdd: boolean,
): { candidates: Candidate[]; mode: Mode } {
  const isAfterEquals = /^-[^=]+=$/.test(offer.fileLead);
  const isLeftToShell = offer.files && shellCanAdd && (offer.fileLead === '' || isAfterEquals);
  const paths = offer.files && !isLeftToShell ? listPaths(word, offer.fileLead) : [];
  // A line of the reply cannot carry a control character, nor should one reach the terminal.
  const candidates = [...offer.candidates, ...paths].filter(
    ({ value }) => value && escapeControls(value) === value,
  );
  if (isLeftToShell) return { candidates, mode: isAfterEquals ? 'files-after-equals' : 'files' };
  const isUnfinished =
    candidates.length > 0 && candidates.every(({ value }) => /[/=]$/.test(value));
  return { candidates, mode: isUnfinished ? 'nospace' : 'words' };
}

/**
 * bash splits words at `=` and `:` too, and inserts a reply as it stands. So it sends the raw line
 * and the text that it will replace, and gets back quoted replacements for just that text.
 */
function readBashRequest(line: string, replaced: string): Request {
  const { words, quote } = splitShellLine(line);
  const typed: string[] = [];
  let isTarget = false;
  for (const [index, { text, start }] of words.entries()) {
    const operator = REDIRECTION.exec(line.slice(start, start + 8))?.[0];
    if (index === words.length - 1 && (isTarget || operator)) return reply('files', []);
    if (!isTarget && !operator && index > 0) typed.push(text);
    isTarget = operator === text;
  }
  const word = typed.at(-1) ?? '';
  const kept =
    splitShellLine(line.slice(words.at(-1)?.start, line.length - replaced.length)).words[0]?.text ??
    '';
  return {
    words: typed,
    reply(offer): string {
      const { candidates, mode } = settleFiles(offer, word, offer.candidates.length === 0);
      return reply(
        mode,
        candidates.map(({ value }) => quoteForBash(value.slice(kept.length), quote)),
      );
    },
  };
}

/** Reads the words after `__complete`: `VERSION SHELL ...`. */
export function readRequest([version, shell, ...request]: readonly string[]): Request {
  if (version !== PROTOCOL_VERSION) return `argsmith ${PROTOCOL_VERSION} unsupported\n`;
  if (shell === 'bash') return readBashRequest(request[0] ?? '', request[1] ?? '');

  // The last word has a `:` before it, since PowerShell drops an empty argument.
  const last = request.at(-1)?.slice(1) ?? '';
  const word = shell === 'fish' ? (splitShellLine(last).words[0]?.text ?? '') : last;
  return {
    words: [...request.slice(0, -1), word],
    reply(offer): string {
      const shellCanAdd =
        shell !== 'powershell' || (offer.candidates.length === 0 && offer.fileLead === '');
      const { candidates, mode } = settleFiles(offer, word, shellCanAdd);
      return reply(
        mode,
        candidates.map(
          ({ value, description = '' }) =>
            `${value}\t${escapeControls(description.replace(/\s+/g, ' '))}`,
        ),
      );
    },
  };
}
