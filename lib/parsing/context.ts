import { FileReader } from '../input/file-reader.js';
import { Budget } from '../input/limits.js';
import { Problems } from './problems.js';

/** How one parse runs. */
export interface ParseMode {
  /** Whether it may return a promise. If not, having to is a `DefinitionError`. */
  readonly mayWait?: boolean;
  /** For completion: `--help` does not stop it, no file is read, and no value is converted. */
  readonly isPartial?: boolean;
}

/** What the stages of one parse share: its mode, its problems, its limits and its files. */
export class ParseContext {
  readonly mayWait: boolean;
  readonly isPartial: boolean;
  problems = new Problems();
  budget = new Budget();
  private reader: FileReader | undefined;

  constructor({ mayWait = false, isPartial = false }: ParseMode = {}) {
    this.mayWait = mayWait;
    this.isPartial = isPartial;
  }

  get files(): FileReader {
    return (this.reader ??= new FileReader());
  }

  /** Prepares for the command line to be read again, from the files that were read already. */
  restart(): void {
    this.problems = new Problems();
    this.budget = new Budget();
    this.reader?.rewind();
  }
}
