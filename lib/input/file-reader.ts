import { wrongResult } from '../errors/check-options.js';
import { isExit } from '../errors/exit.js';
import { InputError } from '../errors/input-error.js';
import { missingPermission } from '../host/deno.js';
import { readFile } from '../host/descriptors.js';
import type { Host } from '../host/host.js';
import { errorCode } from '../host/process.js';
import { reasonOf } from '../text/quoting.js';
import { decode } from './decode.js';
import { MAX_FILES, MAX_MEBIBYTES } from './limits.js';

const REASONS = new Map<string | undefined, 'pathMissing' | 'expectedFile' | 'pathDenied'>([
  ['ENOENT', 'pathMissing'],
  ['ENOTDIR', 'pathMissing'],
  ['EISDIR', 'expectedFile'],
  ['EACCES', 'pathDenied'],
  ['EPERM', 'pathDenied'],
]);

/** An error of the file system. Unlike that of a file's format, it never quotes the file's text. */
class FileError extends InputError {}

/** The error for a path at which there is no file. The caller may then try another path. */
export class NoSuchFile extends FileError {}

/**
 * Calls `open` with each of `paths` until one exists, and returns that result. If none exists, it
 * throws the `NoSuchFile` error of the first path.
 */
export function firstExisting<Result>(
  paths: readonly string[],
  open: (path: string) => Result,
): Result {
  let missing: unknown;
  for (const path of new Set(paths)) {
    try {
      return open(path);
    } catch (thrown) {
      if (!(thrown instanceof NoSuchFile)) throw thrown;
      missing ??= thrown;
    }
  }
  throw missing;
}

/**
 * Whether an error from loading a file comes from the program's own code, such as a YAML parser.
 * Its message may then quote the file's text, secrets included.
 */
export function mayQuoteText(thrown: unknown): boolean {
  return (
    !(thrown instanceof InputError) ||
    !(thrown instanceof FileError || thrown.details.cause === undefined)
  );
}

/** A file that has been read. If the command line is read again, the same object is reused. */
export interface TextFile {
  readonly path: string;
  readonly text: string;
  /** The result that `parseOnce` has kept, and the format that gave it. */
  parsed?: { readonly format: unknown; readonly result: unknown };
}

/**
 * Returns what `parse` makes of the file's text. The result is kept and reused for the same
 * `format`, because `parse` may be the program's own code, which expects a single call.
 */
export function parseOnce<Result>(
  file: TextFile,
  format: unknown,
  parse: (text: string) => Result,
): Result {
  if (!file.parsed || file.parsed.format !== format) {
    file.parsed = { format, result: parse(file.text) };
  }
  return file.parsed.result as Result;
}

/** Reads the argument files and config files of one parse, within its limits. */
export class FileReader {
  private filesLeft = MAX_FILES;
  private bytesLeft = MAX_MEBIBYTES * 2 ** 20;
  /**
   * The files read so far, in order. If the command line is read again, they are reused, since a
   * pipe cannot be read twice.
   */
  private readonly files: TextFile[] = [];
  private next = 0;

  /** Goes back to the first file, before the command line is read again. */
  rewind(): void {
    this.next = 0;
  }

  /** Reads a file. Throws an `InputError` that gives the reason. */
  read(host: Host, path: string, { allowNul = false } = {}): TextFile {
    const known = this.files[this.next];
    const file =
      known?.path === path ? known : { path, text: this.readAfresh(host, path, allowNul) };
    return (this.files[this.next++] = file);
  }

  private readAfresh(host: Host, path: string, allowNul: boolean): string {
    const content = this.content(host, path);
    if (--this.filesLeft < 0) throw new InputError((say) => say.tooManyFiles(MAX_FILES));
    this.bytesLeft -= content.length;
    if (this.bytesLeft < 0) throw new InputError((say) => say.tooLarge(MAX_MEBIBYTES));
    return decode(content, allowNul);
  }

  private content(host: Host, path: string): string | Uint8Array {
    let content;
    try {
      content = readFile(host, path, Math.max(0, this.bytesLeft));
    } catch (cause) {
      if (isExit(cause)) throw cause;
      const flag = missingPermission(cause);
      if (flag) throw new FileError((say) => say.needsPermission(flag), { cause });
      const reason = REASONS.get(errorCode(cause));
      // A host's own `readFile` may throw an error without a code for a file that it does not have.
      const isMissing = reason === 'pathMissing' || errorCode(cause) === undefined;
      const Kind = isMissing ? NoSuchFile : FileError;
      throw new Kind((say) => (reason ? say[reason] : reasonOf(cause)), { cause });
    }
    if (content === undefined || content === null) throw new NoSuchFile((say) => say.pathMissing);
    if (typeof content === 'string' || ArrayBuffer.isView(content)) return content;
    throw wrongResult("the host's 'readFile'", 'text or bytes', content);
  }
}
