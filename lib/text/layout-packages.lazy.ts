// The build moves a `.lazy.ts` module's imports inside its function: see rollup.config.mjs.
import stringWidth from 'string-width';
import wrapAnsi from 'wrap-ansi';

/** string-width and wrap-ansi, evaluated on first call. */
export default function loadLayoutPackages(): {
  stringWidth: typeof stringWidth;
  wrapAnsi: typeof wrapAnsi;
} {
  return { stringWidth, wrapAnsi };
}
