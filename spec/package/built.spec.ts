import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileFunction, createContext } from 'node:vm';
import { describe, expect, test } from '@jest/globals';
import { ROOT, runNode, scratch } from '../support/processes.js';

const read = (name: string) => readFileSync(join(ROOT, 'dist', name), 'utf8');

// Every name here is kept for good. Add one only if that is meant.
const EXPORTS = {
  index: {
    values:
      'Argument ArgumentContainer ArgumentParser ArgumentParserError DefinitionError HelpFormatter Namespace RawDescriptionHelpFormatter nest range types',
    types:
      'ActionContext ActionName ArgumentConfig ArgumentGroup AsyncCompleter Candidate CommandOptions Completer Converter CustomType EntryOf ErrorCode Example ExclusiveGroupOptions FileFormat GroupChain GroupOptions HelpContext HelpPage HelpRow HelpSection HelpUsage Host Infer Level LevelWith Messages NamedTypes Nargs Nested OptionOccurrence ParseOptions ParseResult ParserOptions PathOptions Problem Prompt PromptOptions Range Reader SharedValues StandardSchema Subparsers SubparsersOptions TypeName ValueSource WithChoice WithCommand WithValues Writer',
  },
  app: {
    values: 'ExitError UsageError createApp',
    types:
      'App AppOptions Ask AskOptions BuiltIns CommandPath Context Handler LogLevel Logger Outcome Output Progress ProgressOptions RenderOptions Style ValuesAt',
  },
  completion: { values: 'addCompletion complete', types: 'Completions' },
  inspect: { values: 'describeParser lintParser', types: '' },
  locales: { values: 'de es fr ja ko localeFor nl pt ru zh', types: '' },
  ...Object.fromEntries(
    'de es fr ja ko nl pt ru zh'
      .split(' ')
      .map((name) => [`locales/${name}`, { values: name, types: '' }]),
  ),
  manual: {
    values: 'formatJsonSchema formatManPage formatMarkdown',
    types: 'JsonSchemaOptions ManPageOptions',
  },
};

const cwd = scratch();

describe.each(Object.entries(EXPORTS))('the exports of %s', (entry, { values, types }) => {
  const name = entry === 'index' ? 'argsmith' : `argsmith/${entry}`;

  test('by import and by require', () => {
    const script = `import('${name}').then((module) => console.log([module, require('${name}')].map((each) => Object.keys(each).sort().join(' ')).join()))`;
    expect(runNode(['-e', script], { cwd }).stdout).toBe(`${values},${values}\n`);
  });

  test('in the declarations', () => {
    const lists = [
      ...read(`${entry.replace('s/', '-')}.d.cts`).matchAll(/^export (?:type )?\{(.*)\}/gm),
    ].map(([, list]) => list!);
    const names = lists
      .flatMap((list) => list.split(','))
      .map((each) => each.trim().split(' ').at(-1));
    expect(names.sort()).toEqual(`${values} ${types}`.trim().split(' ').sort());
  });
});

describe('the core', () => {
  /** The core in a realm that has only the language's own globals. */
  function loadBare(globals = {}) {
    const realm = createContext(globals, { codeGeneration: { strings: false } });
    const exports = {};
    compileFunction(read('index.cjs'), ['exports'], { parsingContext: realm })(exports);
    return exports as typeof import('../../lib/index.js');
  }

  test.each(['index.js', 'index.cjs'])('%s loads no other file, and holds no add-on', (file) => {
    expect(read(file)).not.toMatch(/\bimport\s*[({*"'.]|\brequire\(/);
    expect(read(file)).not.toMatch(/__complete|\.TP|Befehl|SIGINT|split-dest/);
  });

  test('it parses, suggests and formats help where there is no process', () => {
    const parser = new (loadBare().ArgumentParser)().withArgument('--width', {
      type: 'int',
      env: 'WIDTH',
      help: '幅 👍',
    });
    expect([parser.parseArgs().width, parser.parseArgs(['--width', '3']).width]).toEqual([
      undefined,
      3,
    ]);
    expect(() => parser.parseArgs(['--widht'])).toThrow("'--widht'");
    expect(parser.formatHelp()).toMatch(/^usage: program [^]*幅 👍/);
  });

  test('it evaluates the text packages only for text that needs them', () => {
    let segmenters = 0;
    const Segmenter = function () {
      segmenters++;
      return new Intl.Segmenter();
    };
    const { ArgumentParser } = loadBare({ Intl: { Segmenter } });
    new ArgumentParser({ description: 'plain, größer, шире' }).formatHelp();
    expect(segmenters).toBe(0);
    new ArgumentParser({ description: '日本語' }).formatHelp();
    expect(segmenters).toBeGreaterThan(0);
  });

  test('text packages that fail to set up are set up again on their next use', () => {
    const Intl = { Segmenter: undefined as unknown };
    const parser = new (loadBare({ Intl }).ArgumentParser)({ description: '日本語' });
    expect(() => parser.formatHelp()).toThrow('Segmenter');
    Intl.Segmenter = globalThis.Intl.Segmenter;
    expect(parser.formatHelp()).toContain('日本語');
  });

  test.each([
    ['a single executable', { argv: ['/app', '/app', 'a'], execArgv: [] }],
    ['packaged Electron', { argv: ['/app', 'a'], versions: { electron: '30' } }],
    [
      'Electron in development',
      { argv: ['/electron', '/app', 'a'], versions: { electron: '30' }, defaultApp: true },
    ],
  ])('it finds argv and its name in a stand-in for %s', (_name, process) => {
    const parser = new (loadBare({ process }).ArgumentParser)().withArgument('word');
    expect([parser.parseArgs().word, parser.getConfig().prog]).toEqual(['a', 'app']);
  });
});

test('argv is right under -e, --eval= and -p', () => {
  const words =
    "new (require('argsmith').ArgumentParser)().withArgument('words', { nargs: '*' }).parseArgs().words.join()";
  const lines = [['-e', `console.log(${words})`], [`--eval=console.log(${words})`], ['-p', words]];
  expect(lines.map((line) => runNode([...line, 'a', 'b'], { cwd }).stdout)).toEqual([
    'a,b\n',
    'a,b\n',
    'a,b\n',
  ]);
});
