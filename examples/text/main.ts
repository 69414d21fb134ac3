#!/usr/bin/env node
// Works on the lines and words of text files. Shows nested commands in modules of their own, a
// typed switch and @file. To run it: npx tsc -p examples/text && node examples/text/dist/main.js
import type { Infer } from 'argsmith';
import { parser } from './parser.js';
import { readLines } from './reading.js';

/** A command that is missing here would not compile. */
async function run(args: Infer<typeof parser>): Promise<string[]> {
  const lines = readLines(args.files, args.ignoreCase);
  switch (args.command) {
    case 'lines count':
      return [String(lines.length)];
    case 'lines sort':
      return (await import('./lines.js')).sortLines(lines, args);
    case 'words':
      return (await import('./words.js')).rankWords(lines, args.top);
  }
}

for (const line of await run(await parser.parseArgsOrFailAsync())) console.log(line);
