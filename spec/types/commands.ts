// Compiled, not run, by types.e2e.spec.ts.
import { ArgumentParser, type Infer, type Namespace } from 'argsmith';
import { is, some } from './exact.js';

declare const ci: boolean;
declare function valuesOf<Parser>(parser: Parser): Infer<Parser>;
const base = () => new ArgumentParser().withArgument('--book', { default: 'main' });

// The notes tool
const common = new ArgumentParser().withArgument('-n', '--dry-run', { action: 'storeTrue' });
const exporting = (parser: ArgumentParser) => parser.withArgument('--out', { required: true });
export const notes = base()
  .withCommand('add', { help: 'add a note' }, (add) =>
    add.withParent(common).withArgument('words', { nargs: '+' }),
  )
  .withCommand('remote', (remote) =>
    remote
      .withCommand('add', (add) => add.withArgument('url', { type: 'url' }))
      .withCommand('list'),
  )
  .withCommand('export', async () => ({ default: exporting }));

type Add = { command: 'add'; book: string; dryRun: boolean; words: string[] };
type Notes =
  | Add
  | { command: 'remote add'; book: string; url: URL }
  | { command: 'remote list'; book: string }
  | { command: 'export'; book: string; out: string };
is<Notes>()(valuesOf(notes));

export function describe(args: Infer<typeof notes>): string {
  switch (args.command) {
    case 'add':
      return args.words.join(' ');
    case 'remote add':
      return args.url.host;
    case 'remote list':
      return args.book;
    case 'export':
      return args.out;
  }
}

// Every way to a result narrows
const tried = notes.tryParseArgs();
for (const args of [
  notes.parseArgs(),
  notes.parseArgsOrFail(),
  notes.parseKnownArgs()[0],
  notes.parseKnownArgsOrFail()[0],
  await notes.parseArgsAsync(),
  await notes.parseArgsOrFailAsync(),
  (await notes.parseKnownArgsAsync())[0],
  (await notes.parseKnownArgsOrFailAsync())[0],
  (await notes.load()).parseArgs(),
  ...(tried.ok ? [tried.args] : []),
]) {
  describe(args);
  is<Notes>()(args.getAttrs());
  is<string>()(args.get('book'));
  is<unknown>()(args.get('--book'));
  is<number>()(args.get(common.addArgument('-v', { action: 'count' })));
  args satisfies Namespace;
  args satisfies Namespace<Notes>;
  notes.unparse(args);
  if (args.command === 'add') is<Add>()(args.getAttrs());
  if (args.command === 'remote add') is<URL>()(args.get('url'));
  // @ts-expect-error: it belongs to another command
  if (args.command === 'export') is<URL>()(args.url);
}
notes.validate((args) => args.command === 'add' && args.words.join());
notes.validate(async (args) => args.command === 'export' && args.out);
notes.unparse({ command: 'remote add', url: new URL('file:///') });
// @ts-expect-error: no such command
notes.unparse({ command: 'remote drop' });
// @ts-expect-error: not a list
notes.unparse({ command: 'add', words: 'a' });
export const plain: [ArgumentParser, ArgumentParser<{ book: string }>] = [notes, notes];

// The forms of a definition
type Bare = { command: 'a'; book: string };
type Out = { command: 'a'; book: string; out: string };
is<Bare>()(valuesOf(base().withCommand('a')));
is<Bare>()(valuesOf(base().withCommand('a', { aliases: ['b'] })));
is<Bare>()(valuesOf(base().withCommand('a', (a) => a)));
is<Bare>()(valuesOf(base().withCommand('a', (a) => a.addArgument('x'))));
is<Bare>()(valuesOf(base().withCommand('a', (a) => void a.addArgument('x'))));
is<Bare>()(valuesOf(base().withCommand('a', (a: ArgumentParser) => a)));
is<Out>()(valuesOf(base().withCommand('a', exporting)));
is<Out>()(valuesOf(base().withCommand('a', {}, exporting)));
is<Out>()(valuesOf(base().withCommand('a', async (a) => a.withArgument('out'))));
is<Out>()(valuesOf(base().withCommand('a', async () => exporting)));
is<Out>()(valuesOf(base().withCommand('a', async () => ({ default: { default: exporting } }))));
const later = async (parser: ArgumentParser<{ book: string }>) => parser.withArgument('out');
is<Out>()(valuesOf(base().withCommand('a', async () => ({ default: later }))));
// @ts-expect-error: the parent has no such value
new ArgumentParser().withArgument('--shelf').withCommand('a', async () => ({ default: later }));
const generic = <Values>(parser: ArgumentParser<Values>) => parser.withArgument('out');
is<Out>()(valuesOf(base().withCommand('a', async () => ({ default: generic }))));
is<Out>()(valuesOf(base().withCommand('a', (a) => generic(a))));
is<{ command: 'a' }>()(valuesOf(new ArgumentParser().withCommand('a')));

