import { ArgumentParser, type Namespace } from 'argsmith';
import { scanning } from './scanning.js';

/** Each subcommand sets `func` to its handler, which returns the lines to print. */
export type DiskParser = ArgumentParser<{ func: (args: Namespace) => string[] }>;

export const parser: DiskParser = new ArgumentParser({
  prog: 'disk',
  description: 'Show what takes up the space in a folder.',
  defaultHelp: true,
});

// A subcommand's module is loaded only when the command line chooses it.
const commands = parser.addSubparsers();
commands.addParser(
  'largest',
  { help: 'list the largest files', parents: [scanning] },
  () => import('./largest.js'),
);
commands.addParser(
  'extensions',
  { help: 'add up the sizes by file extension', aliases: ['ext'], parents: [scanning] },
  () => import('./extensions.js'),
);
commands.addParser(
  'stale',
  { help: 'list the files that have not changed for long', parents: [scanning] },
  () => import('./stale.js'),
);
