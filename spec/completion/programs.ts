// The program that the shell specs complete, and the folder around it.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { example, scratch } from '../support/processes.js';

const PARSER = String.raw`import { ArgumentParser, types } from 'argsmith';
import { addCompletion } from 'argsmith/completion';
const parser = new ArgumentParser({ prog: process.env.PROG ?? 'my-tool.js', fromFilePrefix: '@', valueSeparators: '=:' });
const offering = (...values) => ({ complete: () => values });
parser.addArgument('-x', '--mode', { choices: ['fast', 'safe'], ignoreCase: true, help: 'how to go about it' });
parser.addArgument('-t', '--title', offering('two words', "it's", 'say "hi"', '$(touch ran)', 'back\\slash', 'héllo!', '日本語', 'v1.2', 'g*[?]'));
parser.addArgument('--tags', { action: 'append', delimiter: ',', choices: ['red', 'blue', 'sea green'] });
parser.addArgument('--own', offering('~/docs/note.txt', '~/my notes/a;b.txt'));
parser.addArgument('--define.*');
parser.addArgument('--flag*');
parser.addArgument('--home', offering('~/docs/note.txt'));
parser.addArgument('--out', { type: types.path() });
parser.addArgument('--either', { type: types.path(), ...offering('somewhere', 'else') });
parser.addArgument('--throws', { complete() { throw new Error('noise'); } });
parser.addArgument('--rejects', { complete: () => Promise.reject(new Error('noise')) });
parser.addArgument('--hangs', { complete: () => new Promise(() => setInterval(() => {}, 1000)) });
parser.addArgument('--slow', { complete: () => new Promise((resolve) => setTimeout(resolve, 20, ['late'])) });
const commands = parser.addSubparsers();
for (const name of ['db:migrate', 'db:seed', 'cache:clear']) commands.addParser(name, { help: 'about ' + name });
await addCompletion(parser).parseArgsOrFailAsync();
`;

// A spec may put a file named `instead` beside this, to make the program misbehave.
const LAUNCHER = String.raw`#!/bin/sh
case $1 in
  __complete) [ -f "$HOME/instead" ] && . "$HOME/instead" ;;
  completion) ;;
  *) printf 'words='; printf '«%s»' "$@"; echo ' end'; exit ;;
esac
exec node "$HOME/parser.js" "$@"
`;

/** A home folder with `bin/my-tool.js`, which shows the words that it is run with, and `bin/tasks`. */
export function toolFolder(files: Record<string, string> = {}) {
  const folder = scratch({
    'parser.js': PARSER,
    'bin/my-tool.js': LAUNCHER,
    'some file.txt': '',
    'in.txt': '',
    'nested/inner.args': '',
    ...files,
  });
  symlinkSync(example('tasks'), join(folder, 'bin/tasks'));
  symlinkSync(join(folder, 'bin'), join(folder, 'linked'));
  return folder;
}

/** The words that `my-tool.js` showed. */
export const shownWords = (output: string) =>
  [...output.matchAll(/«(.*?)»/g)].map(([, word]) => word);
