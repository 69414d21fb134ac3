// Nushell hands over words as they were typed, and inserts a candidate as it stands.
import { withHomeExpanded, homePrefixOf } from '../candidates/paths.js';
import {
  descriptionOf,
  formatReply,
  PATHS_AS_FALLBACK,
  includePaths,
  type ScriptRequest,
} from './reply.js';

const QUOTED = /"((?:[^"\\]|\\[^])*)\\?"?|'([^']*)'?|`([^`]*)`?/g;
// In a bare word, three dots stand for `../..`.
const NEEDS_QUOTES = /[^\w@%+=:,./\\\u00a1-\uffff-]|\s|\.\.\./;
const EXPANDED_IN_BACKTICKS = /[`*?[]|\.\.\./;

function unquote(typed: string): string {
  return typed.replace(
    QUOTED,
    (_, double?: string, single?: string, backticked?: string) =>
      double?.replace(/\\([^\w])/g, '$1') ?? single ?? backticked ?? '',
  );
}

/** Nushell sends `(a b)` as four words, though it makes one argument. */
function joinBrackets(spans: readonly string[]): string[] {
  const words: string[] = [];
  let depth = 0;
  for (const span of spans) {
    words.push(depth > 0 ? `${words.pop()} ${span}` : span);
    if (span.trim() === '(') depth++;
    else if (span.trim() === ')' && depth > 0) depth--;
  }
  return words;
}

function quoteCandidate(value: string, { keepsHome }: { keepsHome: boolean }): string {
  const home = keepsHome ? homePrefixOf(value) : '';
  if (!NEEDS_QUOTES.test(value.slice(home.length))) return value;
  if (home && !EXPANDED_IN_BACKTICKS.test(value)) return `\`${value}\``;
  return `"${(home ? withHomeExpanded(value) : value).replace(/["\\]/g, '\\$&')}"`;
}

/** Reads words that still have their quotes. */
export function readNushellRequest(before: readonly string[], last: string): ScriptRequest {
  const word = unquote(last);
  const keepsHome = !/^["']/.test(last);
  return {
    words: [...joinBrackets(before).map(unquote), word],
    reply(matches): string {
      const { candidates, mode } = includePaths(matches, word, PATHS_AS_FALLBACK);
      return formatReply(
        mode,
        candidates.map(
          (each) => `${quoteCandidate(each.value, { keepsHome })}\t${descriptionOf(each)}`,
        ),
      );
    },
  };
}
