// Compiled, never run, by types.e2e.spec.ts.
import { ArgumentParser } from 'argsmith';
import {
  type App,
  type CommandPath,
  type Context,
  createApp,
  type Handler,
  type ValuesAt,
} from 'argsmith/app';

const defineExport = (parser: ArgumentParser) => parser.withArgument('--out', { required: true });

const parser = new ArgumentParser()
  .withArgument('--book', { default: 'main', global: true })
  .withCommand('add', { aliases: ['new'] }, (add) => add.withArgument('words', { nargs: '+' }))
  .withCommand('remote', (remote) =>
    remote
      .withCommand('add', (add) => add.withArgument('url', { type: 'url' }))
      .withCommand('list'),
  )
  .withCommand('export', async () => ({ default: defineExport }));

export const app = createApp(parser, { format: ['-f', '--format'], logLevel: 'info' })
  .on('add', ({ args }) => [args.book, args.words] satisfies [string, string[]])
  .on('remote add', { execute: ({ args }) => args.url satisfies URL })
  .on('remote', ({ args }) => args.command satisfies 'remote add' | 'remote list')
  .on('export', ({ args }) => args.out satisfies string)
  .on(parser, ({ args }) => args.command === 'export' && args.out.length)
  .before(({ args }) => args.book satisfies string)
  .after(({ args }) => args.command === 'remote add' && args.url.host);

// A handler in a module of its own.
const link: Handler<ValuesAt<typeof parser, 'remote add'>> = ({ args }) => args.url.host;
app.on('remote add' satisfies CommandPath<typeof parser>, link);

// @ts-expect-error: no such command
app.on('remote drop', () => 0);
// @ts-expect-error: an alias is no path
app.on('new', () => 0);
// @ts-expect-error: it belongs to another command
app.on('export', ({ args }) => args.url);
// @ts-expect-error: not every command has it
app.before(({ args }) => args.words);
// @ts-expect-error: no such style
app.on('add', ({ style }) => style.blinking('x'));

// Code that knows nothing of the values fits any application.
const plain: Handler = ({ args }) => args.anything;
const timed = ({ log }: Context) => log.info('done');
export const wire = (any: App): App => any.on('add', plain).before(timed);
wire(app.on('add', plain).after(timed));
export const made: ReturnType<typeof createApp> = app;
export const generic = <Values>(any: ArgumentParser<Values & object>): App => createApp(any);

// Commands made with addParser have no typed paths, but their parsers have types.
const untyped = new ArgumentParser().withArgument('--depth', { type: 'int', default: 1 });
const go = untyped.addSubparsers().addParser('go').withArgument('to');
let other = createApp(untyped)
  .on(go, ({ args }) => args.to satisfies string)
  .on('go', ({ args }) => args.depth satisfies number);
wire(other);
other = createApp(new ArgumentParser().withArgument('--name'));
wire(other);
