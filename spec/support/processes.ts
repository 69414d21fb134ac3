import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from '@jest/globals';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
/** The install check sets INSTALLED_EXAMPLES, to run the specs on the examples of a packed install. */
export const example = (name: string) =>
  join(process.env.INSTALLED_EXAMPLES ?? join(ROOT, 'examples'), `${name}.js`);

/** Only what a program needs to start, so that the developer's own variables change nothing. */
export const CLEAN_ENV = { PATH: process.env.PATH, LANG: 'C.UTF-8' };

export function run(
  command: string,
  words: string[],
  options: { cwd?: string; env?: object; input?: string } = {},
) {
  const env = { ...CLEAN_ENV, ...options.env };
  const { status, stdout, stderr, error } = spawnSync(command, words, {
    ...options,
    env,
    encoding: 'utf8',
    maxBuffer: 1e8,
    timeout: 100_000,
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

export const runNode = (words: string[], options?) => run(process.execPath, words, options);

export function writeFiles(folder: string, files: Record<string, string | Uint8Array>) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content, { mode: 0o755 });
  }
}

const scratchFolders: string[] = [];
// At the end of the file, so that the hooks of its blocks have stopped what works in the folders.
afterAll(() => {
  for (const folder of scratchFolders) rmSync(folder, { recursive: true, force: true });
});

/** A folder that lasts for the spec, in which `argsmith` resolves to the built package. */
export function scratch(files: Record<string, string | Uint8Array> = {}, packages: string[] = []) {
  const folder = mkdtempSync(join(tmpdir(), 'argsmith-'));
  scratchFolders.push(folder);
  writeFiles(folder, { 'package.json': '{ "type": "module" }', ...files });
  mkdirSync(join(folder, 'node_modules'));
  // On Windows a junction needs no privilege. Other systems make an ordinary link.
  symlinkSync(ROOT, join(folder, 'node_modules/argsmith'), 'junction');
  for (const name of packages) {
    symlinkSync(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name), 'junction');
  }
  return folder;
}

/** Whether these programs are installed. A missing one is announced, or with REQUIRE_TOOLS is a failure. */
export function hasTools(...names: string[]) {
  const missing = names.filter(
    (name) => spawnSync('sh', ['-c', `command -v ${name}`]).status !== 0,
  );
  if (missing.length === 0) return true;
  const message = `${missing.join(' and ')} not installed`;
  if (process.env.REQUIRE_TOOLS) throw new Error(message);
  process.stderr.write(`Skipping some specs: ${message}.\n`);
  return false;
}
