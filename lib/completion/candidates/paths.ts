// Paths as candidates, for the places where a shell's own file completion does not reach.
import { expandHome, nativeDirectoryOf } from '../../host/paths.js';
import { currentProcess, fileSystem, isWindows } from '../../host/process.js';
import { environmentOf } from '../../host/variables.js';
import type { Candidate } from '../../index.js';

const HOME = /^~(?:[\w.-]*\/|\\|$)/;

/** The `~`, `~/` or `~name/` that `text` starts with, which a shell expands only if it is unquoted. */
export function homePrefixOf(text: string): string {
  const prefix = HOME.exec(text)?.[0] ?? '';
  return prefix === '~\\' && !isWindows() ? '' : prefix;
}

/** Whether more is to be typed straight after this candidate, as after a directory or `--name=`. */
export function isUnfinished(value: string): boolean {
  return /[/=]$/.test(value) || (isWindows() && value.endsWith('\\'));
}

/** `text` with a leading `~/` expanded, where the home directory is known. */
export function withHomeExpanded(text: string): string {
  return expandHome(text, { host: {} }) ?? text;
}

function expandVariable(directory: string): string {
  return directory.replace(
    /^\$(?:(\w+)|\{(\w+)\})(?=\/)/,
    (typed, bare?: string, braced?: string) => environmentOf({})[bare ?? braced ?? ''] ?? typed,
  );
}

/** A name as the platform's usual file system compares it. */
function comparable(name: string): string {
  if (isWindows()) return name.toUpperCase();
  return currentProcess()?.platform === 'darwin' ? name.normalize().toUpperCase() : name;
}

function isDirectory(path: string): boolean {
  try {
    return fileSystem().statSync(path).isDirectory();
  } catch {
    // A broken link or a locked file must not hide the names beside it.
    return false;
  }
}

/** The paths that the part of `word` after `lead` could become, each with `lead` before it. */
export function listPaths(
  word: string,
  lead: string,
  { expandsVariable = false }: { expandsVariable?: boolean | undefined } = {},
): Candidate[] {
  const typed = word.slice(lead.length);
  const directory = nativeDirectoryOf(typed);
  const start = comparable(typed.slice(directory.length));
  const separator = directory.endsWith('\\') ? '\\' : '/';
  try {
    // Shells expand a tilde only at the start of a word.
    let place = lead === '' ? withHomeExpanded(directory) : directory;
    if (expandsVariable) place = expandVariable(place);
    return fileSystem()
      .readdirSync(place || '.')
      .filter((name) => (start ? comparable(name).startsWith(start) : !name.startsWith('.')))
      .map((name) => {
        const entry = name + (isDirectory(place + name) ? separator : '');
        const looksLikeHome = lead + directory === '' && homePrefixOf(entry) !== '';
        return { value: (looksLikeHome ? './' : lead + directory) + entry };
      });
  } catch {
    // A directory that is missing or closed to us has nothing to offer.
    return [];
  }
}
