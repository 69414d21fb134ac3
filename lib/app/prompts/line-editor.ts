import type { Interface } from 'node:readline/promises';
import { builtInModule } from '../../host/process.js';
import { seam } from '../../seam/index.js';
import type { OpenQuestion, Screen } from '../output/screen.js';

const CTRL_U = '\x15';
const CTRL_W = '\x17';
const BACKSPACE = '\x7f';
const TEXT = /^[^\0-\x08\n-\x1f\x7f-\x9f]/;
/** Ctrl with A, B, D, E, F, H, K, L, U or Y, and Backspace. */
const EDITING_CONTROL = /^[\x01\x02\x04-\x06\b\v\f\x15\x19\x7f]$/;
/** Left, Right, Home, End and Delete, and Alt with B, D, F or Backspace. */
const EDITING_SEQUENCE = /^\x1b(?:(?:O|\[(?:1;\d)?)[CDFH]|\[[13478](?:;\d)?~|[bdf\x7f])$/;

/** One answer as it is being typed. */
export interface LineEditor extends OpenQuestion {
  readonly line: string;
  /** Types or edits. A key that does neither is dropped. */
  press(key: string): void;
  /** Moves the cursor past the answer, and frees what the editor holds. */
  finish(): void;
}

/** The word that Ctrl-W takes from the end of `text`. Readline's own would stop at `!` or `é`. */
function lastWord(text: string): string {
  const characters = text.trimEnd().split('');
  return text.slice(characters.findLastIndex((character) => /\s/.test(character)) + 1);
}

const rowsOf = (prompt: string, screen: Screen): number =>
  Math.floor(Math.max(seam.measure(prompt) - 1, 0) / screen.columns);

/** Node's readline. It is handed only the keys that it knows, never the terminal itself. */
function readlineEditor(prompt: string, screen: Screen, echoes: boolean): LineEditor | undefined {
  const events = builtInModule('events');
  const readline = builtInModule('readline/promises');
  if (!events || !readline) return undefined;
  const stream = (members: object): NodeJS.ReadWriteStream =>
    Object.assign(new events.EventEmitter(), members) as NodeJS.ReadWriteStream;
  const input = stream({ pause: () => input, resume: () => input });
  const output = stream({ write: (text: string) => void (echoes && screen.send(text)) });
  Object.defineProperty(output, 'columns', { get: () => screen.columns });
  const options = { input, output, prompt, terminal: true, historySize: 0 };
  const editor: Interface = readline.createInterface(options);
  let isDrawn = false;
  const feed = (key: string): void => void input.emit('data', key);
  // Readline takes a paste quickly, but only appends it, and loses count of the rows.
  const insert = (text: string): void =>
    echoes || editor.cursor < editor.line.length ? [...text].forEach(feed) : feed(text);

  return {
    get line(): string {
      return editor.line;
    },
    get cursorRow(): number {
      return echoes ? editor.getCursorPos().rows : rowsOf(prompt, screen);
    },
    draw(): void {
      if (!echoes) return screen.send(prompt);
      // Readline starts by going up to where it believes the question to be.
      if (isDrawn) screen.send('\n'.repeat(this.cursorRow));
      editor.prompt(true);
      isDrawn = true;
    },
    press(key): void {
      if (key === CTRL_W) {
        [...lastWord(editor.line.slice(0, editor.cursor))].forEach(() => feed(BACKSPACE));
      } else if (EDITING_CONTROL.test(key) || EDITING_SEQUENCE.test(key)) feed(key);
      else if (TEXT.test(key)) insert(key);
    },
    finish(): void {
      editor.write(null, { ctrl: true, name: 'e' });
      editor.close();
    },
  };
}

/** For a runtime without readline: the keys that a terminal itself would obey, and no echo. */
function plainEditor(prompt: string, screen: Screen): LineEditor {
  let line = '';
  return {
    get line(): string {
      return line;
    },
    cursorRow: rowsOf(prompt, screen),
    draw: () => screen.send(prompt),
    press(key): void {
      if (key === CTRL_U) line = '';
      else if (key === CTRL_W) line = line.slice(0, line.length - lastWord(line).length);
      else if (key === BACKSPACE || key === '\b') line = line.replace(/.$/su, '');
      else if (TEXT.test(key)) line += key;
    },
    finish: () => undefined,
  };
}

/** Whether an editor can show what is typed. If not, that is left to the terminal. */
export function canEcho(screen: Screen): boolean {
  return screen.canRedraw && builtInModule('readline/promises') !== undefined;
}

/** An editor for the answer to `prompt`, which is one line. */
export function createEditor(
  prompt: string,
  screen: Screen,
  { echoes }: { echoes: boolean },
): LineEditor {
  return readlineEditor(prompt, screen, echoes) ?? plainEditor(prompt, screen);
}
