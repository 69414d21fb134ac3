// Paths that depend on the working directory or the home directory.
import { directoryOf, isAbsolute, normalize } from './paths.js';
import { currentDeno } from '../host/deno.js';
import type { Environment, Host } from '../host/host.js';
import { builtInModule, isWindows } from '../host/process.js';
import { environmentOf } from '../host/variables.js';

/** Pipes, such as `/dev/stdin` and what `<(…)` gives, have no directory of their own. */
const PIPE = /^\/(?:dev\/stdin|(?:dev|proc\/\w+)\/fd\/\d+)$/;

/** What a relative path, or one that starts with `~`, depends on. */
export interface PathBase {
  readonly host: Host;
  /** The environment of the parse, if it has its own. */
  readonly env?: Environment | undefined;
  /** The config file that it is written in. */
  readonly file?: string | undefined;
}

function homeIn(env: Environment): string | undefined {
  return isWindows() ? env.USERPROFILE || env.HOME : env.HOME || env.USERPROFILE;
}

function homeDirectory({ host, env = {} }: PathBase): string | undefined {
  const home = homeIn(env) || homeIn(environmentOf(host));
  try {
    // Deno would ask for a permission.
    return home || (currentDeno() ? undefined : builtInModule('os')?.homedir());
  } catch {
    return undefined;
  }
}

/** Whether `path` is `~`, or starts with `~/`. */
export function startsAtHome(path: string): boolean {
  return (isWindows() ? /^~(?:[\\/]|$)/ : /^~(?:\/|$)/).test(path);
}

/** A path that `startsAtHome`, with the home directory in it; nothing if that is not known. */
export function expandHome(path: string, base: PathBase): string | undefined {
  const home = homeDirectory(base);
  return home && (path === '~' ? home : home.replace(/[\\/]$/, '') + path.slice(1));
}

/** `path` as seen from the working directory, if it is written in `file`. */
export function besideFile(path: string, file: string | undefined): string {
  const directory = file === undefined || PIPE.test(file) ? '' : directoryOf(file);
  return directory && !isAbsolute(path) ? normalize(directory + path) : path;
}

/** `path` from the root. A runtime without a file system has no working directory to start from. */
export function absolutePath(path: string): string {
  return builtInModule('path')?.resolve(path) ?? path;
}
