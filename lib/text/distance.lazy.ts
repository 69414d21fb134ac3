// The build moves a `.lazy.ts` module's imports inside its function: see rollup.config.mjs.
import { distance } from 'fastest-levenshtein';

/** The edit distance of fastest-levenshtein, evaluated on first call. */
export default function loadDistance(): typeof distance {
  return distance;
}
