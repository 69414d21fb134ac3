// Files that name other files: argument files, and configs with `extends`.
import { InputError } from '../errors/input-error.js';
import { echo } from '../text/quoting.js';
import { MAX_DEPTH } from './limits.js';

/** Throws if the last file of `chain` may name no further one. */
export function checkDepth(chain: readonly string[]): void {
  if (chain.length >= MAX_DEPTH) throw new InputError((say) => say.tooDeep(MAX_DEPTH));
}

/** Throws if `path` is in `chain` already. `identify` gives all spellings of a path one form. */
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
