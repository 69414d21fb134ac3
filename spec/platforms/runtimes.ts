// The runtimes that .ci/runtimes installs, and how to start a program on each.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe } from '@jest/globals';
import { CLEAN_ENV, hasTools } from '../support/processes.js';

export const WINDOWS_NODES = ['node20-windows', 'node22-windows'];

/** `describe`, skipped unless these programs are installed. */
export const describeWith = (...tools: string[]) => (hasTools(...tools) ? describe : describe.skip);

/** A path as a program under Wine sees it. */
export const windowsPath = (path: string) => `Z:${path.replaceAll('/', '\\')}`;

/** Runs a line with files in `cwd` for its streams, since Wine cannot hand on a pipe. */
export async function runToFiles(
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
  const [status] = await once(child, 'exit');
  return {
    status,
    stdout: readFileSync(`${base}.out`, 'utf8'),
    stderr: readFileSync(`${base}.err`, 'utf8'),
  };
}
