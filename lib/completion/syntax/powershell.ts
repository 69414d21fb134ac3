// Writes text for PowerShell to read.

/** `text` as a verbatim string of PowerShell. */
export function quoteForPowerShell(text: string): string {
  return `'${text.replace(/['\u2018-\u201b]/g, '$&$&')}'`;
}

/** `text` in printable ASCII, for `[regex]::Unescape` to restore. */
export function toAscii(text: string): string {
  return text.replace(
    /[^ -[\]-~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
