// The workload in each parser's own idiom. `define` takes the imported package, and returns a
// parse function.
import { FLAGS, helpFor, INTEGERS, TEXTS } from './workload.js';

export const PARSERS = {
  argsmith: {
    from: 'argsmith',
    define({ ArgumentParser }) {
      const parser = new ArgumentParser({ prog: 'tool' });
      for (const [short, name] of FLAGS) {
        parser.addArgument(`-${short}`, `--${name}`, { action: 'storeTrue', help: helpFor(name) });
      }
      for (const [short, name] of TEXTS) {
        parser.addArgument(`-${short}`, `--${name}`, { help: helpFor(name) });
      }
      for (const [short, name] of INTEGERS) {
        parser.addArgument(`-${short}`, `--${name}`, { type: 'int', help: helpFor(name) });
      }
      parser.addArgument('files', { nargs: '*', help: helpFor('files') });
      return (words) => parser.parseArgs(words);
    },
  },
  'commander-15': {
    from: 'commander-15',
    define({ Command }) {
      const program = new Command('tool');
      for (const [short, name] of FLAGS) program.option(`-${short}, --${name}`, helpFor(name));
      for (const [short, name] of TEXTS) {
        program.option(`-${short}, --${name} <text>`, helpFor(name));
      }
      for (const [short, name] of INTEGERS) {
        program.option(`-${short}, --${name} <n>`, helpFor(name), (text) => Number(text));
      }
      program.argument('[files...]', helpFor('files'));
      return (words) => {
        const values = program.parse(words, { from: 'user' }).opts();
        values.files = program.args;
        return values;
      };
    },
  },
  yargs: {
    from: 'yargs',
    define({ default: yargs }) {
      const parser = yargs().scriptName('tool');
      for (const [type, options] of [
        ['boolean', FLAGS],
        ['string', TEXTS],
        ['number', INTEGERS],
      ]) {
        for (const [alias, name] of options) {
          parser.option(name, { alias, type, describe: helpFor(name) });
        }
      }
      return (words) => {
        const values = parser.parseSync(words);
        values.files = values._;
        return values;
      };
    },
  },
  argparse: {
    from: 'argparse',
    define({ default: { ArgumentParser } }) {
      const parser = new ArgumentParser({ prog: 'tool' });
      for (const [short, name] of FLAGS) {
        parser.add_argument(`-${short}`, `--${name}`, {
          action: 'store_true',
          help: helpFor(name),
        });
      }
      for (const [short, name] of TEXTS) {
        parser.add_argument(`-${short}`, `--${name}`, { help: helpFor(name) });
      }
      for (const [short, name] of INTEGERS) {
        parser.add_argument(`-${short}`, `--${name}`, { type: 'int', help: helpFor(name) });
      }
      parser.add_argument('files', { nargs: '*', help: helpFor('files') });
      return (words) => parser.parse_args(words);
    },
  },
  cac: {
    from: 'cac',
    define({ cac }) {
      const cli = cac('tool');
      for (const [short, name] of FLAGS) cli.option(`-${short}, --${name}`, helpFor(name));
      for (const [short, name] of [...TEXTS, ...INTEGERS]) {
        cli.option(`-${short}, --${name} <value>`, helpFor(name));
      }
      return (words) => {
        const { options, args } = cli.parse(['node', 'tool', ...words], { run: false });
        options.files = args;
        return options;
      };
    },
  },
  'util.parseArgs': {
    from: 'node:util',
    define({ parseArgs }) {
      const options = {};
      for (const [short, name] of FLAGS) options[name] = { short, type: 'boolean' };
      for (const [short, name] of [...TEXTS, ...INTEGERS]) {
        options[name] = { short, type: 'string' };
      }
      return (args) => {
        const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
        for (const [, name] of INTEGERS) values[name] &&= Number(values[name]);
        values.files = positionals;
        return values;
      };
    },
  },
};
