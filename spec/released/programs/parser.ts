import type { Program } from './program.js';

const parses = (line = '') =>
  `console.log(JSON.stringify(parser.parseArgs(${JSON.stringify(line.split(' ').filter(Boolean))})));`;

/** Programs that define and parse. */
export const PARSER_PROGRAMS: Program[] = [
  {
    name: 'a result that is asked for a key of another parser',
    source: `const other = new ArgumentParser(); other.addArgument('--api-key'); other.parseArgs([]);
      console.log('api_key' in parser.parseArgs([]));`,
    prints: 'false\n',
    brokenIn: '0.3.0',
  },
  {
    name: 'results of two parsers that are compared',
    source: `const [left, right] = [parser, new ArgumentParser()].map((each) => (each.addArgument('--dry-run'), each.parseArgs([])));
      console.log(require('node:util').isDeepStrictEqual(left, right), Reflect.ownKeys(left), left.constructor.name);`,
    prints: "true [ 'dryRun' ] Namespace\n",
    since: '0.2.0',
  },
  ...['false', '0', "''", 'true', '[]'].map((defaults) => ({
    name: `defaults behind a condition that gives ${defaults}`,
    source: `parser.addArgument('--a', { default: 'x' }); parser.setDefaults(${defaults}); ${parses()}`,
    prints: '{"a":"x"}\n',
    brokenIn: '0.3.0',
  })),
  {
    name: 'defaults in the static fields of a class',
    source: `parser.setDefaults(class { static a = 1; }); ${parses()}`,
    prints: '{"a":1}\n',
    brokenIn: '0.3.0',
  },
  ...['null', "{ description: 'more' }"].map((title) => ({
    name: `a group whose title is ${title}`,
    source: `parser.addArgumentGroup(${title}).addArgument('--a'); ${parses('--a 1')}`,
    prints: '{"a":"1"}\n',
    brokenIn: '0.3.0',
  })),
  {
    name: 'a subcommand with its options after its definition',
    source: `parser.withCommand('go', (go) => go.withArgument('-a'), { help: 'go' }); ${parses('go -a 1')}`,
    prints: '{"command":"go","a":"1"}\n',
    since: '0.2.0',
    brokenIn: '0.3.0',
  },
  {
    name: 'numbers as placeholders',
    source: `parser.addArgument('--at', { nargs: 2, metavar: [1, 2] }); console.log(parser.formatHelp().split('\\n')[0]);`,
    prints: 'usage: tool [-h] [--at 1 2]\n',
    brokenIn: '0.3.0',
  },
  {
    name: 'a stand-in for stdout that only has a width',
    source: `console.log(new ArgumentParser({ prog: 'tool', host: { stdout: { columns: 60 } } }).formatUsage().trim());`,
    prints: 'usage: tool [-h]\n',
    brokenIn: '0.3.0',
  },
  {
    name: 'default config files of which one is not set',
    source: `parser.addArgument('-c', { action: 'config', default: [process.env.UNSET, 'none.json'] }); parser.parseArgs([]); console.log('parsed');`,
    prints: 'parsed\n',
    brokenIn: '0.3.0',
  },
  {
    name: 'a config whose reader gives a large number exactly',
    source: `require('node:fs').writeFileSync('large.yaml', 'max: 9007199254740992');
      parser.addArgument('-c', { action: 'config', type: (text) => ({ max: Number(text.slice(5)) }) });
      parser.addArgument('--max', { type: 'bigint' }); console.log(parser.parseArgs(['-c', 'large.yaml']).max);`,
    prints: '9007199254740992n\n',
    brokenIn: '0.3.0',
  },
  {
    name: 'unparse of nothing',
    source: `console.log(parser.unparse(undefined), parser.unparse([]));`,
    since: '0.2.0',
    prints: '[] []\n',
    brokenIn: '0.3.0',
  },
  {
    name: 'one object of options for the man page and the schema',
    source: `const manual = require('argsmith/manual');
      console.log(JSON.parse(manual.formatJsonSchema(parser, { section: 1 })).type);`,
    prints: 'object\n',
    since: '0.2.0',
    brokenIn: '0.3.0',
  },
];
