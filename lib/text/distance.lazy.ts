// The build moves a `.lazy.ts` module's imports inside its function: see rollup.config.mjs.
import { distance } from 'fastest-levenshtein';

export default function loadDistance(): typeof distance {
  return distance;
}
