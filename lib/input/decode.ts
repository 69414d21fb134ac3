import { InputError } from '../errors/input-error.js';

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const BYTE_ORDER_MARK = 0xfeff;
const PIECE_LENGTH = 8192;

function decodeUtf16(bytes: Uint8Array, isBigEndian: boolean): string {
  // Swapped by hand, since a runtime built without ICU decodes only little-endian.
  const ordered = isBigEndian ? new Uint8Array(bytes.length) : bytes;
  if (isBigEndian) {
    for (let index = 0; index < bytes.length; index++) ordered[index] = bytes[index ^ 1] ?? 0;
  }
  try {
    return new TextDecoder('utf-16le', { fatal: true }).decode(ordered);
  } catch {
    throw new InputError((say) => say.badUtf16);
  }
}

/** The line of the first byte that is not UTF-8: where decoding and encoding again changes it. */
function firstInvalidLine(bytes: Uint8Array): number {
  const again = new TextEncoder().encode(
    new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes),
  );
  let line = 1;
  for (let index = 0; index < bytes.length && bytes[index] === again[index]; index++) {
    const byte = bytes[index];
    if (byte === LINE_FEED || (byte === CARRIAGE_RETURN && bytes[index + 1] !== LINE_FEED)) line++;
  }
  return line;
}

function decodeBytes(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return decodeUtf16(bytes, false);
  if (first === 0xfe && second === 0xff) return decodeUtf16(bytes, true);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    if (bytes.includes(0)) throw new InputError((say) => say.hasNulBytes);
    const line = firstInvalidLine(bytes);
    throw new InputError((say) => say.badEncoding(line));
  }
}

/**
 * Ends each line with `\n`, and drops the byte-order marks that joined files have at a line's start.
 * Done by hand, since a global replacement over tens of megabytes can exhaust the heap.
 */
function tidyLines(text: string): string {
  const pieces: string[] = [];
  let isLineStart = true;
  for (let start = 0; start < text.length; start += PIECE_LENGTH) {
    const end = Math.min(start + PIECE_LENGTH, text.length);
    const codes = new Array<number>(end - start);
    let length = 0;
    for (let index = start; index < end; index++) {
      const code = text.charCodeAt(index);
      if (code === BYTE_ORDER_MARK && isLineStart) continue;
      if (code === CARRIAGE_RETURN && text[index + 1] === '\n') continue;
      isLineStart = code === LINE_FEED || code === CARRIAGE_RETURN;
      codes[length++] = isLineStart ? LINE_FEED : code;
    }
    codes.length = length;
    pieces.push(String.fromCharCode(...codes));
  }
  return pieces.join('');
}

/**
 * A file's text, with `\n` for every line ending. UTF-8, and UTF-16 with a byte-order mark, are
 * read; anything else is rejected. `allowNul` is for formats that separate words with NUL.
 */
export function decode(content: string | Uint8Array, allowNul = false): string {
  const text = typeof content === 'string' ? content : decodeBytes(content);
  // Unmarked UTF-16 is often valid UTF-8, with a NUL beside each letter.
  if (allowNul ? /^\0|^(?:[^\0]\0){4}/.test(text) : text.includes('\0')) {
    throw new InputError((say) => say.hasNulBytes);
  }
  return text.includes('\r') || text.includes('\ufeff') ? tidyLines(text) : text;
}

/** Counts without splitting, as the text may be huge. */
export function countLineBreaks(text: string): number {
  let count = 0;
  for (let index = 0; index < text.length; index++) {
    if (text.charCodeAt(index) === LINE_FEED) count++;
  }
  return count;
}
