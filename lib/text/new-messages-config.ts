// Messages that are yet to move into the catalogue.

/** A warning. It follows the name of the file in which `path` is written. */
export const twoReadings = (path: string, opened: string, other: string): string =>
  `${path} is read as ${opened}, but the system would open ${other}; write the full path of the one that is meant`;

/** A warning. It follows the name of the argument file. */
export const typographicQuotes = (line: number): string =>
  `line ${line} has typographic quotes, which are read as text; to quote, type " or '`;

/** A reason. It follows the key. */
export const expectedData =
  'expected text, a finite number, a boolean, or a list or an object of those';

/** A warning. It follows the name of the config. */
export const lostValue = (key: string, value: string): string =>
  `the key ${key} holds ${value}, which is lost because it is not plain data`;

/** A hint for an unknown key. The section is `'prune'`, or `'db' > 'migrate'`. */
export const hintKeyInSection = (section: string): string => `it belongs in the section ${section}`;

/** A hint for an unknown key. */
export const hintKeyAtTop = 'it belongs at the top level';
