// Lists for command lines with millions of words. Every 4,096 items are packed into one typed array
// or one string, which takes far less memory than separate values and gives the garbage collector
// little to do. The newest items stay in a plain array, so a short list is never packed.

const CHUNK = 4096;

/** A list of 32-bit integers. */
export class IntegerList {
  length = 0;
  private readonly chunks: Int32Array[] = [];
  private tail: number[] = [];

  push(value: number): void {
    this.length++;
    if (this.tail.push(value) < CHUNK) return;
    this.chunks.push(new Int32Array(this.tail));
    this.tail = [];
  }

  /** The integer at `index`, or `undefined` if the index is out of range. */
  at(index: number): number | undefined {
    const chunk = this.chunks[Math.floor(index / CHUNK)];
    return chunk ? chunk[index % CHUNK] : this.tail[index - this.chunks.length * CHUNK];
  }
}

/** A list of strings. */
export class TextList {
  length = 0;
  private readonly chunks: { joined: string; ends: Int32Array }[] = [];
  private tail: string[] = [];

  push(text: string): void {
    this.length++;
    if (this.tail.push(text) === CHUNK) this.pack();
  }

  /** The string at `index`, or an empty one if the index is out of range. */
  at(index: number): string {
    const chunk = this.chunks[Math.floor(index / CHUNK)];
    if (!chunk) return this.tail[index - this.chunks.length * CHUNK] ?? '';
    const offset = index % CHUNK;
    return chunk.joined.slice(offset && chunk.ends[offset - 1], chunk.ends[offset]);
  }

  slice(start = 0, end = this.length): string[] {
    const texts = new Array<string>(end - start);
    for (let index = start; index < end; index++) texts[index - start] = this.at(index);
    return texts;
  }

  private pack(): void {
    const ends = new Int32Array(CHUNK);
    let end = 0;
    this.tail.forEach((text, index) => (ends[index] = end += text.length));
    this.chunks.push({ joined: this.tail.join(''), ends });
    this.tail = [];
  }
}
