// The workload as source text, in the way that each library's users would write it.
import { FLAGS, helpFor, INTEGERS, TEXTS } from './workload.js';

const each = (options, write) =>
  options.map(([short, name]) => write(`-${short}`, `--${name}`, `'${helpFor(name)}'`)).join('\n');

const argsmith = {
  name: 'ArgumentParser',
  create: "new ArgumentParser({ prog: 'tool' })",
  options: [
    each(
      FLAGS,
      (s, l, help) => `.withArgument('${s}', '${l}', { action: 'storeTrue', help: ${help} })`,
    ),
    each(TEXTS, (s, l, help) => `.withArgument('${s}', '${l}', { help: ${help} })`),
    each(INTEGERS, (s, l, help) => `.withArgument('${s}', '${l}', { type: 'int', help: ${help} })`),
    `.withArgument('files', { nargs: '*', help: '${helpFor('files')}' })`,
  ].join('\n'),
  parse: 'globalThis.answer = program.parseArgsOrFail();',
  command: (name) => `program.withCommand('${name}', { help: 'a command' }, ${name});`,
  parseCommand: 'globalThis.answer = program.parseArgsOrFail();',
};

const commander = {
  name: 'Command',
  create: "new Command('tool')",
  options: [
    each(FLAGS, (s, l, help) => `.option('${s}, ${l}', ${help})`),
    each(TEXTS, (s, l, help) => `.option('${s}, ${l} <text>', ${help})`),
    each(INTEGERS, (s, l, help) => `.option('${s}, ${l} <n>', ${help}, Number)`),
    `.argument('[files...]', '${helpFor('files')}')`,
  ].join('\n'),
  parse: 'globalThis.answer = { ...program.parse().opts(), files: program.args };',
  command: (name) => `${name}(program.command('${name}').description('a command')).action(keep);`,
  parseCommand: 'program.parse();',
};

const cac = {
  name: 'cac',
  create: "cac('tool').help()",
  options: [
    each(FLAGS, (s, l, help) => `.option('${s}, ${l}', ${help})`),
    each([...TEXTS, ...INTEGERS], (s, l, help) => `.option('${s}, ${l} <value>', ${help})`),
  ].join('\n'),
  parse: 'globalThis.answer = { ...program.parse().options, files: program.args };',
  command: (name) => `${name}(program.command('${name} [...files]', 'a command')).action(keep);`,
  parseCommand: 'program.parse();',
};

/** By the name of each package. */
export const IDIOMS = { argsmith, commander, 'commander-15': commander, cac };
