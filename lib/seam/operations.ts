import { readPartialLine } from './partial-line.js';

/** What the core does for add-ons. */
export const operations = {
  readPartialLine,
};
