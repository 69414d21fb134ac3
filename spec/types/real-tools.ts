// Compiled, not run, by types.e2e.spec.ts: families, child commands, `nest` and `get` for several.
import { ArgumentParser, nest } from 'argsmith';
import { is } from './exact.js';

const parser = new ArgumentParser({ helpOnError: true, preferFlags: true });
const keys = {
  files: parser.addArgument('files', { nargs: '+' }),
  fit: parser.addArgument('--fit', { choices: ['cover', 'contain'] }),
  define: parser.addArgument('--define.*').type('int').setDefault({ A: 1 }),
};
export const values = parser.parseArgs().get(keys);
is<{ files: string[]; fit: 'cover' | 'contain' | undefined; define: Record<string, number> }>()(
  values,
);
is<'cover' | 'contain'>()(values.fit ?? parser.error('no fit'));
// @ts-expect-error: a name is no argument
parser.parseArgs().get({ files: 'files' });

const args = new ArgumentParser()
  .withArgument('--define.*', { type: 'int', default: { A: 1 } })
  .withArgument('--external:*', { action: 'storeTrue' })
  .withArgument('--plugin-option*', { nargs: '?', const: true })
  .withArgument('--loader:*', { choices: ['js', 'text'], transform: (all) => Object.values(all) })
  .withArgument('-*', { dest: 'star' })
  .withArgument('--one', {
    action: 'config',
    default: 'a',
    load: (path, text) => ({ [path]: text }),
  })
  .withArgument('--many', { action: 'config', default: ['a', 'b'], unknownKeys: 'warn' })
  .withArgument('child', { nargs: 'command' })
  .parseArgs();
is<Record<string, number>>()(args.define);
is<Record<string, boolean>>()(args.external);
is<Record<string, string | true>>()(args.pluginOption);
is<('js' | 'text')[]>()(args.loader);
is<string | undefined>()(args.star);
is<string>()(args.one);
is<string | string[]>()(args.many);
is<[string, ...string[]]>()(args.child);
// @ts-expect-error: the default of a family is an object
parser.addArgument('--set.*', { type: 'int', default: 1 });
// @ts-expect-error: only a config option has a list of default paths
parser.addArgument('--path', { default: ['a'] });

const chosen = new ArgumentParser()
  .withArgument('--log.file-name', { default: '-' })
  .withCommand('run', { group: 'Work' }, (run) => run.withArgument('--a.b.c', { type: 'int' }))
  .withCommand('plug-in', { matches: (name) => name.length > 0 }, (plugIn) =>
    plugIn.withArgument('argv', { nargs: 'command' }),
  )
  .parseArgs();
is<{ files: string[] }>()(chosen.get({ files: keys.files }));
export const nested = nest(chosen);
is<string>()(nested.log.fileName);
if (nested.command === 'run') is<{ b: { c: number | undefined } }>()(nested.a);
else is<string>()(nested.argv[0]);
is<unknown>()(nest(parser.parseArgs()).anything);
