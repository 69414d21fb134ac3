import { Refusal } from '../errors/refusal.js';

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

function decodeUtf16(bytes: Uint8Array, isBigEndian: boolean): string {
  // Swapped by hand, since a runtime built without ICU decodes only little-endian.
  const ordered = isBigEndian ? Uint8Array.from(bytes, (_, index) => bytes[index ^ 1] ?? 0) : bytes;
  try {
    return new TextDecoder('utf-16le', { fatal: true }).decode(ordered);
  } catch {
    throw new Refusal((say) => say.badUtf16);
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
    if (bytes.includes(0)) throw new Refusal((say) => say.hasNulBytes);
    const line = firstInvalidLine(bytes);
    throw new Refusal((say) => say.badEncoding(line));
  }
}

/**
 * A file's text, with `\n` for every line ending. UTF-8, and UTF-16 with a byte-order mark, are
 * read; anything else is refused. `allowNul` is for formats that separate words with NUL.
 */
export function decode(content: string | Uint8Array, allowNul = false): string {
  const text = typeof content === 'string' ? content : decodeBytes(content);
  // Unmarked UTF-16 is often valid UTF-8, with a NUL beside each letter.
  if (allowNul ? /^\0|^(?:[^\0]\0){4}/.test(text) : text.includes('\0')) {
    throw new Refusal((say) => say.hasNulBytes);
  }
  const unified = text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
  // Files that were joined carry a byte-order mark wherever one of them began.
  return unified.includes('\ufeff') ? unified.replace(/^\ufeff+/gm, '') : unified;
}