// Paths
const nesting = (parser: ArgumentParser) => parser.withCommand('a').withCommand('b');
is<'a a' | 'a b'>()(valuesOf(base().withCommand('a', async () => ({ default: nesting }))).command);
is<'a b'>()(valuesOf(base().withCommand('a', (a) => generic(a).withCommand('b'))).command);
is<'a b'>()(valuesOf(base().withCommand('a', (a) => generic(a.withCommand('b')))).command);
is<'a b c'>()(
  valuesOf(base().withCommand('a', (a) => a.withCommand('b', (b) => b.withCommand('c')))).command,
);
base().withCommand('a', (a) => a.withCommand('b').validate((args) => is<'a b'>()(args.command)));
base().withCommand('a', { activeWhen: (args) => args.book.length > 0 });
base().withCommand('a', (a) => a.validate((args) => is<string>()(args.book)));

// withSubparsers
const optional = base().withSubparsers({ required: false });
is<Bare | { command: undefined; book: string }>()(valuesOf(optional.withCommand('a')));
const commandOf = <Values extends { command: unknown }>(parser: ArgumentParser<Values>) =>
  parser.parseArgs().getAttrs().command as Values['command'];
const one = base().withCommand('a');
is<'a' | undefined>()(commandOf(one.withSubparsers({ required: false })));
is<'a' | 'b' | undefined>()(commandOf(optional.withCommand('a').withCommand('b')));
is<'a' | undefined>()(commandOf(one.withSubparsers({ required: ci })));
is<'a' | undefined>()(commandOf(one.withSubparsers({ required: ci ? false : undefined })));
is<'a' | undefined>()(commandOf(one.withSubparsers(some<{ required?: boolean }>())));
is<'a'>()(commandOf(one.withSubparsers({ required: ci ? true : undefined })));
is<'a'>()(commandOf(base().withSubparsers({ title: 'verbs' }).withCommand('a')));
is<'a'>()(commandOf(optional.withCommand('a').withSubparsers({ required: true })));
is<'a' | undefined>()(commandOf(optional.withSubparsers({ title: 'verbs' }).withCommand('a')));
is<'a'>()(commandOf(optional.withSubparsers({ default: 'a' }).withCommand('a')));
is<'a' | undefined>()(
  commandOf(one.withSubparsers({ required: false, default: ci ? 'a' : undefined })),
);
is<'a' | 'a b'>()(
  commandOf(base().withCommand('a', (a) => a.withSubparsers({ required: false }).withCommand('b'))),
);
const optionalModule = (parser: ArgumentParser) =>
  parser.withCommand('b').withSubparsers({ required: false });
is<'a' | 'a b'>()(commandOf(base().withCommand('a', optionalModule)));
// @ts-expect-error: the path is always `command`
base().withSubparsers({ dest: 'verb' });
// @ts-expect-error: nor beside another option
base().withSubparsers({ required: false, dest: 'verb' });

