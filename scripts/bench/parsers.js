// The workload in each parser's own idiom. `define` takes the imported package, and returns a
// parse function and a help function.
import { FLAGS, INTEGERS, TEXTS } from './workload.js';

const help = (name) => `what to do about ${name}, in a few more words`;

export const PARSERS = {
  argsmith: {
    from: 'argsmith',
    define({ ArgumentParser }) {
      const parser = new ArgumentParser({ prog: 'tool' });
      for (const [short, name] of FLAGS) {
        parser.addArgument(`-${short}`, `--${name}`, { action: 'storeTrue', help: help(name) });
      }
      for (const [short, name] of TEXTS) {
        parser.addArgument(`-${short}`, `--${name}`, { help: help(name) });
      }
      for (const [short, name] of INTEGERS) {
        parser.addArgument(`-${short}`, `--${name}`, { type: 'int', help: help(name) });
      }
      parser.addArgument('files', { nargs: '*', help: help('files') });
      return { parse: (words) => parser.parseArgs(words), help: () => parser.formatHelp() };
    },
  },
  commander: {
    from: 'commander',
    define({ Command }) {
      const program = new Command('tool');
      for (const [short, name] of FLAGS) program.option(`-${short}, --${name}`, help(name));
      for (const [short, name] of TEXTS) program.option(`-${short}, --${name} <text>`, help(name));
      for (const [short, name] of INTEGERS) {
        program.option(`-${short}, --${name} <n>`, help(name), (text) => Number(text));
      }
      program.argument('[files...]', help('files'));
      return {
        parse(words) {
          const values = program.parse(words, { from: 'user' }).opts();
          values.files = program.args;
          return values;
        },
        help: () => program.helpInformation(),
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
          parser.option(name, { alias, type, describe: help(name) });
        }
      }
      return {
        parse(words) {
          const values = parser.parseSync(words);
          values.files = values._;
          return values;
        },
        help: () => parser.getHelp(),
      };
    },
  },
  argparse: {
    from: 'argparse',
    define({ default: { ArgumentParser } }) {
      const parser = new ArgumentParser({ prog: 'tool' });
      for (const [short, name] of FLAGS) {
        parser.add_argument(`-${short}`, `--${name}`, { action: 'store_true', help: help(name) });
      }
      for (const [short, name] of TEXTS) {
        parser.add_argument(`-${short}`, `--${name}`, { help: help(name) });
      }
      for (const [short, name] of INTEGERS) {
        parser.add_argument(`-${short}`, `--${name}`, { type: 'int', help: help(name) });
      }
      parser.add_argument('files', { nargs: '*', help: help('files') });
      return { parse: (words) => parser.parse_args(words), help: () => parser.format_help() };
    },
  },
  cac: {
    from: 'cac',
    define({ cac }) {
      const cli = cac('tool');
      for (const [short, name] of FLAGS) cli.option(`-${short}, --${name}`, help(name));
      for (const [short, name] of [...TEXTS, ...INTEGERS]) {
        cli.option(`-${short}, --${name} <value>`, help(name));
      }
      return {
        parse(words) {
          const { options, args } = cli.parse(['node', 'tool', ...words], { run: false });
          options.files = args;
          return options;
        },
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
      return {
        parse(args) {
          const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
          for (const [, name] of INTEGERS) values[name] &&= Number(values[name]);
          values.files = positionals;
          return values;
        },
      };
    },
  },
};
