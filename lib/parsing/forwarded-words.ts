// The words that a program passes on to a child process: the unknown ones, and those of options
// with the `forward` action.
import type { Flag } from '../definition/grammar.js';
import type { Compound } from './read-word.js';

/** Collects the words for the child process, in the order of the command line. */
export class ForwardedWords {
  readonly words: string[] = [];
  private hasPendingDashes = false;

  add(word: string): void {
    if (this.hasPendingDashes) this.words.push('--');
    this.hasPendingDashes = false;
    this.words.push(word);
  }

  /**
   * Notes the `--` that ends the options. It is forwarded only between two other forwarded words, so
   * `a -- b` keeps it, while `-- b` and `a --` do not.
   */
  addDashes(): void {
    this.hasPendingDashes = this.words.length > 0;
  }
}

/**
 * The words to forward for the `forward` flags in `word`. Combined short flags are taken apart if
 * some are the program's own: if only `-q` is forwarded, `-vq` gives `-q`.
 */
export function forwardedParts({ leading, last }: Compound, word: string): string[] {
  const isForwarded = (flag: Flag): boolean => flag.argument.action.forwards;
  if (isForwarded(last) && leading.every(isForwarded)) return [word];
  const parts = leading.filter(isForwarded).map(({ name }) => name);
  if (!isForwarded(last)) return parts;
  const lastStart = leading.reduce((index, { name }) => index + name.length - 1, 1);
  return [...parts, word.charAt(0) + word.slice(lastStart)];
}
