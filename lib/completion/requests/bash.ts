// bash splits words at `=` and `:` too, and inserts a reply as it stands. So it sends the raw line
// and the text that it will replace, and gets back quoted replacements for just that text.
import type { Matches } from '../candidates/collect.js';
import { homePrefixOf } from '../candidates/paths.js';
import { LIST_PATHS } from '../protocol.js';
import { quoteForBash, splitShellLine } from '../syntax/posix.js';
import { formatReply, includePaths, type ScriptRequest } from './reply.js';

const VARIABLE_DIRECTORY = /^[\w@=,:-]*\$(?:\w+|\{\w+\})\//;
const ONLY_PATHS: Matches = { candidates: [], files: true, pathPrefix: '' };

/** Makes up for readline, which drops a quote that would stand twice in a row at either end. */
function doubleOuterQuotes(text: string, quote: string, candidateCount: number): string {
  if (!quote) return text;
  const opening = text.startsWith(quote) ? quote : '';
  return opening + text + (candidateCount === 1 && text.endsWith(quote) ? quote : '');
}

/** Reads `LINE REPLACED [list-paths]`. */
export function readBashRequest([
  line = '',
  replaced = '',
  option,
]: readonly string[]): ScriptRequest {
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

  function reply(matches: Matches): string {
    const hasOwnPaths = option !== LIST_PATHS;
    const { candidates, mode } = includePaths(matches, word, {
      wholeWord: hasOwnPaths,
      afterEquals: hasOwnPaths,
      besideCandidates: false,
      keepsVariable: variable !== '',
    });
    return formatReply(
      mode,
      candidates.map(({ value }) =>
        doubleOuterQuotes(replacement(value.slice(kept.length)), quote, candidates.length),
      ),
    );
  }

  if (isTarget) return reply(ONLY_PATHS);
  const typed = words.filter((each) => !each.isTarget).map(({ text }) => text);
  return { words: typed.slice(1), reply };
}
