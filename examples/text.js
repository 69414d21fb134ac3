#!/usr/bin/env node
// Works on the lines and words of text files. Shows nested commands, lazy definition and @file.
import { readFileSync } from 'node:fs';
import { ArgumentParser, types } from 'argsmith';

const parser = new ArgumentParser({
  prog: 'text',
  description: 'Work on the lines and words of text files.',
  epilog: 'Arguments can be kept in a file:\n\n  ${prog} @sort.args names.txt',
  fromFilePrefix: '@',
  fromFileFormat: 'shell',
});
const ignoreCase = parser.addArgument('-i', '--ignore-case', {
  action: 'storeTrue',
  global: true,
  help: 'treat all text as lower case',
});

const reading = new ArgumentParser();
const files = reading.addArgument('files', {
  nargs: '+',
  type: types.path({ kind: 'file' }),
  help: 'files to read',
});

const commands = parser.addSubparsers();
const lineCommands = commands.addParser('lines', { help: 'work on lines' }).addSubparsers();
lineCommands.addParser('count', { help: 'count the lines', aliases: ['n'], parents: [reading] });
const order = lineCommands
  .addParser('sort', { help: 'sort the lines', parents: [reading] })
  .addMutuallyExclusiveGroup();
const reverse = order.addArgument('-r', '--reverse', { action: 'storeTrue', help: 'from Z to A' });
const byLength = order.addArgument('--by-length', { action: 'storeTrue', help: 'shortest first' });
commands.addParser('words', { help: 'list the commonest words', parents: [reading] }, (words) => {
  words.addArgument('-t', '--top', {
    type: types.int({ min: 1 }),
    default: 10,
    help: 'how many to list',
  });
});

const args = parser.parseArgsOrFail();

const lines = args.get(files).flatMap((file) => {
  const text = readFileSync(file, 'utf8');
  return (args.get(ignoreCase) ? text.toLowerCase() : text).match(/[^\r\n]+/g) ?? [];
});

switch (args.getCommandPath().join(' ')) {
  case 'lines count':
    console.log(lines.length);
    break;
  case 'lines sort':
    lines.sort(args.get(byLength) ? (left, right) => left.length - right.length : undefined);
    console.log((args.get(reverse) ? lines.reverse() : lines).join('\n'));
    break;
  case 'words': {
    const counts = new Map();
    for (const word of lines.join(' ').match(/\p{L}+/gu) ?? []) {
      counts.set(word, (counts.get(word) ?? 0) + 1);
    }
    const commonest = [...counts].sort(([, left], [, right]) => right - left);
    for (const [word, count] of commonest.slice(0, args.getInt('top'))) {
      console.log(`${count}\t${word}`);
    }
  }
}
