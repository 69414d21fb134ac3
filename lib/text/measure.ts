import stringWidth from 'string-width';

// Printable ASCII and the precomposed Latin and Cyrillic letters: one column each.
const NARROW = /^[ -~\xa1-\xac\xae-\u024f\u0400-\u0482]*$/;

/** Whether `text` is as wide as it is long, so that the layout packages need not be loaded. */
export function isNarrow(text: string): boolean {
  return NARROW.test(text);
}

/** The width of `text` in terminal columns. */
export function measure(text: string): number {
  return isNarrow(text) ? text.length : stringWidth(text);
}
