// Paths as text, for either kind of separator. `node:path` is not there in every runtime.

/** Whether a path starts at a root or a drive. */
export function isAbsolute(path: string): boolean {
  return /^(?:[a-z]:)?[\\/]/i.test(path);
}

/** Up to and including the last separator, so that a name can be appended. */
export function directoryOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/** Resolves `.` and `..`, so that two spellings of a path compare equal. */
export function normalize(path: string): string {
  const parts: string[] = [];
  for (const part of path.split('/')) {
    const last = parts.at(-1);
    if (part === '..' && last && last !== '..' && !last.includes('\\')) parts.pop();
    else if (part !== '.') parts.push(part);
  }
  return parts.join('/') || '.';
}
