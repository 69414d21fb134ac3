// Checks for files that name other files: argument files, and configs with `extends`. A chain is
// the list of files that have led to the next one, outermost first.
import { InputError } from '../errors/input-error.js';
import { echo } from '../text/quoting.js';
import { MAX_DEPTH } from './limits.js';

/** Throws if one more file after those in `chain` would be nested too deeply. */
export function checkDepth(chain: readonly string[]): void {
  if (chain.length >= MAX_DEPTH) throw new InputError((say) => say.tooDeep(MAX_DEPTH));
}

/**
 * Throws if `path` is in `chain` already. Paths are compared by what `identify` returns for them,
 * so that `a` and `./a` count as the same file.
 */
export function checkCycle(
  path: string,
  chain: readonly string[],
  identify: (path: string) => string,
): void {
  const start = chain.map((each) => identify(each)).indexOf(identify(path));
  if (start < 0) return;
  const cycle = [...chain.slice(start), path].map((each) => echo(each)).join(' -> ');
  throw new InputError((say) => say.fileCycle(cycle));
}
