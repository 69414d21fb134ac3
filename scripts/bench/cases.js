// One measurement in a process of its own: node cases.js CASE PARAMETER...
// It prints { time, answer }, with the time in milliseconds.
import { PARSERS } from './parsers.js';
import { answerOf, WORDS } from './workload.js';

const now = () => Number(process.hrtime.bigint()) / 1e6;

async function timed(work) {
  const start = now();
  const result = await work();
  return { time: now() - start, result };
}

const COMMANDS = Array.from({ length: 500 }, (_, index) => `command${index}`);
const OPTIONS = Array.from({ length: 20 }, (_, index) => `--option${index}`);
const COMMAND_LINE = ['command250', '--option7', 'seven'];

const MANY_COMMANDS = {
  argsmith({ ArgumentParser }) {
    const parser = new ArgumentParser({ prog: 'tool' });
    const commands = parser.addSubparsers();
    for (const name of COMMANDS) {
      commands.addParser(name, { help: 'a command' }, (command) => {
        for (const flag of OPTIONS) command.addArgument(flag, { help: 'an option' });
      });
    }
    return parser.parseArgs(COMMAND_LINE).option7;
  },
  'commander-15'({ Command }) {
    const program = new Command('tool');
    let answer;
    for (const name of COMMANDS) {
      const command = program.command(name).description('a command');
      for (const flag of OPTIONS) command.option(`${flag} <text>`, 'an option');
      command.action((options) => (answer = options.option7));
    }
    program.parse(COMMAND_LINE, { from: 'user' });
    return answer;
  },
};

/** For each shape of long line: its word at an index, and how many words a result accounts for. */
const LONG_LINES = {
  appends: [(index) => (index % 2 ? `v${index}` : '--tag'), ([args]) => args.tag.length * 2],
  intermixed: [(index) => (index % 2 ? `f${index}` : '-v'), ([args]) => args.files.length + args.v],
  forwarded: [(index) => `--x${index}`, ([, unknown]) => unknown.length],
  file: [(index) => `f${index}`, ([args]) => args.files.length],
};

const CASES = {
  async parse(name) {
    const parse = PARSERS[name].define(await import(PARSERS[name].from));
    const repeatFor = (milliseconds) => {
      const start = now();
      let count = 0;
      for (; now() - start < milliseconds; count += 50) {
        for (let turn = 0; turn < 50; turn++) parse(WORDS);
      }
      return (now() - start) / count;
    };
    repeatFor(300);
    return { time: repeatFor(300), answer: answerOf(parse(WORDS)) };
  },

  async commands(name) {
    const library = await import(name);
    const { time, result } = await timed(() => MANY_COMMANDS[name](library));
    return { time, answer: result };
  },

  async keys(size) {
    const { ArgumentParser } = await import('argsmith');
    const names = Array.from({ length: Number(size) }, (_, index) => `some-key${index}`);
    const text = JSON.stringify(Object.fromEntries(names.map((name) => [name, 'set'])), null, 2);
    const parser = new ArgumentParser({ host: { readFile: () => text } });
    parser.addArgument('--config', { action: 'config' });
    for (const name of names) parser.addArgument(`--${name}`);
    const { time, result } = await timed(() => parser.parseArgs(['--config=c']));
    return { time, answer: Object.values(result).filter((value) => value === 'set').length };
  },

  async long(shape, size, file) {
    const { ArgumentParser } = await import('argsmith');
    const parser = new ArgumentParser({ fromFilePrefix: '@' });
    parser.addArgument('--tag', { action: 'append' });
    parser.addArgument('-v', { action: 'count' });
    parser.addArgument('files', { nargs: '*' });
    const [wordAt, countWords] = LONG_LINES[shape];
    const words =
      shape === 'file'
        ? [`@${file}`]
        : Array.from({ length: Number(size) }, (_, index) => wordAt(index));
    const { time, result } = await timed(() => parser.parseKnownArgs(words));
    return { time, answer: countWords(result), megabytes: process.resourceUsage().maxRSS / 1000 };
  },
};

const [name, ...parameters] = process.argv.slice(2);
console.log(JSON.stringify(await CASES[name](...parameters)));