// Arguments after commands, and dests that two levels share
is<{ command: 'a'; book: string; v: number } | { command: 'b'; book: string; v: number }>()(
  valuesOf(one.withArgument('-v', { action: 'count' }).withCommand('b')),
);
is<number>()(
  valuesOf(base().withCommand('a', (a) => a.withArgument('book', { type: 'int' }))).book,
);
const numbered = (parser: ArgumentParser) => parser.withArgument('book', { type: 'int' });
is<number>()(valuesOf(base().withCommand('a', numbered)).book);
is<number>()(valuesOf(new ArgumentParser().withCommand('a', numbered).withArgument('--book')).book);
is<number | boolean>()(
  valuesOf(
    base().withCommand('a', (a) =>
      a
        .withArgument('book', { type: 'int' })
        .withArgument('-b', { dest: 'book', action: 'storeTrue' }),
    ),
  ).book,
);
is<'fast' | 'slow' | undefined>()(
  valuesOf(
    new ArgumentParser()
      .withArgument('--mode', { choices: ['fast'] })
      .withCommand('a', (a) => a.withArgument('--mode', { choices: ['slow'] })),
  ).mode,
);
is<{ steps: ('lint' | 'test')[] }>()(
  valuesOf(
    new ArgumentParser()
      .withArgument('--lint', { dest: 'steps', action: 'appendConst', const: 'lint' })
      .withArgument('--test', { dest: 'steps', action: 'appendConst', const: 'test' }),
  ),
);
is<string | null | undefined>()(
  valuesOf(
    new ArgumentParser()
      .withArgument('--n', { default: null })
      .withCommand('a', (a) => a.withArgument('--n')),
  ).n,
);
is<{ book: string }>()(valuesOf(new ArgumentParser().withParent(notes)));
is<{ book: string }>()(valuesOf(base().withParent(new ArgumentParser())));
is<{ book: string }>()(valuesOf(notes.addSubparsers().addParser('other')));

// Groups
const grouped = base()
  .withArgumentGroup('free', (group) => group.withArgument('-a').withArgument('b'))
  .withArgumentGroup('all', { policy: 'all' }, (group) =>
    group.withArgument('-c').withMutuallyExclusiveGroup((either) => either.withArgument('-d')),
  )
  .withArgumentGroup('some', { policy: ci ? 'all' : undefined }, (group) =>
    group.withArgument('-e'),
  )
  .withArgumentGroup(
    'when',
    { policy: 'all', activeWhen: (args) => args.c === args.book },
    (group) => group.withArgument('-f', { required: true }),
  )
  .withArgumentGroup('maybe', { activeWhen: ci ? () => true : undefined }, (group) =>
    group.withArgument('-g', { required: true }),
  )
  .withMutuallyExclusiveGroup({ required: true }, (group) =>
    group.withArgument('-i', { type: 'int' }).withArgument('-j', { action: 'storeTrue' }),
  )
  .withMutuallyExclusiveGroup((group) => void group.addArgument('-k'));
is<{
  book: string;
  a: string | undefined;
  b: string;
  c: string;
  d: string | undefined;
  e: string | undefined;
  f: string | undefined;
  g: string | undefined;
  i: number | undefined;
  j: boolean;
}>()(valuesOf(grouped));

// Helpers that are generic in the values
export const parseWith = <Values>(parser: ArgumentParser<Values>): Namespace<Values> =>
  parser.parseArgs();
describe(parseWith(notes));
describe(generic(notes).parseArgs());
is<string>()(generic(notes).parseArgs().out);
export const keeping = <Values, At>(parser: ArgumentParser<Values, At>) =>
  parser.withArgument('out');
is<Out | { command: 'b'; book: string; out: string }>()(valuesOf(keeping(one).withCommand('b')));
is<Out | { command: 'b'; book?: string; out?: string }>()(valuesOf(generic(one).withCommand('b')));
export const withAbout = <Values>(parser: ArgumentParser<Values>) =>
  parser.withCommand('a').withCommand('about');
is<Bare | { command: 'about'; book: string }>()(valuesOf(withAbout(base())));

export class Logging<Values> extends ArgumentParser<Values> {
  override parseArgs(argv?: readonly string[]): Namespace<Values> {
    return super.parseArgs(argv);
  }
}
is<{ book: string }>()(valuesOf(new Logging<{ book: string }>()));
is<Bare>()(valuesOf(new Logging<{ book: string }>().withCommand('a')));
new Logging<{ book: string }>() satisfies ArgumentParser;
export const checked = <Values>(parser: ArgumentParser<Values>) =>
  parser.withArgument('--name', { required: true }).validate((args) => args.name === '' && 'empty');
export const unchanged = <Values>(parser: ArgumentParser<Values>): ArgumentParser<Values> =>
  parser.withArgument('-V', { action: 'version' }).withArgument(some<string>());
