import type { Command } from '../../seam/index.js';
import { removeBreakMarks, sanitize } from '../../text/style.js';
import type { Secrets } from '../output/secrets.js';
import type { LineReader } from './line-reader.js';

/** What it takes to ask a question. */
export interface Prompter {
  readonly command: Command;
  /** Where answers come from; `undefined` if nobody can be asked. */
  readonly lineReader: LineReader | undefined;
  /** Gets each secret answer, so that logs mask it. */
  readonly secrets: Secrets;
  /** Says why an answer was rejected. */
  printError(message: string): void;
}

/** `Question [note]: `, ready for the terminal. */
export function formatPrompt(question: string, note?: string): string {
  const text = sanitize(removeBreakMarks(question).trim());
  const asked = note ? `${text.replace(/:$/, '')} [${sanitize(note)}]` : text;
  return /[:?]$/.test(asked) ? `${asked} ` : `${asked}: `;
}
