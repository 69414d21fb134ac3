import { distance } from 'fastest-levenshtein';
import { withoutPrefix } from '../text/names.js';

const MAX_EDITS = 3;
const MAX_SUGGESTIONS = 3;
const MAX_WORD_LENGTH = 100;
const MIN_PREFIX_LENGTH = 3;

/**
 * The edit distance between two words. Swapping two neighbouring letters is a common typo, so it
 * counts as one edit here, although fastest-levenshtein counts two.
 */
function edits(given: string, name: string, allowed: number): number {
  let least = distance(given, name);
  if (least < 2 || least > allowed * 2) return least;
  for (let index = 0; index + 1 < given.length; index++) {
    const swapped = given.charAt(index + 1) + given.charAt(index);
    // A swap can bring the word nearer only if `name` has the two letters in the swapped order.
    if (swapped === given.slice(index, index + 2) || !name.includes(swapped)) continue;
    const fixed = given.slice(0, index) + swapped + given.slice(index + 2);
    least = Math.min(least, 1 + edits(fixed, name, allowed - 1));
  }
  return least;
}

/**
 * The candidates nearest to `word`, for "did you mean": at most three, and none if nothing is near.
 * Case and leading `prefixChars` are ignored.
 */
export function suggest(word: string, candidates: Iterable<string>, prefixChars = ''): string[] {
  if (word.length > MAX_WORD_LENGTH) return [];
  const essence = (text: string): string => withoutPrefix(text, prefixChars).toLowerCase();
  const given = essence(word);
  let nearest: string[] = [];
  let least = Infinity;
  for (const candidate of candidates) {
    const name = essence(candidate);
    const length = Math.max(given.length, name.length);
    const allowed = Math.min(MAX_EDITS, Math.floor((length + 1) / 3));
    let score =
      Math.abs(given.length - name.length) > allowed ? Infinity : edits(given, name, allowed);
    if (score > allowed) {
      // A name that starts with the word is suggested too, but only if no name is just a typo away.
      if (given.length < MIN_PREFIX_LENGTH || !name.startsWith(given)) continue;
      score = MAX_EDITS + 1;
    }
    if (score < least) [nearest, least] = [[], score];
    if (score === least) nearest.push(candidate);
  }
  return nearest.slice(0, MAX_SUGGESTIONS);
}
