import stringWidth from 'string-width';

// Matches printable ASCII and precomposed Latin and Cyrillic letters, which take one column each.
const NARROW = /^[ -~\xa1-\xac\xae-\u024f\u0400-\u0482]*$/;

/**
 * Whether each character of `text` takes one terminal column. Such text can be laid out without
 * string-width and wrap-ansi, which are slow to load.
 */
export function isNarrow(text: string): boolean {
  return NARROW.test(text);
}

/** The width of `text` in terminal columns. */
export function measure(text: string): number {
  return isNarrow(text) ? text.length : stringWidth(text);
}
