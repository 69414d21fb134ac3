// The runtimes that .ci/runtimes installs, and how to start a program on each.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe } from '@jest/globals';
import { CLEAN_ENV, hasTools } from '../support/processes.js';

/** `describe`, skipped unless these programs are installed. */
export const describeWith = (...tools: string[]) => (hasTools(...tools) ? describe : describe.skip);

/** Starts a line with files in `cwd` for its streams, since Wine cannot hand on a pipe. */
export function startOnFiles(
  cwd: string,
  [command, ...words]: string[],
  { env = {}, input = '' }: { env?: object; input?: string } = {},
) {
  const base = join(cwd, `.${randomUUID()}`);
  writeFileSync(`${base}.in`, input);
  const stdio = [
    openSync(`${base}.in`, 'r'),
    openSync(`${base}.out`, 'w'),
    openSync(`${base}.err`, 'w'),
  ];
  const child = spawn(command!, words, {
    cwd,
    stdio,
    env: { ...CLEAN_ENV, ...env },
    timeout: 100_000,
    killSignal: 'SIGKILL',
  });
  stdio.forEach((fd) => closeSync(fd));
  const read = (extension: string) => readFileSync(`${base}.${extension}`, 'utf8');
  return {
    child,
    printed: () => read('out'),
    ended: once(child, 'exit').then(([status]) => ({
      status,
      stdout: read('out'),
      stderr: read('err'),
    })),
  };
}

/** The same, to its end. */
export const runOnFiles = (...all: Parameters<typeof startOnFiles>) => startOnFiles(...all).ended;
