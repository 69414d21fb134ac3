import { readFileSync } from 'node:fs';
import { ArgumentParser, types } from 'argsmith';

/** What every command takes. */
export const reading = new ArgumentParser().withArgument('files', {
  nargs: '+',
  type: types.path({ kind: 'file' }),
  help: 'files to read',
});

/** The lines of the files, less the empty ones. */
export function readLines(files: string[], ignoreCase: boolean): string[] {
  return files.flatMap((file) => {
    const text = readFileSync(file, 'utf8');
    return (ignoreCase ? text.toLowerCase() : text).match(/[^\r\n]+/g) ?? [];
  });
}
