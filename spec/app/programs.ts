// Applications for the specs: as child processes, and inside the spec's own process.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { PassThrough } from 'node:stream';
import { type App, type AppOptions, createApp } from '../../lib/app/index.js';
import type { ArgumentParser } from '../../lib/index.js';
import { recorder, words } from '../support/parser.js';
import { CLEAN_ENV } from '../support/processes.js';

/** The text of a program, which has a `parser` and the helpers below. */
export const program = (body: string) => `
  import { existsSync } from 'node:fs';
  import { setTimeout as sleep } from 'node:timers/promises';
  import { ArgumentParser } from 'argsmith';
  import { createApp, ExitError } from 'argsmith/app';
  const parser = new ArgumentParser({ prog: 'tool' });
  const say = (text) => console.error(text);
  const forever = (signal) => sleep(1e6, 0, { signal });
  const blockUntil = (file) => { while (!existsSync(file)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5); };
  ${body}`;

/** A program that runs one handler. */
export const handling = (handler: string, options = '{}') =>
  program(`await createApp(parser, ${options}).on(parser, ${handler}).run();`);

/** Starts Node, for a spec that acts while it runs. */
export function start(cwd: string, ...line: string[]) {
  const child = spawn(process.execPath, line, {
    cwd,
    env: CLEAN_ENV,
    timeout: 100_000,
    killSignal: 'SIGKILL',
  });
  const seen = { stdout: '', stderr: '' };
  child.stdout.on('data', (chunk) => (seen.stdout += chunk));
  child.stderr.on('data', (chunk) => (seen.stderr += chunk));
  return {
    child,
    ended: once(child, 'close').then(([status, signal]) => ({ status, signal, ...seen })),
    async said(text: string) {
      while (!seen.stderr.includes(text)) await once(child.stderr, 'data');
    },
  };
}

interface Surroundings {
  options?: AppOptions;
  env?: Record<string, string>;
  /** Whether stdout and stderr are terminals. */
  isTTY?: boolean;
  /** What is typed on a terminal; several chunks arrive one by one. */
  typed?: string | string[];
}

/** Runs a command line in this process. `wire` gives the application its handlers. */
export async function runApp(
  parser: ArgumentParser,
  wire: (app: App) => unknown,
  line = '',
  { options, env = {}, isTTY = false, typed }: Surroundings = {},
) {
  const stdin = Object.assign(new PassThrough({ objectMode: true }), { isTTY: !!typed });
  for (const chunk of [typed ?? []].flat()) stdin.write(chunk);
  const stdout = recorder({ isTTY });
  const stderr = recorder({ isTTY: isTTY || stdin.isTTY });
  const host = { env, stdin: stdin.end(), stdout, stderr, exit: () => {} };
  const app = createApp(parser, { host, ...options });
  wire(app);
  return { code: await app.run(words(line)), stdout: stdout.text, stderr: stderr.text };
}

/** Runs one handler for a whole parser, in this process. */
export const runHandler = (parser: ArgumentParser, handler, line?: string, more?: Surroundings) =>
  runApp(parser, (app) => app.on(parser, handler), line, more);
