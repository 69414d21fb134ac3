// Frozen: a program written against 0.1.0 (commit 66ab6cf). Add to it, but change nothing.
// It prints what each of its lines gives. Wording and layout are free to improve, so they are left out.
import {
  Argument,
  ArgumentContainer,
  ArgumentParser,
  ArgumentParserError,
  type Completer,
  type Converter,
  DefinitionError,
  HelpFormatter,
  type HelpSection,
  Namespace,
  range,
  RawDescriptionHelpFormatter,
  types,
} from 'argsmith';
import { createApp, type Handler, UsageError } from 'argsmith/app';
import { addCompletion, complete } from 'argsmith/completion';
import { de, nl, ru } from 'argsmith/locales';
import { formatManPage, formatMarkdown } from 'argsmith/manual';

const seen: Record<string, unknown> = {};

const shouting: Converter<string> = {
  convert: (text) => text.toUpperCase(),
  format: (value) => value.toLowerCase(),
  complete: () => ['loud'],
};
const main: Completer = () => ['main'];
const branches: Completer = (prefix, args) => [...main(prefix, args), { value: 'master' }];

function createTool(fromFileFormat: 'lines' | 'shell') {
  const common = new ArgumentParser({ addHelp: false });
  common.addArgument('-n', '--dry-run', { action: 'storeTrue' });
  const parser = new ArgumentParser({
    prog: 'ship',
    version: '1.2.3',
    envPrefix: 'SHIP',
    fromFilePrefix: '@',
    fromFileFormat,
  })
    .withArgument('-c', '--config', { action: 'config' })
    .withArgument('-v', { action: 'count', global: true })
    .withArgument('--color', { action: 'boolean', default: true })
    .withArgument('--no-cache', { action: 'storeFalse', dest: 'cache' })
    .withArgument('--jobs', { type: 'int', choices: range(1, 64), default: 1 })
    .withArgument('--timeout', { type: 'duration' })
    .withArgument('--since', { type: 'date' })
    .withArgument('--tag', { action: 'append', delimiter: ',' })
    .withArgument('-D', { action: 'append', type: types.keyValue() })
    .withArgument('--meta', { type: 'json' })
    .withArgument('--release')
    .withArgument('--name', { type: shouting })
    .withArgument('--branch', { complete: branches })
    .withArgument('--trace', { action: 'forward' });
  const speed = parser.addMutuallyExclusiveGroup();
  speed.addArgument('--fast', { action: 'storeConst', const: 'fast', dest: 'mode' });
  speed.addArgument('--safe', { action: 'storeConst', const: 'safe', dest: 'mode' });

  const commands = parser.addSubparsers({ dest: 'command' });
  const copy = commands.addParser('copy', { aliases: ['cp'], parents: [common] });
  const from = copy.addArgument('from').nargs('+');
  copy.addArgument('to');
  copy.addArgument('--point', { type: 'float', nargs: 2 });
  commands.addParser('db:run', {}, (run) => run.addArgument('script', { nargs: '...' }));
  return { parser, from };
}

const LINES = {
  lines: [
    '-vv --no-color --jobs=4 --tag a,b --tag c -Dx=1 --fast cp -n a -v b -- -c',
    '--since 2024-03-31 --time 1h30m --name ada d:r ls -l',
    '@lines.args copy a b',
    '@windows.args copy a b',
    '@utf16.args copy a b',
    '-c ship.conf copy a b',
    '-c ship.conf --jobs 2 --fast db:run',
    '--fast --safe --jobs 0 --colr copy a',
    '--version',
    'copy --help',
  ],
  shell: ['@shell.args'],
} as const;

for (const format of ['lines', 'shell'] as const) {
  const { parser } = createTool(format);
  for (const line of LINES[format]) {
    const result = parser.tryParseArgs(line.split(' '), { env: { SHIP_BRANCH: 'next' } });
    seen[line] = result.ok
      ? { ...result.args.getAttrs(), jobsFrom: result.args.getSource('jobs') }
      : [result.error.exitCode, ...result.error.problems.map(({ code }) => code)];
  }
}

const { parser, from } = createTool('lines');
const [args, unknown] = parser.parseKnownArgs('--trace all -x copy a b --other'.split(' '));
const typed: [number, boolean, string[]] = [args.jobs, args.color, args.get(from)];
seen.forwarded = [typed, unknown, args.getCommandPath(), args.wasGiven('jobs')];
seen.unparsed = parser.unparse(parser.parseArgs('--name=ada --timeout=90s cp a b'.split(' ')));
seen.classes = [
  args instanceof Namespace,
  from instanceof Argument,
  parser instanceof ArgumentContainer,
];
for (const mistake of [() => parser.parseArgs([]), () => parser.addArgument('--jobs')]) {
  try {
    mistake();
  } catch (error) {
    seen[(error as Error).name] =
      error instanceof ArgumentParserError || error instanceof DefinitionError;
  }
}

class Titles extends RawDescriptionHelpFormatter {
  override formatSection({ title }: HelpSection): string {
    return `<${title}>`;
  }
}
seen.titles = [undefined, de, nl, ru].map((messages) =>
  new ArgumentParser({ formatter: Titles, messages }).formatHelp().match(/<.*>/g),
);
seen.isFormatter = Titles.prototype instanceof HelpFormatter;

addCompletion(parser);
seen.completed = ['--branch ma', '--name ', 'c'].map((line) =>
  complete(parser, line).candidates.map(({ value }) => value),
);
seen.manuals = [formatMarkdown(parser), formatManPage(parser, { section: 8 })].map(
  (text) => /^(?:# ship|\.TH "SHIP" "8")/.exec(text)?.[0],
);

let written = '';
const host = { env: {}, stdout: { write: (text: string) => (written += text) }, exit() {} };
const shop = new ArgumentParser({ prog: 'shop', host: { ...host, stderr: { write() {} } } });
const sell = shop.addSubparsers().addParser('item:sell').withArgument('count', { type: 'int' });
const handler: Handler<{ count: number }> = ({ args, output }) => {
  if (args.count > 9) throw new UsageError('too many');
  output.result({ message: 'Sold', id: args.count });
};
const app = createApp(shop, { about: false }).on(sell, handler);
seen.app = [await app.run(['i:s', '2']), await app.run(['item:sell', '10']), written];

console.log(JSON.stringify(seen));
