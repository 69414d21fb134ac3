import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { run } from './processes.js';

/** A program in a real pseudo-terminal, by way of a tmux server of its own. */
export function openTerminal(cwd: string, command: string[], env: object = {}, columns = 120) {
  const socket = join(tmpdir(), `argsmith-tmux-${randomUUID()}`);
  const tmux = (...words: string[]) =>
    run('tmux', ['-u', '-f', '/dev/null', '-S', socket, ...words], { env: { HOME: cwd, ...env } })
      .stdout;
  tmux('new-session', '-d', '-c', cwd, '-x', String(columns), '-y', '40', 'env', ...command);

  const screen = (...flags: string[]) =>
    tmux('capture-pane', '-p', '-J', ...flags)
      .replace(/ +$/gm, '')
      .trimEnd();
  return {
    screen,
    type: (text: string) => tmux('send-keys', '-l', '--', text),
    press: (...keys: string[]) => tmux('send-keys', ...keys),
    resize: (width: number) => tmux('resize-window', '-x', String(width)),
    showsCursor: () => tmux('display-message', '-p', '#{cursor_flag}').trim() === '1',
    close() {
      // A shell that is only hung up on goes on to save its history, into a folder that is being removed.
      const pid = tmux('display-message', '-p', '#{pane_pid}').trim();
      if (pid) run('sh', ['-c', `kill -KILL ${pid}`]);
      tmux('kill-server');
      rmSync(socket, { force: true });
    },
    /** The screen, once it matches. `meanwhile` is done each time that it does not. */
    async waitFor(pattern: RegExp, meanwhile?: () => unknown) {
      for (const deadline = Date.now() + 20_000; Date.now() < deadline; await setTimeout(25)) {
        const text = screen();
        if (pattern.test(text)) return text;
        meanwhile?.();
      }
      throw new Error(`the screen never matched ${pattern}:\n${screen()}`);
    },
  };
}
