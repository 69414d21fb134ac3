import type { ValueSource } from '../errors/value-source.js';
import { IntegerList, TextList } from './packed-lists.js';

/** An argument file that words came from. */
export interface FileOrigin {
  readonly path: string;
  /** Whether each of its lines is one word. */
  readonly isLineByLine: boolean;
}

/**
 * The words read so far, with argument files expanded, and where each came from. A word's position
 * is its index in this list.
 */
export class CommandLine {
  readonly argv: readonly string[];
  /**
   * The positions of the words whose file prefix was doubled to escape it, as `@@x` is for `@x`.
   */
  readonly escaped: number[] = [];
  private readonly texts = new TextList();
  /** For each word, its line in its file or its index in argv. */
  private readonly numbers = new IntegerList();
  /** Each position at which the words start to come from another file, or from argv again. */
  private readonly runs: { start: number; file: FileOrigin | undefined }[] = [];

  constructor(argv: readonly string[]) {
    this.argv = argv;
  }

  get length(): number {
    return this.texts.length;
  }

  /** A copy of all the words. */
  get words(): string[] {
    return this.texts.slice();
  }

  /** Adds a word and returns its position. `number` is its line in `file`, or its index in argv. */
  add(word: string, number: number, file?: FileOrigin): number {
    const position = this.length;
    this.texts.push(word);
    this.numbers.push(number);
    if (file !== this.runs.at(-1)?.file) this.runs.push({ start: position, file });
    return position;
  }

  wordAt(position: number): string {
    return this.texts.at(position);
  }

  /** The next word of argv, which has not been read yet. There is none while a file is being read. */
  peek(): string | undefined {
    const source = this.sourceAt(this.length - 1);
    return source.kind === 'argv' ? this.argv[source.index + 1] : undefined;
  }

  /** The argument file that a word came from, if any. A binary search finds it among `runs`. */
  fileAt(position: number): FileOrigin | undefined {
    const { runs } = this;
    let [low, high] = [0, runs.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((runs[middle]?.start ?? 0) <= position) low = middle + 1;
      else high = middle;
    }
    return runs[low - 1]?.file;
  }

  sourceAt(position: number): ValueSource {
    const file = this.fileAt(position);
    const number = this.numbers.at(position) ?? position;
    return file ? { kind: 'file', file: file.path, line: number } : { kind: 'argv', index: number };
  }
}
