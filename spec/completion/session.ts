// A shell in a terminal, to type lines into.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { CLEAN_ENV, writeFiles } from '../support/processes.js';
import { openTerminal } from '../support/terminal.js';
import { shownWords } from './programs.js';
import { SHELL_ENV, type Shell } from './shells.js';

export const TAB = '\t';
export const LEFT = '\x1b[D';
const ERASE_LINE = '\x05\x15';

/** Starts `shell` with `folder` as its home, and with these lines in its start-up file. */
export async function openSession(shell: Shell, folder: string, profile: string[] = []) {
  writeFiles(folder, { [shell.profile]: [shell.settings, ...profile, ''].join('\n') });
  // Without this, fish starts to read every manual page in the background.
  mkdirSync(join(folder, '.local/share/fish/generated_completions'), { recursive: true });
  const env = { ...SHELL_ENV, PATH: `${folder}/bin:${CLEAN_ENV.PATH}`, XDG_RUNTIME_DIR: folder };
  const terminal = openTerminal(folder, shell.start, env, 160);
  let turn = 0;

  /** Drops what is typed, runs a command, and leaves the screen with a mark and a prompt. */
  async function run(command = '') {
    terminal.type(`${ERASE_LINE}${command && `${command}; `}clear; echo turn-${++turn}\r`);
    await terminal.waitFor(new RegExp(`^turn-${turn}\\nready>$`));
  }

  /** Types on a clear screen, and waits for it to match. */
  async function screenAfter(keys: string, pattern: RegExp) {
    await run();
    terminal.type(keys);
    return terminal.waitFor(pattern);
  }

  try {
    await terminal.waitFor(/ready>$/);
  } catch (error) {
    terminal.close();
    throw error;
  }
  return {
    terminal,
    run,
    screenAfter,
    /** The words that `my-tool.js` is run with, after these keys and Enter. */
    wordsAfter: async (keys: string) =>
      shownWords(await screenAfter(`${keys}\r`, /words=.* end\n[^]*ready>$/)),
  };
}

export type Session = Awaited<ReturnType<typeof openSession>>;
