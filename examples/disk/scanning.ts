import { lstatSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ArgumentParser, type Infer, types } from 'argsmith';

/** The arguments that every subcommand takes, through its `parents`. */
export const scanning = new ArgumentParser();

/** The keys of a parent also read the copies that the subcommands have. */
export const scanKeys = {
  folder: scanning.addArgument('folder', {
    nargs: '?',
    default: '.',
    type: types.path({ kind: 'directory', readable: true }),
    help: 'where to look',
  }),
  exclude: scanning.addArgument('-x', '--exclude', {
    action: 'append',
    metavar: 'NAME',
    help: 'skip files and folders of this name',
  }),
};

export interface FileFacts {
  path: string;
  bytes: number;
  changed: Date;
}

/** The files in and below `folder`, in the order of their names. Links are not followed. */
export function scan({ folder, exclude }: Infer<typeof scanKeys>): FileFacts[] {
  const names = readdirSync(folder).filter((name) => !exclude.includes(name));
  return names.sort().flatMap((name) => {
    const path = join(folder, name);
    try {
      const stats = lstatSync(path);
      if (stats.isDirectory()) return scan({ folder: path, exclude });
      return stats.isFile() ? [{ path, bytes: stats.size, changed: stats.mtime }] : [];
    } catch (error) {
      // As in du, one unreadable folder fails the run but does not hide the rest.
      console.error(`disk: ${error instanceof Error ? error.message : error}`);
      process.exitCode = 1;
      return [];
    }
  });
}
