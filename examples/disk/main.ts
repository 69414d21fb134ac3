#!/usr/bin/env node
// Shows what takes up the space in a folder. It uses addSubparsers, with a module and a typed
// handler for each subcommand. To run it: npx tsc -p examples/disk && node examples/disk/dist/main.js
import { parser } from './parser.js';

const args = await parser.parseArgsOrFailAsync();
for (const line of args.func(args)) console.log(line);
