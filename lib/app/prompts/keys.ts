// Cuts what a terminal sends into keys. Node's readline knows the sequences of keys only, and would
// take the rest of a colour report or a mouse click for typed text.

/** As long as GNU readline waits to tell the Escape key from the start of a sequence. */
const SEQUENCE_MS = 500;

const CONTROL_SEQUENCE = /\x1b\[M[^\0-\x1f]{3}|\x1b\[\[[A-E]|(?:\x1b[[O]|\x9b)[0-?]*[ -/]*[@-~]?/;
const CONTROL_STRING = /\x1b[\]PX^_][^\0-\x1f]*(?:\x07|\x1b\\)?/;
const WITH_ALT = /\x1b[ -\x7f]/;
const TEXT = /[^\0-\x1f\x7f-\x9f]+/;
const KEY = new RegExp(
  `^(?:${CONTROL_SEQUENCE.source}|${CONTROL_STRING.source}|${WITH_ALT.source}|${TEXT.source}|[^])`,
  'u',
);
const UNFINISHED = /^\x1b(?:[[O][0-?]*[ -/]*|\[\[|\[M[^\0-\x1f]{0,2}|[\]PX^_][^\0-\x1f]*\x1b?)?$/;

/** What has been typed or pasted and not yet read, which may be meant for a later question. */
export class Keys {
  private readonly decoder = new TextDecoder();
  private pending = '';
  private addedAt = 0;
  private followsReturn = false;

  add(chunk: string | Uint8Array): void {
    const now = Date.now();
    if (now - this.addedAt > SEQUENCE_MS && UNFINISHED.test(this.pending)) this.pending = '';
    this.addedAt = now;
    this.pending +=
      typeof chunk === 'string' ? chunk : this.decoder.decode(chunk, { stream: true });
  }

  /** A stretch of text, a control or a whole sequence, if there is one. Any line ending is `\n`. */
  next(): string | undefined {
    const key = UNFINISHED.test(this.pending) ? undefined : KEY.exec(this.pending)?.[0];
    if (key === undefined) return undefined;
    this.pending = this.pending.slice(key.length);
    const endsSameLine = key === '\n' && this.followsReturn;
    this.followsReturn = key === '\r';
    if (endsSameLine) return this.next();
    return key === '\r' ? '\n' : key;
  }
}
