import type { Environment } from '../host/host.js';
import { FileReader } from '../input/file-reader.js';
import { Budget } from '../input/limits.js';
import { Problems } from './problems.js';

/**
 * For each `load` function, the data that it has given, by the absolute path of the config file.
 */
export type LoadedConfigs = Map<unknown, Map<string, unknown>>;

/** How one parse runs. */
export interface ParseMode {
  /**
   * Whether the parse may return a promise. If not, work that needs waiting is a `DefinitionError`.
   */
  readonly mayWait?: boolean;
  /** For completion: `--help` does not stop it, no file is read, and no value is converted. */
  readonly isPartial?: boolean;
  /** For `unparse`, which cannot wait: a file whose `load` gives a promise counts as empty. */
  readonly skipsAsyncLoaders?: boolean;
  /** Used in place of the host's environment. */
  readonly env?: Environment | undefined;
  /** The config data of an earlier parse, which is reused so that no loader runs twice. */
  readonly loaded?: LoadedConfigs | undefined;
}

/** What the stages of one parse share: its mode, its problems, its limits and its files. */
export class ParseContext {
  readonly mayWait: boolean;
  readonly isPartial: boolean;
  readonly skipsAsyncLoaders: boolean;
  readonly env: Environment | undefined;
  loaded: LoadedConfigs | undefined;
  problems = new Problems();
  budget = new Budget();
  private reader: FileReader | undefined;

  constructor({
    mayWait = false,
    isPartial = false,
    skipsAsyncLoaders = false,
    env,
    loaded,
  }: ParseMode = {}) {
    this.mayWait = mayWait;
    this.isPartial = isPartial;
    this.skipsAsyncLoaders = skipsAsyncLoaders;
    this.env = env;
    this.loaded = loaded;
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
