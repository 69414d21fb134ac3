import { InputError } from '../errors/input-error.js';

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const BYTE_ORDER_MARK = 0xfeff;
const PIECE_LENGTH = 8192;

function decodeUtf16(bytes: Uint8Array, isBigEndian: boolean): string {
  // The bytes are swapped here, since a runtime built without ICU decodes only little-endian.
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

/**
 * The line of the first byte that is not valid UTF-8. `TextDecoder` does not say where it fails, so
 * the bytes are decoded leniently and encoded again. The first byte that differs is the bad one.
 */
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
 * Turns every line ending into `\n`, and drops a byte-order mark at the start of any line, where
 * `cat a b` leaves one. This is a loop, since `replace` on tens of megabytes can exhaust the heap.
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
  // UTF-16 without a byte-order mark is often valid UTF-8, with a NUL beside each letter. A text
  // that starts in that way is rejected even where NUL is allowed.
  if (allowNul ? /^\0|^(?:[^\0]\0){4}/.test(text) : text.includes('\0')) {
    throw new InputError((say) => say.hasNulBytes);
  }
  return text.includes('\r') || text.includes('\ufeff') ? tidyLines(text) : text;
}

/** How many `\n` the text has. It is not split into lines, as there may be millions. */
export function countLineBreaks(text: string): number {
  let count = 0;
  for (let index = 0; index < text.length; index++) {
    if (text.charCodeAt(index) === LINE_FEED) count++;
  }
  return count;
}
