// Lets one process at a time change a file, and gets past one that crashed.
//
// A writer puts a claim, a file with a name of its own, in the folder `FILE.lock`. It has the lock
// if it then finds no other claim there. It writes the new content into its claim and renames that
// over the file, so a writer whose claim was cleared away as stale can no longer save.
import { randomUUID } from 'node:crypto';
import { mkdirSync, openSync, closeSync, readdirSync, rmdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

/** A claim this old is stale even if its process number is in use, perhaps by another program. */
const STALE_MS = 10_000;
const MAX_PAUSE_MS = 50;
const MAX_BUSY_MS = 3000;

/** @typedef {{ path: string, fd: number, release: () => void }} Claim */

/**
 * The result of `work`, or `undefined` if it fails with one of these codes. Windows denies access to
 * a file for as long as another process has it open or is removing it, so there `work` is tried again.
 * @template Result
 * @param {string[]} codes
 * @param {() => Result} work
 */
export function ignoring(codes, work) {
  for (const deadline = Date.now() + MAX_BUSY_MS; ;) {
    try {
      return work();
    } catch (error) {
      const { code = '' } = /** @type {NodeJS.ErrnoException} */ (error);
      if (codes.includes(code)) return undefined;
      const mayBeBusy = process.platform === 'win32' && ['EPERM', 'EBUSY'].includes(code);
      if (!mayBeBusy || Date.now() > deadline) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, MAX_PAUSE_MS);
    }
  }
}

/** @param {string} name */
function isStale(name) {
  const [pid = 0, madeAt = 0] = name.split('.').map(Number);
  const isRunning = () =>
    ignoring(['ESRCH'], () => ignoring(['EPERM'], () => process.kill(pid, 0)) ?? true);
  return Math.abs(Date.now() - madeAt) > STALE_MS || !isRunning();
}

/**
 * The names of the claims in force. Stale ones are removed.
 * @param {string} folder
 */
function claimsIn(folder) {
  const names = ignoring(['ENOENT'], () => readdirSync(folder)) ?? [];
  const claims = names.filter((name) => /^\d{1,9}\.\d+\.[\da-f-]+$/.test(name));
  const stale = claims.filter(isStale);
  for (const name of stale) rmSync(join(folder, name), { force: true });
  return claims.filter((name) => !stale.includes(name));
}

/** @type {(folder: string, mode: number | undefined) => Claim | undefined} */
function tryToClaim(folder, mode) {
  if (claimsIn(folder).length > 0) return undefined;
  const name = `${process.pid}.${Date.now()}.${randomUUID()}`;
  const path = join(folder, name);
  ignoring(['EEXIST'], () => mkdirSync(folder));
  // The last writer may have removed the folder just now.
  const fd = ignoring(['ENOENT'], () => openSync(path, 'wx', mode));
  if (fd === undefined) return undefined;
  const release = () => {
    closeSync(fd);
    rmSync(path, { force: true });
    ignoring(['ENOENT', 'ENOTEMPTY', 'EEXIST'], () => rmdirSync(folder));
  };
  if (claimsIn(folder).every((each) => each === name)) return { path, fd, release };
  release();
  return undefined;
}

/**
 * Waits for the lock on `file`. The claim is an empty file of this `mode`, open for writing.
 * @type {(file: string, mode: number | undefined, signal: AbortSignal) => Promise<Claim>}
 */
export async function lock(file, mode, signal) {
  for (;;) {
    const claim = tryToClaim(`${file}.lock`, mode);
    if (claim) return claim;
    // At random, so that two writers who got in each other's way do not do so again.
    await setTimeout(Math.random() * MAX_PAUSE_MS, undefined, { signal });
  }
}
