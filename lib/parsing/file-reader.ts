import { Refusal } from '../errors/refusal.js';
import { missingPermission } from '../host/deno.js';
import { readFile } from '../host/descriptors.js';
import type { Host } from '../host/host.js';
import { errorCode } from '../host/process.js';
import { reasonOf } from '../text/echo.js';
import { decode } from './decode.js';
import { MAX_FILES, MAX_MEBIBYTES } from './limits.js';

const REASONS = new Map<string | undefined, 'pathMissing' | 'expectedFile' | 'pathDenied'>([
  ['ENOENT', 'pathMissing'],
  ['ENOTDIR', 'pathMissing'],
  ['EISDIR', 'expectedFile'],
  ['EACCES', 'pathDenied'],
  ['EPERM', 'pathDenied'],
]);

/** What the file system says of a path. */
class FileRefusal extends Refusal {}

/** Thrown where no file was read at all, so that another place may be tried. */
export class NoSuchFile extends FileRefusal {}

/** Whether an error from loading a file is a program's own, which may quote the file's text. */
export function mayQuoteText(thrown: unknown): boolean {
  return (
    !(thrown instanceof Refusal) ||
    !(thrown instanceof FileRefusal || thrown.details.cause === undefined)
  );
}

/** Reads the argument files and config files of one parse, within its limits. */
export class FileReader {
  private filesLeft = MAX_FILES;
  private bytesLeft = MAX_MEBIBYTES * 2 ** 20;
  /** The files read so far, in order, as a pipe cannot be read twice. */
  private readonly texts: { path: string; text: string }[] = [];
  private next = 0;

  /** Prepares for the line to be read again. */
  rewind(): void {
    this.next = 0;
  }

  /** A file's text. Throws a `Refusal` that gives the reason. */
  read(host: Host, path: string, allowNul?: boolean): string {
    const known = this.texts[this.next];
    const text = known?.path === path ? known.text : this.readAfresh(host, path, allowNul);
    this.texts[this.next++] = { path, text };
    return text;
  }

  private readAfresh(host: Host, path: string, allowNul?: boolean): string {
    const content = this.content(host, path);
    if (--this.filesLeft < 0) throw new Refusal((say) => say.tooManyFiles(MAX_FILES));
    this.bytesLeft -= content.length;
    if (this.bytesLeft < 0) throw new Refusal((say) => say.tooLarge(MAX_MEBIBYTES));
    return decode(content, allowNul);
  }

  private content(host: Host, path: string): string | Uint8Array {
    let content;
    try {
      content = readFile(host, path, Math.max(0, this.bytesLeft));
    } catch (cause) {
      const flag = missingPermission(cause);
      if (flag) throw new FileRefusal((say) => say.needsPermission(flag), { cause });
      const reason = REASONS.get(errorCode(cause));
      // A stand-in `readFile` may well throw a bare Error for a file that it does not have.
      const isMissing = reason === 'pathMissing' || errorCode(cause) === undefined;
      const Kind = isMissing ? NoSuchFile : FileRefusal;
      throw new Kind((say) => (reason ? say[reason] : reasonOf(cause)), { cause });
    }
    if (content === undefined) throw new NoSuchFile((say) => say.pathMissing);
    return content;
  }
}
