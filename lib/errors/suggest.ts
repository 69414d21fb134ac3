import { distance } from 'fastest-levenshtein';
import { withoutPrefix } from '../text/names.js';

const MAX_EDITS = 3;
const MAX_SUGGESTIONS = 3;
const MAX_WORD_LENGTH = 100;
const MIN_PREFIX_LENGTH = 3;

/** The edit distance, with a swap of neighbours counted as one edit where the package counts two. */
function edits(typed: string, name: string, allowed: number): number {
  let least = distance(typed, name);
  if (least < 2 || least > allowed * 2) return least;
  for (let index = 0; index + 1 < typed.length; index++) {
    const swapped = typed.charAt(index + 1) + typed.charAt(index);
    // A swap helps only where it makes a pair that the name has.
    if (swapped === typed.slice(index, index + 2) || !name.includes(swapped)) continue;
    const mended = typed.slice(0, index) + swapped + typed.slice(index + 2);
    least = Math.min(least, 1 + edits(mended, name, allowed - 1));
  }
  return least;
}

/** The candidates nearest to `word`, ignoring case and prefix; none if nothing is near. */
export function suggest(word: string, candidates: Iterable<string>, prefixChars = ''): string[] {
  if (word.length > MAX_WORD_LENGTH) return [];
  const essence = (text: string): string => withoutPrefix(text, prefixChars).toLowerCase();
  const typed = essence(word);
  let nearest: string[] = [];
  let least = Infinity;
  for (const candidate of candidates) {
    const name = essence(candidate);
    const length = Math.max(typed.length, name.length);
    const allowed = Math.min(MAX_EDITS, Math.floor((length + 1) / 3));
    let score =
      Math.abs(typed.length - name.length) > allowed ? Infinity : edits(typed, name, allowed);
    if (score > allowed) {
      // The start of a name is a fair guess, though a weaker one than any slip of the fingers.
      if (typed.length < MIN_PREFIX_LENGTH || !name.startsWith(typed)) continue;
      score = MAX_EDITS + 1;
    }
    if (score < least) [nearest, least] = [[], score];
    if (score === least) nearest.push(candidate);
  }
  return nearest.slice(0, MAX_SUGGESTIONS);
}
