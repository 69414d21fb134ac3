// bash splits words at `=` and `:` too, and inserts a reply as it stands. So it sends the raw line
// and the text that it will replace, and gets back quoted replacements for just that text.
import type { Offer } from '../offer.js';
import { homePrefixOf } from '../paths.js';
import { formatReply, settleFiles, type Request } from '../reply.js';
import { quoteForBash, splitShellLine } from '../shell-line.js';

/** Ends the request of a bash that cannot switch to its own file completion. */
export const LIST_PATHS = 'list-paths';

const VARIABLE_DIRECTORY = /^[\w@=,:-]*\$(?:\w+|\{\w+\})\//;
const ONLY_PATHS: Offer = { candidates: [], files: true, fileLead: '' };

/** Makes up for readline, which drops a quote that would stand twice in a row at either end. */
function guardQuotes(text: string, quote: string, isOnlyCandidate: boolean): string {
  if (!quote) return text;
  const opening = text.startsWith(quote) ? quote : '';
  return opening + text + (isOnlyCandidate && text.endsWith(quote) ? quote : '');
}

/** Reads `LINE REPLACED [list-paths]`. */
export function readBashRequest([line = '', replaced = '', wish]: readonly string[]): Request {
  const { words, quote } = splitShellLine(line, 'bash');
  const { text: word = '', start = 0, isTarget = false } = words.at(-1) ?? {};
  const keptSource = line.slice(start, line.length - replaced.length);
  const kept = splitShellLine(keptSource, 'bash').words[0]?.text ?? '';
  const variable = quote === "'" ? '' : (VARIABLE_DIRECTORY.exec(replaced)?.[0] ?? '');
  const isTildeQuoted = quote !== '' || /^["'\\]/.test(replaced);

  function replacement(text: string): string {
    let bare = isTildeQuoted ? '' : homePrefixOf(text).replace('\\', '');
    if (variable && text.startsWith(variable)) bare = variable;
    return bare + quoteForBash(text.slice(bare.length), quote);
  }

  function reply(offer: Offer): string {
    const hasOwnPaths = wish !== LIST_PATHS;
    const { candidates, mode } = settleFiles(offer, word, {
      wholeWord: hasOwnPaths,
      afterEquals: hasOwnPaths,
      besideCandidates: false,
      keepsVariable: variable !== '',
    });
    return formatReply(
      mode,
      candidates.map(({ value }) =>
        guardQuotes(replacement(value.slice(kept.length)), quote, candidates.length === 1),
      ),
    );
  }

  if (isTarget) return reply(ONLY_PATHS);
  const typed = words.filter((each) => !each.isTarget).map(({ text }) => text);
  return { words: typed.slice(1), reply };
}
