// Runs a program with `--help`, and writes what `lintParser` finds in its parsers to a JSON file.
// Usage: node lint-program.js PROGRAM REPORT, from a copy beside the argsmith that PROGRAM uses.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';

const [program, report] = process.argv.slice(2);
const require = createRequire(import.meta.url);
const load = program.endsWith('.cjs') ? require : (name) => import(name);
const { ArgumentContainer, ArgumentParser } = await load('argsmith');
const { lintParser } = await load('argsmith/inspect');

// A program need not export its parsers, so they are collected when their methods are called.
const parsers = new Set();
for (const { prototype } of [ArgumentContainer, ArgumentParser]) {
  for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (typeof value !== 'function' || name === 'constructor') continue;
    prototype[name] = function (...parameters) {
      if (this instanceof ArgumentParser) parsers.add(this);
      return value.apply(this, parameters);
    };
  }
}

const { exit } = process;
process.exit = () => {
  throw new Error('The program has ended.');
};
process.argv.splice(1, Infinity, program, '--help');
try {
  const { createParser } = await import(pathToFileURL(program).href);
  createParser?.();
} catch {
  // Printing help ends the program with an exception, as does a test file without its runner. The
  // spec notices a program that has failed before it made a parser.
}

// A subcommand's parser is collected too, and repeats the findings of its parent.
const findings = new Map();
for (const parser of [...parsers]) {
  await parser.load();
  for (const finding of lintParser(parser)) findings.set(JSON.stringify(finding), finding);
}
writeFileSync(report, JSON.stringify({ parsers: parsers.size, findings: [...findings.values()] }));
exit(0);
