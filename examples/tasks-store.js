// The task list's file. A change that has returned is on disk, whatever other writers do.
import fs from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { ignoring, lock } from './tasks-lock.js';

/** @typedef {{ id: number, title: string, priority: string, tags: string[], done: boolean }} Task */

/** @param {Partial<Task> | null} task */
const isTask = (task) =>
  Number.isSafeInteger(task?.id) &&
  typeof task?.title === 'string' &&
  typeof task.priority === 'string' &&
  typeof task.done === 'boolean' &&
  Array.isArray(task.tags) &&
  task.tags.every((tag) => typeof tag === 'string');

/** @type {(bytes: Uint8Array) => Task[]} */
function decode(bytes) {
  const tasks = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  if (!Array.isArray(tasks)) throw new Error('it does not hold a list');
  const odd = tasks.findIndex((task) => !isTask(task));
  if (odd >= 0) throw new Error(`entry ${odd + 1} is not a task`);
  return tasks;
}

/**
 * The tasks in a file; none if it is missing. Throws if it is damaged.
 * @type {(path: string) => Task[]}
 */
export function loadTasks(path) {
  const bytes = ignoring(['ENOENT'], () => fs.readFileSync(path));
  try {
    return bytes ? decode(bytes) : [];
  } catch (cause) {
    const reason = /** @type {Error} */ (cause).message.replace(/\s+/g, ' ');
    throw new Error(`${path} is damaged, and was left as it is: ${reason}`, { cause });
  }
}

/**
 * Where `path` leads through any symbolic links, even to a file that is yet to be made.
 * @type {(path: string) => string}
 */
function followLinks(path) {
  const real = ignoring(['ENOENT'], () => fs.realpathSync.native(path));
  if (real) return real;
  const folder = fs.realpathSync.native(dirname(path));
  const target = ignoring(['ENOENT', 'EINVAL'], () => fs.readlinkSync(path));
  if (target === undefined) return join(folder, basename(path));
  return followLinks(isAbsolute(target) ? target : folder + sep + target);
}

/** @type {(path: string, flags: string, work: (fd: number) => void) => void} */
function withOpen(path, flags, work) {
  const fd = fs.openSync(path, flags);
  try {
    work(fd);
  } finally {
    fs.closeSync(fd);
  }
}

/**
 * False if the claim has lapsed, so that nothing was saved.
 * @type {(file: string, claim: import('./tasks-lock.js').Claim, text: string) => boolean}
 */
function save(file, claim, text) {
  const old = fs.statSync(file, { throwIfNoEntry: false });
  if (old) {
    ignoring(['EPERM', 'EINVAL'], () => fs.fchownSync(claim.fd, -1, old.gid));
    ignoring(['EPERM', 'EINVAL'], () => fs.fchownSync(claim.fd, old.uid, -1));
    fs.fchmodSync(claim.fd, old.mode);
  }
  fs.writeFileSync(claim.fd, text);
  fs.fsyncSync(claim.fd);
  try {
    ignoring([], () => fs.renameSync(claim.path, file));
  } catch (error) {
    if (fs.existsSync(claim.path)) throw error;
    return false;
  }
  // The rename lasts through a power cut only once the folder is on disk. Not every system can.
  ignoring(['EACCES', 'EINVAL', 'EISDIR', 'EPERM'], () =>
    withOpen(dirname(file), 'r', fs.fsyncSync),
  );
  return true;
}

/**
 * Lets `change` alter the tasks in place, saves them, and gives what `change` returned.
 * @template Result
 * @param {string} path
 * @param {AbortSignal} signal Ends the wait for other writers.
 * @param {(tasks: Task[]) => Result} change
 * @returns {Promise<Result>}
 */
export async function changeTasks(path, signal, change) {
  const file = followLinks(path);
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (stats && !stats.isFile()) throw new Error(`${path} is not a regular file`);
  // Renaming would part it from its other names, and writing in place could lose it in a crash.
  if (stats && stats.nlink > 1) {
    throw new Error(`${path} has hard links, which saving would break; use symbolic links`);
  }
  for (;;) {
    const claim = await lock(file, stats?.mode, signal);
    try {
      const tasks = loadTasks(path);
      const result = change(tasks);
      if (save(file, claim, `${JSON.stringify(tasks, null, 2)}\n`)) return result;
    } finally {
      claim.release();
    }
  }
}
