// The paths of config files, argument files, `types.path` and completion. A host's `readFile` may
// keep its files under any names, so a path keeps its spelling unless it has to become absolute.
// In a runtime without `node:path` and `node:fs`, only that spelling is used.
import { currentDeno, isGranted } from './deno.js';
import type { Environment, Host } from './host.js';
import { builtInModule, isWindows } from './process.js';
import { environmentOf } from './variables.js';

const PIPE = /^\/(?:dev\/stdin|(?:dev|proc\/\w+)\/fd\/\d+)$/;

/** What a relative path, or one that starts with `~`, depends on. */
export interface PathBase {
  readonly host: Host;
  /** The environment of the parse, if it has its own. */
  readonly env?: Environment | undefined;
  /** The config file that the path is written in. */
  readonly file?: string | undefined;
}

/** Whether a path starts at a root or a drive, with either kind of separator on every system. */
export function isAbsolute(path: string): boolean {
  return /^(?:[a-z]:)?[\\/]/i.test(path);
}

/** A path up to and including its last separator of either kind, so that a name can be appended. */
export function directoryOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/** Like `directoryOf`, by this system's rules: only Windows has drives and `\` as a separator. */
export function nativeDirectoryOf(path: string): string {
  if (!isWindows()) return path.slice(0, path.lastIndexOf('/') + 1);
  return directoryOf(path) || (/^[a-z]:/i.exec(path)?.[0] ?? '');
}

/**
 * The directory at which the relative paths in a config file start. It is empty, which means the
 * working directory, for a pipe such as `/dev/stdin` or what `<(…)` gives.
 */
export function configDirectory(file = ''): string {
  return PIPE.test(file) ? '' : directoryOf(file);
}

/** Takes out each `.`, and each `..` with the name before it, without a look at the disk. */
function normalize(path: string): string {
  const parts: string[] = [];
  for (const [index, part] of path.split('/').entries()) {
    const last = parts.at(-1);
    // An empty first part stands for the root, which `.//a` must not turn into.
    const wouldBecomeRoot = part === '' && index > 0 && last === undefined;
    if (part === '..' && last && last !== '..' && !last.includes('\\')) parts.pop();
    else if (part !== '.' && !wouldBecomeRoot) parts.push(part);
  }
  return parts.join('/') || '.';
}

/** A path without links in it. Nothing if it is missing, or if Deno would ask for a permission. */
function realPath(path: string): string | undefined {
  try {
    // Plain `realpathSync` takes out each `..` before it follows the links.
    return isGranted('read') ? builtInModule('fs')?.realpathSync.native(path) : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The absolute path that the system opens, if that is not what the text says. `link/..` is the
 * parent of the link's target, and not the directory that holds the link. Windows goes by the text.
 */
function behindLinks(path: string): string | undefined {
  const end = `${path}/`.lastIndexOf('/../');
  const native = end < 0 || isWindows() ? undefined : builtInModule('path');
  const parent = path.slice(0, end + '/..'.length);
  const real = native && realPath(parent);
  if (!real || real === realPath(native.resolve(parent))) return undefined;
  return native.resolve(real + path.slice(parent.length));
}

/** A path from the root, in which each `..` has taken out the name before it. */
export function absolutePath(path: string): string {
  return builtInModule('path')?.resolve(path) ?? path;
}

/** A path from the root to the file that the system opens for `path`. */
export function openedPath(path: string): string {
  return behindLinks(path) ?? absolutePath(path);
}

/** One form for the spellings of a path. Unlike `openedPath`, it needs no working directory. */
export function comparablePath(path: string): string {
  return behindLinks(path) ?? normalize(path);
}

/** One form for the paths that reach a directory's entry through different linked folders. */
export function unlinkedPath(path: string): string {
  const directory = nativeDirectoryOf(path);
  const real = realPath(directory || '.');
  return real ? `${real}/${path.slice(directory.length)}` : absolutePath(path);
}

/** Whether both paths exist on the disk, and lead to different files. */
export function areDifferentFiles(left: string, right: string): boolean {
  const real = left !== right && realPath(left);
  return !!real && real !== (realPath(right) ?? real);
}

/**
 * The two readings of a `path` that starts at `directory`. They differ behind a link: if
 * `modules/a` links to `store/a`, then `../b` there is `modules/b` as text, and `store/b` to the
 * system. The first wins where it exists, because users' files depend on it.
 */
export function readingsOf(path: string, directory: string): { asText: string; bySystem: string } {
  const joined = isAbsolute(path) ? path : nativeDirectoryOf(directory) + path;
  return {
    asText: directory && !isAbsolute(path) ? normalize(directory + path) : path,
    bySystem: behindLinks(joined) ?? joined,
  };
}

function homeIn(env: Environment): string | undefined {
  return isWindows() ? env.USERPROFILE || env.HOME : env.HOME || env.USERPROFILE;
}

function accountHome(): string | undefined {
  // Deno would ask for a permission.
  const os = currentDeno() ? undefined : builtInModule('os');
  try {
    // `homedir` gives the variable's value even if that is empty.
    return os?.homedir() || os?.userInfo().homedir;
  } catch {
    return undefined;
  }
}

/** Whether `path` is `~`, or starts with `~/`. */
export function startsAtHome(path: string): boolean {
  return (isWindows() ? /^~(?:[\\/]|$)/ : /^~(?:\/|$)/).test(path);
}

/** `path` with the home directory for its leading `~`. Nothing if it has none, or none is known. */
export function expandHome(path: string, { host, env = {} }: PathBase): string | undefined {
  const home = startsAtHome(path) && (homeIn(env) || homeIn(environmentOf(host)) || accountHome());
  if (!home) return undefined;
  return path === '~' ? home : home.replace(/[\\/]$/, '') + path.slice(1);
}

/** The path that a `file:` URL stands for. Throws if it stands for none on this system. */
export function pathOfUrl(url: string): string {
  return builtInModule('url')?.fileURLToPath(url) ?? decodeURIComponent(new URL(url).pathname);
}
